using Canon.Analysis.Declarations;
using Canon.Analysis.Workspaces.Sources;
using OmniSharp.Extensions.LanguageServer.Protocol;

namespace Canon.LanguageServer.Lsp;

/// <summary>Converts between the protocol's URIs and the analysis's paths.</summary>
/// <remarks>
/// A file that only the editor can read, as in Overleaf Workshop or Live Share, gets a path below a folder that is on
/// no disk: <c>vsls://host/a/b.tex</c> is <c>/canon-editor/vsls,host,/a/b.tex</c>. So it has siblings like any other.
/// </remarks>
internal static class Places
{
    private static readonly string EditorRoot = Path.GetFullPath("/canon-editor");

    /// <summary>One path for all spellings of a file's URI. A buffer that is no file goes by its URI.</summary>
    /// <param name="uri">The URI.</param>
    /// <param name="readsThroughEditor">The editor can read the files of other schemes than <c>file</c>.</param>
    public static string ToPath(this DocumentUri uri, bool readsThroughEditor)
    {
        var path =
            uri.Scheme == "file" ? uri.GetFileSystemPath()
            : readsThroughEditor && LiesInFolder(uri) ? Path.Join(EditorRoot, MountOf(uri), uri.Path)
            : "";
        return Path.IsPathFullyQualified(path)
            ? Path.TrimEndingDirectorySeparator(Path.GetFullPath(path))
            : uri.ToString();
    }

    public static DocumentUri UriOf(string path) =>
        InEditor(path)
        ?? (Path.IsPathFullyQualified(path) ? DocumentUri.FromFileSystemPath(path) : DocumentUri.Parse(path));

    /// <summary>
    /// A copy of each preset lies beside the program, in a folder of its own so that it declares for no other.
    /// </summary>
    public static DocumentUri UriOf(SourceFile file) =>
        UriOf(
            Presets.Names.Contains(file.Path)
                ? Path.Combine(AppContext.BaseDirectory, "presets", file.Path, $"{file.Path}.tens")
                : file.Path);

    /// <summary>The URI of a path that only the editor can read; null for any other.</summary>
    public static DocumentUri? InEditor(string path)
    {
        var names = Paths.IsWithin(path, EditorRoot)
            ? path[EditorRoot.Length..].Split(Path.DirectorySeparatorChar)
            : [];
        return
            names is ["", var mount, .. var rest]
            && Array.ConvertAll(mount.Split(','), Uri.UnescapeDataString) is [var scheme, var authority, var query]
            && Uri.CheckSchemeName(scheme)
            ? new DocumentUri(scheme, authority, $"/{string.Join('/', rest)}", query, null)
            : null;
    }

    // A cell of a notebook is told from the others only by its fragment.
    private static bool LiesInFolder(DocumentUri uri) =>
        uri is { Scheme: not "untitled", Path: [] or ['/', ..], Fragment: null or "" };

    private static string MountOf(DocumentUri uri) =>
        string.Join(
            ',',
            new[] { uri.Scheme, uri.Authority, uri.Query }.Select(part => Uri.EscapeDataString(part ?? "")));
}
