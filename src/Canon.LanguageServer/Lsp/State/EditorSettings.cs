using Canon.Analysis.Findings;
using Canon.Analysis.Workspaces;
using Newtonsoft.Json.Linq;

namespace Canon.LanguageServer.Lsp.State;

/// <summary>
/// The <c>canon</c> section of the editor's settings. A wrong entry is reported and left out; the others apply.
/// </summary>
internal sealed class EditorSettings
{
    private readonly List<string> _problems = [];

    public EditorSettings(JToken? section)
    {
        var settings = section as JObject ?? [];
        Workspace = new WorkspaceSettings([.. ReadUse(settings["use"])], ReadRules(settings["rules"]).ToDictionary());
        InlayHints = settings["inlayHints"] is JValue { Value: true };
        Steps = settings["steps"] is not JValue { Value: false };
    }

    public WorkspaceSettings Workspace { get; }

    public bool InlayHints { get; }

    public bool Steps { get; }

    public IReadOnlyList<string> Problems => _problems;

    private IEnumerable<string> ReadUse(JToken? use)
    {
        foreach (var entry in IsEmpty(use) ? [] : use as JArray ?? [use!])
        {
            if (entry is JValue { Value: string name })
                yield return name;
            else
                _problems.Add("canon.use must be a list of presets and files.");
        }
    }

    private IEnumerable<(FindingCode, Severity)> ReadRules(JToken? rules)
    {
        if (rules is not JObject && !IsEmpty(rules))
            _problems.Add("canon.rules must map the codes of findings to severities.");

        foreach (var (name, value) in rules as JObject ?? [])
        {
            if (FindingCode.Named(name) is not { } code)
                _problems.Add($"canon.rules: no finding has the code '{name}'.");
            else if (SeverityNamed(value?.ToString()) is not { } severity)
                _problems.Add($"canon.rules: the severity of {name} must be off, hint, info, warning or error.");
            else
                yield return (code, severity);
        }
    }

    private static Severity? SeverityNamed(string? name) => Enum.GetValues<Severity>().Cast<Severity?>()
        .FirstOrDefault(severity => string.Equals(severity.ToString(), name, StringComparison.OrdinalIgnoreCase));

    // Lua and Lisp cannot tell an empty list from an empty map.
    private static bool IsEmpty(JToken? token) => token is null or JValue { Value: null } or JContainer { Count: 0 };
}
