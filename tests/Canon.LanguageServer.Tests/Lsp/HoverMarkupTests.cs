using Canon.Ide.Describing;
using Canon.LanguageServer.Lsp.Handlers;
using Canon.LanguageServer.Lsp.State;
using Newtonsoft.Json.Linq;

namespace Canon.LanguageServer.Tests.Lsp;

public sealed class HoverMarkupTests
{
    [Theory]
    [InlineData("F is antisymmetric in a, b (order 2).", "F is antisymmetric in a, b (order 2).")]
    [InlineData("A_a*B_b* `c` $d$", @"A\_a\*B\_b\* \`c\` \$d\$")]
    [InlineData(@"![x](y) \[z](w)", @"!\[x\](y) \\\[z\](w)")]
    [InlineData("<b>&lt;", @"\<b>\&lt;")]
    [InlineData("x://y www.z a@b.c", @"x\://y www\.z a\@b.c")]
    [InlineData("    # a\n\n> b\n===", @"\# a > b ===")]
    [InlineData("1. a", @"1\. a")]
    public void Keeps_prose_as_text(string text, string markdown) =>
        Assert.Equal(markdown, Render(new Paragraph(text)));

    [Fact]
    public void Lets_no_code_out_of_its_quotes()
    {
        Assert.Equal("````latex\na\n```\n[b](c)\n````", Render(new CodeBlock("a\n```\n[b](c)")));
        Assert.Equal(@"`` a` [b](c) `` **d\*\***", Render(new Heading("a`\n\n[b](c)", "d**")));
    }

    [Theory]
    [InlineData("∂_μ F^{μν}", "∂<sub>μ</sub> F<sup>μν</sup>")]
    [InlineData("Declare \"tensor g_a\".", "Declare \"tensor g\\_a\".")]
    [InlineData("x_{<b>[y](command:z)}", @"x<sub>\<b>\[y\](command:z)</sub>")]
    public void Raises_and_lowers_scripts_for_an_editor_that_can(string text, string markdown) =>
        Assert.Equal(markdown, Render(new Paragraph(text), isRich: true));

    private static string Render(Block block, bool isRich = false)
    {
        var parameters = JObject.Parse($$"""{ "capabilities": {{Editor.Modern}} }""");
        parameters["initializationOptions"] = new JObject { ["richHovers"] = isRich };
        return new HoverMarkup(new ClientProfile(parameters), new Snapshot(new Scene("").Workspace)).Of([block]).Value;
    }
}
