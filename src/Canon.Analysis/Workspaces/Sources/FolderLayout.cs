using System.Collections.Concurrent;
using Canon.Syntax.Documents;

namespace Canon.Analysis.Workspaces.Sources;

/// <summary>
/// Which files exist, saved or not, and how far a search for them goes. It survives edits of their texts.
/// </summary>
internal sealed class FolderLayout(
    DiskView disk,
    IReadOnlyList<string> workspaceFolders,
    IEnumerable<string> knownFiles)
{
    // Nobody asked for the search for a root or a package, so it must stay short even if it starts in a home folder.
    private const int MaxFoldersSearched = 2000;

    private readonly ILookup<string?, string> _openByFolder = knownFiles.ToLookup(Paths.FolderOf, Paths.Comparer);
    private readonly ConcurrentDictionary<string, Listing> _listings = new(Paths.Comparer);
    private readonly ConcurrentDictionary<string, string> _boundaries = new(Paths.Comparer);
    private readonly ConcurrentDictionary<string, Lazy<FolderTree>> _trees = new(Paths.Comparer);

    public IReadOnlyList<string> WorkspaceFolders => workspaceFolders;

    /// <summary>The files that the user has opened or named.</summary>
    public IEnumerable<string> KnownFiles => _openByFolder.SelectMany(paths => paths).Order(StringComparer.Ordinal);

    public string RealPathOf(string folder) => disk.List(folder).RealPath;

    public IEnumerable<string> FilesIn(string folder, DocumentLanguage language) =>
        ListingOf(folder).ByLanguage[language];

    /// <summary>
    /// The path as the folder spells it, or null. Another case will do, as it does where the author may work.
    /// </summary>
    public string? Find(string path)
    {
        if (Paths.FolderOf(path) is not { } folder)
            return null;

        var spellings = ListingOf(folder).ByPath[path];
        return spellings.Contains(path) ? path : spellings.FirstOrDefault();
    }

    /// <summary>The outermost workspace folder that holds this one.</summary>
    public string? WorkspaceFolderOf(string folder) =>
        workspaceFolders.Where(candidate => Paths.IsWithin(folder, candidate)).MinBy(candidate => candidate.Length);

    /// <summary>
    /// Where an upward search ends: the repository's root, else the workspace folder, else the folder itself.
    /// </summary>
    public string BoundaryOf(string folder) => _boundaries.GetOrAdd(folder, _ =>
        Paths.Upward(folder).FirstOrDefault(IsRepositoryRoot) ?? WorkspaceFolderOf(folder) ?? folder);

    /// <summary>The folder and those above it as far as the boundary, nearest first.</summary>
    public IEnumerable<string> UpToBoundary(string folder)
    {
        var boundary = BoundaryOf(folder);
        return Paths.Upward(folder).TakeWhile(above => above.Length >= boundary.Length);
    }

    /// <summary>
    /// The largest tree around the folder that lies within its boundary and is small enough to search.
    /// </summary>
    public FolderTree SurroundingsOf(string folder) =>
        UpToBoundary(folder).Reverse().Select(SearchTree).FirstOrDefault(tree => tree.IsComplete) ?? SearchTree(folder);

    public FolderTree Walk(string folder, int maxFolders = int.MaxValue) =>
        FolderTree.Walk(folder, disk, inner => ListingOf(inner).Files, maxFolders);

    /// <summary>Like <see cref="Walk"/>, but without what git ignores.</summary>
    public FolderTree Scan(string folder) =>
        FolderTree.Walk(folder, disk, inner => ListingOf(inner).Files, int.MaxValue, GitIgnore.Above(folder, disk));

    private FolderTree SearchTree(string folder) =>
        _trees.GetOrAdd(folder, _ => new(() => Walk(folder, MaxFoldersSearched))).Value;

    public bool IsRepositoryRoot(string folder) => disk.List(folder).IsRepositoryRoot;

    private Listing ListingOf(string folder) => _listings.GetOrAdd(folder, _ => new Listing(
    [
        .. disk.List(folder).Files.Select(name => Path.Join(folder, name))
            .Union(_openByFolder[folder], Paths.Comparer).Order(StringComparer.Ordinal),
    ]));

    private sealed record Listing(string[] Files)
    {
        public ILookup<string, string> ByPath =>
            field ??= Files.ToLookup(path => path, StringComparer.OrdinalIgnoreCase);

        public ILookup<DocumentLanguage?, string> ByLanguage =>
            field ??= Files.Where(path => !FolderTree.IsHidden(path)).ToLookup(Paths.LanguageOf);
    }
}
