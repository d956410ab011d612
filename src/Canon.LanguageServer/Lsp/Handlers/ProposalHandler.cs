using Canon.Analysis.Workspaces;
using Canon.Ide.Proposing;
using Canon.LanguageServer.Lsp.Connection;
using Canon.LanguageServer.Lsp.Edits;
using Canon.LanguageServer.Lsp.State;
using MediatR;
using Newtonsoft.Json;
using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Server;

namespace Canon.LanguageServer.Lsp.Handlers;

[Method(ProposalHandler.Method, Direction.ClientToServer)]
internal sealed record ProposalParams : IRequest<ProposalAnswer?>
{
    /// <summary>A document of the paper, or a folder.</summary>
    public DocumentUri? Uri { get; init; }
}

/// <param name="Uri">The file that the proposal is for.</param>
/// <param name="Text">Its content.</param>
/// <param name="Outcome">What to do: <c>create</c> the file, only <c>show</c> the text, or <c>none</c>.</param>
/// <param name="Message">What to tell the user afterwards.</param>
internal sealed record ProposalAnswer(DocumentUri Uri, string Text, string Outcome, string Message);

/// <summary>Does the work of <c>canon init</c> with the editor's settings, folders and unsaved text.</summary>
[Parallel]
[Method(Method, Direction.ClientToServer)]
internal sealed class ProposalHandler(EditorSession session, CancellableWork work, ILanguageServerFacade client)
    : IJsonRpcRequestHandler<ProposalParams, ProposalAnswer?>
{
    public const string Method = "canon/proposal";

    public Task<ProposalAnswer?> Handle(ProposalParams request, CancellationToken cancellationToken)
    {
        var path = request.Uri is { } uri ? session.Current.Find(uri)?.Path ?? session.Current.PathOf(uri) : "";
        if (!Path.IsPathFullyQualified(path))
            throw new JsonException("The uri must name a file or a folder.");

        return work.RunAsync(
            client,
            "Reading the paper",
            token => session.AskAsync(snapshot => Propose(snapshot, path, token), token),
            cancellationToken);
    }

    private ProposalAnswer Propose(Snapshot snapshot, string path, CancellationToken cancellation)
    {
        var workspace = snapshot.Workspace;
        var folder = Directory.Exists(path) || workspace.Folders.Contains(path)
            ? ProposalFolder.ForFolder(workspace, path, cancellation)
            : ProposalFolder.ForFile(workspace, path, cancellation);
        var proposal = Proposal.For(workspace, folder, cancellation);
        session.RefuseIfEdited(snapshot, snapshot.Documents.Keys, StaleEdits.RequestFailed);

        var name = Path.GetRelativePath(workspace.Folders is [var only] ? only : folder, proposal.Path);
        var (outcome, message) =
            proposal.IsEmpty ? ("none", proposal.NothingFound)
            : workspace.FileAt(proposal.Path).Problem == FileProblem.Missing ? ("create", proposal.Written(name))
            : ("show", $"{name} exists and is left as it is. This is the proposal.");
        return new ProposalAnswer(Places.UriOf(proposal.Path), proposal.Text, outcome, message);
    }
}
