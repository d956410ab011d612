using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Canon.Analysis.Workspaces.Reading;
using Canon.Analysis.Workspaces.Sources;
using Canon.Syntax.Documents;

namespace Canon.Analysis.Workspaces.Projects;

/// <summary>Finds the papers that a file belongs to in one snapshot.</summary>
/// <param name="files">The snapshot's files.</param>
/// <param name="threads">Those that may read them.</param>
/// <param name="includes">
/// Whether a paper, read in full, includes a file. Outlines only suggest it, for they know no macros.
/// </param>
internal sealed class RootFinder(
    FileSet files, Threads threads, Func<PaperKey, string, CancellationToken, bool> includes)
{
    private const int LevelsAboveBoundary = 3;
    private const int MaxGuessedHosts = 4;

    // Most edits change no include, so a graph usually outlives its snapshot.
    private static readonly ConditionalWeakTable<
        FolderLayout,
        ConcurrentDictionary<object, IncludeGraph>
    > EarlierGraphs = [];

    private OnceEach<object, IncludeGraph> Graphs { get; init; } = new();

    private ConcurrentDictionary<string, List<string>> Documents { get; init; } = new(Paths.Comparer);

    /// <summary>A finder that shares what this one learns from the outlines, but asks other papers.</summary>
    public RootFinder Asking(Func<PaperKey, string, CancellationToken, bool> others) =>
        new(files, threads, others) { Graphs = Graphs, Documents = Documents };

    /// <summary>Never empty: a file that nothing includes is a paper of its own.</summary>
    public IReadOnlyList<PaperKey> PapersOf(SourceFile file, CancellationToken cancellation)
    {
        if (file is not { Language: DocumentLanguage.Latex or DocumentLanguage.LatexPackage, Folder: { } folder })
            return [new PaperKey(file.Path)];
        if (NamedRoot(file, file.Outline.MagicRoot) is { } named)
            return [PaperWithRoot(named, file, cancellation)];
        if (IncludeGraph.IsWholeDocument(file.Outline))
            return [new PaperKey(file.Path)];

        var roots = RootsNear(file, folder, cancellation);
        var parent = NamedRoot(file, file.Outline.SubfilesParent);
        var papers = Including(
            roots.Where(root => !Paths.Same(root, file.Path)).SelectMany(root => PapersFrom(files[root])));
        if (papers.Count == 0 && parent is not null)
            return [PaperWithRoot(parent, file, cancellation)];
        if (papers.Count == 0 && !file.Outline.HasBeginDocument)
            papers = Including(DocumentsNear(folder).Select(root => new PaperKey(root)));
        return papers.Count > 0 ? papers : PapersFrom(file);

        List<PaperKey> Including(IEnumerable<PaperKey> keys) =>
            [.. keys.Where(key => includes(key, file.Path, cancellation))];
    }

    private PaperKey PaperWithRoot(string root, SourceFile file, CancellationToken cancellation) =>
        new PaperKey(root) is var paper && includes(paper, file.Path, cancellation)
            ? paper
            : new PaperKey(file.Path, root);

    /// <summary>
    /// The readings of a file that nothing includes. A chapter left out of its book takes the macros of each document
    /// beside it, and keeps only the findings on which these agree.
    /// </summary>
    private List<PaperKey> PapersFrom(SourceFile root)
    {
        if ((NamedRoot(root, root.Outline.MagicRoot) ?? NamedRoot(root, root.Outline.SubfilesParent)) is { } host)
            return [new PaperKey(root.Path, host)];

        var isChapter =
            root is { Language: DocumentLanguage.Latex, Outline: { HasDocumentClass: false, HasBeginDocument: false } };
        return isChapter && DocumentsNear(root.Folder!) is { Count: > 0 and <= MaxGuessedHosts } hosts
            ? hosts.ConvertAll(guess => new PaperKey(root.Path, guess, IsHostGuessed: true))
            : [new PaperKey(root.Path)];
    }

    private string? NamedRoot(SourceFile file, string? name) =>
        name is not null
        && new IncludeLocator(files.Layout).Input([file.Folder], name) is { } root
        && !Paths.Same(root, file.Path)
            ? root
            : null;

    /// <summary>The documents in the folder or, if it has none, in its parent.</summary>
    private List<string> DocumentsNear(string folder) => files.Layout.UpToBoundary(folder).Take(2)
        .Select(near => Documents.GetOrAdd(near, DocumentsIn))
        .FirstOrDefault(documents => documents.Count > 0, []);

    private List<string> DocumentsIn(string folder) =>
        [
            .. files
                .Layout.FilesIn(folder, DocumentLanguage.Latex)
                .Where(path => IncludeGraph.IsDocument(files[path].Outline)),
        ];

    private IReadOnlyList<string> RootsNear(SourceFile file, string folder, CancellationToken cancellation)
    {
        var layout = files.Layout;
        var tree = layout.SurroundingsOf(folder);
        var roots = GraphOf(tree, () => tree.Files.Where(IsLatex), cancellation).RootsOf(file.Path);
        if (roots.Any(root => IncludeGraph.IsDocument(files[root].Outline)))
            return roots;

        // The paper may begin outside the searched tree, as when the command runs in the folder of its chapters.
        var above = Paths.Upward(folder).Take(layout.UpToBoundary(folder).Count() + LevelsAboveBoundary);
        var candidates = above.SelectMany(parent => layout.FilesIn(parent, DocumentLanguage.Latex))
            .Concat(layout.KnownFiles.Where(IsLatex));
        var outer = GraphOf(folder, () => candidates, cancellation).RootsOf(file.Path)
            .Where(root => IncludeGraph.IsDocument(files[root].Outline)).ToList();
        return outer.Count > 0 ? outer : roots;
    }

    private static bool IsLatex(string path) =>
        Paths.LanguageOf(path) == DocumentLanguage.Latex && Paths.FolderOf(path) is not null;

    private IncludeGraph GraphOf(object area, Func<IEnumerable<string>> candidates, CancellationToken cancellation) =>
        Graphs.Get(area, () =>
        {
            var earlier = EarlierGraphs.GetOrCreateValue(files.Layout);
            return earlier.TryGetValue(area, out var graph) && graph.HoldsFor(files)
                ? graph
                : earlier[area] = new IncludeGraph(
                    [.. candidates().Distinct(Paths.Comparer)],
                    files,
                    threads,
                    cancellation);
        });
}
