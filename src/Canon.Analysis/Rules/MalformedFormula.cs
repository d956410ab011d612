using Canon.Analysis.Checking;
using Canon.Analysis.Findings;
using Canon.Analysis.Rules.Malformed;

namespace Canon.Analysis.Rules;

/// <summary>Finds what LaTeX typesets without complaint, but no author can have meant.</summary>
internal sealed class MalformedFormula : IRule
{
    private static readonly FindingCode Code = new("malformed-formula", Severity.Warning);

    public static FindingCode[] Codes { get; } = [Code];

    public static IEnumerable<Finding> Check(FormulaTerms terms)
    {
        var formula = terms.Context.Formula;
        Malformation[] found =
        [
            .. LostBackslash.IsName(terms.Account) ? [] : LostBackslash.In(formula),
            .. UnpairedBracket.In(terms.Account),
            .. BrokenDerivative.In(terms.Account),
            .. LostArgument.In(terms.Account),
            .. ScriptOnIndex.In(terms.Account),
        ];
        return found.Select(fault =>
            new Finding(Code, formula.Tree.SpanOf(fault.Tokens), fault.Message)
            {
                Fixes = fault.Fix is null ? [] : [fault.Fix],
            });
    }
}
