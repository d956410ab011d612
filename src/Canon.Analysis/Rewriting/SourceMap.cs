using Canon.Analysis.Checking;
using Canon.Syntax.Formulas;
using Canon.Syntax.Text;
using Canon.Syntax.Tokens;

namespace Canon.Analysis.Rewriting;

/// <summary>
/// Maps tokens back to the text that an edit may replace. Null means that no text gives just those tokens.
/// </summary>
internal static class SourceMap
{
    private static readonly string[] Layout = ["&", @"\\", "%", @"\label", @"\tag", @"\nonumber", @"\notag"];

    /// <summary>True if some text holds what belongs to its row, and so must be neither copied nor deleted.</summary>
    public static bool HoldsLayout(string text) => Layout.Any(text.Contains);

    /// <summary>Whole factors or terms, with the braces and the macro calls that hold nothing else.</summary>
    public static TextSpan? Whole(ParsedFormula formula, TokenRange range) =>
        WithBraces(formula.Tree, range) is { } balanced
            ? Checked(formula, balanced, formula.Tree.SpanOf(balanced))
            : null;

    /// <summary>A factor that is to move, with the box or the colour that lies on it alone.</summary>
    public static TextSpan? Wrapped(ParsedFormula formula, TokenRange factor)
    {
        if (WithBraces(formula.Tree, factor) is not { } range)
            return null;

        while (AreAll(formula.Tree, range.Start - 1, range.Start, TokenKind.BeginGroup)
            && AreAll(formula.Tree, range.End, range.End + 1, TokenKind.EndGroup))
        {
            range = new TokenRange(range.Start - 1, range.End + 1);
        }

        return Whole(formula, range);
    }

    /// <summary>True if no group opens around one of two places and not the other.</summary>
    public static bool AreInOneGroup(ParsedFormula formula, TextSpan first, TextSpan second) =>
        first.Union(second) is var both && HasBalancedBraces(formula.Text.AsSpan(both.Start, both.Length));

    /// <summary>An index or a sign, without any macro call around it.</summary>
    public static TextSpan? Tight(ParsedFormula formula, TokenRange range)
    {
        var span = formula.Tree.Tokens[range.Start].Span;
        foreach (ref readonly var token in formula.Tree.Tokens[range.Start..range.End])
            span = span.Union(token.Span);

        return Checked(formula, range, span) ?? Whole(formula, range);
    }

    private static TextSpan? Checked(ParsedFormula formula, TokenRange range, TextSpan span) =>
        IsOwn(formula.Tree.Tokens, range.Start - 1, -1, span) && IsOwn(formula.Tree.Tokens, range.End, 1, span)
        && HasBalancedBraces(formula.Text.AsSpan(span.Start, span.Length)) ? span : null;

    /// <summary>
    /// True if no further token of a macro call that reaches into the span was made from the text in it.
    /// </summary>
    private static bool IsOwn(ReadOnlySpan<Token> tokens, int first, int step, TextSpan span)
    {
        for (var i = first; i >= 0 && i < tokens.Length && tokens[i].Extent.Overlaps(span); i += step)
        {
            var isWrapper =
                tokens[i].Origin == TokenOrigin.Macro && tokens[i].Span.Contains(span) && tokens[i].Span != span;
            if (tokens[i].Span.Overlaps(span) && !isWrapper)
                return false;
        }

        return true;
    }

    /// <summary>
    /// The tree leaves out braces that mean nothing, so a range may begin or end inside a pair of them.
    /// </summary>
    private static TokenRange? WithBraces(Formula formula, TokenRange range)
    {
        var (depth, least) = (0, 0);
        foreach (ref readonly var token in formula.Tokens[range.Start..range.End])
        {
            depth += token.Kind switch { TokenKind.BeginGroup => 1, TokenKind.EndGroup => -1, _ => 0 };
            least = Math.Min(least, depth);
        }

        var grown = new TokenRange(range.Start + least, range.End + depth - least);
        return
            AreAll(formula, grown.Start, range.Start, TokenKind.BeginGroup)
            && AreAll(formula, range.End, grown.End, TokenKind.EndGroup)
            ? grown
            : null;
    }

    private static bool AreAll(Formula formula, int start, int end, TokenKind kind) =>
        start >= 0
        && end <= formula.Tokens.Length
        && Enumerable.Range(start, end - start).All(i => formula.Tokens[i].Kind == kind);

    private static bool HasBalancedBraces(ReadOnlySpan<char> text)
    {
        var depth = 0;
        for (var i = 0; i < text.Length && depth >= 0; i++)
        {
            depth += text[i] switch { '{' => 1, '}' => -1, _ => 0 };
            i += text[i] == '\\' ? 1 : 0;
        }

        return depth == 0;
    }
}
