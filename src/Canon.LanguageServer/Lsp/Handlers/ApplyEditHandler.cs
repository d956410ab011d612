using Canon.LanguageServer.Lsp.Connection;
using Canon.LanguageServer.Lsp.Edits;
using Canon.LanguageServer.Lsp.State;
using MediatR;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Server;
using OmniSharp.Extensions.LanguageServer.Protocol.Window;
using OmniSharp.Extensions.LanguageServer.Protocol.Workspace;

namespace Canon.LanguageServer.Lsp.Handlers;

/// <summary>Has the client apply the edit of an <see cref="EditCommand"/>, or says why it was not applied.</summary>
internal sealed class ApplyEditHandler(EditorSession session, ILanguageServerFacade client) : ExecuteCommandHandlerBase
{
    private const string Refused = "The editor did not take Canon's edit, so nothing was edited.";

    public override async Task<Unit> Handle(ExecuteCommandParams request, CancellationToken cancellationToken)
    {
        // Off the thread of the messages, since the file may have to be read through the editor.
        await Task.Yield();
        foreach (var argument in request.Arguments ?? [])
        {
            if (!await TryApplyAsync(argument))
                client.Window.ShowWarning(
                    EditCommand.Read(argument, session.Current) is null ? StaleEdits.Message : Refused);
        }

        return Unit.Value;
    }

    protected override ExecuteCommandRegistrationOptions CreateRegistrationOptions(
        ExecuteCommandCapability capability,
        ClientCapabilities clientCapabilities) => new() { Commands = new(EditCommand.Name) };

    private async Task<bool> TryApplyAsync(JToken argument) =>
        EditCommand.Read(argument, session.Current)?.For(session.Client) is { } edit
        && await client.TryRequestAsync("workspace/applyEdit", new { edit }) is { } answer
        && answer.SelectToken("applied") is not JValue { Value: false };
}
