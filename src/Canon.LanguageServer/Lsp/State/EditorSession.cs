using Canon.Analysis.Workspaces;
using Canon.Analysis.Workspaces.Sources;
using Canon.Ide.Stepping;
using Microsoft.Extensions.Logging;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace Canon.LanguageServer.Lsp.State;

/// <summary>
/// Holds the current snapshot. Every change passes through here, and cancels the checking of the snapshot before.
/// </summary>
internal sealed class EditorSession(IFileSource files, IReadOnlyList<string> use, ILogger<EditorSession> logger)
    : IDisposable
{
    private readonly Lock _lock = new();
    private CancellationTokenSource _outdated = new();

    public ClientProfile Client { get; private set; } = new(new JObject());

    public Snapshot Current { get; private set; } =
        new(new Workspace(files, fault => logger.Fault(fault.ToString()), Environment.ProcessorCount));

    public LatestSteps Steps { get; } = new();

    public void Begin(ClientProfile client)
    {
        Client = client;
        Change(snapshot => snapshot with { ReadsThroughEditor = client.ReadsFiles });
        Update(workspace => workspace.WithFolders(client.Folders));
        Apply(new EditorSettings(null), new Dictionary<string, EditorSettings>());
    }

    /// <summary>What <c>--use</c> names stays in force, below the editor's settings.</summary>
    /// <param name="settings">Those of the window.</param>
    /// <param name="byFolder">Those of each workspace folder, if the folders differ.</param>
    public void Apply(EditorSettings settings, IReadOnlyDictionary<string, EditorSettings> byFolder)
    {
        var all = WithUse(settings) with
        {
            ByFolder = byFolder.ToDictionary(folder => folder.Key, folder => WithUse(folder.Value), Paths.Comparer),
        };
        Change(snapshot => snapshot with
        {
            Workspace = snapshot.Workspace.WithSettings(all),
            ShowsInlayHints = settings.InlayHints,
            ShowsTicks = settings.Steps,
        });

        WorkspaceSettings WithUse(EditorSettings own) => own.Workspace with { Use = [.. use, .. own.Workspace.Use] };
    }

    /// <summary>
    /// Answers in the background, from the snapshot of this moment. A cancellation does not wait for the work to stop.
    /// </summary>
    public Task<T?> AskAsync<T>(Func<Snapshot, T?> answer, CancellationToken cancellation)
        where T : class
    {
        var snapshot = Current;
        return Task.Run(() => answer(snapshot), cancellation).WaitAsync(cancellation);
    }

    /// <summary>A document that is not open, or is too large, has no answer.</summary>
    public Task<T?> AskAsync<T>(
        TextDocumentIdentifier? document,
        Func<Question, T?> answer,
        CancellationToken cancellation)
        where T : class =>
        AskAsync(
            snapshot =>
                document?.Uri is { } uri
                && snapshot.Find(uri) is var (path, pane)
                && snapshot.Workspace.FileAt(path).Problem is null
                    ? answer(new Question(snapshot, Client, path, pane, cancellation) { LatestSteps = Steps })
                    : null,
            cancellation);

    /// <summary>Gives the answer the offset of the cursor too.</summary>
    public Task<T?> AskAsync<T>(
        TextDocumentPositionParams cursor,
        Func<Question, int, T?> answer,
        CancellationToken cancellation)
        where T : class =>
        AskAsync(
            cursor.TextDocument,
            question => answer(question, question.Pane.OffsetOf(cursor.Position)),
            cancellation);

    public void Update(Func<Workspace, Workspace> change) =>
        Change(snapshot => snapshot with { Workspace = change(snapshot.Workspace) });

    public void Change(Func<Snapshot, Snapshot> change)
    {
        lock (_lock)
        {
            var changed = change(Current);
            if (changed == Current)
                return;

            Current = changed;
            _ = _outdated.CancelAsync();
            _outdated = new CancellationTokenSource();
        }
    }

    /// <summary>The current snapshot, and a token that is cancelled when another replaces it.</summary>
    public (Snapshot Snapshot, CancellationToken Outdated) Observe()
    {
        lock (_lock)
            return (Current, _outdated.Token);
    }

    /// <summary>Does something quick, unless the snapshot has been replaced. No change can come in between.</summary>
    public void IfCurrent(Snapshot snapshot, Action action)
    {
        lock (_lock)
        {
            if (ReferenceEquals(snapshot, Current))
                action();
        }
    }

    public void Dispose() => _outdated.Dispose();
}
