using Canon.Analysis.Findings;
using Canon.Analysis.Workspaces;
using Canon.Analysis.Workspaces.Sources;
using Canon.LanguageServer.Cli.Output;

namespace Canon.LanguageServer.Cli;

/// <summary><c>canon check</c>.</summary>
internal static class CheckCommand
{
    public static int Run(
        Session session,
        IEnumerable<string> paths,
        Action<CheckResult, Terminal> write,
        bool isStrict,
        bool needsAllSteps = false)
    {
        var named = session.OpenToRead(paths);
        if (session.HasBadPath && named.Count == 0)
            return ExitStatus.WrongCall;

        var (reports, steps) = CheckWithIncludes(session, named, needsAllSteps);
        var slips = steps.SelectMany(report =>
            report.Findings.Select(finding => new PlacedFinding(report.File, finding)));
        var result = new CheckResult(
            Listed.Sorted(reports.SelectMany(Place).Concat(slips).Concat(DeclarationErrors(reports)), session),
            reports.Aggregate(default(FormulaCounts), (sum, report) => sum + report.Counts),
            reports.Count,
            steps);
        write(result, session.Terminal);

        var failing = isStrict ? Severity.Warning : Severity.Error;
        return session.HasBadPath ? ExitStatus.WrongCall
            : result.Findings.Any(finding => finding.Severity >= failing) ? ExitStatus.Failure
            : ExitStatus.Success;
    }

    private static (List<DocumentReport>, List<StepReport>) CheckWithIncludes(
        Session session, IReadOnlyList<string> files, bool needsAllSteps)
    {
        var (reports, steps) = (new List<DocumentReport>(), new List<StepReport>());
        var seen = files.Select(session.RealPath).ToHashSet(Paths.Comparer);
        while (files.Count > 0)
        {
            var round = Progress.Map(session.Terminal, files, path =>
                Check(session.WorkspaceOf(path), path, needsAllSteps));
            steps.AddRange(round.Select(result => result.Steps).OfType<StepReport>());
            foreach (var (report, _) in round)
            {
                if (report.File.Problem is { } problem and not FileProblem.TooLarge)
                    session.Skip(report.Path, problem);
                else
                    reports.Add(report);
            }

            var inputs = round.SelectMany(result => result.Report.Inputs);
            files = [.. inputs.Where(path => seen.Add(session.RealPath(path)))];
        }

        return (reports, steps);
    }

    // The steps go first, for a check lets go of the trees that they need.
    private static (DocumentReport Report, StepReport? Steps) Check(
        Workspace workspace,
        string path,
        bool needsAllSteps)
    {
        var steps =
            needsAllSteps || workspace.WantsStepFindings(path, CancellationToken.None)
                ? workspace.StepsOf(path, CancellationToken.None)
                : null;
        return (workspace.Check(path, CancellationToken.None), steps);
    }

    // A broken declaration would switch checks off in silence, so it is shown even if its file was not asked for.
    private static IEnumerable<PlacedFinding> DeclarationErrors(List<DocumentReport> reports)
    {
        var reported = reports.Select(report => report.Path).ToHashSet(Paths.Comparer);
        return reports.SelectMany(report => report.DeclarationErrors)
            .Where(error => !reported.Contains(error.File.Path))
            .DistinctBy(error => (error.File.Path, error.Finding.Span));
    }

    private static IEnumerable<PlacedFinding> Place(DocumentReport report) =>
        report.Findings.Select(finding => new PlacedFinding(report.File, finding));
}
