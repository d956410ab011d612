namespace Canon.LanguageServer.Tests.Rules;

/// <summary>Some authors give the brackets on indices the other sign, or no weight.</summary>
public class OwnBracketTests
{
    private const string Preamble = """
        % canon: indices spacetime: a..h
        % canon: tensor F_{ab}: antisymmetric
        % canon: tensor p_a

        """;

    [Theory]
    [InlineData(@"T_{(ab)} := \frac12 (T_{ab} - T_{ba})")]
    [InlineData(@"\partial_a p_b - \partial_b p_a = 2 \partial_{(a} p_{b)}")]
    [InlineData(@"X_{[a} Y_{b]} = X_a Y_b + Y_a X_b")]
    [InlineData(@"T_{[ab]} \equiv T_{ab} - T_{ba}")]
    public void Nothing_is_said_of_brackets_that_the_paper_defines_otherwise(string definition)
    {
        var paper =
            $@"{Preamble}\[ F_{{ab}} = \partial_{{(a}} p_{{b)}}, \quad X_{{ab}} = F_{{(ba)}} + Y_{{[ba]}} \] \[ "
                + $@"{definition} \]";
        Fixture.Silent(paper);
        Fixture.Rewrite(paper, paper);
    }

    [Theory]
    [InlineData(@"T_{(ab)} := \frac12 (T_{ab} + T_{ba})")]
    [InlineData(@"2 T_{[ab]} \equiv T_{ab} - T_{ba}")]
    [InlineData(@"T_{(ab)} = X_{ab} - Y_{ba}")]
    public void The_usual_definition_changes_nothing(string definition) =>
        Fixture.Check("vanishing-term", $@"{Preamble}\[ {definition} \] \[ X_{{ab}} = «F_{{(ab)}}» \]");

    [Fact]
    public void Terms_without_brackets_are_still_checked() =>
        Fixture.Check("vanishing-term", Preamble + @"\[ T_{(ab)} := T_{ab} - T_{ba} \] \[ x = «F^{ab} p_a p_b» \]");
}
