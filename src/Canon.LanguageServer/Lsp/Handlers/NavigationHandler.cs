using Canon.Ide.Navigation;
using Canon.LanguageServer.Lsp.State;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace Canon.LanguageServer.Lsp.Handlers;

/// <summary>
/// From a use to its declaration, and from either to the other uses. A tensor's declaration is its definition.
/// </summary>
internal sealed class NavigationHandler(EditorSession session)
    : IDefinitionHandler, IDeclarationHandler, IReferencesHandler, IDocumentHighlightHandler
{
    public Task<LocationOrLocationLinks?> Handle(DefinitionParams request, CancellationToken cancellationToken) =>
        DeclarationsAsync(request, cancellationToken);

    public Task<LocationOrLocationLinks?> Handle(DeclarationParams request, CancellationToken cancellationToken) =>
        DeclarationsAsync(request, cancellationToken);

    public Task<LocationContainer?> Handle(ReferenceParams request, CancellationToken cancellationToken) =>
        session.AskAsync(
            request,
            (question, offset) =>
                new LocationContainer(
                    References
                        .At(
                            question.Workspace,
                            question.Path,
                            offset,
                            request.Context?.IncludeDeclaration ?? true,
                            cancellationToken)
                        .Select(question.Snapshot.LocationOf)),
            cancellationToken);

    // With no answer at all, the editor falls back on its other sources of highlights.
    public Task<DocumentHighlightContainer?> Handle(
        DocumentHighlightParams request,
        CancellationToken cancellationToken) =>
        session.AskAsync(
            request,
            (question, offset) =>
                Highlights.At(question.Workspace, question.Path, offset, cancellationToken) is { Count: > 0 } spans
                    ? new DocumentHighlightContainer(
                        spans.Select(span => new DocumentHighlight
                        {
                            Range = question.Pane.RangeOf(span),
                            Kind = DocumentHighlightKind.Read,
                        }))
                    : null,
            cancellationToken);

    public DefinitionRegistrationOptions GetRegistrationOptions(
        DefinitionCapability capability,
        ClientCapabilities clientCapabilities) => new();

    public DeclarationRegistrationOptions GetRegistrationOptions(
        DeclarationCapability capability,
        ClientCapabilities clientCapabilities) => new();

    public ReferenceRegistrationOptions GetRegistrationOptions(
        ReferenceCapability capability,
        ClientCapabilities clientCapabilities) => new();

    public DocumentHighlightRegistrationOptions GetRegistrationOptions(
        DocumentHighlightCapability capability, ClientCapabilities clientCapabilities) => new();

    private Task<LocationOrLocationLinks?> DeclarationsAsync(
        TextDocumentPositionParams request,
        CancellationToken cancellation) =>
        session.AskAsync(
            request,
            (question, offset) =>
                new LocationOrLocationLinks(
                    Definitions
                        .At(question.Workspace, question.Path, offset, cancellation)
                        .Select(place => new LocationOrLocationLink(question.Snapshot.LocationOf(place)))),
            cancellation);
}
