using System.Text.RegularExpressions;
using Canon.Analysis.Checking;
using Canon.Syntax.Documents;

namespace Canon.Analysis.Rules;

/// <summary>Reads the words around a formula, to tell a term that is talked about from one that is used.</summary>
internal static partial class Prose
{
    private const int Reach = 120;
    private const int DisplayReach = 300;
    private const int WordsOfSentence = 5;

    public static FormulaSetting Around(FormulaItem formula, string text)
    {
        var math = text.AsSpan(formula.Span.Start, formula.Span.Length);
        if (formula.IsDisplay)
            return After(formula, text);
        if (!math.ContainsAny('_', '^'))
            return FormulaSetting.None;

        var before = text.AsSpan(Math.Max(0, formula.OuterSpan.Start - Reach)..formula.OuterSpan.Start);
        var after = text.AsSpan(formula.OuterSpan.End..Math.Min(text.Length, formula.OuterSpan.End + Reach));
        before = before[(before.LastIndexOfAny('\r', '\n') + 1)..];
        after = after.IndexOfAny('\r', '\n', '.') is >= 0 and var end ? after[..end] : after;
        var isNamed = math.Contains(']') && Word().Count(before) + Word().Count(after) >= WordsOfSentence;
        return (WhyItVanishes().IsMatch(after) ? FormulaSetting.SaysItVanishes : FormulaSetting.None)
            | (isNamed ? FormulaSetting.BracketsInSentence : FormulaSetting.None);
    }

    private static FormulaSetting After(FormulaItem display, string text)
    {
        var after = text.AsSpan(display.OuterSpan.End..Math.Min(text.Length, display.OuterSpan.End + DisplayReach));
        return ATermVanishes().EnumerateMatches(after) is var matches && matches.MoveNext()
            && !NextDisplay().IsMatch(after[..matches.Current.Index])
            ? FormulaSetting.SaysATermVanishes
            : FormulaSetting.None;
    }

    [GeneratedRegex(@" term,? (?:\w+ )?(?:vanishes|drops out|is zero)\b")]
    private static partial Regex ATermVanishes();

    [GeneratedRegex(@"\\begin\b|\\\[|\$\$")]
    private static partial Regex NextDisplay();

    [GeneratedRegex(@" vanish(?:es)?,? (?:as|because|by|due|since)\b")]
    private static partial Regex WhyItVanishes();

    [GeneratedRegex(@"(?<![\\\p{L}])\p{L}{2,}")]
    private static partial Regex Word();
}
