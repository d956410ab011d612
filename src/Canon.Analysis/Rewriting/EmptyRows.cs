using System.Text.RegularExpressions;
using Canon.Analysis.Checking;
using Canon.Syntax.Text;
using Canon.Syntax.Tokens;

namespace Canon.Analysis.Rewriting;

/// <summary>Finds what must go with the last term of a row, so that the display is left with no empty row.</summary>
internal static partial class EmptyRows
{
    private const string Layout =
        @"\s|[&~]|\{\}|\\[,;:! ]|\\(?:q?quad|nonumber|notag)\b|\\(?:hspace\*?|h?phantom)\{[^{}]*\}";

    /// <param name="formula">The formula.</param>
    /// <param name="deleted">Terms and signs that are to go, in order.</param>
    /// <returns>More to delete. It may overlap what is deleted already.</returns>
    public static List<TextSpan> After(ParsedFormula formula, List<TextSpan> deleted)
    {
        var (text, breaks, more) = (Blanked(formula.Text, deleted), BreaksOf(formula), new List<TextSpan>());
        (TextSpan Row, TextSpan Break)? above = null;
        for (var i = 0; i <= breaks.Count && breaks.Count > 0; i++)
        {
            var row = new TextSpan(i == 0 ? 0 : breaks[i - 1].End, i < breaks.Count ? breaks[i].Start : text.Length);
            var content = Emptied(formula.Text, text, row, deleted);
            if (content is { } whole && i < breaks.Count && OnlyLayout().IsMatch(text[whole.End..row.End]))
            {
                more.Add(whole.Union(breaks[i]));
                continue;
            }

            if (content is { } part && above is var (previous, between))
                more.AddRange(JoinedTo(text, previous, between, part, row));

            above = i < breaks.Count ? (row, breaks[i]) : null;
        }

        return more;
    }

    /// <summary>The row's punctuation and label go to the row above, which has a number if either had one.</summary>
    private static List<TextSpan> JoinedTo(
        string text,
        TextSpan above,
        TextSpan between,
        TextSpan content,
        TextSpan row)
    {
        var tail = row with { Start = content.End };
        if (!Ending().IsMatch(tail.Slice(text))
            || (Name().IsMatch(above.Slice(text)) && Name().IsMatch(tail.Slice(text))))
            return [];

        var bothUnnumbered = Unnumbered(text, above).Any() && Unnumbered(text, row).Any();
        return [between, content, .. Unnumbered(text, tail), .. bothUnnumbered ? [] : Unnumbered(text, above)];
    }

    /// <summary>A row from its first character to its last deletion, if nothing else there prints.</summary>
    private static TextSpan? Emptied(string typed, string blanked, TextSpan row, List<TextSpan> deleted)
    {
        if (deleted.FindLast(row.Contains) is not { Length: > 0 } last)
            return null;

        var content = last with { Start = row.Start + CommentsAndSpace().Match(row.Slice(typed)).Length };
        return OnlyLayout().IsMatch(content.Slice(blanked)) ? content : null;
    }

    private static IEnumerable<TextSpan> Unnumbered(string text, TextSpan part) =>
        NoNumber().Matches(part.Slice(text))
            .Select(match => new TextSpan(match.Index, match.Index + match.Length).Shift(part.Start));

    private static List<TextSpan> BreaksOf(ParsedFormula formula) =>
    [
        .. from token in formula.Tree.Tokens.ToArray()
           where token is { Kind: TokenKind.RowBreak, Origin: TokenOrigin.Typed }
           select token.Span,
    ];

    private static string Blanked(string text, List<TextSpan> spans) =>
        TextEdit.Apply(text, spans.Select(span => new TextEdit(span, new string(' ', span.Length))));

    [GeneratedRegex(@"^(?>" + Layout + @")*\z")]
    private static partial Regex OnlyLayout();

    [GeneratedRegex(@"^(?>" + Layout + @"|[.,;+-]|%.*|\\(?:label|tag\*?)\{[^{}]*\})*(?:\z|\\end\b)")]
    private static partial Regex Ending();

    [GeneratedRegex(@"^(?>\s|%.*)*")]
    private static partial Regex CommentsAndSpace();

    [GeneratedRegex(@"\\(?:label|tag)\b")]
    private static partial Regex Name();

    [GeneratedRegex(@"\\(?:nonumber|notag)\b")]
    private static partial Regex NoNumber();
}
