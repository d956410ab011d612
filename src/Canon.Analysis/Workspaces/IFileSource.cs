namespace Canon.Analysis.Workspaces;

/// <summary>
/// All that the analysis knows of the disk. Paths are absolute. No method throws or blocks on a bad path.
/// </summary>
internal interface IFileSource
{
    FileContent Read(string path);

    FolderContent List(string folder);

    /// <summary>A cheap value that changes when the file, or the list of a folder's entries, does.</summary>
    FileStamp StampOf(string path);
}

internal readonly record struct FileStamp(long Length, long WriteTime);

internal enum FileProblem
{
    Missing,
    Unreadable,
    Binary,
    TooLarge,
}

/// <summary>The text of a file, which is empty if there is a problem.</summary>
internal sealed record FileContent(string Text, FileProblem? Problem = null)
{
    public const int MaxLength = 32 * 1024 * 1024;

    public static FileContent Failed(FileProblem problem) => new("", problem);
}

/// <summary>The names in a folder.</summary>
/// <param name="Files">Its files, and links to files.</param>
/// <param name="Folders">Its folders, links aside.</param>
/// <param name="LinkedFolders">Its links to folders.</param>
/// <param name="RealPath">The folder's path with every link resolved, by which loops are recognised.</param>
internal sealed record FolderContent(
    IReadOnlyList<string> Files, IReadOnlyList<string> Folders, IReadOnlyList<string> LinkedFolders, string RealPath)
{
    private bool? _isRepositoryRoot;

    /// <summary>The folder exists but could not be listed.</summary>
    public bool IsUnreadable { get; init; }

    // In a linked work tree or a submodule, .git is a file.
    public bool IsRepositoryRoot =>
        _isRepositoryRoot ??= Folders.Contains(".git") || Files.Contains(".git") || LinkedFolders.Contains(".git");
}

internal static class FileProblems
{
    /// <summary>The cause, as it follows a file's name and a colon.</summary>
    public static string Describe(this FileProblem problem) => problem switch
    {
        FileProblem.Missing => "no such file or folder",
        FileProblem.Binary => "not a text file",
        FileProblem.TooLarge => "larger than the limit of 32 MB for one file",
        _ => "cannot be read",
    };
}
