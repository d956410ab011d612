using System.Text.Json.Nodes;
using static Canon.LanguageServer.Tests.Lsp.Samples;

namespace Canon.LanguageServer.Tests.Lsp;

/// <summary>What holds for every request, whatever it asks.</summary>
public sealed class RequestTests
{
    private static readonly string[] DocumentMethods =
    [
        "codeAction",
        "hover",
        "definition",
        "declaration",
        "references",
        "documentHighlight",
        "documentSymbol",
        "prepareRename",
        "rename",
        "semanticTokens/full",
        "inlayHint",
    ];

    [Fact]
    public async Task Answers_a_cancelled_request_at_once()
    {
        await using var editor = await StalledOn("slow/paper.tex");
        var slow = editor.Rpc.Start("textDocument/codeAction", editor.Selecting("slow/paper.tex", Zero));
        editor.Rpc.Notify("$/cancelRequest", new { id = slow });
        Assert.Equal(-32800, (int?)(await editor.Rpc.Response(slow))["error"]?["code"]);
    }

    [Fact]
    public async Task A_slow_request_holds_up_no_other()
    {
        await using var editor = await StalledOn("slow/paper.tex");
        editor.Rpc.Start("textDocument/codeAction", editor.Selecting("slow/paper.tex", Zero));
        editor.Open("untitled:1", Declarations + Zero, "tens");
        Assert.NotEmpty(await editor.Actions("untitled:1", Zero));
    }

    [Fact]
    public async Task An_edit_neither_fails_a_running_request_nor_waits_for_it()
    {
        await using var editor = await StalledOn("slow/paper.tex");
        editor.Open("untitled:1", Declarations + "x", "tens");
        var slow = editor.Rpc.Start("textDocument/codeAction", editor.Selecting("slow/paper.tex", Zero));
        editor.Replace("slow/paper.tex", ("The", "This"));
        editor.Replace("untitled:1", ("\nx", "\n" + Zero));
        Assert.NotEmpty(await editor.Actions("untitled:1", Zero));

        editor.Disk.Resume();
        var action = (await editor.Rpc.Response(slow))["result"]![0]!;
        Assert.Equal(1, (int?)action["edit"]!["documentChanges"]![0]!["textDocument"]!["version"]);
    }

    [Fact]
    public async Task Answers_for_a_closed_document_and_for_places_outside_the_text()
    {
        await using var editor = await Editing("paper.tex", Paper);
        var (far, negative) = (new { line = 1000, character = int.MaxValue }, new { line = -1, character = -1 });
        foreach (var method in DocumentMethods)
        {
            foreach (var (name, position) in new[] { ("closed.tex", far), ("paper.tex", far), ("paper.tex", negative) })
            {
                await editor.Rpc.Request($"textDocument/{method}", new
                {
                    textDocument = new { uri = editor.UriOf(name) },
                    position,
                    range = new { start = far, end = position },
                    newName = "c",
                });
            }
        }
    }

    [Theory]
    [InlineData("""{ "textDocument": { "uri": "untitled:1" } }""")]
    [InlineData("""{ "textDocument": { "uri": "untitled:1" }, "range": "all" }""")]
    [InlineData("""{ "textDocument": 7 }""")]
    public async Task Refuses_malformed_parameters(string parameters)
    {
        await using var editor = await Editing("untitled:1", Paper);
        Assert.Equal(-32602, await editor.Rpc.ErrorOf("textDocument/codeAction", JsonNode.Parse(parameters)));
    }

    [Fact]
    public async Task Logs_a_notification_that_fails_and_lives_on()
    {
        await using var editor = await Editing("paper.tex", Paper);
        editor.Rpc.Notify("textDocument/didOpen", new { textDocument = new { languageId = "latex", text = "" } });
        Assert.Equal(Vanishes, await editor.Codes("paper.tex"));
        await editor.Rpc.Request("shutdown");
        Assert.True(editor.Errors.TryDequeue(out var error) && error.Contains("didOpen", StringComparison.Ordinal));
    }

    private static async Task<Editor> StalledOn(string paper)
    {
        var editor = await Editor.Start(files: ("slow/slow.tens", Declarations));
        editor.Open(paper, Paper);
        await editor.Disk.Stalled();
        return editor;
    }
}
