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
        bool isStrict)
    {
        var named = session.OpenNotebooks(session.Open(paths));
        if (session.HasBadPath && named.Count == 0)
            return ExitStatus.WrongCall;

        var reports = CheckWithIncludes(session, named);
        var result = new CheckResult(
            Listed.Sorted(reports.SelectMany(Place).Concat(DeclarationErrors(reports)), session),
            reports.Aggregate(default(FormulaCounts), (sum, report) => sum + report.Counts),
            reports.Count);
        write(result, session.Terminal);

        var failing = isStrict ? Severity.Warning : Severity.Error;
        return session.HasBadPath ? ExitStatus.WrongCall
            : result.Findings.Any(finding => finding.Severity >= failing) ? ExitStatus.Failure
            : ExitStatus.Success;
    }

    private static List<DocumentReport> CheckWithIncludes(Session session, IReadOnlyList<string> files)
    {
        var reports = new List<DocumentReport>();
        var seen = files.Select(session.RealPath).ToHashSet(Paths.Comparer);
        while (files.Count > 0)
        {
            var round = Progress.Map(session.Terminal, files, path =>
                session.Workspace.Check(path, CancellationToken.None));
            foreach (var report in round)
            {
                if (report.File.Problem is { } problem and not FileProblem.TooLarge)
                    session.Skip(report.Path, problem);
                else
                    reports.Add(report);
            }

            files = [.. round.SelectMany(report => report.Inputs).Where(path => seen.Add(session.RealPath(path)))];
        }

        return reports;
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
