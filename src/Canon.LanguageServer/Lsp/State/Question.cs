using Canon.Analysis.Workspaces;
using Canon.Ide.Stepping;

namespace Canon.LanguageServer.Lsp.State;

/// <summary>A request about one open text, tied to the snapshot that was current when it arrived.</summary>
internal sealed record Question(
    Snapshot Snapshot,
    ClientProfile Client,
    string Path,
    Pane Pane,
    CancellationToken Cancellation)
{
    public Workspace Workspace => Snapshot.Workspace;

    /// <summary>The verdicts of the background check; null if that leaves the steps of this file alone.</summary>
    public LatestSteps? LatestSteps
    {
        get => Snapshot.JudgesSteps(Path, Cancellation) ? field : null;
        init;
    }
}
