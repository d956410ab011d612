using Canon.Analysis.Rewriting;
using Canon.Syntax.Text;

namespace Canon.LanguageServer.Tests.Rewriting;

public class SimplifyActionTests
{
    private static readonly Declared Tensors = new("""
        indices spacetime: a..h, dimension 4
        tensor g_{ab}: metric
        tensor F_{ab}: antisymmetric
        tensor v_a
        tensor w_a
        define N_a = 2 w_a
        """);

    [Theory]
    [InlineData("X_a = g_{ab} v^«»b + w_a", "X_a = v_a + w_a")]
    [InlineData("X_a = w^c  F_{ca} - g_{ab} v^b«»", "X_a = w^c  F_{ca} - v_a")]
    [InlineData("X_a = -«»N_a + v_a + 3 w_a", "X_a = w_a + v_a")]
    [InlineData("X_a = «N_a» + g_{ab} v^b", "X_a = 2 w_a + g_{ab} v^b")]
    [InlineData("«N_a = g_{ab} v^b»", "2 w_a = v_a")]
    [InlineData("X_a = «»N_a - 2 w_a", "X_a = 0")]
    [InlineData(
        "X_a &= «»N_a \\label{x} \\\\ % why\n & + Y_a + g_{ab} v^b",
        "X_a &= v_a + 2 w_a \\label{x} \\\\ % why\n & + Y_a"
    )]
    [InlineData(@"X = \sum_a «»v^b v^c F_{bd} (g^d{}_c + F^d{}_c)", @"X = -\sum_a F_{bc} F^b{}_d v^c v^d")]
    public void Replaces_only_the_terms_that_change(string marked, string expected) =>
        Assert.Equal(expected, TextEdit.Apply(Unmarked(marked), Assert.Single(At(marked)).Edits));

    [Theory]
    [InlineData(@"X_{\mu\nu} = R_{\mu\nu} - \frac12 R g_{\mu\nu}", null)]
    [InlineData(@"X = G_{\mu\nu} u^\mu u^\nu", null)]
    [InlineData(@"X_\mu = \nabla_\mu (R u^\nu A_\nu)", null)]
    [InlineData(@"X_{\mu\nu} = g^{\rho\sigma} R_{\rho\mu\sigma\nu}", @"X_{\mu\nu} = R_{\mu\nu}")]
    [InlineData(@"X_\mu = g^{\nu\rho} \nabla_\mu A_\nu u_\rho", @"X_\mu = u^\nu \nabla_\mu A_\nu")]
    public void Never_lengthens_unless_asked_to_expand(string typed, string? simplified)
    {
        var context = new Declared("use gr\nconvention ricci: +").Context(typed);
        var results = SimplifyRewrite.At(context, new TextSpan(typed.Length, typed.Length), CancellationToken.None)
            .ToDictionary(fix => fix.Title, fix => TextEdit.Apply(typed, fix.Edits));
        Assert.Equal(simplified, results.GetValueOrDefault(SimplifyRewrite.Title));
        Assert.NotEmpty(results);
    }

    [Theory]
    [InlineData("X_a = «»w^c F_{ca} + v_a")]
    [InlineData("«»X_a = N_a")]
    [InlineData("X_a = «»0")]
    [InlineData(@"X = «»\partial_a (2 F^a{}_b (v^b))")]
    [InlineData("F_{ab} + «»F_{ba} = 0")]
    [InlineData(@"X_a = «»N_a + \text{h.c.}")]
    [InlineData(@"X_a = \int dx \, «»N_a + v_a")]
    public void Offers_nothing(string marked) => Assert.Empty(At(marked));

    [Theory]
    [InlineData(@"X_\m = g_{\m\n} u^\n", @"X_\m = u_\m")]
    [InlineData(@"X_μ = g_{μν} u^ν", @"X_μ = u_μ")]
    [InlineData(@"X_{\mn} = \half g_{\mu\rho} \Ric^\rho{}_\nu", @"X_{\mn} = \half \Ric_{\mn}")]
    [InlineData(@"X_{\mu\nu} = \delta^\rho_\mu \field{\nu}{\rho}", @"X_{\mu\nu} = -\field{\mu}{\nu}")]
    [InlineData(@"X_\mu = \delta^\nu_\mu \cd{\nu} R", @"X_\mu = \cd{\mu} R")]
    public void Keeps_the_macros_of_the_author(string before, string after)
    {
        const string Preamble = """
            % canon: use gr
            % canon: tensor R
            \def\m{\mu} \def\n{\nu} \def\mn{\mu\nu} \def\half{\frac12} \def\Ric{R}
            \newcommand{\field}[2]{F_{#1#2}} \newcommand{\cd}[1]{\nabla_{#1}}

            """;
        Assert.Equal($"{Preamble}${after}$", Actions.Apply($"{Preamble}${before}$", SimplifyRewrite.At));
    }

    private static string Unmarked(string marked) => marked.Replace("«", "").Replace("»", "");

    private static IReadOnlyList<Analysis.Findings.Fix> At(string marked) =>
        SimplifyRewrite.At(
            Tensors.Context(Unmarked(marked)),
            new TextSpan(marked.IndexOf('«'), marked.IndexOf('»') - 1),
            CancellationToken.None);
}
