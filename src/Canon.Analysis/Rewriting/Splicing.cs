using System.Text;
using Canon.Syntax.Formulas;
using Canon.Syntax.Text;

namespace Canon.Analysis.Rewriting;

/// <summary>Puts edits together so that the result is still the LaTeX that each of them meant.</summary>
internal static class Splicing
{
    /// <summary>
    /// A part of a text after the edits within it, with a space wherever a letter would run into a command's name.
    /// </summary>
    /// <returns>Null if the edits overlap or leave the part.</returns>
    public static string? Apply(string text, TextSpan part, IEnumerable<TextEdit> edits)
    {
        var (result, position) = (new StringBuilder(), part.Start);
        foreach (var (span, newText) in edits.OrderBy(edit => edit.Span.Start).ThenBy(edit => edit.Span.End))
        {
            if (span.Start < position || span.End > part.End)
                return null;

            TokenSpeller.Append(TokenSpeller.Append(result, text[position..span.Start]), newText);
            position = span.End;
        }

        return TokenSpeller.Append(result, text[position..part.End]).ToString();
    }

    /// <summary>The edit that replaces a part, kept apart from the commands and letters beside it.</summary>
    public static TextEdit Replace(string text, TextSpan part, string newText)
    {
        var start = part.Start;
        while (start > 0 && char.IsAsciiLetter(text[start - 1]))
            start--;

        var before = text[Math.Max(start - 1, 0)..part.Start];
        var after = text.Substring(part.End, Math.Min(1, text.Length - part.End));
        var joined = TokenSpeller.Append(TokenSpeller.Append(new StringBuilder(before), newText), after).ToString();
        return new TextEdit(part, joined[before.Length..^after.Length]);
    }

    /// <summary>
    /// The edit that deletes a part with the space on one side. It leaves no blank line, which would end the formula.
    /// </summary>
    public static TextEdit Delete(string text, TextSpan part, bool takesSpaceAfter)
    {
        var (start, end) = (part.Start, part.End);
        while (start > 0 && text[start - 1] is ' ' or '\t' && !(start > 1 && text[start - 2] == '\\'))
            start--;

        while (end < text.Length && text[end] is ' ' or '\t')
            end++;

        var opensLine = start > 0 && text[start - 1] is '\n' or '\r';
        if (opensLine && end < text.Length && text[end] is '\n' or '\r')
            return new TextEdit(new TextSpan(start, end + (text.AsSpan(end).StartsWith("\r\n") ? 2 : 1)), "");

        if (opensLine && end == text.Length)
            return new TextEdit(new TextSpan(start, end), text[start..part.Start] + "{}");

        return Replace(text, opensLine || takesSpaceAfter ? part with { End = end } : part with { Start = start }, "");
    }

    /// <summary>Edits of the original text that have the effect of one list of edits and then another.</summary>
    /// <param name="first">Edits of the original, in order.</param>
    /// <param name="between">The text after them.</param>
    /// <param name="second">Edits of that text.</param>
    public static List<TextEdit> Compose(IReadOnlyList<TextEdit> first, string between, IReadOnlyList<TextEdit> second)
    {
        var (pieces, growth) = (new List<(TextSpan Span, int Growth, TextEdit? Later)>(), 0);
        foreach (var (span, newText) in first)
        {
            pieces.Add(
                (
                    new TextSpan(span.Start + growth, span.Start + growth + newText.Length),
                    newText.Length - span.Length,
                    null));
            growth += pieces[^1].Growth;
        }

        pieces =
        [
            .. pieces
                .Concat(second.Select(edit => (edit.Span, 0, (TextEdit?)edit)))
                .OrderBy(piece => piece.Item1.Start),
        ];
        var composed = new List<TextEdit>();
        growth = 0;
        for (var next = 0; next < pieces.Count;)
        {
            var (start, span) = (next, pieces[next++].Span);
            while (next < pieces.Count && pieces[next].Span.Start < span.End)
                span = span.Union(pieces[next++].Span);

            var (run, before) = (pieces[start..next], growth);
            var later = run.Select(piece => piece.Later).OfType<TextEdit>().Select(edit => edit.Shift(-span.Start));
            growth += run.Sum(piece => piece.Growth);
            composed.Add(
                new TextEdit(
                    new TextSpan(span.Start - before, span.End - growth),
                    TextEdit.Apply(span.Slice(between), later)));
        }

        return composed;
    }
}
