using System.Buffers.Text;
using System.Text;
using Canon.Ide.Declaring;
using Canon.Ide.Navigation;
using Canon.LanguageServer.Lsp.Edits;
using Canon.LanguageServer.Lsp.State;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace Canon.LanguageServer.Lsp.Handlers;

/// <summary>The targets of the links in a hover.</summary>
internal sealed class HoverLinks(Snapshot snapshot, ClientProfile client)
{
    /// <summary>Counted from 1, within its cell if it is in a notebook.</summary>
    public int LineOf(Place place) => snapshot.LocationOf(place).Range.Start.Line + 1;

    /// <summary>Null for a place that no link leads to.</summary>
    public string? To(Place place)
    {
        var uri = snapshot.LocationOf(place).Uri;
        return uri.Scheme == "file" ? $"{uri}#L{LineOf(place)}"
            : client.ShowsRichHovers ? Command(new JObject { ["uri"] = uri.ToString(), ["line"] = LineOf(place) - 1 })
            : null;
    }

    public string To(DeclaringAction action)
    {
        var command = EditCommand.Of(action.Fix.Title, snapshot.EditOf(action.Path, action.Fix.Edits), snapshot);
        return Command(new JObject { ["edit"] = command.Arguments![0] });
    }

    // VS Code decodes the argument of a link more than once, which would spoil every % in it.
    private static string Command(JObject argument)
    {
        var encoded = Base64Url.EncodeToString(Encoding.UTF8.GetBytes(argument.ToString(Formatting.None)));
        return $"command:canon.followLink?%5B%22{encoded}%22%5D";
    }
}
