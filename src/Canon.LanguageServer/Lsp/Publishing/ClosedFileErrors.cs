using Canon.Analysis.Findings;
using Canon.Analysis.Workspaces;
using Canon.Analysis.Workspaces.Sources;
using Canon.LanguageServer.Lsp.State;

namespace Canon.LanguageServer.Lsp.Publishing;

/// <summary>Finds the errors in the files that declare for the open documents, and are not open themselves.</summary>
internal static class ClosedFileErrors
{
    /// <returns>The errors by the path of their file.</returns>
    public static ILookup<string, PlacedFinding> Of(
        Snapshot snapshot,
        IReadOnlyList<DocumentReport> reports,
        CancellationToken cancellation)
    {
        var workspace = snapshot.Workspace;

        // Whether a declaration is bad depends on what comes before it, so those are taken from the documents' reports.
        var inFormulas =
            from file in reports.SelectMany(report => workspace.TensFilesOf(report.Path, cancellation)).Distinct()
            where IsClosed(file)
            from finding in workspace.Check(file.Path, cancellation).Findings
            where finding.Severity == Severity.Error && finding.Code != FindingCode.BadDeclaration
            select new PlacedFinding(file, finding);
        return reports.SelectMany(report => report.DeclarationErrors)
            .Where(error => IsClosed(error.File))
            .Concat(inFormulas)
            .DistinctBy(error => (error.File.Path, error.Finding.Span))
            .OrderBy(error => error.Finding.Span.Start)
            .ToLookup(error => error.File.Path, Paths.Comparer);

        // A preset lies in no folder.
        bool IsClosed(SourceFile file) => file.Folder is not null && !snapshot.Documents.ContainsKey(file.Path);
    }
}
