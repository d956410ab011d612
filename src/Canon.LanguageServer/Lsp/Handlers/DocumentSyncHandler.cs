using Canon.Analysis.Workspaces.Sources;
using Canon.LanguageServer.Lsp.State;
using Canon.Syntax.Documents;
using Canon.Syntax.Text;
using MediatR;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Server.Capabilities;

namespace Canon.LanguageServer.Lsp.Handlers;

/// <summary>Keeps the text of the open documents. Checking them is left to the background.</summary>
internal sealed class DocumentSyncHandler(EditorSession session) : TextDocumentSyncHandlerBase
{
    public override TextDocumentAttributes GetTextDocumentAttributes(DocumentUri uri) => new(uri, "");

    public override Task<Unit> Handle(DidOpenTextDocumentParams request, CancellationToken cancellationToken)
    {
        var document = request.TextDocument;
        if (LanguageOf(document) is { } language)
            session.Change(snapshot => snapshot.WithDocument(document.Uri, document.Version, document.Text, language));
        return Unit.Task;
    }

    public override Task<Unit> Handle(DidChangeTextDocumentParams request, CancellationToken cancellationToken)
    {
        session.Change(snapshot => Edit(snapshot, request.TextDocument, request.ContentChanges));
        return Unit.Task;
    }

    public override Task<Unit> Handle(DidSaveTextDocumentParams request, CancellationToken cancellationToken)
    {
        session.Update(workspace => workspace.WithChangedFile(request.TextDocument.Uri.ToPath()));
        return Unit.Task;
    }

    public override Task<Unit> Handle(DidCloseTextDocumentParams request, CancellationToken cancellationToken)
    {
        session.Change(snapshot => snapshot.WithoutDocument(request.TextDocument.Uri.ToPath()));
        return Unit.Task;
    }

    protected override TextDocumentSyncRegistrationOptions CreateRegistrationOptions(
        TextSynchronizationCapability capability,
        ClientCapabilities clientCapabilities) => new(TextDocumentSyncKind.Incremental);

    /// <summary>
    /// The name decides, as on the command line. The editor's id is for untitled buffers and unusual names.
    /// </summary>
    private static DocumentLanguage? LanguageOf(TextDocumentItem document) =>
        Paths.LanguageOf(document.Uri.ToPath())
        ?? document.LanguageId?.ToLowerInvariant() switch
        {
            "latex" or "tex" or "plaintex" or "latex-expl3" or "rsweave" or "jlweave" or "pweave" or "rnoweb" =>
                DocumentLanguage.Latex,
            "latex-package" or "latex-class" => DocumentLanguage.LatexPackage,
            "markdown" or "markdown_latex_combined" or "quarto" or "rmd" or "myst" or "pandoc" =>
                DocumentLanguage.Markdown,
            "tens" => DocumentLanguage.Tens,
            _ => null,
        };

    private static Snapshot Edit(
        Snapshot snapshot,
        OptionalVersionedTextDocumentIdentifier document,
        IEnumerable<TextDocumentContentChangeEvent> changes)
    {
        if (!snapshot.Documents.ContainsKey(document.Uri.ToPath()))
            return snapshot;

        var file = snapshot.Workspace.FileAt(document.Uri.ToPath());
        var text = file.Text;
        foreach (var change in changes)
        {
            var lines = ReferenceEquals(text, file.Text) ? file.Lines : new LineIndex(text);
            var span = change.Range is null ? new TextSpan(0, text.Length) : lines.SpanOf(change.Range);
            text = string.Concat(text.AsSpan(0, span.Start), change.Text, text.AsSpan(span.End));
        }

        return snapshot.WithDocument(document.Uri, document.Version, text, file.Language);
    }
}
