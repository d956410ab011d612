using Canon.Algebra.Expressions;
using Canon.Analysis.Steps.Formulas;
using Canon.Syntax.Text;
using Canon.Syntax.Tokens;

namespace Canon.Analysis.Steps;

/// <summary>
/// Makes edits of a formula's text, and only where they change nothing but the tokens that they are meant to.
/// </summary>
internal readonly record struct StepSource(StepFormula Formula)
{
    private string Text => Formula.Context?.Formula.Text ?? "";

    /// <returns>Null if the tokens are not just what was typed there.</returns>
    public string? TextOf(Extent extent) => SpanOf(extent) is { } span ? Text.Substring(span.Start, span.Length) : null;

    /// <summary>Replaces some tokens, or with an empty extent inserts before one.</summary>
    /// <returns>Null if a macro wrote one of the places, or uses it twice.</returns>
    public TextEdit[]? Edits(params (Extent Place, string? Text)[] changes)
    {
        var edits = new List<TextEdit>();
        foreach (var (place, text) in changes)
        {
            if (text is null || (place.Length > 0 ? SpanOf(place) : PointAt(place.Start, text)) is not { } span)
                return null;

            // Two insertions at one point are one.
            if (edits is [.., var last] && last.Span.End == span.Start)
                edits[^1] = new TextEdit(new TextSpan(last.Span.Start, span.End), last.NewText + Padded(span, text));
            else
                edits.Add(new TextEdit(span, Padded(span, text)));
        }

        return [.. edits.OrderBy(edit => edit.Span.Start)];
    }

    /// <summary>
    /// Keeps a letter from running into a command, and several characters together after a script sign or <c>\frac</c>.
    /// </summary>
    private string Padded(TextSpan span, string text)
    {
        var before = Text.AsSpan(0, span.Start);
        var after = Text.AsSpan(span.End);
        var isBareArgument =
            span.Length > 0
            && (before.TrimEnd() is [.., '^' or '_']
                || before.TrimEnd().EndsWith("frac")
                || (before is [.., _] && before[..^1].TrimEnd().EndsWith("frac") && before[^1] != '{'));
        if (isBareArgument && text.Length > 1 && text[0] != '\\')
            return $"{{{text}}}";

        var followsCommand = before.LastIndexOfAnyExceptInRange('a', 'z') is >= 0 and var last && before[last] == '\\';
        var needsSpaceBefore =
            followsCommand
            && (text is [var first, ..]
                    ? char.IsAsciiLetter(first)
                    : after is [var next, ..] && char.IsAsciiLetter(next));
        var needsSpaceAfter =
            text is ['\\', .., >= 'a' and <= 'z'] && after is [var following, ..] && char.IsAsciiLetter(following);
        return (needsSpaceBefore ? " " : "") + text + (needsSpaceAfter ? " " : "");
    }

    private TextSpan? PointAt(int token, string text)
    {
        var isClosing = text == ")";
        var neighbour = Formula.Tree.Tokens[isClosing ? token - 1 : token];
        var span = neighbour.Origin == TokenOrigin.Macro ? neighbour.Extent : neighbour.Span;
        var other = token - (isClosing ? 0 : 1);
        var isWithinMacro =
            neighbour.Origin == TokenOrigin.Macro
            && other >= 0
            && other < Formula.Tree.Tokens.Length
            && Formula.Tree.Tokens[other].Extent == span;
        var isUsedTwice =
            neighbour.Origin == TokenOrigin.Argument
            && SpanOf(new Extent(isClosing ? token - 1 : token, isClosing ? token : token + 1)) is null;
        return isWithinMacro || isUsedTwice || Text is "" ? null
            : isClosing ? new TextSpan(span.End, span.End)
            : new TextSpan(span.Start, span.Start);
    }

    private TextSpan? SpanOf(Extent extent)
    {
        var span = Formula.SpanOf(extent);
        var tokens = Formula.Tree.Tokens;

        // Only the tokens of a macro call that reaches into the span can have been typed in it.
        var (first, end) = (extent.Start, extent.End);
        while (first > 0 && tokens[first - 1].Extent.Touches(span))
            first--;
        while (end < tokens.Length && tokens[end].Extent.Touches(span))
            end++;

        for (var i = first; i < end; i++)
        {
            var isInside = i >= extent.Start && i < extent.End;
            var overlaps = tokens[i].Span.Start < span.End && span.Start < tokens[i].Span.End;
            if (
                isInside
                    ? tokens[i].Span.Start < span.Start || tokens[i].Span.End > span.End
                    : overlaps && tokens[i].Span.Length <= span.Length)
                return null;
        }

        return span.End <= Text.Length ? span : null;
    }
}
