using System.Text.Json.Nodes;

namespace Canon.LanguageServer.Tests.Lsp;

/// <summary>That verdicts arrive in the protocol's shape. Which they are is tested with the analysis.</summary>
public sealed class StepTests
{
    private const string Derivation = """
        Let \[ s = a - b \]
        so that \[ s^2 = a^2 + 2ab + b^2 \]
        and \[ (a + b) s = a^2 - b^2 \]
        """;

    [Fact]
    public async Task Marks_a_slip_after_the_other_findings_with_its_fix_and_the_equation_that_it_used()
    {
        await using var editor = await Samples.Editing("paper.tex", Derivation);

        Assert.Empty(await editor.Codes("paper.tex"));
        var slip = Assert.Single(await editor.Diagnostics("paper.tex"))!;
        var fix = (await editor.Actions("paper.tex", "+ 2ab"))[0];

        Assert.Equal("wrong-step", (string?)slip["code"]);
        Assert.Equal(0, (int?)slip["relatedInformation"]![0]!["location"]!["range"]!["start"]!["line"]);
        Assert.True((bool?)fix["isPreferred"]);
        Assert.Contains("a^2 - 2ab + b^2", editor.Edited("paper.tex", fix["edit"]));
    }

    [Fact]
    public async Task Keeps_a_slip_marked_while_the_author_types_elsewhere()
    {
        await using var editor = await Samples.Editing("paper.tex", Derivation);
        await editor.Diagnostics("paper.tex");
        await editor.Diagnostics("paper.tex");

        editor.Replace("paper.tex", ("Let", "Now\nlet"));
        Assert.Equal(2, (int?)Assert.Single(await editor.Diagnostics("paper.tex"))!["range"]!["start"]!["line"]);

        editor.Replace("paper.tex", ("+ 2ab", "- 2ab"));
        Assert.Empty(await editor.Codes("paper.tex"));
    }

    [Theory]
    [InlineData("= a^2 - b", "holds", "It uses paper.tex:1")]
    [InlineData("= a - b", "states something new", "paper.tex:3")]
    [InlineData("= a^2 + 2", "is a slip", "It uses paper.tex:1")]
    public async Task Gives_the_verdict_on_the_sign_of_a_step(string place, string verdict, string link)
    {
        await using var editor = await Samples.Editing("paper.tex", Derivation, "{}");

        var hover = (string?)(await editor.Ask("hover", "paper.tex", place))!["contents"]!["value"];

        Assert.StartsWith($"=  {verdict}", hover);
        Assert.Contains(link, hover);
    }

    [Fact]
    public async Task Ticks_each_step_that_holds_until_the_setting_says_not_to()
    {
        await using var editor = await Samples.Editing("paper.tex", Derivation);

        var tick = Assert.Single(await Hints(editor))!;
        Assert.Equal(("✓", 2), ((string?)tick["label"], (int?)tick["position"]!["line"]));

        editor.Configure("""{ "steps": false }""");
        Assert.Empty(await Hints(editor));
    }

    [Fact]
    public async Task In_a_long_paper_has_the_ticks_asked_for_again_and_counts_the_verdicts()
    {
        await using var editor = await Editor.Start(options: new { formulaCounts = true });
        editor.Open("paper.tex", Derivation + string.Concat(Enumerable.Repeat(" $x$", 40)));

        var counts = (await editor.Rpc.Next("canon/formulas", it => it["steps"] is not null))["params"]!["steps"]!;
        await editor.Rpc.Next("workspace/inlayHint/refresh");

        Assert.Equal(
            (1, 1, 1, 3),
            ((int)counts["holds"]!, (int)counts["slip"]!, (int)counts["states"]!, (int)counts["total"]!));
        Assert.Single(await Hints(editor));
    }

    private static async Task<JsonArray> Hints(Editor editor) =>
        (
            await editor.Rpc.Request(
                "textDocument/inlayHint",
                editor.Selecting("paper.tex", editor.TextOf("paper.tex")))
        )!.AsArray();
}
