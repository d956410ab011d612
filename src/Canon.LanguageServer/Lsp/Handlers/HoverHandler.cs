using Canon.LanguageServer.Lsp.State;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using Hovers = Canon.Ide.Describing.Hover;

namespace Canon.LanguageServer.Lsp.Handlers;

internal sealed class HoverHandler(EditorSession session) : IHoverHandler
{
    public Task<Hover?> Handle(HoverParams request, CancellationToken cancellationToken) =>
        session.AskAsync(
            request,
            (question, offset) =>
            {
                var description = Hovers.At(
                    question.Workspace,
                    question.Path,
                    offset,
                    question.LatestSteps,
                    cancellationToken);
                if (description is null)
                    return null;

                var markup = new HoverMarkup(question.Client, question.Snapshot).Of(description.Blocks);
                return new Hover { Range = question.Pane.RangeOf(description.Span), Contents = new(markup) };
            }, cancellationToken);

    public HoverRegistrationOptions GetRegistrationOptions(
        HoverCapability capability,
        ClientCapabilities clientCapabilities) => new();
}
