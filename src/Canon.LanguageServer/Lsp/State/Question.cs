using Canon.Analysis.Workspaces;
using Canon.Syntax.Text;

namespace Canon.LanguageServer.Lsp.State;

/// <summary>A request about one document, tied to the snapshot that was current when it arrived.</summary>
internal sealed record Question(Snapshot Snapshot, ClientProfile Client, string Path, CancellationToken Cancellation)
{
    public Workspace Workspace => Snapshot.Workspace;

    public LineIndex Lines => Workspace.FileAt(Path).Lines;
}
