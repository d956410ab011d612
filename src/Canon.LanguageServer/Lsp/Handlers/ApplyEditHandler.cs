using Canon.LanguageServer.Lsp.Connection;
using MediatR;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Server;
using OmniSharp.Extensions.LanguageServer.Protocol.Workspace;

namespace Canon.LanguageServer.Lsp.Handlers;

/// <summary>
/// The command that stands for a code action in a client that knows only commands. Its argument is the edit.
/// </summary>
internal sealed class ApplyEditHandler(ILanguageServerFacade client) : ExecuteCommandHandlerBase
{
    public const string Name = "canon.applyEdit";

    public override async Task<Unit> Handle(ExecuteCommandParams request, CancellationToken cancellationToken)
    {
        foreach (var edit in request.Arguments ?? [])
            await client.TryRequestAsync("workspace/applyEdit", new { edit });
        return Unit.Value;
    }

    protected override ExecuteCommandRegistrationOptions CreateRegistrationOptions(
        ExecuteCommandCapability capability, ClientCapabilities clientCapabilities) => new() { Commands = new(Name) };
}
