using Canon.LanguageServer.Lsp.Connection;
using Canon.LanguageServer.Lsp.Edits;
using Canon.LanguageServer.Lsp.State;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Server;

namespace Canon.LanguageServer.Lsp.Handlers;

internal sealed class CodeActionHandler(EditorSession session, CancellableWork work, ILanguageServerFacade client)
    : ICodeActionHandler
{
    // Nobody waits for the light bulb, so it shows no progress.
    public Task<CommandOrCodeActionContainer?> Handle(CodeActionParams request, CancellationToken cancellationToken) =>
        request.Context?.TriggerKind == CodeActionTriggerKind.Automatic
            ? AnswerAsync(request, cancellationToken)
            : work.RunAsync(client, "Working out the edits", token => AnswerAsync(request, token), cancellationToken);

    public CodeActionRegistrationOptions GetRegistrationOptions(
        CodeActionCapability capability,
        ClientCapabilities clientCapabilities) => new() { CodeActionKinds = ActionKinds.All };

    private Task<CommandOrCodeActionContainer?> AnswerAsync(CodeActionParams request, CancellationToken cancellation) =>
        session.AskAsync(
            request.TextDocument,
            question =>
            {
                var actions = new CodeActions(question, question.Pane.SpanOf(request.Range), request.Context).All();
                if (question.Client is { TakesVersionedEdits: false, NeedsCommands: false })
                    session.RefuseIfEdited(question.Snapshot, FilesOf(actions, question), StaleEdits.ContentModified);
                return new CommandOrCodeActionContainer(actions.Select(action => ForClient(action, question)));
            },
            cancellation);

    private static IEnumerable<string> FilesOf(List<CodeAction> actions, Question question) =>
        actions.SelectMany(action => action.Edit?.Documents() ?? [])
            .Select(change => question.Snapshot.Find(change.TextDocument.Uri)?.Path)
            .OfType<string>();

    private static CommandOrCodeAction ForClient(CodeAction action, Question question)
    {
        if (action.Edit is null)
            return action;

        if (question.Client.NeedsCommands)
            return AsCommand();

        return question.Client.WantsEditsAsCommands
            ? action with { Edit = null, Command = AsCommand() }
            : action with { Edit = action.Edit.For(question.Client) };

        Command AsCommand() => EditCommand.Of(action.Title, action.Edit, question.Snapshot);
    }
}
