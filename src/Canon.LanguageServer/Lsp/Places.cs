using Canon.Ide.Navigation;
using Canon.Syntax.Text;
using Newtonsoft.Json;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using Range = OmniSharp.Extensions.LanguageServer.Protocol.Models.Range;
using TextEdit = OmniSharp.Extensions.LanguageServer.Protocol.Models.TextEdit;

namespace Canon.LanguageServer.Lsp;

/// <summary>
/// Converts between the protocol's URIs and positions and the analysis's paths and offsets. Both count UTF-16 units.
/// </summary>
internal static class Places
{
    /// <summary>One path for all spellings of a file's URI. A buffer that is no file goes by its URI.</summary>
    public static string ToPath(this DocumentUri uri) =>
        uri.Scheme == "file" && uri.GetFileSystemPath() is var path && Path.IsPathFullyQualified(path)
            ? Path.TrimEndingDirectorySeparator(Path.GetFullPath(path))
            : uri.ToString();

    /// <summary>
    /// A copy of each preset lies beside the program, in a folder of its own so that it declares for no other.
    /// </summary>
    public static DocumentUri ToUri(this Place place) =>
        DocumentUri.FromFileSystemPath(
            place.IsPreset
                ? Path.Combine(AppContext.BaseDirectory, "presets", place.File.Path, $"{place.File.Path}.tens")
                : place.File.Path);

    public static int OffsetOf(this LineIndex lines, Position? position) =>
        position is null
            ? throw new JsonException("A position is missing.")
            : lines.OffsetOf(position.Line, position.Character);

    public static TextSpan SpanOf(this LineIndex lines, Range? range)
    {
        var (start, end) = (lines.OffsetOf(range?.Start), lines.OffsetOf(range?.End));
        return new TextSpan(Math.Min(start, end), Math.Max(start, end));
    }

    public static Range RangeOf(this LineIndex lines, TextSpan span) =>
        new(lines.PositionOf(span.Start), lines.PositionOf(span.End));

    public static TextEdit ToTextEdit(this LineIndex lines, Syntax.Text.TextEdit edit) =>
        new() { Range = lines.RangeOf(edit.Span), NewText = edit.NewText };
}
