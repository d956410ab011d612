using Canon.Analysis.Rewriting;
using Canon.Syntax.Text;

namespace Canon.LanguageServer.Tests.Rewriting;

public class RewriteActionTests
{
    private static readonly Declared Tensors = new("tensor F_{ab}: antisymmetric\ntensor S_{ab}: symmetric");

    [Theory]
    [InlineData("F_{b«»a} + S_{ba}", "-F_{ab} + S_{ba}")]
    [InlineData("F_{ba} + S_{ba}«»", "F_{ba} + S_{ab}")]
    [InlineData("F_{ba} + X (S_{«»ba} + F_{ba})", "F_{ba} + X (S_{ab} + F_{ba})")]
    [InlineData("F_{ba} + «»X (S_{ba} + F_{ba})", "F_{ba} + X (S_{ab} - F_{ab})")]
    [InlineData("F_{ba} + X (Y_{«»ab} + F_{ba})", "F_{ba} + X (Y_{ab} - F_{ab})")]
    [InlineData("F_{ba} + «S_{ba} + 2 F_»{ba}", "F_{ba} + S_{ab} - 2 F_{ab}")]
    [InlineData("X («S_{ba} + F_{ba}» + Y F_{ba})", "X (S_{ab} - F_{ab} + Y F_{ba})")]
    public void Rewrites_the_terms_at_the_cursor_or_in_the_selection(string marked, string expected)
    {
        var text = marked.Replace("«", "").Replace("»", "");
        var fixes = CanonicalRewrite.At(
            Tensors.Context(text),
            new TextSpan(marked.IndexOf('«'), marked.IndexOf('»') - 1),
            CancellationToken.None);
        Assert.Equal([CanonicalRewrite.Title, CanonicalRewrite.TitleForFormula], fixes.Select(fix => fix.Title));
        Assert.Equal(expected, TextEdit.Apply(text, fixes[0].Edits));
        Assert.DoesNotContain("ba", TextEdit.Apply(text, fixes[1].Edits));
    }

    [Theory]
    [InlineData("F_{ab} + S_{ab}")]
    [InlineData("F_{ba} + F_{ab} = 0")]
    [InlineData("S_{ba} = S_{ab}")]
    [InlineData("K_33")]
    [InlineData(@"2 F_{ab} \frac12")]
    [InlineData(@"X_{[\nu} Y_m Z_{\mu]}")]
    public void Offers_nothing_where_a_reader_would_gain_nothing_or_be_misled(string formula) =>
        Assert.Empty(
            CanonicalRewrite.At(Tensors.Context(formula), new TextSpan(1, 1), CancellationToken.None));
}
