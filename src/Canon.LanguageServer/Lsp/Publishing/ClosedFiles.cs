using Canon.Analysis.Findings;
using Canon.Analysis.Workspaces;
using Canon.Analysis.Workspaces.Sources;
using Canon.LanguageServer.Lsp.State;
using Canon.Syntax.Documents;

namespace Canon.LanguageServer.Lsp.Publishing;

/// <summary>The files that are not open, and whose findings the author needs all the same.</summary>
internal static class ClosedFiles
{
    /// <summary>The rest of each open paper. A file that several papers share, such as macros, opens none.</summary>
    public static List<string> OfPapers(Snapshot snapshot, CancellationToken cancellation) =>
    [
        .. snapshot.Documents.OrderByDescending(entry => entry.Value.Stamp)
            .SelectMany(entry => snapshot.Workspace.PapersOf(entry.Key, cancellation) is [var only] ? only.Files : [])
            .Except(snapshot.Documents.Keys, Paths.Comparer)
            .Where(path => Paths.LanguageOf(path) != DocumentLanguage.LatexPackage),
    ];

    /// <summary>
    /// The errors in the other files that declare for the checked ones, which would switch checks off in silence.
    /// </summary>
    public static List<DocumentReport> WithErrors(
        Snapshot snapshot,
        IReadOnlyList<DocumentReport> reports,
        CancellationToken cancellation)
    {
        var workspace = snapshot.Workspace;
        var reported = reports.Select(report => report.Path).Concat(snapshot.Documents.Keys).ToHashSet(Paths.Comparer);

        // Whether a declaration is bad depends on what comes before it, so those are taken from the documents' reports.
        var inFormulas =
            from file in reports.SelectMany(report => workspace.TensFilesOf(report.Path, cancellation)).Distinct()
            where IsUnreported(file)
            from finding in workspace.Check(file.Path, cancellation).Findings
            where finding.Severity == Severity.Error && finding.Code != FindingCode.BadDeclaration
            select new PlacedFinding(file, finding);
        return
        [
            .. reports
                .SelectMany(report => report.DeclarationErrors)
                .Where(error => IsUnreported(error.File))
                .Concat(inFormulas)
                .DistinctBy(error => (error.File.Path, error.Finding.Span))
                .GroupBy(error => error.File.Path, Paths.Comparer)
                .Select(file => new DocumentReport(
                    file.First().File,
                    [.. file.Select(error => error.Finding)],
                    default)),
        ];

        // A preset lies in no folder.
        bool IsUnreported(SourceFile file) => file.Folder is not null && !reported.Contains(file.Path);
    }
}
