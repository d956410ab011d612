using Canon.LanguageServer.Lsp.State;
using MediatR;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Workspace;

namespace Canon.LanguageServer.Lsp.Handlers;

/// <summary>Follows the changes on disk that the client reports.</summary>
internal sealed class WatchedFilesHandler(EditorSession session) : IDidChangeWatchedFilesHandler
{
    public Task<Unit> Handle(DidChangeWatchedFilesParams request, CancellationToken cancellationToken)
    {
        session.Update(workspace =>
            request.Changes.Select(file => session.Current.PathOf(file.Uri))
                .Aggregate(workspace, (changed, path) => changed.WithChangedFile(path)));
        return Unit.Task;
    }

    public DidChangeWatchedFilesRegistrationOptions GetRegistrationOptions(
        DidChangeWatchedFilesCapability capability, ClientCapabilities clientCapabilities) => new();
}
