using Canon.Analysis.Rewriting;

namespace Canon.LanguageServer.Tests.Rewriting;

public class RewriteTests
{
    private const string Preamble = """
        \usepackage{tensor}
        % canon: indices spacetime: a..h
        % canon: indices greek: \mu \nu \rho \sigma
        % canon: indices space: i..l, metric euclidean
        % canon: tensor F_{ab}: antisymmetric
        % canon: tensor F_{\mu\nu}: antisymmetric
        % canon: tensor S_{ab}: symmetric, family
        % canon: tensor R_{abcd}: riemann
        % canon: tensor \delta^a_b: delta
        % canon: tensor g_{ab}: metric
        % canon: tensor p_a
        % canon: tensor q_a
        % canon: tensor u_i
        % canon: scalars: \phi
        % canon: constants: m
        % canon: derivative \nabla: covariant
        \newcommand{\Riem}{R} \newcommand{\m}{\mu} \newcommand{\n}{\nu} \newcommand{\nm}{\nu\mu}
        \newcommand{\field}[2]{F_{#1#2}} \newcommand{\pa}[1]{\left(#1\right)} \newcommand{\twice}[1]{F_{#1} + X_{#1}}

        """;

    [Theory]
    [InlineData("R_{bacd} R^{abcd}", "-R_{abcd} R^{abcd}")]
    [InlineData("-R_{bacd} R^{abcd}", "R_{abcd} R^{abcd}")]
    [InlineData(@"X_{ab} = S_{ba} + \tfrac12 F_{ba} - F_{ba} \phi", @"X_{ab} = S_{ab} - \tfrac12 F_{ab} + \phi F_{ab}")]
    [InlineData(@"X_{ab} \pm F_{ba}", @"X_{ab} \mp F_{ab}")]
    [InlineData(@"q_b\,p_a \; m", @"m\,p_a \; q_b")]
    [InlineData(@"q_b\phi", @"\phi q_b")]
    [InlineData(@"\Riem_{b a c d}", @"-\Riem_{a b c d}")]
    [InlineData(@"F_{\n\m}", @"-F_{\m\n}")]
    [InlineData("F_{νμ}", "-F_{μν}")]
    [InlineData(@"\field{b}{a}", @"-\field{a}{b}")]
    [InlineData(@"\phi \pa{S_{ba} + F_{ba}}", @"\phi \pa{S_{ab} - F_{ab}}")]
    [InlineData(@"\frac{q^d p_d}{\sqrt{1 + q^c q_c}}", @"\frac{p_a q^a}{\sqrt{1 + q_b q^b}}")]
    [InlineData(@"p_a (1 + q_d q^d) p_b", @"p_a (1 + q_c q^c) p_b")]
    [InlineData(@"p^e (F_{eb} + S_{be})", @"p^a (F_{ab} + S_{ab})")]
    [InlineData(@"e^{q^c p_c}", @"e^{p_a q^a}")]
    [InlineData(@"\int d^4x \sqrt{-g} \, F^{cd} F_{dc}", @"-\int d^4x \sqrt{-g} \, F_{ab} F^{ab}")]
    [InlineData(@"\nabla^c F_{cb}", @"-\nabla_a F_b{}^a")]
    [InlineData(@"p^c{}_{;c}", @"p^a{}_{;a}")]
    [InlineData(@"S^{(1)}_{ba}", @"S^{(1)}_{ab}")]
    [InlineData("u^k u_k", "u_i u_i")]
    [InlineData(@"\boxed{q^c} p^d S_{cd}", @"S_{ab} p^a \boxed{q^b}")]
    [InlineData(@"{\color{red} q_b} \textcolor{blue}{p_a}", @"\textcolor{blue}{p_a} {\color{red} q_b}")]
    [InlineData(@"\partial_a \sqrt{-g} \, p_b S^{ab}", @"\partial_a \sqrt{-g} \, S_b{}^a p^b")]
    [InlineData(@"g(X^h_a Y_h, X^g_b Y_g)", @"g(X^c_a Y_c, X^d_b Y_d)")]
    [InlineData(@"X^{bulk}_{cb} F_{ed}", @"-X^{bulk}_{cb} F_{de}")]
    [InlineData(@"F_{dc} X^c Y^d Z_e W^e", @"-F_{ab} X^a Y^b Z_c W^c")]
    [InlineData(@"\nabla_{(b} X_{a)} F_{dc}", @"-\nabla_{(a} X_{b)} F_{cd}")]
    [InlineData(@"\boxed{q_b p_a}", @"\boxed{p_a q_b}")]
    [InlineData(@"X_{ab} = \underbrace{S_{ba}}_{Y} + F_{ba}", @"X_{ab} = \underbrace{S_{ba}}_{Y} - F_{ab}")]
    [InlineData(@"q^{a_1} p_{a_1} p_a", @"q_b p_{a} p^b")]
    [InlineData("F^b{}_a", "-F_a{}^b")]
    [InlineData("{F^b}_a", "-{F_a}^b")]
    [InlineData(@"F^b\!_a", @"-F_a\!^b")]
    [InlineData(@"F^b_{\ a}", @"-F_a^{\ b}")]
    [InlineData("F^b_{\\\na}", @"-F_a^{\ b}")]
    [InlineData(@"F^b_{\,\,a}", @"-F_a^{\,\,b}")]
    [InlineData(@"R^c_{\ dab}", @"R_{ab}{}^c{}_d")]
    [InlineData(@"p^c \nabla_c F_{ba}", @"-p_c \nabla^c F_{ab}")]
    [InlineData(@"\delta^c_c p_b", @"\delta^a_a p_b")]
    [InlineData(@"F^b_{\phantom{b}a}", @"-F_a^{\phantom{a}b}")]
    [InlineData(@"F\indices{^b_a}", @"-F\indices{_a^b}")]
    [InlineData(@"\tensor{F}{^b_a}", @"-\tensor{F}{_a^b}")]
    [InlineData(@"{R^a}_{bcd}  {p}^b", @"{R^a}_{bcd}  {p}^b")]
    [InlineData(
        "X_{ab} &= S_{ba} \\label{e} % first\n \\\\ &\\quad + F_{b % second\n a} \\nonumber",
        "X_{ab} &= S_{ab} \\label{e} % first\n \\\\ &\\quad - F_{a % second\n b} \\nonumber"
    )]
    [InlineData("X_{ab} = F_{ab} + F_{ba}", "X_{ab} = F_{ab} - F_{ab}")]
    [InlineData(@"F_{ab} = -F_{ba}, \quad X_{ab} = S_{ba}", @"F_{ab} = -F_{ba}, \quad X_{ab} = S_{ab}")]
    public void Keeps_what_the_author_typed(string before, string after) =>
        Assert.All(["\n", "\r\n"], lineBreak =>
        {
            var expected = Display(after).ReplaceLineEndings(lineBreak);
            Assert.Equal(expected, Actions.Apply(Display(before), CanonicalRewrite.At, lineBreak));
            Assert.Equal(expected, Actions.Apply(Display(after), CanonicalRewrite.At, lineBreak));
        });

    [Theory]
    [InlineData(@"F_{\nm}")]
    [InlineData(@"\twice{ba}")]
    [InlineData("F^b_a")]
    [InlineData(@"\delta^a_a")]
    [InlineData("L = F_{ba} S^{ab}")]
    [InlineData(@"L = q^c p_c (1 + F_{ba} S^{ab})")]
    [InlineData("X_{ab} = F_{ca}")]
    [InlineData("F_{ba} := X_{ab}")]
    [InlineData("Q_b P_a")]
    [InlineData(@"x \pi 2")]
    [InlineData(@"\cos F_{ba}")]
    [InlineData(@"| q_b p_a \rangle")]
    [InlineData(@"\frac{\partial L}{\partial F_{ba}}")]
    [InlineData(@"\unknown{F_{ba}}")]
    [InlineData(@"X_{ab} &= q^c p_c \\ & \quad p_a q_b")]
    [InlineData(@"\sum_{c<d} F_{cd} X^{cd}")]
    [InlineData(@"\underbrace{F_{ba}}_{=X}")]
    [InlineData(@"\cancel{q_b} p_a")]
    [InlineData(@"X_{\gamma(lambda)}")]
    [InlineData(@"X_{(ba)}")]
    [InlineData(@"u^k")]
    [InlineData(@"u^0")]
    [InlineData(@"c_k u^k")]
    [InlineData(@"Z_k = u_k u_k")]
    [InlineData(@"u_1 u_1 + \dots + u_k u_k")]
    [InlineData(@"\int_M {}^4\phi \sqrt{-g}")]
    [InlineData(@"\phi \, {}^3X p_a")]
    [InlineData(@"g^{ab}(x) g_{ab}(y)")]
    [InlineData(@"\cancelto{1}{F_{cd} F^{dc}}")]
    [InlineData(@"\boxed{q_b p_a} \phi")]
    [InlineData(@"L = p_c q^c, \quad c = 1, 2")]
    [InlineData(@"L = p_c q^c \quad \text{(sum over even $c$)}")]
    [InlineData(@"\nabla_a \delta^a_b \, \phi \, p^b")]
    public void Leaves_alone_what_it_cannot_be_sure_of(string formula) =>
        Fixture.Rewrite(Display(formula), Display(formula));

    [Fact]
    public void Takes_no_power_for_an_index_of_a_preset() =>
        Assert.Equal(
            "% canon: use gr\n$f = c_n z^n + X_\\mu Y^\\mu$",
            Actions.Apply("% canon: use gr\n$f = c_n z^n + X_\\nu Y^\\nu$", CanonicalRewrite.At));

    [Theory]
    [InlineData(@"p_a cos\theta")]
    [InlineData(@"p_a mcos^2 x")]
    [InlineData(@"p_a exp(x)")]
    [InlineData(@"p_a \, const")]
    [InlineData(@"p_a Im z")]
    [InlineData(@"p_a \cosine x")]
    [InlineData(@"sin F_{ba} p^a q^b")]
    [InlineData(@"p_a = 0 \quad for\ some\ q_a")]
    public void Takes_no_constant_or_sign_out_of_a_word_typed_as_letters(string formula)
    {
        var text = "% canon: constants: c e s\n\\newcommand{\\cosine}{cos}\n" + Display(formula);
        Fixture.Rewrite(text, text);
    }

    [Fact]
    public void Moves_constants_that_only_stand_close_together() => Fixture.Rewrite(
        "% canon: constants: a c e\n" + Display("p_b acem"),
        "% canon: constants: a c e\n" + Display("a cemp_b"));

    [Fact]
    public void Makes_no_edit_that_moves_a_warning_to_another_term()
    {
        const string Text = """
            indices spacetime: \mu \nu a..h
            tensor F_{ab}: antisymmetric
            X_{cd}{}^{ef} F^{dc} = F^{\mu f}
            """;
        Fixture.Rewrite($"%% a.tens\n{Text}", Text);
    }

    [Fact]
    public void Fixes_each_term_of_a_tens_file_by_itself() => Fixture.Fix("not-canonical", """
        %% a.tens
        tensor F_{ab}: antisymmetric
        X_{ab} = «F_{ba}»+«Y (F_{ba} + Z_{ab})» + W_{ab}
        """, """
        tensor F_{ab}: antisymmetric
        X_{ab} = -F_{ab}+Y (F_{ba} + Z_{ab}) + W_{ab}
        """);

    private static string Display(string formula) => $"{Preamble}\\begin{{align}}\n  {formula}\n\\end{{align}}";
}
