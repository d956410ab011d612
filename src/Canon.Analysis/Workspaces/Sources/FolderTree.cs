namespace Canon.Analysis.Workspaces.Sources;

/// <summary>The files that Canon can read in a folder and below it.</summary>
internal sealed class FolderTree(IReadOnlyList<string> files, IReadOnlyList<string> unreadableFolders, bool isComplete)
{
    // Trees of tools and of generated copies. Hidden folders, such as .git and .venv, are skipped too.
    private static readonly HashSet<string> Skipped =
    [
        "node_modules",
        "bower_components",
        "site-packages",
        "__pycache__",
        "__MACOSX",
        "_build",
        "_site",
        "_book",
        "_freeze",
    ];

    /// <summary>Sorted by path.</summary>
    public IReadOnlyList<string> Files => files;

    /// <summary>Jupyter notebooks, which are listed apart since no edit may reach them.</summary>
    public IReadOnlyList<string> Notebooks { get; private init; } = [];

    public IReadOnlyList<string> UnreadableFolders => unreadableFolders;

    /// <summary>False if the walk stopped at its limit.</summary>
    public bool IsComplete => isComplete;

    public ILookup<string, string> ByName => field ??= Files.ToLookup(path => Path.GetFileName(path), Paths.Comparer);

    /// <summary>
    /// Also true for the lock files of Emacs and the resource forks of macOS, which carry a document's extension.
    /// </summary>
    public static bool IsHidden(string path) => Path.GetFileName(path.AsSpan()) is ['.', ..] and not ".tens";

    public static FolderTree Walk(
        string top,
        DiskView disk,
        Func<string, IEnumerable<string>> filesIn,
        int maxFolders,
        GitIgnore? ignore = null)
    {
        List<string> files = [], notebooks = [], unreadable = [];
        var visited = new HashSet<string>(Paths.Comparer);
        var realTop = disk.List(top).RealPath;

        // Links wait for the real folders, so that a file that has two paths is known by its own.
        Queue<(string Folder, GitIgnore? Above)> folders = new([(top, ignore)]), links = new();
        while (visited.Count < maxFolders && (folders.TryDequeue(out var next) || links.TryDequeue(out next)))
        {
            var folder = next.Folder;
            var content = disk.List(folder);
            var leadsAboveTop = visited.Count > 0 && Paths.IsWithin(realTop, content.RealPath);
            if (leadsAboveTop || !visited.Add(content.RealPath))
                continue;

            if (content.IsUnreadable)
                unreadable.Add(folder);

            ignore = next.Above?.Enter(folder);
            foreach (var path in filesIn(folder).Where(path => !IsHidden(path)))
            {
                var list = Paths.LanguageOf(path) is not null ? files : Paths.IsNotebook(path) ? notebooks : null;
                if (list is not null && ignore?.Ignores(path, isFolder: false) != true)
                    list.Add(path);
            }

            Enqueue(folders, folder, content.Folders, ignore);
            Enqueue(links, folder, content.LinkedFolders, ignore);
        }

        files.Sort(StringComparer.Ordinal);
        return new FolderTree(files, unreadable, folders.Count + links.Count == 0) { Notebooks = notebooks };
    }

    private static void Enqueue(
        Queue<(string, GitIgnore?)> queue,
        string parent,
        IEnumerable<string> names,
        GitIgnore? ignore)
    {
        foreach (var name in names.Order(StringComparer.Ordinal))
        {
            var path = Path.Join(parent, name);
            if (!IsHidden(name) && !Skipped.Contains(name) && ignore?.Ignores(path, isFolder: true) != true)
                queue.Enqueue((path, ignore));
        }
    }
}
