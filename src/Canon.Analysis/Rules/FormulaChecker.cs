using Canon.Analysis.Checking;
using Canon.Analysis.Findings;
using Canon.Syntax.Text;

namespace Canon.Analysis.Rules;

/// <summary>Runs every rule on one formula.</summary>
internal static class FormulaChecker
{
    public static FormulaReport Check(FormulaContext context, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (context.Formula.Limit is { } limit)
            return new FormulaReport(
                WithSeverities(context, [limit, .. FailedAssertion.Past(limit, context)]),
                IsIndexed: false,
                limit.Message);

        var findings = new List<Finding>(SyntaxError.Check(context));
        var terms = new FormulaTerms(context, Budget.ForFormula(cancellation));
        var account = terms.Account;
        findings.AddRange(FreeIndexMismatch.Check(account));
        findings.AddRange(RepeatedIndex.Check(account));
        findings.AddRange(IndexHeight.Check(account));
        findings.AddRange(UndeclaredNotation.Check(account));
        findings.AddRange(DisputedTensor.Check(context));
        findings.AddRange(MalformedFormula.Check(terms));

        findings.AddRange(IsOn(FindingCode.VanishingTerm) ? VanishingTerm.Check(terms) : []);
        findings.AddRange(
            IsOn(FindingCode.CancellingTerms) || IsOn(FindingCode.LikeTerms) ? EqualTerms.Check(terms) : []);
        findings.AddRange(IsOn(FindingCode.NotCanonical) ? NotCanonical.Check(terms) : []);
        findings.AddRange(
            IsOn(FindingCode.SignMismatch) || IsOn(FindingCode.SymmetryMismatch) ? MismatchedSides.Check(terms) : []);
        findings.AddRange(StatedSymmetry.Check(terms).ExceptBy(findings.Select(PlaceOf), PlaceOf).ToList());
        findings.AddRange(FailedAssertion.Check(terms));
        findings.AddRange(
            terms.Limit is { } stop && !findings.Exists(finding => finding.Code == stop.Code) ? [stop] : []);
        var reason = Unchecked.ReasonFor(account) ?? terms.Withheld;
        return new FormulaReport(WithSeverities(context, findings), account.IsIndexed, reason)
        {
            Verdicts = account.Verdicts,
        };

        static (FindingCode, TextSpan) PlaceOf(Finding finding) => (finding.Code, finding.Span);
        bool IsOn(FindingCode code) => context.Declarations.SeverityOf(code, context.InTensFile) != Severity.Off;
    }

    private static Finding[] WithSeverities(FormulaContext context, List<Finding> findings) =>
        [
            .. findings
                .Select(finding =>
                    finding with
                    {
                        Severity = finding.OwnDefault is { } own && !context.Declarations.HasRuleFor(finding.Code)
                            ? own
                            : context.Declarations.SeverityOf(finding.Code, context.InTensFile),
                    })
                .Where(finding => finding.Severity != Severity.Off),
        ];
}
