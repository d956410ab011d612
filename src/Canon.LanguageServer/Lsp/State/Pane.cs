using Canon.Analysis.Workspaces.Sources;
using Canon.Syntax.Text;
using Newtonsoft.Json;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using Range = OmniSharp.Extensions.LanguageServer.Protocol.Models.Range;

namespace Canon.LanguageServer.Lsp.State;

/// <summary>
/// What the editor knows as one text: a whole file, or one cell of a notebook. It converts between the protocol's
/// positions in that text and the offsets of the file. Both count UTF-16 units.
/// </summary>
/// <param name="uri">The editor's name for it.</param>
/// <param name="version">The editor's number for its text; null if it is not open.</param>
/// <param name="text">Its text.</param>
/// <param name="start">Where that begins in the file.</param>
internal sealed class Pane(DocumentUri uri, int? version, string text, int start = 0)
{
    public DocumentUri Uri => uri;

    /// <summary>One spelling of its URI.</summary>
    public string Key { get; } = uri.ToString();

    public int? Version => version;

    public string Text => text;

    public TextSpan Span => new(start, start + text.Length);

    private LineIndex Lines { get => field ??= new LineIndex(text); init; }

    public static Pane OfClosed(SourceFile file) => new(Places.UriOf(file), null, file.Text) { Lines = file.Lines };

    public Pane MovedTo(int offset) => offset == start ? this : new Pane(uri, version, text, offset);

    public Pane Edited(int? newVersion, IEnumerable<TextDocumentContentChangeEvent> changes) =>
        changes.Aggregate(new Pane(uri, newVersion, text) { Lines = Lines }, (pane, change) =>
        {
            var span = change.Range is null ? pane.Span : pane.SpanOf(change.Range);
            var edited = string.Concat(pane.Text.AsSpan(0, span.Start), change.Text, pane.Text.AsSpan(span.End));
            return new Pane(uri, newVersion, edited);
        });

    public int OffsetOf(Position? position) =>
        position is null
            ? throw new JsonException("A position is missing.")
            : start + Lines.OffsetOf(position.Line, position.Character);

    public TextSpan SpanOf(Range? range)
    {
        var (first, last) = (OffsetOf(range?.Start), OffsetOf(range?.End));
        return new TextSpan(Math.Min(first, last), Math.Max(first, last));
    }

    public (int Line, int Column) PositionOf(int offset) => Lines.PositionOf(offset - start);

    public Range RangeOf(TextSpan span) => new(PositionOf(span.Start), PositionOf(span.End));
}
