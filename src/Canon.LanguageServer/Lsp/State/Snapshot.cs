using System.Collections.Immutable;
using Canon.Analysis.Workspaces;
using Canon.Analysis.Workspaces.Sources;
using Canon.Ide.Navigation;
using Canon.Syntax.Documents;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace Canon.LanguageServer.Lsp.State;

/// <summary>A file that the editor has open.</summary>
/// <param name="Panes">Its one text, or the Markdown cells of a notebook in their order.</param>
/// <param name="Stamp">Greater for the document that was opened or edited later.</param>
internal sealed record OpenDocument(ImmutableList<Pane> Panes, long Stamp);

/// <summary>All that the server knows at one moment.</summary>
internal sealed record Snapshot(Workspace Workspace)
{
    private static readonly string CellBreak = $"\n\n{Document.CellBreak}\n\n";

    /// <summary>By path.</summary>
    public ImmutableDictionary<string, OpenDocument> Documents { get; private init; } =
        ImmutableDictionary.Create<string, OpenDocument>(Paths.Comparer);

    public bool ShowsInlayHints { get; init; }

    public bool ShowsTicks { get; init; }

    /// <inheritdoc cref="ClientProfile.ReadsFiles"/>
    public bool ReadsThroughEditor { get; init; }

    /// <summary>
    /// The client is about to send its settings, and findings published now might have to be taken back.
    /// </summary>
    public bool AwaitsSettings { get; init; }

    private long Edits { get; init; }

    public Snapshot WithDocument(DocumentUri uri, int? version, string text, DocumentLanguage language) =>
        WithPanes(PathOf(uri), [new Pane(uri, version, text)], language);

    /// <summary>The cells of a notebook make one document, as they do on the command line.</summary>
    public Snapshot WithPanes(string path, IEnumerable<Pane> panes, DocumentLanguage language)
    {
        var placed = ImmutableList.CreateBuilder<Pane>();
        foreach (var pane in panes)
            placed.Add(pane.MovedTo(placed.Count == 0 ? 0 : placed[^1].Span.End + CellBreak.Length));

        var text = string.Join(CellBreak, placed.Select(pane => pane.Text));
        return this with
        {
            Workspace = Workspace.WithOpenDocument(path, text, language),
            Documents = Documents.SetItem(path, new OpenDocument(placed.ToImmutable(), Edits)),
            Edits = Edits + 1,
        };
    }

    public Snapshot WithChanges(DocumentUri uri, int? version, IEnumerable<TextDocumentContentChangeEvent> changes) =>
        Find(uri) is var (path, pane)
            ? WithPanes(
                path,
                Documents[path].Panes.Replace(pane, pane.Edited(version, changes)),
                Workspace.FileAt(path).Language)
            : this;

    public Snapshot WithoutDocument(string path) =>
        this with { Workspace = Workspace.WithoutOpenDocument(path), Documents = Documents.Remove(path) };

    /// <summary>A document that was open in an earlier snapshot is still open, and has another text.</summary>
    public bool HasEditedSince(Snapshot earlier, string path) =>
        earlier.Documents.ContainsKey(path)
        && Documents.ContainsKey(path)
        && Workspace.FileAt(path).Text != earlier.Workspace.FileAt(path).Text;

    /// <summary>Whether the background check judges the steps of a file.</summary>
    public bool JudgesSteps(string path, CancellationToken cancellation) =>
        (ShowsTicks && Documents.ContainsKey(path)) || Workspace.WantsStepFindings(path, cancellation);

    public string PathOf(DocumentUri uri) => uri.ToPath(ReadsThroughEditor);

    /// <summary>The open text that a URI names, and the path of its file. A cell has that of its notebook.</summary>
    public (string Path, Pane Pane)? Find(DocumentUri uri)
    {
        var own = PathOf(uri);
        if (Documents.GetValueOrDefault(own)?.Panes is [var only] && Paths.Same(PathOf(only.Uri), own))
            return (own, only);

        var key = uri.ToString();
        foreach (var (path, document) in Documents)
        {
            if (document.Panes.Find(pane => Paths.Same(pane.Key, key)) is { } cell)
                return (path, cell);
        }

        return null;
    }

    public Pane PaneAt(string path, int offset) =>
        Documents.GetValueOrDefault(path)?.Panes.FindLast(pane => pane.Span.Start <= offset)
        ?? Pane.OfClosed(Workspace.FileAt(path));

    public Location LocationOf(Place place)
    {
        var pane = place.IsPreset ? Pane.OfClosed(place.File) : PaneAt(place.File.Path, place.Span.Start);
        return new Location { Uri = pane.Uri, Range = pane.RangeOf(place.Span) };
    }
}
