using Canon.Analysis.Workspaces;
using Canon.Analysis.Workspaces.Sources;
using Canon.Syntax.Documents;

namespace Canon.Ide.Proposing;

/// <summary>
/// Finds the folder that a proposal goes into: that of the paper's root. A file beside one chapter would know only a
/// part of the paper, and override the declarations of the whole.
/// </summary>
internal static class ProposalFolder
{
    /// <summary>The nearest folder above a file that holds a root of it, or else its own.</summary>
    public static string ForFile(Workspace workspace, string path, CancellationToken cancellation)
    {
        var folder = Paths.FolderOf(path) ?? path;
        return IsDocument(path) ? RootFolder(workspace, [path], folder, cancellation) : folder;
    }

    /// <summary>The folder itself, unless it holds only chapters of a paper that begins above it.</summary>
    public static string ForFolder(Workspace workspace, string folder, CancellationToken cancellation)
    {
        var documents = workspace.TreeOf(folder).Files.Where(IsDocument).ToList();
        var holdsPaper = documents.Exists(path =>
            workspace.FileAt(path) is { Language: DocumentLanguage.Latex, Outline.HasDocumentClass: true }
            && workspace.PapersOf(path, cancellation).Any(paper => Paths.Same(paper.Root, path)));
        return holdsPaper ? folder : RootFolder(workspace, documents, folder, cancellation);
    }

    public static bool IsDocument(string path) =>
        Paths.LanguageOf(path) is DocumentLanguage.Latex or DocumentLanguage.Markdown;

    // A file declares only for its folder and below, so the folder of a root elsewhere would not serve these documents.
    private static string RootFolder(
        Workspace workspace,
        List<string> documents,
        string folder,
        CancellationToken cancellation) =>
        documents
            .SelectMany(path => workspace.PapersOf(path, cancellation).Where(paper => !Paths.Same(paper.Root, path)))
            .Select(paper => Paths.FolderOf(paper.Root))
            .Where(root => root is not null && Paths.IsWithin(folder, root))
            .MaxBy(root => root!.Length) ?? folder;
}
