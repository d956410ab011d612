using Canon.Analysis.Checking;
using Canon.Analysis.Findings;
using Canon.Analysis.Notation;
using Canon.Analysis.Rules;
using Canon.Analysis.Workspaces.Sources;
using Canon.Syntax.Text;

namespace Canon.Analysis.Workspaces.Papers;

/// <summary>A formula at one place in a paper.</summary>
/// <param name="File">Its file.</param>
/// <param name="Span">Its text.</param>
/// <param name="Anchor">Its delimiters, and where a comment about it would go.</param>
/// <param name="Analysis">Shared with every equal formula.</param>
/// <param name="Silence">What the directives before it switch off.</param>
internal readonly record struct FormulaSite(
    SourceFile File,
    TextSpan Span,
    Anchor Anchor,
    FormulaAnalysis Analysis,
    Silence Silence)
{
    public Chapter Chapter { get; init; }

    /// <summary>All that its findings depend on, given the evidence of its whole paper.</summary>
    public FormulaContext ContextIn(Evidence evidence) => Analysis.ContextIn(evidence.From(Chapter));

    /// <param name="onFault">Hears of an unexpected exception.</param>
    /// <param name="then">What to do with a formula that this call has surveyed.</param>
    public void Survey(Action<AnalysisFault> onFault, Action<FormulaAnalysis>? then = null)
    {
        if (!Analysis.IsSurveyed && Guard(then, Work, onFault) is null)
            Analysis.GiveUp();

        static Clue[] Work(FormulaAnalysis analysis, Action<FormulaAnalysis>? then)
        {
            var clues = analysis.Survey();
            then?.Invoke(analysis);
            return clues;
        }
    }

    public FormulaReport Check(Evidence evidence, Action<AnalysisFault> onFault, CancellationToken cancellation) =>
        Analysis.KnownReport(evidence.From(Chapter))
        ?? Guard(
            (evidence: evidence.From(Chapter), cancellation),
            static (analysis, state) => analysis.Check(state.evidence, state.cancellation),
            onFault)
        ?? Analysis.GiveUp();

    /// <summary>
    /// Does some work on the formula. An unexpected exception is logged with its place, and gives null.
    /// </summary>
    public TResult? Guard<TState, TResult>(
        TState state,
        Func<FormulaAnalysis, TState, TResult> work,
        Action<AnalysisFault> onFault)
        where TResult : class
    {
        try
        {
            return work(Analysis, state);
        }
        catch (Exception exception) when (AnalysisFault.IsFault(exception))
        {
            onFault(new AnalysisFault(File, Span.Start, exception));
            return null;
        }
    }

    /// <summary>
    /// The findings that are not silenced, at file offsets, each with the action that would silence it.
    /// </summary>
    public IEnumerable<Finding> Place(FormulaReport report) => Place(report.Findings);

    /// <inheritdoc cref="Place(FormulaReport)"/>
    public IEnumerable<Finding> Place(IReadOnlyList<Finding> findings)
    {
        foreach (var finding in findings)
        {
            if (Silence.Covers(finding.Code))
                continue;

            var ignore = new Fix($"Ignore {finding.Code} here", FixKind.Declaration, [])
            {
                Statement = $"ignore {finding.Code}",
            };
            yield return finding with
            {
                Span = finding.Span.Shift(Span.Start),
                Fixes = Place(finding.Fixes.Append(ignore)),
            };
        }
    }

    /// <summary>The fixes at file offsets, with their statements turned into edits.</summary>
    public List<Fix> Place(IEnumerable<Fix> fixes)
    {
        var placed = new List<Fix>();
        foreach (var fix in fixes)
        {
            var shifted = fix.Shift(Span.Start);
            if (fix.Statement is null)
                placed.Add(shifted);
            else if (StatementWriter.Before(File, Anchor, fix.Statement) is { } edit)
                placed.Add(shifted with { Edits = [edit, .. shifted.Edits] });
        }

        return placed;
    }
}
