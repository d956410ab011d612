using System.Text.Json.Nodes;

namespace Canon.LanguageServer.Tests.Lsp;

public sealed class ProposalRequestTests
{
    private const string Root = @"\documentclass{book} \begin{document} \input{parts/one} \end{document}";

    [Fact]
    public async Task Serves_the_whole_paper_as_the_editor_sees_it()
    {
        await using var editor = await Editor.Start(
            options: new { use = new List<string> { "gr" } },
            files: [("group.tens", "tensor L_{ab}: symmetric"), ("book/main.tex", Root), ("book/parts/one.tex", "")]);
        editor.Open("book/parts/one.tex", @"$F_{\mu\nu} = -F_{\nu\mu}$, $L_{ab} = L_{ba}$, $M_{ab} = M_{ba}$");

        var answer = await Propose(editor, "book/parts/one.tex");
        Assert.True(editor.Names(answer["uri"], "book/canon.tens"));
        Assert.Equal("create", (string?)answer["outcome"]);
        Assert.StartsWith(
            "tensor M_{ab}: symmetric",
            Assert.Single(((string)answer["text"]!).Split('\n'), line => line is [not '%', ..]));
    }

    [Theory]
    [InlineData("$M_{ab} = M_{ba}$", "show", "canon.tens exists")]
    [InlineData("No mathematics.", "none", "nothing was written")]
    public async Task Says_why_it_writes_nothing(string paper, string outcome, string message)
    {
        await using var editor = await Editor.Start(files: ("paper.tex", paper));
        editor.Open("canon.tens", "% Not saved yet.", "tens");

        var answer = await Propose(editor, "");
        Assert.Equal(outcome, (string?)answer["outcome"]);
        Assert.Contains(message, (string?)answer["message"]);
    }

    private static async Task<JsonNode> Propose(Editor editor, string name) =>
        (await editor.Rpc.Request("canon/proposal", new { uri = editor.UriOf(name) }))!;
}
