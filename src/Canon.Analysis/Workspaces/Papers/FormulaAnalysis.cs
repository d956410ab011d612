using Canon.Analysis.Checking;
using Canon.Analysis.Findings;
using Canon.Analysis.Notation;
using Canon.Analysis.Rules;
using Canon.Analysis.Steps;
using Canon.Analysis.Steps.Formulas;
using Canon.Analysis.Workspaces.Scopes;
using Canon.Syntax.Text;

namespace Canon.Analysis.Workspaces.Papers;

/// <summary>The report on a formula, and its steps if it has any.</summary>
internal sealed record ReportWithSteps(FormulaReport Report, JudgedFormula? Steps);

/// <summary>
/// The results for one formula, made when first needed. Threads that race compute equal results, so none waits for
/// another.
/// </summary>
/// <param name="key">The formula.</param>
/// <param name="namesake">The same text under other macros or declarations, whose results may carry over.</param>
/// <param name="keepsTree">False to let go of the tree after the check.</param>
internal sealed class FormulaAnalysis(FormulaKey key, FormulaAnalysis? namesake, bool keepsTree)
{
    // The chapters of a book may each read the letters of one formula in their own way.
    private const int MaxReadingsOfSteps = 8;

    private FormulaAnalysis? _namesake = namesake?._namesake ?? namesake;
    private ParsedFormula? _parsed;
    private Clue[]? _counts;
    private FormulaReport? _report;
    private ReportWithSteps[] _steps = [];
    private volatile bool _hasFailed;
    private bool _hasSteps;

    public FormulaKey Key => key;

    public string TrimmedText => field ??= key.Text.ToString().Trim();

    public ParsedFormula Formula => _parsed ?? Parse();

    public bool IsSurveyed => _counts is not null || _hasFailed;

    /// <summary>What the formula adds to its paper's evidence; null before the survey, and if that failed.</summary>
    public Clue[]? Counts => _counts;

    /// <inheritdoc cref="Indices.FormulaIndices.Symmetries"/>
    public SymmetryClues? Symmetries { get; private set; }

    public Clue[] Survey()
    {
        var (earlier, parsed) = (_namesake, _parsed ??= Parse());
        if (earlier is not null && earlier.ReportHoldsFor(key, parsed))
            _report ??= earlier._report;
        (_namesake, Symmetries, _hasSteps) = (null, parsed.Indices.Symmetries, StepFormula.HasSteps(parsed.Tree));
        return _counts = key.Setting.HasFlag(FormulaSetting.NamesCoordinates)
            ? [.. parsed.Indices.Clues.Union(StatedCoordinates.Announced(parsed.Reading.Equations))]
            : parsed.Indices.Clues;
    }

    /// <summary>
    /// Lets go of the tree after the survey, unless edits or steps will need it. Reading a formula twice is quicker
    /// than having the collector move the trees of a whole book, which stops every thread.
    /// </summary>
    public void Shed(bool judgesSteps, CancellationToken cancellation)
    {
        if (keepsTree || _parsed is not { } parsed || (judgesSteps && _hasSteps))
            return;

        if (parsed.Reading.Slots is [] && !key.Declarations.HasTensors && !key.Setting.HasFlag(FormulaSetting.Asserted))
            _report ??= FormulaChecker.Check(new(parsed, key.Declarations, key.Setting), cancellation);

        _parsed = null;
    }

    public FormulaContext ContextIn(Evidence evidence) =>
        new(Formula, key.Declarations, key.Setting) { Evidence = evidence };

    /// <summary>
    /// The report from an earlier check, unless the evidence now gives another verdict on something that it read.
    /// </summary>
    public FormulaReport? KnownReport(Evidence evidence) =>
        _report is { } report && report.Verdicts.HoldIn(evidence) ? report : null;

    public FormulaReport Check(Evidence evidence, CancellationToken cancellation)
    {
        var report = _report = FormulaChecker.Check(ContextIn(evidence), cancellation);
        if (!keepsTree)
            _parsed = null;
        return report;
    }

    /// <summary>
    /// Its steps, with the report that knows what they rest on. A paper tells a repeated step by its identity, so
    /// evidence that gives the same verdicts gets the same steps, whichever thread asks first.
    /// </summary>
    public ReportWithSteps Steps(Evidence evidence, CancellationToken cancellation)
    {
        if (!_hasSteps)
            return new(KnownReport(evidence) ?? Check(evidence, cancellation), null);

        ReportWithSteps? fresh = null;
        while (true)
        {
            var known = _steps;
            foreach (var one in known)
            {
                if (one.Report.Verdicts.HoldIn(evidence))
                    return one;
            }

            fresh ??= ReadSteps(evidence, cancellation);
            if (Interlocked.CompareExchange(ref _steps, [fresh, .. known.Take(MaxReadingsOfSteps - 1)], known) == known)
                return fresh;
        }
    }

    /// <summary>
    /// Settles the formula as unchecked after an unexpected exception. An assertion must not pass for that.
    /// </summary>
    public FormulaReport GiveUp()
    {
        (_hasFailed, _namesake) = (true, null);
        Finding[] findings = key.Setting.HasFlag(FormulaSetting.Asserted)
            ? [new Finding(FindingCode.FailedAssertion, new TextSpan(0, key.Text.Length), AnalysisFault.Message)]
            : [];
        return _report = new FormulaReport(findings, IsIndexed: true, AnalysisFault.Message);
    }

    private ReportWithSteps ReadSteps(Evidence evidence, CancellationToken cancellation)
    {
        var context = ContextIn(evidence);
        var report = KnownReport(evidence) ?? Check(evidence, cancellation);
        return new(report, _hasFailed ? null : new(StepFormula.Of(context)));
    }

    private ParsedFormula Parse() =>
        _namesake?._parsed?.Under(key.Macros) ?? ParsedFormula.Parse(key.Text.ToString(), key.Macros);

    // A fix is read back under the macros, so it may depend even on one that the formula does not use.
    private bool ReportHoldsFor(FormulaKey other, ParsedFormula parsed) =>
        _parsed?.Tree == parsed.Tree && key.Setting == other.Setting && !_hasFailed && _report is { Findings: [] }
        && Lineage.AgreeOn(parsed.Tree, key.Declarations, other.Declarations);
}
