using Canon.Analysis.Findings;
using Canon.Analysis.Steps;
using Canon.Analysis.Workspaces.Sources;
using Canon.Syntax.Text;

namespace Canon.Analysis.Workspaces;

/// <summary>The steps of one file in reading order, and the findings about them. All spans are file offsets.</summary>
internal sealed record StepReport(SourceFile File, IReadOnlyList<CheckedStep> Steps, IReadOnlyList<Finding> Findings)
{
    private ILookup<TextSpan?, CheckedStep>? _byMark;

    public StepCounts Counts => StepCounts.Of(Steps.Select(step => step.Verdict));

    public IEnumerable<CheckedStep> StepsMarkedAt(TextSpan span) =>
        (_byMark ??= Steps.Where(step => step.Marked is not null).ToLookup(step => step.Marked))[span];
}

/// <summary>One step with its verdict.</summary>
/// <param name="Relation">Its <c>=</c>.</param>
/// <param name="Verdict">The verdict.</param>
/// <param name="Reason">Why, in a sentence or two of plain text that may quote the author's LaTeX.</param>
/// <param name="Uses">The earlier steps that the verdict rests on, or that it differs from.</param>
/// <param name="UsedBy">The later steps whose verdicts rest on it.</param>
/// <param name="Assumes">Clauses such as "\Gamma is the Levi-Civita connection".</param>
internal sealed record CheckedStep(
    TextSpan Relation,
    Verdict Verdict,
    string Reason,
    IReadOnlyList<StepPlace> Uses,
    IReadOnlyList<StepPlace> UsedBy,
    IReadOnlyList<string> Assumes)
{
    /// <summary>What its finding marks, if it has one.</summary>
    public TextSpan? Marked { get; init; }
}

/// <summary>The relation sign of a step in any file of the paper.</summary>
internal sealed record StepPlace(SourceFile File, TextSpan Relation)
{
    /// <summary>From 1.</summary>
    public int Line => File.Lines.PositionOf(Relation.Start).Line + 1;
}
