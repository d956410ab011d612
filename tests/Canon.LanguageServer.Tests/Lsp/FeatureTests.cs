using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using static Canon.LanguageServer.Tests.Lsp.Samples;

namespace Canon.LanguageServer.Tests.Lsp;

/// <summary>That each feature arrives in the protocol's shape. What it says is tested with the analysis.</summary>
public sealed class FeatureTests
{
    private const string Text = "𝔽 $F_{ac} F_b{}^c$\r\n$R_{bacd} R^{abcd}$";

    [Theory]
    [InlineData(Editor.Modern, "markdown")]
    [InlineData("{}", "plaintext")]
    public async Task Describes_the_symmetry_group_of_a_tensor(string capabilities, string kind)
    {
        await using var editor = await Editing("paper.tex", Text, capabilities);
        var hover = (await editor.Ask("hover", "paper.tex", "R_"))!;
        Assert.Equal(kind, (string?)hover["contents"]!["kind"]);
        Assert.Contains("order 8", (string?)hover["contents"]!["value"]);
        Assert.Contains("canon.tens:3", (string?)hover["contents"]!["value"]);
        Assert.StartsWith("R", Texts.Slice(Text, hover["range"]));
        Assert.Null(await editor.Ask("hover", "paper.tex", "𝔽"));
    }

    [Theory]
    [InlineData("Visual Studio Code", true)]
    [InlineData("Neovim", false)]
    public async Task Draws_a_term_for_a_client_that_shows_pictures(string client, bool isDrawn)
    {
        await using var editor = await Editing("paper.tex", Text, client: client);
        var hover = (string)(await editor.Ask("hover", "paper.tex", "acd"))!["contents"]!["value"]!;
        Assert.Contains("-R_{abcd} R^{abcd}", hover);

        var picture = Regex.Match(hover, @"\(data:image/svg\+xml;base64,(.*?)\)");
        Assert.Equal((isDrawn, !isDrawn), (picture.Success, hover.Contains("```text", StringComparison.Ordinal)));
        if (isDrawn)
            Assert.Equal(
                "svg",
                XElement
                    .Parse(Encoding.UTF8.GetString(Convert.FromBase64String(picture.Groups[1].Value)))
                    .Name.LocalName);
    }

    [Theory]
    [InlineData("definition")]
    [InlineData("declaration")]
    public async Task Goes_to_a_declaration(string method)
    {
        await using var editor = await Editing("paper.tex", Text);
        var location = Locations(await editor.Ask(method, "paper.tex", "R_")).Single();
        Assert.True(editor.Names(location["uri"], "canon.tens"));
        Assert.Contains("R_{abcd}", Texts.Slice(Declarations, location["range"]));
    }

    [Fact]
    public async Task Goes_to_a_copy_of_a_preset_that_opens_without_a_finding()
    {
        await using var editor = await Editing("untitled:1", "% canon: use gr\n$R_{\\mu\\nu\\rho\\sigma}$");
        var location = Locations(await editor.Ask("definition", "untitled:1", "R_")).Single();
        var uri = (string)location["uri"]!;
        var preset = await File.ReadAllTextAsync(new Uri(uri).LocalPath);
        Assert.Contains("R", Texts.Slice(preset, location["range"]));

        editor.Open(uri, preset, "tens");
        Assert.Empty(await editor.Codes(uri));
    }

    [Theory]
    [InlineData(true, "canon.tens other.tex paper.tex paper.tex")]
    [InlineData(false, "other.tex paper.tex paper.tex")]
    public async Task Finds_references_in_files_that_are_not_open(bool includeDeclaration, string files)
    {
        await using var editor = await Editor.Start(files: [("canon.tens", Declarations), ("other.tex", "$F^{ab}$")]);
        editor.Open("paper.tex", Text);
        var found = await editor.Ask("references", "paper.tex", "F_", new { context = new { includeDeclaration } });
        Assert.Equal(
            files,
            string.Join(' ', Locations(found).Select(location => Path.GetFileName((string?)location["uri"])).Order()));
    }

    [Fact]
    public async Task Highlights_the_partner_of_a_dummy()
    {
        await using var editor = await Editing("paper.tex", Text);
        var highlights = (await editor.Ask("documentHighlight", "paper.tex", "c}"))!.AsArray();
        Assert.Equal(["c", "c"], highlights.Select(highlight => Texts.Slice(Text, highlight!["range"])));
        Assert.Null(await editor.Ask("documentHighlight", "paper.tex", "𝔽"));
    }

    [Theory]
    [InlineData(
        """{ "textDocument": { "documentSymbol": { "hierarchicalDocumentSymbolSupport": true } } }""",
        "selectionRange"
    )]
    [InlineData("{}", "location")]
    public async Task Lists_symbols(string capabilities, string place)
    {
        await using var editor = await Editing("canon.tens", Declarations, capabilities);
        var outline = (await editor.Ask("documentSymbol", "canon.tens", ""))!.AsArray();
        Assert.Equal([18, 18, 18, 10], outline.Select(symbol => (int)symbol!["kind"]!));
        Assert.All(outline, symbol => Assert.NotNull(symbol![place]));

        var found = Assert.Single((await editor.Rpc.Request("workspace/symbol", new { query = "latin" }))!.AsArray())!;
        Assert.True(editor.Names(found["location"]!["uri"], "canon.tens"));
        Assert.Equal(3, (int)found["location"]!["range"]!["start"]!["line"]!);
    }

    [Fact]
    public async Task Renames_an_index_and_says_why_it_refuses_a_letter()
    {
        await using var editor = await Editing("paper.tex", Text);
        Assert.Null(await editor.Ask("prepareRename", "paper.tex", "𝔽"));
        Assert.Equal("c", (string?)(await editor.Ask("prepareRename", "paper.tex", "c}"))!["placeholder"]);

        var edit = await editor.Ask("rename", "paper.tex", "c}", new { newName = "e" });
        Assert.Equal(
            Text.Replace("F_{ac} F_b{}^c", "F_{ae} F_b{}^e", StringComparison.Ordinal),
            editor.Edited("paper.tex", edit));

        var refusal = await editor.Rpc.Response(
            editor.Rpc.Start("textDocument/rename", editor.At("paper.tex", "c}", new { newName = "a" })));
        Assert.Equal(-32803, (int?)refusal["error"]!["code"]);
        Assert.Matches(@"\ba\b", (string?)refusal["error"]!["message"]);
    }

    [Fact]
    public async Task Colours_tens_files_and_leaves_papers_to_others()
    {
        await using var editor = new Editor();
        var legend = (await editor.Initialize())["semanticTokensProvider"]!["legend"]!["tokenTypes"]!;
        editor.Open("paper.tex", Paper);
        editor.Open("canon.tens", "% 𝔽\r\ntensor v_a\r\n\r\nuse gr", "tens");
        Assert.Null(await editor.Ask("semanticTokens/full", "paper.tex", ""));

        var data = (await editor.Ask("semanticTokens/full", "canon.tens", ""))!["data"]!
            .AsArray()
            .Select(number => (int)number!);
        Assert.Equal(
            ["1 0 6 keyword", "0 7 1 class", "0 2 1 parameter", "2 0 3 keyword", "0 4 2 namespace"],
            data.Chunk(5).Select(token => $"{token[0]} {token[1]} {token[2]} {legend[token[3]]}"));
    }

    [Fact]
    public async Task Shows_free_indices_once_the_setting_asks_for_them()
    {
        await using var editor = await Editing("paper.tex", "$F_{ac} F_b{}^c$");
        var all = editor.Selecting("paper.tex", editor.TextOf("paper.tex"));
        Assert.Empty((await editor.Rpc.Request("textDocument/inlayHint", all))!.AsArray());

        editor.Configure("""{ "inlayHints": true }""");
        await editor.Rpc.Next("workspace/inlayHint/refresh");
        var hint = Assert.Single((await editor.Rpc.Request("textDocument/inlayHint", all))!.AsArray())!;
        Assert.Matches("a.*b", (string?)hint["label"]);
    }

    [Theory]
    [InlineData(
        """{ "textDocument": { "completion": { "completionItem": { "snippetSupport": true } } } }""",
        @"F_{${1:a}${2:b}\}"
    )]
    [InlineData("{}", "F_{ab}")]
    public async Task Completes_a_tensor_with_its_slots(string capabilities, string inserted)
    {
        await using var editor = await Editing("paper.tex", "$2 F + 1$", capabilities);
        var answer = (await editor.Ask("completion", "paper.tex", " +"))!;
        var edit = Assert.Single(answer as JsonArray ?? answer["items"]!.AsArray())!["textEdit"]!;
        Assert.Equal(("F", inserted), (Texts.Slice("$2 F + 1$", edit["range"]), (string?)edit["newText"]));
    }

    [Fact]
    public async Task Declares_a_tensor_in_a_file_that_is_not_open()
    {
        await using var editor = await Editing("paper.tex", "$K_{ab} F^{ab}$");
        var change = (await editor.Actions("paper.tex", "K_"))[0]["edit"]!["documentChanges"]![0]!;
        Assert.True(editor.Names(change["textDocument"]!["uri"], "canon.tens"));
        Assert.True(
            change["textDocument"]!.AsObject().TryGetPropertyValue("version", out var version) && version is null);
        Assert.Equal("tensor K_{ab}: symmetric\n", (string?)change["edits"]![0]!["newText"]);
    }

    /// <summary>The protocol allows one location in place of a list.</summary>
    private static IEnumerable<JsonNode> Locations(JsonNode? answer) =>
        answer is JsonArray list ? list.OfType<JsonNode>() : [answer!];
}
