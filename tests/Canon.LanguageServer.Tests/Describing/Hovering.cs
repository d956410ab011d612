using Canon.Ide.Describing;
using Canon.LanguageServer.Lsp.Handlers;
using Canon.LanguageServer.Lsp.State;
using Newtonsoft.Json.Linq;

namespace Canon.LanguageServer.Tests.Describing;

internal static class Hovering
{
    /// <summary>The hover in a paper, under some statements that are parted by semicolons.</summary>
    public static IReadOnlyList<Block> Blocks(string statements, string paper)
    {
        var scene = new Scene($"{paper}\n%% canon.tens\n{statements.Replace("; ", "\n", StringComparison.Ordinal)}");
        return Hover.At(scene.Workspace, scene.Cursor.Path, scene.Cursor.Offset, CancellationToken.None)?.Blocks ?? [];
    }

    /// <summary>The same as plain text.</summary>
    public static string Text(string statements, string paper) =>
        HoverMarkup.Of(Blocks(statements, paper), new ClientProfile(new JObject())).Value;
}
