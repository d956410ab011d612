using Canon.Analysis.Workspaces.Sources;
using Newtonsoft.Json.Linq;

namespace Canon.LanguageServer.Lsp.State;

/// <summary>The settings in which workspace folders differ from their window.</summary>
internal sealed class FolderSettings
{
    private readonly Dictionary<string, JObject> _differences = new(Paths.Comparer);

    /// <param name="window">The client's answer for the window.</param>
    /// <param name="folders">Its answer for each folder.</param>
    public FolderSettings(JToken? window, IEnumerable<(string Folder, JToken Section)> folders)
    {
        foreach (var (folder, section) in folders)
        {
            var own = (section as JObject ?? []).Properties()
                .Where(setting => !JToken.DeepEquals(setting.Value, (window as JObject)?[setting.Name]));
            _differences[folder] = new JObject(own);
        }
    }

    public static FolderSettings None { get; } = new(null, []);

    /// <summary>The whole section for each folder, by its path. Empty if no folder differs.</summary>
    public JObject Over(JToken? window)
    {
        var sections = new JObject();
        foreach (var (folder, own) in _differences.Values.Any(own => own.Count > 0) ? _differences : [])
        {
            var section = (window as JObject)?.DeepClone() ?? new JObject();
            foreach (var (name, value) in own)
                section[name] = value;
            sections[folder] = section;
        }

        return sections;
    }
}
