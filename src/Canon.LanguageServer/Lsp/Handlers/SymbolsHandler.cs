using Canon.Ide.Describing;
using Canon.Ide.Navigation;
using Canon.LanguageServer.Lsp.State;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Workspace;

namespace Canon.LanguageServer.Lsp.Handlers;

internal sealed class SymbolsHandler(EditorSession session) : IDocumentSymbolHandler, IWorkspaceSymbolsHandler
{
    public Task<SymbolInformationOrDocumentSymbolContainer?> Handle(
        DocumentSymbolParams request,
        CancellationToken cancellationToken) =>
        session.AskAsync(
            request.TextDocument,
            question => new SymbolInformationOrDocumentSymbolContainer(
                DeclaredSymbols
                    .In(question.Workspace, question.Path, cancellationToken)
                    .Where(symbol => question.Pane.Span.Contains(symbol.Place.Span))
                    .Select(symbol => InOutline(symbol, question))),
            cancellationToken);

    public Task<Container<WorkspaceSymbol>?> Handle(
        WorkspaceSymbolParams request,
        CancellationToken cancellationToken) =>
        session.AskAsync(
            snapshot => new Container<WorkspaceSymbol>(
                DeclaredSymbols
                    .Matching(snapshot.Workspace, request.Query ?? "", cancellationToken)
                    .Select(symbol => new WorkspaceSymbol
                    {
                        Name = symbol.Name,
                        Kind = KindOf(symbol.Role),
                        Location = snapshot.LocationOf(symbol.Place),
                    })),
            cancellationToken);

    public DocumentSymbolRegistrationOptions GetRegistrationOptions(
        DocumentSymbolCapability capability, ClientCapabilities clientCapabilities) => new() { Label = "Canon" };

    public WorkspaceSymbolRegistrationOptions GetRegistrationOptions(
        WorkspaceSymbolCapability capability, ClientCapabilities clientCapabilities) => new();

    private static SymbolInformationOrDocumentSymbol InOutline(DeclaredSymbol symbol, Question question) =>
        question.Client.NestsSymbols
            ? new DocumentSymbol
            {
                Name = symbol.Name,
                Kind = KindOf(symbol.Role),
                Detail = symbol.Detail,
                Range = question.Pane.RangeOf(symbol.Place.Span),
                SelectionRange = question.Pane.RangeOf(symbol.NameSpan),
            }
            : new SymbolInformation
            {
                Name = symbol.Name,
                Kind = KindOf(symbol.Role),
                Location = question.Snapshot.LocationOf(symbol.Place),
            };

    /// <summary>Only kinds of the protocol's first version, which every client knows.</summary>
    private static SymbolKind KindOf(SymbolRole role) => role switch
    {
        SymbolRole.IndexSet => SymbolKind.Enum,
        SymbolRole.Tensor => SymbolKind.Array,
        SymbolRole.Scalar => SymbolKind.Variable,
        SymbolRole.Constant => SymbolKind.Constant,
        SymbolRole.Derivative => SymbolKind.Function,
        _ => SymbolKind.Property,
    };
}
