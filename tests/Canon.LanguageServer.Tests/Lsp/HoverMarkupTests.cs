using Canon.Ide.Describing;
using Canon.LanguageServer.Lsp.Handlers;
using Canon.LanguageServer.Lsp.State;
using Newtonsoft.Json.Linq;

namespace Canon.LanguageServer.Tests.Lsp;

public sealed class HoverMarkupTests
{
    private static readonly ClientProfile Client = new(JObject.Parse($$"""{ "capabilities": {{Editor.Modern}} }"""));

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

    private static string Render(Block block) => HoverMarkup.Of([block], Client).Value;
}
