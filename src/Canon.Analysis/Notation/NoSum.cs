using System.Text.RegularExpressions;
using Canon.Syntax.Documents;

namespace Canon.Analysis.Notation;

/// <summary>Recognises the words with which authors suspend the summation convention.</summary>
/// <param name="text">A whole file.</param>
internal sealed partial class NoSum(string text)
{
    // About a sentence around a display, and a remark in brackets around an inline formula.
    private const int DisplayReach = 200;
    private const int InlineReach = 60;

    private readonly List<int> _stems = StemsIn(text);

    /// <summary>Looks at a formula and at the prose of its paragraph on either side.</summary>
    public bool IsSaidNear(FormulaItem formula)
    {
        var (span, reach) = (formula.OuterSpan, formula.IsDisplay ? DisplayReach : InlineReach);
        var (start, end) = (Math.Max(0, span.Start - reach), Math.Min(text.Length, span.End + reach));
        var next = _stems.BinarySearch(start) is var found && found < 0 ? ~found : found;
        if (next == _stems.Count || _stems[next] >= end || !Phrase().IsMatch(text.AsSpan(start..end)))
            return false;

        var before = ProseBoundary().Split(text[start..span.Start].TrimEnd())[^1];
        var after = ProseBoundary().Split(text[span.End..end].TrimStart())[0];
        return IsSaidIn(before) || IsSaidIn(after) || IsSaidIn(text.AsSpan(span.Start, span.Length));
    }

    public static bool IsSaidIn(ReadOnlySpan<char> text) => StemsIn(text).Count > 0 && Phrase().IsMatch(text);

    /// <summary>
    /// Where "sum" or "som" stands, in either case. <c>\sum</c> would send most formulas to the slow pattern.
    /// </summary>
    private static List<int> StemsIn(ReadOnlySpan<char> text)
    {
        var stems = new List<int>();
        foreach (var stem in (ReadOnlySpan<string>)["sum", "Sum", "SUM", "som", "Som", "SOM"])
        {
            for (var at = 0; text[at..].IndexOf(stem, StringComparison.Ordinal) is >= 0 and var ahead; at++)
            {
                if ((at += ahead) == 0 || text[at - 1] != '\\')
                    stems.Add(at);
            }
        }

        stems.Sort();
        return stems;
    }

    [GeneratedRegex(
        @"(\b(no|not|without|sin|sans|keine|ohne|senza|pas)|n't)[\s~\\,;-]{1,9}(\w{1,12}[\s~\\]{1,9}){0,2}"
        + @"(sum(s|med|ming|mation|me|a|ar|an|amos)?|somm\w{1,6})\b|\bunsummed\b"
        + @"|\bsummation convention (is|does) (not|suspended)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Phrase();

    [GeneratedRegex(@"(\r\n|\n|\r(?!\n))[ \t]*[\r\n]|\\(begin|end)\b|\$\$|\\[\[\]]", RegexOptions.ExplicitCapture)]
    private static partial Regex ProseBoundary();
}
