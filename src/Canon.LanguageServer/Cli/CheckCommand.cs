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
        var results = CheckAll(session, files, needsAllSteps);
        while (files.Count > 0)
        {
            var round = files.Select(path => results[path]).ToList();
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

    private static Dictionary<string, CheckedFile> CheckAll(
        Session session, IReadOnlyList<string> files, bool needsAllSteps)
    {
        using var progress = new Progress(session.Terminal, files.Count);
        return files.GroupBy(session.WorkspaceOf)
            .SelectMany(own => new Batch(own.Key, needsAllSteps, progress.Advance).Check([.. own]))
            .DistinctBy(result => result.Key, Paths.Comparer)
            .ToDictionary(Paths.Comparer);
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
