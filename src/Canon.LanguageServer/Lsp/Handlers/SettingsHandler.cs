using Canon.Analysis.Workspaces.Sources;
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
/// Follows the workspace folders and the settings, whether the client sends them or must be asked. No message ever
/// waits for its answer.
/// </summary>
internal sealed class SettingsHandler(EditorSession session, ILanguageServerFacade client)
    : ILanguageProtocolInitializedHandler, IDidChangeConfigurationHandler, IDidChangeWorkspaceFoldersHandler
{
    private const string Section = "canon";
    private const string Watched = "**/*.{tens,tex,sty,cls,md,qmd}";

    /// <summary>
    /// Not the whole section: a change of <c>canon.serverPath</c> would be sent to a server that is stopping.
    /// </summary>
    private static readonly string[] Followed = ["canon.use", "canon.rules", "canon.inlayHints", "canon.steps"];

    /// <summary>How long the first findings are held back for the settings.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(300);

    private readonly Lock _lock = new();
    private JToken? _window;
    private FolderSettings _folders = FolderSettings.None;
    private JToken? _applied;
    private int _questions;

    /// <summary>The client has sent the window's settings, so its answers count only for the folders.</summary>
    private bool _wasSent;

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
        var sent = request.Settings?.SelectToken(Section);
        lock (_lock)
        {
            (_questions, _wasSent) = (_questions + 1, sent is not null);
            Apply(sent ?? _window);
        }

        // What is sent holds no folder's own settings.
        await AskAsync();
        return Unit.Value;
    }

    public async Task<Unit> Handle(DidChangeWorkspaceFoldersParams request, CancellationToken cancellationToken)
    {
        session.Update(workspace =>
            workspace.WithFolders(
                workspace.Folders.Except(PathsOf(request.Event.Removed), Paths.Comparer)
                    .Union(PathsOf(request.Event.Added), Paths.Comparer)));
        await AskAsync();
        return Unit.Value;
    }

    public DidChangeWorkspaceFolderRegistrationOptions GetRegistrationOptions(ClientCapabilities clientCapabilities) =>
        new() { Supported = true, ChangeNotifications = true };

    public void SetCapability(DidChangeConfigurationCapability capability, ClientCapabilities clientCapabilities)
    {
    }

    // The files and notebooks are here too because OmniSharp keeps only one handler of `initialized`.
    private void Subscribe()
    {
        if (session.Client.RegistersForSettings)
            _ = client.RegisterAsync("workspace/didChangeConfiguration", new { section = Followed });
        if (session.Client.SyncsNotebooks)
            _ = client.RegisterAsync("notebookDocument/sync", NotebookSync.Registration);

        if (session.Client.WatchesFiles)
            _ = client.RegisterAsync(
                "workspace/didChangeWatchedFiles",
                new { watchers = new[] { new { globPattern = Watched } } });
    }

    private async Task AskAsync()
    {
        if (!session.Client.AnswersForSettings)
            return;

        var (question, snapshot) = (Interlocked.Increment(ref _questions), session.Current);
        var folders = snapshot.Workspace.Folders;
        object[] items =
        [
            new { section = Section },
            .. folders.Select(folder => new { scopeUri = Places.UriOf(folder), section = Section }),
        ];
        if (await client.TryRequestAsync("workspace/configuration", new { items }) is not JArray sections)
            return;

        lock (_lock)
        {
            if (question != _questions)
                return;

            _folders = new FolderSettings(sections.First, folders.Zip(sections.Skip(1)));
            Apply(_wasSent ? _window : sections.First as JObject ?? session.Client.InitialSettings);
        }
    }

    private void Apply(JToken? window)
    {
        _window = window;
        var folders = _folders.Over(window);
        var all = new JObject { ["window"] = window, ["folders"] = folders };
        if (JToken.DeepEquals(all, _applied))
            return;

        _applied = all;
        var (settings, before) = (new EditorSettings(window), session.Current);
        var byFolder = folders.Properties().ToDictionary(own => own.Name, own => new EditorSettings(own.Value));
        session.Apply(settings, byFolder);
        var changesHints = (settings.InlayHints, settings.Steps) != (before.ShowsInlayHints, before.ShowsTicks);
        if (changesHints && session.Client.RefreshesInlayHints)
            _ = client.TryRequestAsync("workspace/inlayHint/refresh");

        // In the background, since a file that the settings use may have to be read through the editor.
        var workspace = session.Current.Workspace;
        _ = Task.Run(() =>
        {
            var problems = byFolder.Values.Prepend(settings).SelectMany(own => own.Problems)
                .Union(workspace.SettingsProblems.Select(cause => $"canon.use: {cause}"));
            foreach (var problem in problems)
                client.Window.ShowWarning(problem);
        });
    }

    private IEnumerable<string> PathsOf(IEnumerable<WorkspaceFolder> folders) =>
        folders.Select(folder => session.Current.PathOf(folder.Uri)).Where(Path.IsPathFullyQualified);
}
