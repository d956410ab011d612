using Canon.Analysis.Findings;
using Canon.Analysis.Workspaces;
using Canon.Syntax.Text;

namespace Canon.Ide.Stepping;

/// <summary>
/// Moves the verdicts on a file to its edited text, so that its marks do not flicker until it is judged again.
/// </summary>
/// <param name="edited">The stretch of the old text that has changed, widened to whole formulas.</param>
/// <param name="growth">How far all after it has moved.</param>
internal sealed class CarriedSteps(TextSpan edited, int growth)
{
    public static StepReport Of(StepReport report, Workspace workspace, CancellationToken cancellation)
    {
        var (old, file) = (report.File.Text, workspace.FileAt(report.File.Path));
        if (old == file.Text)
            return report;

        var growth = file.Text.Length - old.Length;
        var changed = Difference(old, file.Text);
        var edited = workspace.FormulasIn(file.Path, changed, cancellation)
            .Where(formula => formula.OuterSpan.Overlaps(changed))
            .Aggregate(changed, (span, formula) => span.Union(formula.OuterSpan));
        var carried = new CarriedSteps(edited with { End = edited.End - growth }, growth);
        return new StepReport(
            file,
            [.. report.Steps.Select(carried.Move).OfType<CheckedStep>()],
            [.. report.Findings.Select(carried.Move).OfType<Finding>()]);
    }

    /// <summary>The shortest stretch of the new text outside which it is the old one.</summary>
    private static TextSpan Difference(string old, string text)
    {
        const int Block = 1024;
        var (start, same) = (old.AsSpan().CommonPrefixLength(text), 0);
        var most = Math.Min(old.Length, text.Length) - start;
        while (same + Block <= most && old.AsSpan(..^same).EndsWith(text.AsSpan(^(same + Block)..^same)))
            same += Block;
        while (same < most && old[^(same + 1)] == text[^(same + 1)])
            same++;

        return new TextSpan(start, text.Length - same);
    }

    private TextSpan? Move(TextSpan span) =>
        span.End <= edited.Start ? span : span.Start >= edited.End ? span.Shift(growth) : null;

    private CheckedStep? Move(CheckedStep step) =>
        Move(step.Relation) is { } relation
            ? step with { Relation = relation, Marked = step.Marked is { } marked ? Move(marked) : null }
            : null;

    private Finding? Move(Finding finding) =>
        Move(finding.Span) is { } span
            ? finding with { Span = span, Fixes = [.. finding.Fixes.Select(Move).OfType<Fix>()] }
            : null;

    // An edit that touches the change, such as a comment to go at the start of an edited line, has lost its place.
    private Fix? Move(Fix fix) =>
        fix.Edits.Any(edit => edit.Span.Touches(edited))
            ? null
            : fix with { Edits = [.. fix.Edits.Select(edit => edit.Shift(edit.Span.End < edited.Start ? 0 : growth))] };
}
