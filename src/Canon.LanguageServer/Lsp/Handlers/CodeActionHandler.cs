using Canon.LanguageServer.Lsp.State;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Serialization;

namespace Canon.LanguageServer.Lsp.Handlers;

internal sealed class CodeActionHandler(Session session) : ICodeActionHandler
{
    public Task<CommandOrCodeActionContainer?> Handle(CodeActionParams request, CancellationToken cancellationToken) =>
        session.AskAsync(
            request.TextDocument,
            question =>
            {
                var actions = new CodeActions(question, question.Lines.SpanOf(request.Range), request.Context).All();
                return new CommandOrCodeActionContainer(
                    actions.Select(action => session.Client.NeedsCommands ? AsCommand(action) : action));
            },
            cancellationToken);

    public CodeActionRegistrationOptions GetRegistrationOptions(
        CodeActionCapability capability,
        ClientCapabilities clientCapabilities) => new() { CodeActionKinds = CodeActions.Kinds };

    private static CommandOrCodeAction AsCommand(CodeAction action) => new Command
    {
        Title = action.Title,
        Name = ApplyEditHandler.Name,
        Arguments = [JToken.FromObject(action.Edit!, LspSerializer.Instance.JsonSerializer)],
    };
}
