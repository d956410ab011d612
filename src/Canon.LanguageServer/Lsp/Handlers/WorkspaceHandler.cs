using Canon.Analysis.Workspaces.Sources;
using Canon.LanguageServer.Lsp.State;
using MediatR;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Workspace;

namespace Canon.LanguageServer.Lsp.Handlers;

/// <summary>Follows the workspace's folders, and the changes on disk that the client reports.</summary>
internal sealed class WorkspaceHandler(Session session)
    : IDidChangeWorkspaceFoldersHandler,
        IDidChangeWatchedFilesHandler
{
    public Task<Unit> Handle(DidChangeWorkspaceFoldersParams request, CancellationToken cancellationToken)
    {
        session.Update(workspace =>
            workspace.WithFolders(
                workspace
                    .Folders.Except(PathsOf(request.Event.Removed), Paths.Comparer)
                    .Union(PathsOf(request.Event.Added), Paths.Comparer)));
        return Unit.Task;
    }

    public Task<Unit> Handle(DidChangeWatchedFilesParams request, CancellationToken cancellationToken)
    {
        session.Update(workspace =>
            request.Changes.Aggregate(workspace, (changed, file) => changed.WithChangedFile(file.Uri.ToPath())));
        return Unit.Task;
    }

    public DidChangeWorkspaceFolderRegistrationOptions GetRegistrationOptions(ClientCapabilities clientCapabilities) =>
        new() { Supported = true, ChangeNotifications = true };

    public DidChangeWatchedFilesRegistrationOptions GetRegistrationOptions(
        DidChangeWatchedFilesCapability capability, ClientCapabilities clientCapabilities) => new();

    private static IEnumerable<string> PathsOf(IEnumerable<WorkspaceFolder> folders) =>
        folders.Select(folder => folder.Uri.ToPath()).Where(Path.IsPathFullyQualified);
}
