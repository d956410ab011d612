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

    public IReadOnlyList<string> UnreadableFolders => unreadableFolders;

    /// <summary>False if the walk stopped at its limit.</summary>
    public bool IsComplete => isComplete;

    public ILookup<string, string> ByName => field ??= Files.ToLookup(path => Path.GetFileName(path), Paths.Comparer);

    /// <summary>
    /// Also true for the lock files of Emacs and the resource forks of macOS, which carry a document's extension.
    /// </summary>
    public static bool IsHidden(string path) => Path.GetFileName(path.AsSpan()) is ['.', ..] and not ".tens";

    public static FolderTree Walk(string top, DiskView disk, Func<string, IEnumerable<string>> filesIn, int maxFolders)
    {
        List<string> files = [], unreadable = [];
        var visited = new HashSet<string>(Paths.Comparer);
        var realTop = disk.List(top).RealPath;

        // Links wait for the real folders, so that a file that has two paths is known by its own.
        Queue<string> folders = new([top]), links = new();
        while (visited.Count < maxFolders && (folders.TryDequeue(out var folder) || links.TryDequeue(out folder)))
        {
            var content = disk.List(folder);
            var leadsAboveTop = visited.Count > 0 && Paths.IsWithin(realTop, content.RealPath);
            if (leadsAboveTop || !visited.Add(content.RealPath))
                continue;

            if (content.IsUnreadable)
                unreadable.Add(folder);
            files.AddRange(filesIn(folder).Where(path => !IsHidden(path) && Paths.LanguageOf(path) is not null));
            Enqueue(folders, folder, content.Folders);
            Enqueue(links, folder, content.LinkedFolders);
        }

        files.Sort(StringComparer.Ordinal);
        return new FolderTree(files, unreadable, folders.Count + links.Count == 0);
    }

    private static void Enqueue(Queue<string> queue, string parent, IEnumerable<string> names)
    {
        foreach (
            var name in names.Where(name => !IsHidden(name) && !Skipped.Contains(name)).Order(StringComparer.Ordinal))
            queue.Enqueue(Path.Join(parent, name));
    }
}
