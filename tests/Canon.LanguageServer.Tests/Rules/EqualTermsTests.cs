namespace Canon.LanguageServer.Tests.Rules;

public class EqualTermsTests
{
    private const string Preamble = """
        % canon: indices spacetime: a..h
        % canon: tensor F_{ab}: antisymmetric
        % canon: tensor S_{ab}: symmetric
        % canon: tensor p_a

        """;

    [Theory]
    [InlineData("T_{ab} = F_{ab} + S_{ab} + «F_{ba}»", "T_{ab} = S_{ab}")]
    [InlineData("T_{ab} = S_{ab} - «S_{ba}»", "T_{ab} = 0")]
    [InlineData(@"L = 1 + \frac12 p_a p^a + \frac12 p^b p_b - «p_c p^c»", "L = 1")]
    [InlineData(@"G_{\mu\nu} = \partial_\mu A_\nu - «\partial_\mu A_\nu»", @"G_{\mu\nu} = 0")]
    public void Removes_terms_that_cancel(string before, string after) =>
        Fixture.Fix("cancelling-terms", $"{Preamble}${before}$", $"{Preamble}${after}$");

    [Theory]
    [InlineData("T_{ab} = F_{ab} + S_{ab} - «F_{ba}»", "T_{ab} = 2 F_{ab} + S_{ab}")]
    [InlineData(@"T_{ab} = \tfrac12 S_{ab} + «\tfrac12 S_{ba}»", "T_{ab} = S_{ab}")]
    [InlineData(@"T_{ab} = S_{ab} + F_{ab} + «3 F_{ba}»", "T_{ab} = S_{ab} - 2 F_{ab}")]
    [InlineData(@"T_{ab} = \frac12 (-S_{ab} + «\frac43 S_{ba}»)", @"T_{ab} = \frac12 (\frac{1}{3} S_{ab})")]
    public void Collects_like_terms(string before, string after) =>
        Fixture.Fix("like-terms", $"{Preamble}${before}$", $"{Preamble}${after}$");

    [Theory]
    [InlineData("F_{ab} + F_{ba} = 0")]
    [InlineData("T_{ab} = F_{ab} + S_{ab} + F_{ba} = S_{ab}")]
    [InlineData("T_{ab} = F_{ab} - F_{ba} = 2 F_{ab}")]
    [InlineData(@"T_{ab} = \cancel{F_{ab}} + \cancel{F_{ba}}")]
    [InlineData(@"T_{ab} = S_{ab} \pm S_{ba}")]
    [InlineData(@"T_{ab} = S_{ab} - (a \leftrightarrow b) + S_{ba}")]
    [InlineData(@"T_{ab} = S_{ab} + \dots + S_{ab}")]
    [InlineData(@"T_{ab} = S_{ab} + \int dx \, F_{ab} - S_{ab}")]
    [InlineData("T_{ab} = P_a Q_b - Q_b P_a")]
    [InlineData("y_n = y_n + x_n - x_n")]
    public void Is_silent_where_it_is_shown_or_unsure(string formula) =>
        Assert.Empty(new Scene($"{Preamble}${formula}$").Findings());
}
