using Canon.Analysis.Findings;

namespace Canon.Analysis.Workspaces;

/// <summary>The weakest declarations: the editor's <c>canon.use</c> and <c>canon.rules</c>, or <c>--use</c>.</summary>
/// <param name="Use">
/// Presets and <c>.tens</c> files. A relative path counts from the document's workspace folder.
/// </param>
/// <param name="Rules">Severities by finding code.</param>
internal sealed record WorkspaceSettings(IReadOnlyList<string> Use, IReadOnlyDictionary<FindingCode, Severity> Rules)
{
    public static WorkspaceSettings Default { get; } = new([], new Dictionary<FindingCode, Severity>());

    /// <summary>What holds in place of these settings within a workspace folder, by the folder's path.</summary>
    public IReadOnlyDictionary<string, WorkspaceSettings> ByFolder { get; init; } =
        new Dictionary<string, WorkspaceSettings>();

    public WorkspaceSettings In(string? workspaceFolder) =>
        workspaceFolder is not null && ByFolder.TryGetValue(workspaceFolder, out var own) ? own : this;
}
