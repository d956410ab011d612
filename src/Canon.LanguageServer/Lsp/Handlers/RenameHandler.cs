using Canon.Ide.Navigation;
using Canon.LanguageServer.Lsp.Connection;
using Canon.LanguageServer.Lsp.Edits;
using Canon.LanguageServer.Lsp.State;
using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Server;

namespace Canon.LanguageServer.Lsp.Handlers;

/// <summary>Renames an index. Anywhere else it gives no answer, so that the editor asks its other servers.</summary>
internal sealed class RenameHandler(EditorSession session, CancellableWork work, ILanguageServerFacade client)
    : IPrepareRenameHandler, IRenameHandler
{
    public Task<RangeOrPlaceholderRange?> Handle(PrepareRenameParams request, CancellationToken cancellationToken) =>
        session.AskAsync(
            request,
            (question, offset) =>
                UnlessRefused(IndexRename.Prepare(question.Workspace, question.Path, offset, cancellationToken))
                    is Renamable index
                    ? new RangeOrPlaceholderRange(
                        new PlaceholderRange { Range = question.Pane.RangeOf(index.Span), Placeholder = index.Letter })
                    : null,
            cancellationToken);

    public Task<WorkspaceEdit?> Handle(RenameParams request, CancellationToken cancellationToken) =>
        work.RunAsync(
            client,
            "Renaming",
            token => session.AskAsync(request.TextDocument, question => Rename(request, question), token),
            cancellationToken);

    public RenameRegistrationOptions GetRegistrationOptions(
        RenameCapability capability,
        ClientCapabilities clientCapabilities) => new() { PrepareProvider = true };

    private WorkspaceEdit? Rename(RenameParams request, Question question)
    {
        var (offset, letter) = (question.Pane.OffsetOf(request.Position), request.NewName ?? "");
        var result = IndexRename.To(question.Workspace, question.Path, offset, letter, question.Cancellation);
        if (UnlessRefused(result) is not Renamed renamed)
            return null;

        session.RefuseIfEdited(question.Snapshot, [question.Path], StaleEdits.RequestFailed);
        return question.Snapshot.EditOf(question.Path, renamed.Edits).For(question.Client);
    }

    private static RenameResult? UnlessRefused(RenameResult? result) =>
        result is Refused refusal
            ? throw new RpcErrorException(StaleEdits.RequestFailed, refusal.Reason, refusal.Reason)
            : result;
}
