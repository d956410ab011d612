using Canon.Syntax.Documents;

namespace Canon.Analysis.Workspaces.Sources;

/// <summary>
/// Arithmetic on paths. A path that is not absolute names an untitled buffer, which lies in no folder.
/// </summary>
internal static class Paths
{
    private static readonly bool IgnoresCase = OperatingSystem.IsWindows() || OperatingSystem.IsMacOS();

    public static StringComparer Comparer { get; } =
        IgnoresCase ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;

    public static bool Same(string? left, string? right) => Comparer.Equals(left, right);

    /// <summary>Null for an untitled buffer and for the top of the file system.</summary>
    public static string? FolderOf(string path) => Path.IsPathFullyQualified(path) ? Path.GetDirectoryName(path) : null;

    /// <summary>The folder and those above it, nearest first.</summary>
    public static IEnumerable<string> Upward(string? folder)
    {
        for (; folder is not null; folder = FolderOf(folder))
            yield return folder;
    }

    public static bool IsWithin(string path, string folder) =>
        path.StartsWith(folder, IgnoresCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal)
        && (path.Length == folder.Length || Path.EndsInDirectorySeparator(folder)
            || path[folder.Length] == Path.DirectorySeparatorChar);

    /// <summary>The absolute path that a document means by a name; null if no file can have that name.</summary>
    public static string? Resolve(string folder, string name) =>
        name.Length > 4096 || name.Contains('\0') || IsNetworkShare(name)
            ? null
            : Path.TrimEndingDirectorySeparator(Path.GetFullPath(name, folder));

    /// <summary>Null if the name does not say.</summary>
    public static DocumentLanguage? LanguageOf(string path) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".tex" or ".ltx" or ".latex" => DocumentLanguage.Latex,
        ".sty" or ".cls" => DocumentLanguage.LatexPackage,
        ".md" or ".markdown" or ".qmd" or ".rmd" or ".myst" => DocumentLanguage.Markdown,
        ".tens" => DocumentLanguage.Tens,
        _ => null,
    };

    public static bool IsNotebook(string path) => path.EndsWith(".ipynb", StringComparison.OrdinalIgnoreCase);

    // Merely looking at such a path makes Windows open a connection.
    private static bool IsNetworkShare(string name) =>
        OperatingSystem.IsWindows() && name is ['/' or '\\', '/' or '\\', ..];
}
