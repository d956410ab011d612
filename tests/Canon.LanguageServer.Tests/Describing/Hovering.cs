using Canon.Ide.Describing;
using Canon.LanguageServer.Lsp.Handlers;
using Canon.LanguageServer.Lsp.State;
using Newtonsoft.Json.Linq;

namespace Canon.LanguageServer.Tests.Describing;

internal static class Hovering
{
    /// <summary>The hover in a paper, under some statements that are parted by semicolons.</summary>
    public static IReadOnlyList<Block> Blocks(string statements, string paper) => Blocks(SceneOf(statements, paper));

    public static IReadOnlyList<Block> Blocks(Scene scene) =>
        Hover.At(scene.Workspace, scene.Cursor.Path, scene.Cursor.Offset, CancellationToken.None)?.Blocks ?? [];

    /// <summary>The same as plain text.</summary>
    public static string Text(string statements, string paper) => Text(SceneOf(statements, paper));

    public static string Text(Scene scene) =>
        new HoverMarkup(new ClientProfile(new JObject()), new Snapshot(scene.Workspace)).Of(Blocks(scene)).Value;

    private static Scene SceneOf(string statements, string paper) =>
        new($"{paper}\n%% canon.tens\n{statements.Replace("; ", "\n", StringComparison.Ordinal)}");
}
