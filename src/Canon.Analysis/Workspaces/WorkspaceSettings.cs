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
}
