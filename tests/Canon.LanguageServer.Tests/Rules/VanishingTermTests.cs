using Canon.Analysis.Findings;

namespace Canon.LanguageServer.Tests.Rules;

public class VanishingTermTests
{
    private const string Code = "vanishing-term";

    private const string Preamble = """
        \usepackage{tensor}
        % canon: indices spacetime: a..h \mu \nu
        % canon: indices space: i..l, metric euclidean
        % canon: tensor F_{ab}: antisymmetric
        % canon: tensor S_{ab}: symmetric
        % canon: tensor R_{abcd}: riemann
        % canon: tensor \epsilon_{abcd}: antisymmetric
        % canon: tensor \epsilon_{ij}: antisymmetric
        % canon: tensor p_a
        % canon: tensor x_i
        % canon: tensor Y_a
        % canon: tensor \chi_a: anticommuting
        % canon: scalars: \phi
        % canon: derivative \nabla: covariant
        \newcommand{\trace}[1]{#1^a{}_a}
        \newcommand{\both}{\phi + F^a{}_a}

        """;

    [Theory]
    [InlineData("F_{ab} S^{ab}", "F is antisymmetric in a, b and S is symmetric in them")]
    [InlineData(
        @"F_{\mu\nu} p^\nu p^\mu",
        @"F is antisymmetric in \mu, \nu and the product of p with itself is symmetric in them"
    )]
    [InlineData("F^a{}_a", "F is antisymmetric in the two slots that a contracts")]
    public void Gives_the_reason_in_the_authors_letters(string term, string reason) =>
        Assert.Equal($"This term is zero: {reason}.", Fixture.Message(Code, $"{Preamble}$«{term}»$"));

    [Theory]
    [InlineData("F^a_a")]
    [InlineData("{F^a}_a")]
    [InlineData(@"F^a_{\ a}")]
    [InlineData(@"F^a_{\;\;a}")]
    [InlineData("F^{a~}_{~a}")]
    [InlineData(@"F^a_{\phantom{a}a}")]
    [InlineData(@"F_a^{\hphantom{a}a}")]
    [InlineData(@"F^a\!_a")]
    [InlineData(@"F\indices{^a_a}")]
    [InlineData(@"\tensor{F}{^a_a}")]
    [InlineData(@"\trace{F}")]
    [InlineData("F_{μν} S^{μν}")]
    [InlineData("F_{a_1 a_{12}} S^{a_{12} a_1}")]
    [InlineData("F_{a'b'} S^{a'b'}")]
    [InlineData(@"F^a_b S^b_a")]
    [InlineData(@"R^{a}_{\ bcd} S^{cd} p_a p^b")]
    [InlineData(@"R^{a}_{bcd} F^{bc} S^{de} p_a p_e p^f F_{fg} p^g")]
    [InlineData(@"{R^{ab}}_{cd} S_{ab} F^{cd}")]
    [InlineData(@"F^{ab} \phi_{,ab}")]
    [InlineData(@"F^{ab} \phi_{;ab}")]
    [InlineData(@"S^{ab} p_{[a} Y_{b]}")]
    [InlineData(@"S^{ab} \chi_a \chi_b")]
    [InlineData(@"F^{ab} \left( S_{ab} + p_a p_b \right)")]
    [InlineData(@"\int d^4x \sqrt{-g} \, F_{ab} S^{ab}")]
    [InlineData(@"\sum_{i,j} \epsilon_{ij} x_i x_j")]
    public void Fires_through_every_layout(string term) =>
        Fixture.Check(Code, $"{Preamble}\\[ L = \\phi + «{term}» \\]");

    [Theory]
    [InlineData(@"\phi \left( 1 + «F_{ab} S^{ab}» \right)")]
    [InlineData(@"\frac{\phi + «F_{ab} S^{ab}»}{1 + \phi}")]
    [InlineData(@"\sqrt{1 - «F^a{}_a»}")]
    [InlineData(@"e^{1 + «F^a{}_a»}")]
    [InlineData(@"2 («F^a{}_a») \phi")]
    [InlineData(@"«F_{ab} S^{ab}» + \phi = 0")]
    [InlineData(@"«F_{ab} S^{ab}» \neq 0")]
    [InlineData(@"a = «F_{ab} S^{ab}», \quad c = 1 \quad \text{with $S_{ab}$ as above}")]
    [InlineData(@"«F_{ab} S^{ab}» = \phi")]
    [InlineData(@"L = \phi + «F^a{}_a» = «F^a{}_a» + \phi")]
    public void Marks_the_innermost_term(string formula) => Fixture.Check(Code, $"{Preamble}\\[ {formula} \\]");

    [Theory]
    [InlineData(@"F^{ab} p_a p_b = 0")]
    [InlineData(@"0 \equiv F^{ab} p_a p_b + F^a{}_a")]
    [InlineData(@"\frac12 \left( F^{ab} p_a p_b \right) = \mathbf{0}")]
    [InlineData(@"F^{ab} p_a p_b = -F^{ab} p_b p_a = 0")]
    [InlineData(@"L = \phi + \cancel{F_{ab} S^{ab}}")]
    [InlineData(@"L = \phi + \underbrace{F_{ab} S^{ab}}_{=0}")]
    [InlineData(@"L = \phi + F_{ab} S^{ab} = \phi")]
    [InlineData(@"\phi + F_{ab} S^{ab} = \phi")]
    [InlineData(@"\partial_a p^a + F_{ab} S^{ab} = \phi = 1")]
    [InlineData(@"L = F_{00} + F_{01}")]
    public void Is_silent_where_the_author_shows_it(string formula) => Fixture.Silent($"{Preamble}\\[ {formula} \\]");

    [Theory]
    [InlineData(@"\varepsilon_{ii} + B_{ab} S^{ab}")]
    [InlineData(@"F_{ab} \gamma^a \gamma^b")]
    [InlineData(@"F^{ab} \mathrm{Tr}(P_a P_b)")]
    [InlineData(@"F_{ab} \chi^a \chi^b")]
    [InlineData(@"F_{ab} \, dY^a \wedge dY^b")]
    [InlineData(@"F_{ab} \, dY^a dY^b")]
    [InlineData(@"F_{ab} p^a \wedge p^b")]
    [InlineData(@"\epsilon^{abcd} \partial_a p_b \, \partial_c p_d")]
    [InlineData(@"F^{ab} \nabla_a \nabla_b p_c")]
    [InlineData(@"F^{ab} p_a p'_b")]
    [InlineData(@"F^{ab} p_a(y) p_b(z)")]
    [InlineData(@"F^{ab} \bar p_a p_b")]
    [InlineData(@"\epsilon^{ij} F_{ab} \, \partial_i Y^a \partial_j Y^b")]
    [InlineData(@"F^{ab} \Box p_a p_b")]
    [InlineData(@"\sum_{i<j} \epsilon_{ij} x_i x_j")]
    [InlineData(@"\sum_i \epsilon_{ij} x_i x_j")]
    [InlineData(@"\epsilon_{ij} x_i x_j, \quad i < j")]
    [InlineData(@"F^{ab} S_{ab}, \quad a = 1, 2")]
    [InlineData(@"F^{ab} S_{ab} \quad (a, c = 1, \dots, 3)")]
    [InlineData(@"F^{ab} S_{ab}, \quad a \in \{1, 2\}")]
    [InlineData(@"F^{ab} S_{ab} \quad \text{for $a < b$}")]
    [InlineData(@"\sum_{i,j} \epsilon_{ij} x_i x_j \quad \text{for \(i \le j\)}")]
    [InlineData(@"\left( F^{ab} S_{ab} \right)_{a < b}")]
    [InlineData(@"\left. F^{ab} S_{ab} \right|_{a = 1}")]
    [InlineData(@"\unknown F^{ab} p_a p_b")]
    [InlineData(@"F^{ab} \Box \\ p_a p_b F^{cd} p_c")]
    [InlineData(@"\Box \\ p_a p_b F^{ab}")]
    public void Is_silent_on_what_need_not_vanish(string formula) =>
        Fixture.Silent($"{Preamble}\\begin{{gather}} {formula} \\end{{gather}}");

    [Theory]
    [InlineData(@"L = \phi + «F_{ab} S^{ab}» - 1", @"L = \phi - 1")]
    [InlineData(@"L = «F_{ab} S^{ab}» + \phi", @"L = \phi")]
    [InlineData(@"L = -«\frac12 F_{ab} S^{ab}» - \phi", @"L = - \phi")]
    [InlineData(@"L = -«F_{ab} S^{ab}».", @"L = 0.")]
    [InlineData(@"L = 1 + p_c («p^c F^a{}_a») \phi", @"L = 1")]
    [InlineData("L &= \\phi \\\\ % mass\n  &+ «F_{ab} S^{ab}» \\label{x}", "L &= \\phi % mass\n  \\label{x}")]
    [InlineData("L = \\phi\n  + «F_{ab} S^{ab}»\n  + 1", "L = \\phi\n  + 1")]
    [InlineData("L = \\phi + «F_{ab} % why\n S^{ab}» + 1", "L = \\phi % why\n + 1")]
    public void Removes_the_term_and_keeps_the_layout(string before, string after) =>
        Fixture.Fix(
            Code,
            $"{Preamble}\\begin{{align}} {before} \\end{{align}}",
            $"{Preamble}\\begin{{align}} {after} \\end{{align}}");

    [Theory]
    [InlineData(@"L = «\both»")]
    [InlineData(@"L = \int \phi + «F_{ab} S^{ab} \, dt»")]
    [InlineData(@"L = | «F_{ab} S^{ab}» \rangle")]
    [InlineData(@"L = \phi + «F_{ab} S^{ab}» + \text{h.c.}")]
    [InlineData(@"L = «\int d^4x \, F_{ab} S^{ab}» + \phi")]
    public void Has_no_fix_that_could_touch_more(string formula) =>
        Assert.DoesNotContain(Assert.Single(Fixture.Check(Code, $"{Preamble}\\[ {formula} \\]")).Fixes, fix =>
            fix.Kind == FixKind.Rewrite);

    [Theory]
    [InlineData("F^a{}_a", "a symmetric metric for a", "indices latin: a..h")]
    [InlineData("F_{ij} S_{ij}", "a sum over i, j at one height", "indices latin: i..n, metric euclidean")]
    [InlineData(
        @"F_{\alpha\mu} p^\alpha p^\mu",
        @"a symmetric metric for \alpha, \mu and that all Greek letters form one set",
        @"indices greek: \alpha..\eta \iota..\upsilon \chi..\omega"
    )]
    public void Names_what_it_assumes_of_letters_in_no_set(string term, string assumption, string statement)
    {
        const string Lines =
            "% canon: tensor F_{ab}: antisymmetric\n% canon: tensor S_{ab}: symmetric\n% canon: tensor p_a\n";
        Assert.EndsWith($"This assumes {assumption}.", Fixture.Message(Code, $"{Lines}$«{term}»$"));
        Fixture.Fix(Code, $"{Lines}$«{term}»$", $"{Lines}% canon: {statement}\n${term}$");
        Assert.DoesNotContain("assumes", Fixture.Message(Code, $"{Lines}% canon: {statement}\n$«{term}»$"));
    }

    [Fact]
    public void Is_silent_where_the_text_after_a_display_says_so() => Fixture.Check(Code, Preamble + """
        \[ L = \phi + «F_{ab} S^{ab}» \]
        Hence
        \[ L = 1 + F_{ab} S^{ab} \]
        where the last term again vanishes.
        """);

    [Fact]
    public void Assumes_nothing_beside_an_anticommuting_factor() => Fixture.Silent("""
        % canon: tensor \psi_A: anticommuting
        $m \psi^A \psi_A$
        """);
}
