using Canon.Analysis.Workspaces.Sources;
using Canon.LanguageServer.Lsp.State;
using Canon.Syntax.Documents;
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
        session.Change(snapshot =>
            snapshot.WithChanges(request.TextDocument.Uri, request.TextDocument.Version, request.ContentChanges));
        return Unit.Task;
    }

    public override Task<Unit> Handle(DidSaveTextDocumentParams request, CancellationToken cancellationToken)
    {
        session.Update(workspace => workspace.WithChangedFile(session.Current.PathOf(request.TextDocument.Uri)));
        return Unit.Task;
    }

    public override Task<Unit> Handle(DidCloseTextDocumentParams request, CancellationToken cancellationToken)
    {
        // A notebook stays open when one of its cells closes, or the JSON that holds it.
        var uri = request.TextDocument.Uri;
        session.Change(snapshot =>
            snapshot.Find(uri)?.Path is { } path && path == snapshot.PathOf(uri)
                ? snapshot.WithoutDocument(path)
                : snapshot);
        return Unit.Task;
    }

    protected override TextDocumentSyncRegistrationOptions CreateRegistrationOptions(
        TextSynchronizationCapability capability,
        ClientCapabilities clientCapabilities) => new(TextDocumentSyncKind.Incremental);

    /// <summary>
    /// The name decides, as on the command line. The editor's id is for untitled buffers and unusual names.
    /// </summary>
    private DocumentLanguage? LanguageOf(TextDocumentItem document) =>
        Paths.LanguageOf(session.Current.PathOf(document.Uri))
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
}
