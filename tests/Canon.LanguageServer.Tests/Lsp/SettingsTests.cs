using System.Text.Json.Nodes;
using static Canon.LanguageServer.Tests.Lsp.Samples;

namespace Canon.LanguageServer.Tests.Lsp;

public sealed class SettingsTests
{
    private static readonly object UseShared = new { use = new[] { "shared/fields.tens" } };

    [Fact]
    public async Task Applies_initial_and_pushed_settings_without_a_restart()
    {
        await using var editor = await Editor.Start(
            "{}",
            options: UseShared,
            files: ("shared/fields.tens", Declarations));
        editor.Open("paper.tex", Paper);
        Assert.Equal(2, (int?)Assert.Single(await editor.Diagnostics("paper.tex"))!["severity"]);

        editor.Configure("""{ "use": ["shared/fields.tens"], "rules": { "vanishing-term": "error" } }""");
        Assert.Equal(1, (int?)Assert.Single(await editor.Diagnostics("paper.tex"))!["severity"]);

        editor.Configure("""{ "use": {}, "rules": [] }""");
        Assert.Empty(await editor.Codes("paper.tex"));
        Assert.All(editor.Rpc.Received.Select(message => (string?)message["method"]).OfType<string>(),
            method => Assert.Equal("textDocument/publishDiagnostics", method));
    }

    [Fact]
    public async Task Asks_for_settings_at_the_start_and_when_told_of_a_change()
    {
        await using var editor = await Editor.Start(
            """{ "workspace": { "configuration": true } }""", files: ("shared/fields.tens", Declarations));
        var question = await editor.Rpc.Next("workspace/configuration");
        Assert.Equal("canon", (string?)question["params"]!["items"]![0]!["section"]);
        editor.Rpc.Answer(question, new[] { UseShared });
        editor.Open("paper.tex", Paper);
        Assert.Equal(Vanishes, await editor.Codes("paper.tex"));

        editor.Rpc.Notify("workspace/didChangeConfiguration", new { settings = (object?)null });
        editor.Rpc.Answer(await editor.Rpc.Next("workspace/configuration"), new JsonNode?[] { null });
        Assert.Empty(await editor.Codes("paper.tex"));
    }

    [Fact]
    public async Task Each_workspace_folder_has_its_own_settings()
    {
        await using var editor = new Editor();
        object Folder(string name) => new { uri = editor.UriOf(name), name };
        async Task AnswerWithSharedFor(string folder)
        {
            var question = await editor.Rpc.Next("workspace/configuration");
            editor.Rpc.Answer(question, question["params"]!["items"]!.AsArray().Select(item =>
                editor.Names(item!["scopeUri"], folder) ? UseShared : new { use = Array.Empty<string>() }));
        }

        async Task Expect(string name, int count) => await editor.Rpc.Next("textDocument/publishDiagnostics", it =>
            editor.Names(it["uri"], name) && it["diagnostics"]!.AsArray().Count == count);

        foreach (var folder in new[] { "one", "two", "two/inner" })
            editor.Save($"{folder}/shared/fields.tens", Declarations);
        await editor.Rpc.Request("initialize", new
        {
            capabilities = new { workspace = new { configuration = true } },
            workspaceFolders = new[] { Folder("one"), Folder("two") },
        });
        editor.Rpc.Notify("initialized", new { });
        await AnswerWithSharedFor("two");
        editor.Open("one/paper.tex", Paper);
        editor.Open("two/inner/paper.tex", Paper);
        await Expect("one/paper.tex", 0);
        await Expect("two/inner/paper.tex", 1);

        editor.Configure("""{ "use": [] }""");
        await AnswerWithSharedFor("one");
        await Expect("one/paper.tex", 1);
        await Expect("two/inner/paper.tex", 0);

        var change = new { added = new[] { Folder("two/inner") }, removed = Array.Empty<object>() };
        editor.Rpc.Notify("workspace/didChangeWorkspaceFolders", new { @event = change });
        await AnswerWithSharedFor("two/inner");
        await Expect("two/inner/paper.tex", 1);
    }

    [Fact]
    public async Task A_late_answer_does_not_undo_newer_settings()
    {
        await using var editor = await Editor.Start(
            """{ "workspace": { "configuration": true } }""", files: ("shared/fields.tens", Declarations));
        var question = await editor.Rpc.Next("workspace/configuration");
        editor.Configure("""{ "use": ["shared/fields.tens"] }""");
        editor.Rpc.Answer(question, new[] { new { } });
        editor.Open("paper.tex", Paper);
        Assert.Equal(Vanishes, await editor.Codes("paper.tex"));
    }

    [Theory]
    [InlineData("""{ "use": ["gravity"] }""", "gravity")]
    [InlineData("""{ "use": [4] }""", "canon.use must be a list")]
    [InlineData("""{ "rules": "off" }""", "canon.rules must map")]
    [InlineData("""{ "rules": { "vanishing": "off" } }""", "'vanishing'")]
    [InlineData("""{ "rules": { "like-terms": "1" } }""", "severity of like-terms")]
    public async Task Says_what_is_wrong_with_a_setting_and_goes_on(string settings, string cause)
    {
        await using var editor = await Editor.Start(files: ("canon.tens", Declarations));
        editor.Configure(settings);
        Assert.Contains(cause, (string?)(await editor.Rpc.Next("window/showMessage"))["params"]!["message"]);

        editor.Open("paper.tex", Paper);
        Assert.Equal(Vanishes, await editor.Codes("paper.tex"));
    }
}
