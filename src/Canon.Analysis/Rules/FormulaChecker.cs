using Canon.Analysis.Checking;
using Canon.Analysis.Findings;

namespace Canon.Analysis.Rules;

/// <summary>Runs every <see cref="IRule"/> on one formula.</summary>
internal static partial class FormulaChecker
{
    private delegate IEnumerable<Finding> Rule(FormulaTerms terms);

    public static FormulaReport Check(FormulaContext context, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (context.Formula.Limit is { } limit)
            return new FormulaReport(
                WithSeverities(context, [limit, .. FailedAssertion.Past(limit, context)]),
                IsIndexed: false,
                limit.Message);

        var terms = new FormulaTerms(context, Budget.ForFormula(cancellation));
        var findings = new List<Finding>();
        foreach (var rule in All)
            findings.AddRange(rule(terms));

        // What the declarations show by themselves needs no citation of the paper.
        if (findings.Exists(finding => finding.Citations.Count > 0))
        {
            var declared = findings.Where(one => one.Citations.Count == 0).Select(one => (one.Code, one.Span)).ToList();
            findings.RemoveAll(one => one.Citations.Count > 0 && declared.Contains((one.Code, one.Span)));
        }

        if (terms.Limit is { } stop && !findings.Exists(finding => finding.Code == stop.Code))
            findings.Add(stop);

        var account = terms.Account;
        var reason = Unchecked.ReasonFor(account) ?? terms.Withheld;
        return new FormulaReport(WithSeverities(context, findings), account.IsIndexed, reason)
        {
            Verdicts = account.Verdicts,
        };
    }

    private static IEnumerable<Finding> Run<TRule>(FormulaTerms terms)
        where TRule : IRule
    {
        foreach (var code in TRule.Codes)
        {
            if (
                TRule.ChoosesItsDefault
                || terms.Declarations.SeverityOf(code, terms.Context.InTensFile) != Severity.Off)
                return TRule.Check(terms);
        }

        return [];
    }

    private static Finding[] WithSeverities(FormulaContext context, List<Finding> findings) =>
    [
        .. from finding in findings
           let severity = finding.OwnDefault is { } own && !context.Declarations.HasRuleFor(finding.Code)
               ? own
               : context.Declarations.SeverityOf(finding.Code, context.InTensFile)
           where severity != Severity.Off
           select finding with { Severity = severity },
    ];
}
