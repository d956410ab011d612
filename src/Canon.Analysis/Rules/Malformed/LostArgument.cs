using System.Text.RegularExpressions;
using Canon.Algebra.Expressions;
using Canon.Analysis.Checking;
using Canon.Analysis.Reading;

namespace Canon.Analysis.Rules.Malformed;

/// <summary>Finds <c>\diff[2]{x} + \dots</c>, where a command for derivatives lacks its variable.</summary>
/// <remarks>
/// Authors also call their own differential so, and Canon may not see its definition. Another call in the same formula
/// must show that the command makes a derivative.
/// </remarks>
internal static partial class LostArgument
{
    public static IEnumerable<Malformation> In(IndexAccount account)
    {
        var formula = account.Context.Formula;
        if (!formula.Text.Contains(@"\diff", StringComparison.Ordinal))
            return [];

        var parts = account.Reading.Equations.SelectMany(equation => equation.AndDescendants()).ToList();
        return
            from call in CallWithoutVariable().Matches(formula.Text)
            let command = call.Groups["command"].Value
            where parts.Exists(part => part is DerivativeBy && OpensWith(part, command + '{'))
            let broken = parts.Find(part => part is Unreadable or Quotient && StartOf(part) == call.Index)
            where broken is not null
            select new Malformation(broken.Extent.ToTokens(), $"This {command} names no variable.");

        int StartOf(Expression part) => formula.Tree.SpanOf(part.Extent.ToTokens()).Start;

        bool OpensWith(Expression part, string text) => formula.Text.AsSpan(StartOf(part)).StartsWith(text);
    }

    [GeneratedRegex(@"(?<command>\\diffp?)\[\d\]\{[^{}]*(\{[^{}]*\}[^{}]*)*\}\s*[-+=]", RegexOptions.ExplicitCapture)]
    private static partial Regex CallWithoutVariable();
}
