using Canon.Analysis.Findings;
using Canon.Analysis.Rules;
using Canon.Analysis.Workspaces;
using Canon.Analysis.Workspaces.Papers;
using Canon.Ide.Navigation;
using Canon.Syntax.Formulas;

namespace Canon.Ide.Proposing;

/// <summary>
/// What a proposal must not do. It must keep every finding, and raise no new one about indices or declarations: that
/// would rest on its own guess that a letter is an index.
/// </summary>
/// <param name="Finding">The finding that is lost or raised.</param>
/// <param name="IsLoss">It is lost.</param>
internal sealed record Harm(Finding Finding, bool IsLoss)
{
    public const string Raises = "would raise a doubtful warning";

    /// <summary>The findings that a symmetry is declared for.</summary>
    private static readonly FindingCode[] Welcome =
    [
        FindingCode.VanishingTerm,
        FindingCode.SignMismatch,
        FindingCode.SymmetryMismatch,
        FindingCode.CancellingTerms,
    ];

    public string Note => IsLoss ? "would hide a finding" : Raises;

    public static Harm? Between(IReadOnlyList<Finding> before, IReadOnlyList<Finding> after) =>
        before.FirstOrDefault(finding => IsWorthKeeping(finding) && !Has(after, finding)) is { } lost
            ? new Harm(lost, IsLoss: true)
        : after.FirstOrDefault(finding => IsAlarm(finding) && !Has(before, finding)) is { } raised
            ? new Harm(raised, IsLoss: false)
        : null;

    public static bool IsAlarm(Finding finding) =>
        finding.Severity >= Severity.Warning && !Welcome.Contains(finding.Code);

    // A hint is no mistake, and an assertion that now holds is a gain.
    private static bool IsWorthKeeping(Finding finding) =>
        finding.Severity > Severity.Hint && finding.Code != FindingCode.FailedAssertion;

    private static bool Has(IReadOnlyList<Finding> findings, Finding finding) =>
        findings.Any(other => other.Code == finding.Code && other.Span.Touches(finding.Span));
}

/// <summary>A formula as it is without the proposal.</summary>
internal sealed class TriedFormula(LocatedFormula formula, CancellationToken cancellation)
{
    public bool HasFindings => Findings.Count > 0;

    public bool HasScriptLetters => formula.Readings.Any(reading => reading.Context.Formula.Reading.Slots.Length > 0);

    public IEnumerable<Formula> Trees => formula.Readings.Select(reading => reading.Context.Tree);

    private IReadOnlyList<Finding> Findings => field ??= FindingsOf(formula, reading => reading.Report);

    public Place PlaceOf(Harm harm) => new(formula.Readings[0].Site.File, harm.Finding.Span.Shift(formula.Span.Start));

    /// <param name="tried">The same formula in a workspace with the proposal.</param>
    public Harm? HarmIn(LocatedFormula tried) => Harm.Between(Findings, FindingsOf(tried, reading => reading.Report));

    /// <summary>Checks this formula alone under changed declarations.</summary>
    public Harm? HarmUnder(Func<DeclarationSet, DeclarationSet> change) =>
        Harm.Between(Findings, FindingsOf(formula, reading =>
        {
            var context = reading.Context with { Declarations = change(reading.Context.Declarations) };
            return reading.Guard(() => FormulaChecker.Check(context, cancellation)) ?? reading.Report;
        }));

    private IReadOnlyList<Finding> FindingsOf(LocatedFormula located, Func<FormulaInPaper, FormulaReport> check)
    {
        cancellation.ThrowIfCancellationRequested();
        return Agreement.Of(located.Readings.Select(reading =>
            check(reading).Findings.Where(finding => !reading.Site.Silence.Covers(finding.Code))));
    }
}
