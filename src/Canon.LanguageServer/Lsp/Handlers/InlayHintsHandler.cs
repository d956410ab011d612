using Canon.Ide.Describing;
using Canon.LanguageServer.Lsp.State;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace Canon.LanguageServer.Lsp.Handlers;

internal sealed class InlayHintsHandler(EditorSession session) : IInlayHintsHandler
{
    public Task<InlayHintContainer?> Handle(InlayHintParams request, CancellationToken cancellationToken) =>
        session.AskAsync(
            request.TextDocument,
            question => new InlayHintContainer(
                from hint in question.Snapshot.ShowsInlayHints
                    ? IndexHints.In(
                        question.Workspace,
                        question.Path,
                        question.Lines.SpanOf(request.Range),
                        cancellationToken)
                    : []
                select new InlayHint
                {
                    Position = question.Lines.PositionOf(hint.Offset),
                    Label = new(hint.Text),
                    Kind = InlayHintKind.Type,
                    PaddingLeft = true,
                }),
            cancellationToken);

    public InlayHintRegistrationOptions GetRegistrationOptions(
        InlayHintClientCapabilities capability, ClientCapabilities clientCapabilities) => new();
}
