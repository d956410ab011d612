using static Canon.LanguageServer.Tests.Describing.Hovering;

namespace Canon.LanguageServer.Tests.Describing;

public sealed class TensorHoverTests
{
    [Theory]
    [InlineData("T_{ab}", "", "no slot symmetry, group of order 1")]
    [InlineData("T_{ab}", " = -T_{ba}", "antisymmetric, group S₂ of order 2")]
    [InlineData("T_{abc}", " = T_{bac} = T_{bca}", "totally symmetric, group S₃ of order 6")]
    [InlineData("T_{abc}", ": cyclic", "cyclic, group Z₃ of order 3")]
    [InlineData("T_{abcd}", " = -T_{bacd} = T_{cdab}", "Riemann symmetry, group D₄ of order 8")]
    [InlineData("T_{abcd}", " = T_{bacd} = T_{cdab}", "and symmetric in the two pairs, group D₄ of order 8")]
    [InlineData("T_{abcd}", " = T_{cdab}", "symmetric in the two pairs, group Z₂ of order 2")]
    [InlineData(
        "T_{abcde}",
        ": symmetric(a b), antisymmetric(c d e)",
        "in a, b and antisymmetric in c, d, e, group S₂ × S₃ of order 12"
    )]
    [InlineData("T_{abcd}", " = T_{bcad} = T_{badc}", "slot symmetry, group of order 12")]
    [InlineData("T_{abcdefghijklm}", ": symmetric", "group S₁₃ of order 13!")]
    public void Names_the_group_however_it_was_spelled(string tensor, string symmetry, string expected) =>
        Assert.Contains(expected, Text($"tensor {tensor}{symmetry}", $"$‸{tensor}$"));

    [Theory]
    [InlineData("4", "T_{abcd}", ": riemann", "20")]
    [InlineData("2", "T_{abcd}", ": riemann", "1")]
    [InlineData("11", "T_{abcd}", ": riemann", "1210")]
    [InlineData("4", "T_{abcd}", " = -T_{bacd} = T_{cdab}", "21")]
    [InlineData("4", "T_{abcd}", ": riemann, traceless", "10")]
    [InlineData("3", "T_{abcd}", ": riemann, traceless", "0")]
    [InlineData("3", "T_{abcd}", " = T_{bacd} = T_{cdab}", "21")]
    [InlineData("4", "T_{ab}", ": symmetric, traceless", "9")]
    [InlineData("3", "T_{abc}", ": symmetric, traceless", "7")]
    [InlineData("4", "T_{abc}", ": antisymmetric", "4")]
    [InlineData("4", "T_{abc}", ": symmetric(b c)", "40")]
    [InlineData("3", "T_{abc}", ": cyclic", "11")]
    [InlineData("4", "T_{abc}", ": antisymmetric(a b); identity T_{abc} + T_{bca} + T_{cab} = 0", "20")]
    [InlineData("4", "T_{abc}", ": antisymmetric(a b); identity T_{[abc]} = 0", "20")]
    [InlineData("4", "T_{ab}", @": antisymmetric; identity \partial_{[a} T_{bc]} = 0", "6")]
    [InlineData("4", "T_{ab}", "; tensor w_a; define T_{ab} = w_a w_b", "At most 16")]
    [InlineData("N", "T_{ab}", ": symmetric", "N(N + 1)/2")]
    [InlineData("N", "T_{abcd}", ": riemann", "N²(N − 1)(N + 1)/12")]
    public void Counts_independent_components(string dimension, string tensor, string symmetry, string count) =>
        Assert.Matches(
            $@"(\n|\. ){System.Text.RegularExpressions.Regex.Escape(count)} independent components? in dimension "
                + $@"{dimension}\.",
            Text($"indices all: a..h, dimension {dimension}; tensor {tensor}{symmetry}", $"$‸{tensor}$"));

    [Fact]
    public void Counts_over_the_set_that_the_written_letters_run_over()
    {
        const string Sets =
            "indices all: a..h, dimension 4; indices space: i..n, within all, dimension 3; tensor F_{ab}: "
                + "antisymmetric";
        Assert.Contains("6 independent components in dimension 4", Text(Sets, "$‸F_{ab}$"));
        Assert.DoesNotContain("independent", Text("tensor F_{ab}: antisymmetric", "$‸F_{ab}$"));
    }

    [Fact]
    public void Writes_generators_and_identities_in_the_letters_of_the_author()
    {
        var text = Text("constants: m; tensor R_{abcd}: riemann", @"$‸R^{\mu\nu\rho\sigma}$");
        Assert.Contains("R^{μνρσ} = −R^{νμρσ}", text);
        Assert.Contains("R^{μνρσ} + R^{μρσν} + R^{μσνρ} = 0", text);
        Assert.EndsWith("Declared in canon.tens:2", text);
    }

    [Theory]
    [InlineData("use gr", @"$‸g_{\mu\nu}$", "Declared in the preset gr")]
    [InlineData("tensor h_{ab}: symmetric, traceless, family", @"$‸\bar h_{ab}$",
        "A form of h, with its slot symmetries and no other trait.")]
    [InlineData(@"derivative \nabla: covariant", @"$‸\nabla_a w^a$", "covariant derivative")]
    [InlineData("constants: g_s", "$‸g_s$", "g_s  constant")]
    [InlineData("", "$‸K_{ab} w^b$", "K  not declared")]
    [InlineData("indices all: a..h; tensor K_{ab}", "$‸K_{ij} w^j$", "not declared in this form")]
    [InlineData("", "% canon: tensor K_{ab}: trace‸less\n", "has no trace")]
    [InlineData("", "% canon: indices pla‸ne: p q, dimension 2\n", "index set, dimension 2, symmetric metric")]
    public void Describes_other_names(string statements, string paper, string expected) =>
        Assert.Contains(expected, Text(statements, paper));

    [Theory]
    [InlineData("Pro‸se")]
    [InlineData("$E = m ‸+ 2$")]
    [InlineData("% a com‸ment")]
    public void Says_nothing_where_there_is_no_symbol(string paper) => Assert.Empty(Blocks("tensor K_{ab}", paper));
}
