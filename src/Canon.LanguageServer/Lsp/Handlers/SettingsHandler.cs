using Canon.LanguageServer.Lsp.Connection;
using Canon.LanguageServer.Lsp.State;
using MediatR;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.General;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Server;
using OmniSharp.Extensions.LanguageServer.Protocol.Window;
using OmniSharp.Extensions.LanguageServer.Protocol.Workspace;

namespace Canon.LanguageServer.Lsp.Handlers;

/// <summary>
/// Applies the settings, whether the client sends them or must be asked. No message ever waits for its answer.
/// </summary>
internal sealed class SettingsHandler(Session session, ILanguageServerFacade client)
    : ILanguageProtocolInitializedHandler, IDidChangeConfigurationHandler
{
    private const string Section = "canon";
    private const string Watched = "**/*.{tens,tex,sty,cls,md,qmd}";

    /// <summary>
    /// Not the whole section: a change of <c>canon.serverPath</c> would be sent to a server that is stopping.
    /// </summary>
    private static readonly string[] Followed = ["canon.use", "canon.rules", "canon.inlayHints"];

    /// <summary>How long the first findings are held back for the settings.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(300);

    private JToken? _applied;
    private int _changes;

    public async Task<Unit> Handle(InitializedParams request, CancellationToken cancellationToken)
    {
        Apply(session.Client.InitialSettings);
        Subscribe();
        if (session.Client.AnswersForSettings)
        {
            session.Change(snapshot => snapshot with { AwaitsSettings = true });
            await Task.WhenAny(AskAsync(), Task.Delay(Patience, cancellationToken));
            session.Change(snapshot => snapshot with { AwaitsSettings = false });
        }

        return Unit.Value;
    }

    public async Task<Unit> Handle(DidChangeConfigurationParams request, CancellationToken cancellationToken)
    {
        _changes++;
        if (request.Settings?.SelectToken(Section) is { } settings)
            Apply(settings);
        else if (session.Client.AnswersForSettings)
            await AskAsync();
        return Unit.Value;
    }

    public void SetCapability(DidChangeConfigurationCapability capability, ClientCapabilities clientCapabilities)
    {
    }

    // The files are here too because OmniSharp keeps only one handler of `initialized`.
    private void Subscribe()
    {
        if (session.Client.RegistersForSettings)
            _ = client.RegisterAsync("workspace/didChangeConfiguration", new { section = Followed });
        if (session.Client.WatchesFiles)
            _ = client.RegisterAsync(
                "workspace/didChangeWatchedFiles",
                new { watchers = new[] { new { globPattern = Watched } } });
    }

    private async Task AskAsync()
    {
        var changes = _changes;
        var answer = await client.TryRequestAsync(
            "workspace/configuration",
            new { items = new[] { new { section = Section } } });
        if (answer is JArray sections && changes == _changes)
            Apply(sections.First as JObject ?? session.Client.InitialSettings);
    }

    private void Apply(JToken? section)
    {
        if (JToken.DeepEquals(section, _applied))
            return;

        _applied = section;
        var (settings, showedHints) = (new EditorSettings(section), session.Current.ShowsInlayHints);
        session.Apply(settings);
        if (settings.InlayHints != showedHints && session.Client.RefreshesInlayHints)
            _ = client.TryRequestAsync("workspace/inlayHint/refresh");
        foreach (
            var problem in settings.Problems.Concat(
                session.Current.Workspace.SettingsProblems.Select(cause => $"canon.use: {cause}")))
            client.Window.ShowWarning(problem);
    }
}
