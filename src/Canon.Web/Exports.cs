using System.Runtime.InteropServices.JavaScript;
using Canon.Ide.Files;
using Canon.Syntax.Text;

namespace Canon.Web;

/// <summary>
/// All that the page can ask. Answers are JSON of the types in <c>editors/web/src/engine/protocol.ts</c>. Files are
/// named from the top of the project, and offsets count UTF-16 units of their text. The message of an
/// <see cref="InvalidDataException"/> is meant for the user.
/// </summary>
internal static partial class Exports
{
    private const string Root = "/paper";

    private static MemoryFolder _arriving = new(Root);
    private static Project _project = new(new MemoryFolder(Root));
    private static Download? _download;

    /// <summary>Starts on the files of a new project. The present one stays until <see cref="Open"/>.</summary>
    [JSExport]
    public static void BeginProject() => _arriving = new MemoryFolder(Root);

    [JSExport]
    public static void AddFile(string name, byte[] bytes)
    {
        using var content = new MemoryStream(bytes);
        if (IsArchive(name, bytes))
            _arriving.Unpack(name, content);
        else
            _arriving.Add(new ArchiveEntry(WithoutDot(name), bytes.Length, content));
    }

    [JSExport]
    public static string Open()
    {
        var project = new Project(_arriving);
        if (project.Documents.Count == 0)
            throw new InvalidDataException("there is no LaTeX or Markdown text in it");

        _project = project;
        return Json.Of(project).ToJsonString();
    }

    [JSExport]
    public static string TextOf(string name) => _project.Workspace.FileAt(_project.PathOf(name)).Text;

    [JSExport]
    public static bool IsEditable(string name) => _project.IsEditable(_project.PathOf(name));

    [JSExport]
    public static void Edit(string name, string text) => _project.Edit(_project.PathOf(name), text);

    [JSExport]
    public static void Use(string[] presets) => _project.Use(presets);

    /// <summary>Starts a new check of the whole project, with one file first.</summary>
    [JSExport]
    public static void BeginCheck(int number, string first) => _project.BeginCheck(number, _project.PathOf(first));

    /// <summary>Does the next part of the check; null when none is left.</summary>
    [JSExport]
    public static string? Advance() =>
        _project.Check?.Advance() is { } progress ? Json.Of(progress, _project).ToJsonString() : null;

    /// <summary>The card of one finding or step of a result; null if a newer result has replaced that.</summary>
    [JSExport]
    public static string? Card(string result, bool isStep, int position) => _project.Card(result, isStep, position);

    [JSExport]
    public static string? Describe(string name, int offset) =>
        _project.Describe(_project.PathOf(name), offset) is { } description
            ? Json.Of(description, _project).ToJsonString()
            : null;

    [JSExport]
    public static string Actions(string name, int start, int end) =>
        Json.ArrayOf(
            _project.Actions(_project.PathOf(name), new TextSpan(start, end)),
            offer => Json.Of(offer.Fix, _project.NameOf(offer.Path))).ToJsonString();

    /// <summary>Starts a download. The page then hands over the files again, since only their text was kept.</summary>
    [JSExport]
    public static void BeginDownload() => _download = new Download(_project);

    [JSExport]
    public static void AddToDownload(string name, byte[] bytes) =>
        _download!.Add(WithoutDot(name), bytes, IsArchive(name, bytes));

    /// <summary>The name of the download's file if it has only one, which then needs no zip.</summary>
    [JSExport]
    public static string? OnlyFileOfDownload() => _download!.OnlyFile;

    [JSExport]
    public static byte[] FinishDownload()
    {
        var bytes = _download!.ToBytes();
        _download = null;
        return bytes;
    }

    private static string WithoutDot(string name) => name.StartsWith("./", StringComparison.Ordinal) ? name[2..] : name;

    // As on the command line, an archive inside a folder is only a file.
    private static bool IsArchive(string name, byte[] bytes) =>
        !name.Contains('/', StringComparison.Ordinal) && Archive.IsArchive(name, bytes);
}
