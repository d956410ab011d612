using Canon.Analysis.Findings;

namespace Canon.LanguageServer.Tests.Rules;

public class IndexHeightTests
{
    private const string Code = "index-height";

    private const string Sets = """
        %% main.tens
        indices spacetime: a..d
        indices space: i..k, metric euclidean

        """;

    [Theory]
    [InlineData("p_a q_«a»", "a is a lower index both times, but a sum in spacetime pairs an upper with a lower one.")]
    [InlineData("W^{a«a»}", "a is an upper index both times, but a sum in spacetime pairs an upper with a lower one.")]
    [InlineData("p_a = q^«a»", "a is an upper index here, but a lower one in another term.")]
    [InlineData("p^«a» = q_a + y_a", "a is an upper index here, but a lower one in another term.")]
    [InlineData(
        @"p^a = \frac{\partial f}{\partial y^«a»}",
        "a is a lower index here, but an upper one in another term."
    )]
    public void Says_which_height_is_odd_and_offers_no_fix(string formula, string message)
    {
        var finding = Assert.Single(Fixture.Check(Code, Sets + formula));

        Assert.Equal(message, finding.Message);
        Assert.DoesNotContain(finding.Fixes, fix => fix.Kind == FixKind.Correction);
    }

    [Theory]
    [InlineData("p_a q^a")]
    [InlineData("p_i q_i")]
    [InlineData("p_i = q^i")]
    [InlineData(@"p_\mu q_\mu")]
    [InlineData(@"p_a = \frac{\partial f}{\partial y^a}")]
    [InlineData(@"\sum_a p_a q_a")]
    [InlineData("p_a = (q^a)^*")]
    [InlineData(@"p^a \mapsto p_a")]
    public void Stays_silent_where_height_is_right_or_means_nothing(string formula) => Fixture.Silent(Sets + formula);

    [Fact]
    public void A_paper_must_ask_for_it() => Fixture.Check(Code, """
        % canon: indices spacetime: a..d
        \[ s = p_a q_a \]
        % canon: rule index-height: warning
        \[ s = p_a q_«a» \]
        \[ s = p_a q_a \quad \text{(no sum)} \]
        """);
}
