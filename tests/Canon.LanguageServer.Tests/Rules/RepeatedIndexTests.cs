using Canon.LanguageServer.Tests.Indices;

namespace Canon.LanguageServer.Tests.Rules;

public class RepeatedIndexTests
{
    private const string Code = "repeated-index";

    [Theory]
    [InlineData(@"p_\mu = u_\mu u^\mu w_«\mu»", @"\mu occurs 3 times in this product, but a sum pairs only two.")]
    [InlineData("s = p^a q_a y^a y_«a»", "a occurs 4 times in this product, but a sum pairs only two.")]
    [InlineData("y_a = (p^a q_a + 1) p_«a»", "a occurs 3 times in this product: a bracket in it already sums over a.")]
    public void Counts_the_occurrences(string formula, string message) =>
        Assert.Equal(message, Fixture.Message(Code, $@"{Slips.Habits}\[ {formula} \]"));

    [Theory]
    [InlineData(@"p_\mu = u_\mu u^\mu w_«\mu»", @"p_\mu = u_\mu u^\nu w_\nu")]
    [InlineData("s = p^a q_a y^a y_«a»", "s = p^a q_a y^b y_b")]
    [InlineData("s = W^{ab} p_a q_«a»", "s = W^{ab} p_a q_b")]
    [InlineData("y_a = (p^a q_a + 1) p_«a»", "y_a = (p^b q_b + 1) p_a")]
    [InlineData("y_a = b p_a p^a q_«a»", "y_a = b p_a p^c q_c")]
    [InlineData(@"s = W_{ij} p_i q_«i»", "s = W_{ij} p_i q_j")]
    public void The_fix_mends_the_slip_or_takes_a_fresh_letter(string formula, string expected) =>
        Fixture.Fix(Code, $@"{Slips.Habits}\[ {formula} \]", $@"{Slips.Habits}\[ {expected} \]");

    [Fact]
    public void A_fresh_letter_comes_from_the_declared_set() => Fixture.Fix(
        Code,
        "%% main.tens\nindices occupied: i m\np_i q^i y_«i»",
        "indices occupied: i m\np_i q^m y_m");

    [Theory]
    [InlineData(@"\[ y_a = \sum_a p_a p^a q_a \]")]
    [InlineData(@"\[ y_a = p_a p^a q_a \quad \text{(no sum on $a$)} \]")]
    [InlineData(@"With no summation over $a$, \[ y_a = p_a p^a q_a \]")]
    [InlineData(@"\[ y_a = p_a p^a q_a \] where $a$ is not summed.")]
    [InlineData(@"\[ s = (p^a q_a) (y^a y_a) \]")]
    [InlineData(@"\[ W_{ii} p_i = q_i \]")]
    [InlineData(@"\[ E = m_k c_k u_k \]")]
    [InlineData(@"\[ E_{rrr} = T_{\theta\theta\theta} + W_{000} \]")]
    public void Stays_silent_where_nothing_is_summed_twice(string text) => Fixture.Silent(Slips.Habits + text);

    [Fact]
    public void A_remark_in_another_paragraph_does_not_count() =>
        Fixture.Check(Code, $"{Slips.Habits}There is no sum here.\n\nBut \\[ y_a = p_a p^a q_«a» \\]");

    [Fact]
    public void A_tens_file_sums_every_letter() => Fixture.Check(Code, "%% main.tens\nm_k c_k u_«k»");

    [Fact]
    public void Markdown_is_checked_alike() =>
        Fixture.Check(Code, "%% notes.md\nSo $p_\\mu = u_\\mu u^\\mu w_«\\mu»$.");
}
