namespace Canon.LanguageServer.Tests.Rules;

public class MismatchedSidesTests
{
    private const string Paper = """
        %% canon.tens
        indices spacetime: a..h, dimension 4
        tensor g_{ab}: metric
        tensor F_{ab}: antisymmetric
        tensor S_{ab}: symmetric
        tensor K_{ab}: symmetric, fixed
        tensor T_{ab}
        tensor R_{abcd}: riemann
        tensor v_a
        tensor w_a
        tensor \theta_a: anticommuting
        define M_{ab} = F_{ab}
        %% main.tex

        """;

    [Theory]
    [InlineData("F_{ab} = F_{ba}", "F_{ab} = -F_{ba}")]
    [InlineData("F_{ab} v^b = -2 v^c F_{ca}", "F_{ab} v^b = -v^c F_{ca}")]
    [InlineData(@"\theta_a \theta_b = \theta_b \theta_a", @"\theta_a \theta_b = -\theta_b \theta_a")]
    [InlineData("F_{ab} + T_{ab} = F_{ba} - T_{ab}", "F_{ab} + T_{ab} = -F_{ba} + T_{ab}")]
    [InlineData("g^{ab} F_{bc} = F_c{}^a", "g^{ab} F_{bc} = -F_c{}^a")]
    [InlineData("R_{abcd} R^{acbd} = R_{abcd} R^{abcd}", @"R_{abcd} R^{acbd} = \frac{1}{2} R_{abcd} R^{abcd}")]
    public void Corrects_the_sign_or_the_factor(string typed, string corrected) =>
        Fixture.Fix("sign-mismatch", $"{Paper}\\[ «{typed}» \\]", $"\\[ {corrected} \\]");

    [Theory]
    [InlineData("«F_{ab} = S_{ab}»")]
    [InlineData("X_{ab} = «v_{(a} w_{b)} = F_{ab} + T_{ab} - T_{ba}»")]
    [InlineData("«F^a{}_b = S^a{}_b»")]
    [InlineData("«R_{abcd} = g_{ab} T_{cd}»")]
    [InlineData("«F_{ab} = X_a Y_b + X_b Y_a»")]
    public void Finds_opposite_symmetries(string formula) =>
        Fixture.Check("symmetry-mismatch", $"{Paper}\\[ {formula} \\]");

    [Fact]
    public void Says_what_would_follow()
    {
        Assert.Equal(
            "The left side is minus the right side: as declared, this holds only if both sides vanish.",
            Fixture.Message("sign-mismatch", Paper + "$«F_{ab} = F_{ba}»$"));
        Assert.Equal(
            "The left side is symmetric in a, b and the right side is antisymmetric: as declared, this holds only "
                + "if both sides vanish.",
            Fixture.Message("symmetry-mismatch", Paper + "$«S_{ab} = F_{ab}»$"));
    }

    [Theory]
    [InlineData("F_{ab} = -F_{ba}")]
    [InlineData("F_{ab} = 2 F_{ab}")]
    [InlineData("F_{ab} = F_{ba} = 0")]
    [InlineData("0 = F_{ab} = S_{ab}")]
    [InlineData(@"F_{ab} \approx F_{ba}")]
    [InlineData(@"F_{ab} \equiv S_{ab}")]
    [InlineData(@"F_{ab} \to S_{ab}")]
    [InlineData(@"F_{ab} = \pm F_{ba}")]
    [InlineData(@"F_{ab} = S_{ab} + \dots")]
    [InlineData(@"F_{ab} = v_a v_b - (a \leftrightarrow b)")]
    [InlineData("T_{ab} = -T_{ba}")]
    [InlineData("F_{ab} = S_{ab} + T_{ab}")]
    [InlineData("F_{ab} = X_a X_b")]
    [InlineData("F_{ab}(x) = F_{ba}(y)")]
    [InlineData("F^a{}_b = K^a{}_b")]
    [InlineData("M_{ab} = S_{ab}")]
    [InlineData("J_{(ab)} = F_{ab}")]
    [InlineData("F_{ab} + T_{ab} = F_{ba} + T_{ab}")]
    public void Stays_silent(string formula) => Fixture.Silent($"{Paper}\\[ {formula} \\]");
}
