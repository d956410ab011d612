using System.Text.Json.Nodes;
using static Canon.LanguageServer.Tests.Lsp.Samples;

namespace Canon.LanguageServer.Tests.Lsp;

public sealed class CodeActionTests
{
    private const string Rewrite = "Rewrite to canonical form";

    [Theory]
    [InlineData(Editor.Modern)]
    [InlineData("{}")]
    public async Task Rewrites_the_term_at_the_cursor_where_there_is_no_finding(string capabilities)
    {
        await using var editor = await Editing("paper.tex", "𝔽\r\n$R_{bacd} R^{abcd}$ and $F_{ba}$", capabilities);
        Assert.Empty(await editor.Codes("paper.tex"));

        var action = Titled(Rewrite, await editor.Actions("paper.tex", "bacd"));
        Assert.Equal("refactor.rewrite.canonical", (string?)action["kind"]);
        Assert.Equal("𝔽\r\n$-R_{abcd} R^{abcd}$ and $F_{ba}$", editor.Edited("paper.tex", action["edit"]));
    }

    [Fact]
    public async Task Rewrites_all_the_formulas_of_a_selection_at_once()
    {
        await using var editor = await Editing("paper.tex", "$F_{ba}$, $S_{ba}$ and $S_{dc}$");
        var action = Titled(Rewrite, await editor.Actions("paper.tex", "$F_{ba}$, $S_{ba}$", select: true));
        Assert.Equal("$-F_{ab}$, $S_{ab}$ and $S_{dc}$", editor.Edited("paper.tex", action["edit"]));
    }

    [Fact]
    public async Task Simplifies_when_the_user_asks_but_not_for_the_light_bulb()
    {
        await using var editor = await Editing("paper.tex", "$K = R_{abcd} R^{acbd}$");
        var action = Titled("Simplify", await editor.Actions("paper.tex", "acbd"));
        Assert.Equal(@"$K = \frac{1}{2} R_{abcd} R^{abcd}$", editor.Edited("paper.tex", action["edit"]));

        var automatic = editor.Selecting("paper.tex", "acbd");
        automatic["context"]!["triggerKind"] = 2;
        Assert.DoesNotContain(
            "Simplify",
            (await editor.Rpc.Request("textDocument/codeAction", automatic))!.ToJsonString());
    }

    [Fact]
    public async Task Rewrites_a_whole_file_only_when_asked_to()
    {
        await using var editor = await Editing("paper.tex", "Both $X_{ab} = F_{ba}$ and $Y_{ab} = S_{ba}$");
        Assert.Empty(await editor.Actions("paper.tex", "Both"));

        var action = Assert.Single(await editor.Actions("paper.tex", "Both", only: ["source"]));
        Assert.Equal("Both $X_{ab} = -F_{ab}$ and $Y_{ab} = S_{ab}$", editor.Edited("paper.tex", action["edit"]));
    }

    [Fact]
    public async Task Offers_the_fix_of_a_finding_first_and_ignoring_it_last()
    {
        await using var editor = await Editing("paper.tex", $"\\[ F_{{ab}} F^{{ab}} + {Zero} \\]");
        var actions = await editor.Actions("paper.tex", Zero, only: ["quickfix"]);

        Assert.Equal([true, false], actions.Select(action => (bool?)action["isPreferred"] ?? false));
        Assert.All(actions, action => Assert.Equal("vanishing-term", (string?)action["diagnostics"]![0]!["code"]));
        Assert.Equal(@"\[ F_{ab} F^{ab} \]", editor.Edited("paper.tex", actions[0]["edit"]));
        Assert.Equal(
            "% canon: ignore vanishing-term\n" + editor.TextOf("paper.tex"),
            editor.Edited("paper.tex", actions[1]["edit"]));
    }

    [Theory]
    [InlineData(null, "quickfix")]
    [InlineData("refactor", "refactor.rewrite.canonical")]
    public async Task Offers_a_rewrite_once_although_it_is_also_a_fix(string? only, string kind)
    {
        await using var editor = await Editing("checks.tens", "F_{ba}");
        var actions = await editor.Actions("checks.tens", "F", only: only is null ? null : [only]);
        Assert.Equal(kind, (string?)Titled(Rewrite, actions)["kind"]);
    }

    [Fact]
    public async Task Says_that_a_bad_declaration_keeps_a_file_from_being_rewritten()
    {
        await using var editor = await Editor.Start(
            """{ "textDocument": { "codeAction": { "disabledSupport": true } } }""",
            files: ("canon.tens", Declarations + "tensr K_{ab}"));
        editor.Open("paper.tex", "$K = R_{bacd} R^{abcd}$");

        var action = Assert.Single(await editor.Actions("paper.tex", "K", only: ["source"]));
        Assert.Null(action["edit"]);
        Assert.Contains("error in canon.tens", (string?)action["disabled"]!["reason"]);
    }

    [Fact]
    public async Task No_two_actions_have_one_title()
    {
        const string Text = $"\\[ x + {Zero} + 2 {Zero} \\]\n\\[ y + {Zero} \\]";
        await using var editor = await Editing("paper.tex", Text);
        var actions = await editor.Actions("paper.tex", Text, select: true);
        var titles = actions.Select(action => (string)action["title"]!).ToList();

        Assert.Distinct(titles);
        Assert.Equal(3, titles.Count(title => title.StartsWith("Remove the term (line ", StringComparison.Ordinal)));
        Assert.Contains("Ignore vanishing-term here (line 2, column 8)", titles);
    }

    [Fact]
    public async Task Gives_an_old_client_a_command_and_then_the_edit()
    {
        await using var editor = await Editing("paper.tex", "$F_{ba}$", """{ "workspace": { "applyEdit": true } }""");
        var command = Titled(Rewrite, await editor.Actions("paper.tex", "F"));
        var execution = editor.Rpc.Start("workspace/executeCommand", command);

        var request = await editor.Rpc.Next("workspace/applyEdit");
        Assert.Equal("$-F_{ab}$", editor.Edited("paper.tex", request["params"]!["edit"]));
        editor.Rpc.Answer(request, new { applied = true });
        Assert.Null((await editor.Rpc.Response(execution))["error"]);
    }

    private static JsonNode Titled(string title, JsonNode[] actions) =>
        Assert.Single(actions, action => ((string)action["title"]!).StartsWith(title, StringComparison.Ordinal));
}
