using System.Text.Json.Nodes;
using static Canon.LanguageServer.Tests.Lsp.Samples;

namespace Canon.LanguageServer.Tests.Lsp;

/// <summary>An edit reaches only the text that it was made for, and the user can see and stop slow work.</summary>
public sealed class StaleEditTests
{
    private const string Text = "Take $K = R_{bacd} R^{abcd}$ and $L = S_{ba} w^a w^b$, but not $x$.";
    private const string OnlyCommands = """{ "workspace": { "applyEdit": true } }""";

    [Theory]
    [InlineData("textDocument/codeAction", "{}", -32801)]
    [InlineData("textDocument/rename", "{}", -32803)]
    [InlineData("canon/proposal", "{}", -32803)]
    public async Task Refuses_an_edit_if_a_key_is_pressed_while_it_is_worked_out(
        string method,
        string capabilities,
        int code)
    {
        await using var editor = await Stalled(capabilities);
        var request = editor.Rpc.Start(method, Parameters(editor));
        editor.Replace("paper.tex", ("Take", "\nTake"));
        await editor.Rpc.ErrorOf("$/arrivesAfterTheEdit");
        editor.Disk.Resume();

        var error = (await editor.Rpc.Response(request))["error"]!;
        Assert.Equal(code, (int?)error["code"]);
        Assert.Contains("The file changed", (string?)error["message"]);
    }

    [Theory]
    [InlineData("textDocument/codeAction")]
    [InlineData("textDocument/rename")]
    [InlineData("canon/proposal")]
    public async Task Slow_work_shows_progress_and_stops_when_that_is_cancelled(string method)
    {
        await using var editor = await Stalled("""{ "window": { "workDoneProgress": true } }""");
        var request = editor.Rpc.Start(method, Parameters(editor));

        // The check of the document is slow too.
        editor.Rpc.Answer(await editor.Rpc.Next("window/workDoneProgress/create"), null);
        editor.Rpc.Answer(await editor.Rpc.Next("window/workDoneProgress/create"), null);
        var begin = await editor.Rpc.Next("$/progress", progress => (bool?)progress["value"]!["cancellable"] == true);
        var token = (string?)begin["params"]!["token"];
        editor.Rpc.Notify("window/workDoneProgress/cancel", new { token });

        Assert.Equal(-32800, (int?)(await editor.Rpc.Response(request))["error"]?["code"]);
        var end = await editor.Rpc.Next("$/progress", progress => (string?)progress["token"] == token);
        Assert.Equal("end", (string?)end["params"]!["value"]!["kind"]);
    }

    [Theory]
    [InlineData(Editor.Modern)]
    [InlineData(OnlyCommands)]
    public async Task A_command_edits_only_the_version_that_it_was_made_for(string capabilities)
    {
        await using var editor = await WithCommands(capabilities);
        var command = await CommandAt(editor, "bacd", "Rewrite to canonical form");
        editor.Rpc.Start("workspace/executeCommand", command);
        var request = await editor.Rpc.Next("workspace/applyEdit");
        Assert.Contains("-R_{abcd}", editor.Edited("paper.tex", request["params"]!["edit"]));
        Assert.Equal(capabilities == OnlyCommands, request["params"]!["edit"]!["changes"] is not null);
        editor.Rpc.Answer(request, new { applied = false });
        Assert.Contains("did not take", await Message(editor));

        editor.Replace("paper.tex", ("Take", "\nTake"));
        await editor.Rpc.Request("workspace/executeCommand", command);
        Assert.Contains("The file changed", await Message(editor));
        Assert.Single(editor.Rpc.Received, message => (string?)message["method"] == "workspace/applyEdit");
    }

    [Fact]
    public async Task A_command_does_not_edit_a_closed_file_that_has_changed()
    {
        await using var editor = await WithCommands(Editor.Modern);
        var command = await CommandAt(editor, "w^a", "Declare tensor w^a (in canon.tens)");
        editor.Open("canon.tens", "tensor u_a\n" + Declarations, "tens");
        await editor.Rpc.Request("workspace/executeCommand", command);
        Assert.Contains("The file changed", await Message(editor));
    }

    [Theory]
    [InlineData(1, "Rewrite 2 formulas")]
    [InlineData(2, null)]
    public async Task The_whole_file_rewrite_counts_its_formulas_and_asks_unless_it_runs_on_saving(
        int trigger,
        string? question)
    {
        var capabilities = Editor.Modern.Replace(
            "\"documentChanges\": true", "\"documentChanges\": true, \"changeAnnotationSupport\": {}");
        await using var editor = await Editing(
            "paper.tex",
            @"\[ K = R_{bacd} R^{abcd} \] $x$ \[ L = R_{abdc} R^{abcd} + R_{bacd} M^{abcd} \]",
            capabilities);
        var parameters = editor.Selecting("paper.tex", "K", ["source"]);
        parameters["context"]!["triggerKind"] = trigger;

        var action = Assert.Single((await editor.Rpc.Request("textDocument/codeAction", parameters))!.AsArray())!;
        Assert.EndsWith("(2 formulas)", (string?)action["title"]);
        Assert.All(action["edit"]!["documentChanges"]![0]!["edits"]!.AsArray(), edit =>
        {
            var id = (string?)edit!["annotationId"];
            var annotation = id is null ? null : action["edit"]!["changeAnnotations"]![id];
            Assert.Equal(question, (string?)annotation?["label"]);
            Assert.Equal(question is not null, (bool?)annotation?["needsConfirmation"] == true);
        });
    }

    private static async Task<Editor> Stalled(string capabilities)
    {
        var editor = await Editor.Start(capabilities, files: ("slow.tens", Declarations));
        editor.Open("paper.tex", Text);
        await editor.Disk.Stalled();
        return editor;
    }

    private static async Task<Editor> WithCommands(string capabilities)
    {
        var editor = await Editor.Start(
            capabilities, options: new { editsAsCommands = true }, files: ("canon.tens", Declarations));
        editor.Open("paper.tex", Text);
        return editor;
    }

    /// <summary>Parameters that suit a code action, a rename and a proposal.</summary>
    private static JsonObject Parameters(Editor editor)
    {
        var parameters = editor.Selecting("paper.tex", "bacd");
        (parameters["newName"], parameters["uri"]) = ("e", editor.UriOf("paper.tex"));
        return parameters;
    }

    private static async Task<JsonNode> CommandAt(Editor editor, string place, string title)
    {
        var action = (await editor.Actions("paper.tex", place)).Single(action => (string?)action["title"] == title);
        Assert.Null(action["edit"]);
        return action["command"] as JsonObject ?? action;
    }

    private static async Task<string?> Message(Editor editor) =>
        (string?)(await editor.Rpc.Next("window/showMessage"))["params"]!["message"];
}
