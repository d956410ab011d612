using Canon.Analysis.Findings;
using Canon.Analysis.Workspaces;

namespace Canon.Web;

/// <summary>What is known about one file in one snapshot.</summary>
/// <param name="Id">Unlike that of any other result.</param>
/// <param name="Workspace">The snapshot.</param>
/// <param name="Report">The check of its formulas.</param>
/// <param name="StepReport">Null while its steps wait their turn.</param>
internal sealed record FileResult(string Id, Workspace Workspace, DocumentReport Report, StepReport? StepReport)
{
    public IReadOnlyList<Finding> Findings { get; } =
        [.. Report.Findings.Concat(StepReport?.Findings ?? []).OrderBy(finding => finding.Span.Start)];

    public IReadOnlyList<CheckedStep> Steps => StepReport?.Steps ?? [];
}

/// <summary>A new result, and how many of the check's parts are done.</summary>
internal sealed record CheckProgress(FileResult Result, int Done, int Total);

/// <summary>
/// Checks a project one part at a time, so that the one thread of a browser can answer questions in between. The steps
/// come last, since a paper's are all judged at once.
/// </summary>
/// <param name="number">The page's number for this check.</param>
/// <param name="workspace">The snapshot to check.</param>
/// <param name="files">Where to start. The files that these include are added.</param>
/// <param name="results">Gets each result, by its path.</param>
internal sealed class ProjectCheck(
    int number, Workspace workspace, List<string> files, Dictionary<string, FileResult> results)
{
    private readonly HashSet<string> _listed = [.. files];
    private int _done;

    private string NextId => $"{number}.{_done}";

    /// <summary>Null when all is done.</summary>
    public CheckProgress? Advance()
    {
        if (_done == 2 * files.Count)
            return null;

        var result = _done < files.Count ? CheckFormulas(files[_done]) : CheckSteps(files[_done - files.Count]);
        results[result.Report.Path] = result;
        return new CheckProgress(result, ++_done, 2 * files.Count);
    }

    private FileResult CheckFormulas(string path)
    {
        var report = workspace.Check(path, CancellationToken.None);
        files.AddRange(
            report.Inputs.Concat(report.DeclarationErrors.Select(error => error.File.Path)).Where(_listed.Add));
        return new FileResult(NextId, workspace, report, null);
    }

    private FileResult CheckSteps(string path) =>
        new(NextId, workspace, results[path].Report, workspace.StepsOf(path, CancellationToken.None));
}
