using Canon.Ide.Describing;
using Canon.LanguageServer.Lsp.State;
using Canon.Syntax.Text;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace Canon.LanguageServer.Lsp.Handlers;

/// <summary>Shows the ticks of the steps that hold, and the free indices of each formula.</summary>
internal sealed class InlayHintsHandler(EditorSession session) : IInlayHintsHandler
{
    public Task<InlayHintContainer?> Handle(InlayHintParams request, CancellationToken cancellationToken) =>
        session.AskAsync(request.TextDocument, question =>
        {
            var span = question.Pane.SpanOf(request.Range);
            return new InlayHintContainer(
                from hint in Ticks(question, span).Concat(FreeIndices(question, span))
                orderby hint.Offset
                select new InlayHint
                {
                    Position = question.Pane.PositionOf(hint.Offset),
                    Label = new(hint.Text),
                    Kind = InlayHintKind.Type,
                    PaddingLeft = true,
                });
        }, cancellationToken);

    public InlayHintRegistrationOptions GetRegistrationOptions(
        InlayHintClientCapabilities capability, ClientCapabilities clientCapabilities) => new();

    private static IEnumerable<Hint> FreeIndices(Question question, TextSpan span) =>
        question.Snapshot.ShowsInlayHints
            ? IndexHints.In(question.Workspace, question.Path, span, question.Cancellation)
            : [];

    /// <summary>A client that cannot be told to ask again must wait for the verdicts.</summary>
    private static IEnumerable<Hint> Ticks(Question question, TextSpan span)
    {
        if (!question.Snapshot.ShowsTicks)
            return [];

        var steps = question is { Client.RefreshesInlayHints: true, LatestSteps: { } latest }
            ? latest.WithoutWaiting(question.Workspace, question.Path, question.Cancellation)?.Report
            : question.Workspace.StepsOf(question.Path, question.Cancellation);
        return steps is null ? [] : StepNotes.Ticks(steps).Where(tick => span.Touches(tick.Offset));
    }
}
