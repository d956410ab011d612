using Canon.Analysis.Findings;

namespace Canon.LanguageServer.Tests.Rules;

public class HiddenZeroTests
{
    private const string Code = "vanishing-term";

    private const string Paper = """
        %% canon.tens
        indices spacetime: a..h, dimension 4
        indices space: i..l, within spacetime, dimension 3
        scalars: \phi
        tensor g_{ab}: metric
        tensor \epsilon_{abcd}: epsilon
        tensor F_{ab}: antisymmetric
        tensor H_{ab}: symmetric, traceless
        tensor R_{abcd}: riemann
        tensor v_a
        tensor w_a
        derivative \nabla: covariant
        identity \nabla_{[a} F_{bc]} = 0
        identity v^a w_a = 0
        define M_{ab} = F_{ab}
        %% main.tex

        """;

    [Theory]
    [InlineData("H^a{}_a", "H is traceless in the two slots that a contracts")]
    [InlineData("g^{ab} H_{ab}", "after contraction, H is traceless")]
    [InlineData(@"\epsilon_{ijkl} Y^{ijkl}", @"\epsilon is antisymmetric in i, j, k, l, but space has dimension 3")]
    [InlineData("Y_{[abcde]} Z^{abcde}", "spacetime has dimension 4")]
    [InlineData("H^{ab} (g_{ab} + F_{ab})", "once it is multiplied out")]
    [InlineData("v_{[a} v_{b]} Y^{ab}", "the symmetries of v_{[a} v_{b]}")]
    [InlineData("g_{a[b} v_{c]} v^a Y^{bc}", "cancel each other")]
    [InlineData(@"\epsilon^{abcd} R_{abcd}", "the cyclic identity of R")]
    [InlineData(@"R^a_{[bcd]} Y_a^{bcd}", "the cyclic identity of R")]
    [InlineData(@"\epsilon^{abcd} v_a \nabla_b F_{cd}", @"the identity \nabla_{[a} F_{bc]} = 0")]
    [InlineData(@"\phi w^b v_b", "the identity v^a w_a = 0")]
    public void Gives_the_reason(string term, string reason) =>
        Assert.Contains(reason, Fixture.Message(Code, $"{Paper}\\[ L = «{term}» \\]"));

    [Theory]
    [InlineData("L = H^i{}_i")]
    [InlineData("H^a{}_a = 0")]
    [InlineData("R_{a[bcd]} = 0")]
    [InlineData(@"H_{[ab]} = \frac12 (H_{ab} - H_{ba})")]
    [InlineData(@"\partial_a \partial_b F^{ab} = 2 \partial_a J^a")]
    [InlineData(@"L = R_{abcd} R^{acbd}")]
    [InlineData(@"L = M^a{}_a")]
    [InlineData(@"L = g^{ab} X H_{ab}")]
    [InlineData(@"\nabla_a g_{bc} = Y_{abc}")]
    [InlineData(@"L = (g_{ab} v^b - v_a) v^a")]
    [InlineData(@"L = H^{ab} (g_{ab} + v_a v_b)")]
    public void Stays_silent(string formula) => Fixture.Silent($"{Paper}\\[ {formula} \\]");

    [Theory]
    [InlineData(@"We now turn to the part $R_{[abc]d}$ of the curvature.")]
    [InlineData(@"So $«R_{[abc]d}»$.")]
    [InlineData(@"Such terms as $g^{ab} H_{ab}$ vanish because the field is traceless.")]
    [InlineData(@"We now turn to the scalar $«g^{ab} H_{ab}»$. Others vanish by symmetry.")]
    [InlineData(@"The term $«g^{ab} H_{ab}»$ vanishes.")]
    public void Stays_silent_on_a_zero_that_a_sentence_is_about(string sentence) =>
        Fixture.Check(Code, Paper + sentence);

    [Fact]
    public void Removes_the_term_around_a_bracket_that_is_left_empty() =>
        Fixture.Fix(Code, Paper + @"\[ L_b = w_b + v^c \left(«H^a{}_a F_{bc}»\right) \]", @"\[ L_b = w_b \]");

    [Fact]
    public void Offers_no_removal_that_would_turn_a_bracket_into_an_argument() =>
        Assert.All(
            Assert.Single(Fixture.Check(Code, Paper + @"\[ L_b = v_b (\phi + «H^a{}_a») \]")).Fixes,
            fix => Assert.Equal(FixKind.Declaration, fix.Kind));

    [Fact]
    public void Assumes_for_a_trace_what_it_assumes_for_a_symmetry() =>
        Assert.Contains(
            "This assumes",
            Fixture.Message(Code, "% canon: tensor H_{ab}: traceless\n\\[ L = «H_{aa}» \\]"));
}
