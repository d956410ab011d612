using Canon.Ide.Navigation;
using Canon.LanguageServer.Lsp.State;
using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace Canon.LanguageServer.Lsp.Handlers;

/// <summary>Renames an index. Anywhere else it gives no answer, so that the editor asks its other servers.</summary>
internal sealed class RenameHandler(Session session) : IPrepareRenameHandler, IRenameHandler
{
    private const int RequestFailed = -32803;

    public Task<RangeOrPlaceholderRange?> Handle(PrepareRenameParams request, CancellationToken cancellationToken) =>
        session.AskAsync(
            request,
            (question, offset) =>
                UnlessRefused(IndexRename.Prepare(question.Workspace, question.Path, offset, cancellationToken))
                    is Renamable index
                    ? new RangeOrPlaceholderRange(
                        new PlaceholderRange { Range = question.Lines.RangeOf(index.Span), Placeholder = index.Letter })
                    : null,
            cancellationToken);

    public Task<WorkspaceEdit?> Handle(RenameParams request, CancellationToken cancellationToken) =>
        session.AskAsync(
            request.TextDocument,
            question =>
            {
                var offset = question.Lines.OffsetOf(request.Position);
                var result = IndexRename.To(
                    question.Workspace,
                    question.Path,
                    offset,
                    request.NewName ?? "",
                    cancellationToken);
                return UnlessRefused(result) is Renamed renamed ? question.EditOf(question.Path, renamed.Edits) : null;
            },
            cancellationToken);

    public RenameRegistrationOptions GetRegistrationOptions(
        RenameCapability capability,
        ClientCapabilities clientCapabilities) => new() { PrepareProvider = true };

    private static RenameResult? UnlessRefused(RenameResult? result) =>
        result is Refused refusal ? throw new RpcErrorException(RequestFailed, refusal.Reason, refusal.Reason) : result;
}
