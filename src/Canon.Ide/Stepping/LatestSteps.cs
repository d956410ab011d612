using System.Collections.Concurrent;
using Canon.Analysis.Workspaces;
using Canon.Analysis.Workspaces.Papers;
using Canon.Analysis.Workspaces.Sources;

namespace Canon.Ide.Stepping;

/// <summary>The verdicts that can be shown for a file at once.</summary>
/// <param name="Report">At the offsets of the file's present text.</param>
/// <param name="IsCurrent">False if they date from before an edit.</param>
internal sealed record KnownSteps(StepReport Report, bool IsCurrent);

/// <summary>Remembers the last verdicts on each file, so that a question need not wait while a check runs.</summary>
internal sealed class LatestSteps
{
    // A note of this length is judged sooner than a reader could notice.
    private const int MaxFormulasJudgedOnDemand = 30;

    private readonly ConcurrentDictionary<string, (IReadOnlyList<Paper> Papers, StepReport Report)> _judged =
        new(Paths.Comparer);

    /// <summary>Judges the steps of a file, however long that takes, and remembers them.</summary>
    public KnownSteps Judge(Workspace workspace, string path, CancellationToken cancellation)
    {
        var report = workspace.StepsOf(path, cancellation);
        _judged[path] = (workspace.PapersOf(path, cancellation), report);
        return new KnownSteps(report, IsCurrent: true);
    }

    /// <summary>What was last judged, without the formulas that were edited since. Null if nothing was.</summary>
    public KnownSteps? Known(Workspace workspace, string path, CancellationToken cancellation) =>
        !_judged.TryGetValue(path, out var last) ? null
        : last.Papers.SequenceEqual(workspace.PapersOf(path, cancellation))
            ? new KnownSteps(last.Report, IsCurrent: true)
        : new KnownSteps(CarriedSteps.Of(last.Report, workspace, cancellation), IsCurrent: false);

    /// <summary>The present verdicts in a short paper, and the known ones in any other.</summary>
    public KnownSteps? WithoutWaiting(Workspace workspace, string path, CancellationToken cancellation) =>
        workspace.PapersOf(path, cancellation).SelectMany(paper => paper.Formulas).Skip(MaxFormulasJudgedOnDemand).Any()
            ? Known(workspace, path, cancellation)
            : new KnownSteps(workspace.StepsOf(path, cancellation), IsCurrent: true);

    public void KeepOnly(Func<string, bool> isWanted)
    {
        foreach (var path in _judged.Keys.Where(path => !isWanted(path)))
            _judged.TryRemove(path, out _);
    }
}
