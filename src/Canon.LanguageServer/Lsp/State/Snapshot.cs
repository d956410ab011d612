using System.Collections.Immutable;
using Canon.Ide.Navigation;
using Canon.Analysis.Workspaces;
using Canon.Analysis.Workspaces.Sources;
using Canon.Syntax.Documents;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace Canon.LanguageServer.Lsp.State;

/// <summary>A document that the editor has open.</summary>
/// <param name="Uri">The editor's name for it.</param>
/// <param name="Version">The editor's number for its text.</param>
/// <param name="Stamp">Greater for the document that was opened or edited later.</param>
internal sealed record OpenDocument(DocumentUri Uri, int? Version, long Stamp);

/// <summary>All that the server knows at one moment.</summary>
internal sealed record Snapshot(Workspace Workspace)
{
    /// <summary>By path.</summary>
    public ImmutableDictionary<string, OpenDocument> Documents { get; private init; } =
        ImmutableDictionary.Create<string, OpenDocument>(Paths.Comparer);

    public bool ShowsInlayHints { get; init; }

    /// <summary>
    /// The client is about to send its settings, and findings published now might have to be taken back.
    /// </summary>
    public bool AwaitsSettings { get; init; }

    private long Edits { get; init; }

    public Snapshot WithDocument(DocumentUri uri, int? version, string text, DocumentLanguage language) => this with
    {
        Workspace = Workspace.WithOpenDocument(uri.ToPath(), text, language),
        Documents = Documents.SetItem(uri.ToPath(), new OpenDocument(uri, version, Edits)),
        Edits = Edits + 1,
    };

    public Snapshot WithoutDocument(string path) =>
        this with { Workspace = Workspace.WithoutOpenDocument(path), Documents = Documents.Remove(path) };

    /// <summary>A document that was open in an earlier snapshot is still open, and has another text.</summary>
    public bool HasEditedSince(Snapshot earlier, string path) =>
        earlier.Documents.ContainsKey(path)
        && Documents.ContainsKey(path)
        && Workspace.FileAt(path).Text != earlier.Workspace.FileAt(path).Text;

    public DocumentUri UriOf(string path) =>
        Documents.GetValueOrDefault(path)?.Uri ?? DocumentUri.FromFileSystemPath(path);

    public Location LocationOf(Place place) =>
        new()
        {
            Uri = place.IsPreset ? place.ToUri() : UriOf(place.File.Path),
            Range = place.File.Lines.RangeOf(place.Span),
        };
}
