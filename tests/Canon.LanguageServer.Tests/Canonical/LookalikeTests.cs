namespace Canon.LanguageServer.Tests.Canonical;

/// <summary>Spellings that look like an index, a component or a number, and are something else.</summary>
public class LookalikeTests
{
    private const string Clifford = @"identity \gamma_\mu \gamma_\nu + \gamma_\nu \gamma_\mu = 2 \eta_{\mu\nu}";

    private static readonly Declared Gravity = new("use gr\nlabels: H\nscalars: \\phi");

    [Theory]
    [InlineData("x^{n-1}")]
    [InlineData("x^{2n-1} y_{k-1}")]
    [InlineData("t^{2H}")]
    [InlineData(@"\partial_\mu \pi \partial^\mu \pi")]
    [InlineData(@"\tilde{\nabla}_i \pi")]
    [InlineData(@"X \pi^2")]
    [InlineData(@"(X + Y) \pi")]
    [InlineData(@"X \phi \pi \dot{\pi}")]
    public void Stays_as_it_is(string input) => Assert.Equal(input, Gravity.Canonicalize(input));

    [Theory]
    [InlineData(@"\partial_\mu \pi \partial^\mu \pi", @"\partial_\mu \pi \partial^\mu \pi")]
    [InlineData(@"\partial_\mu (4 \pi \phi)", @"4 \pi \partial_\mu \phi")]
    [InlineData(@"X \phi \pi", @"\pi X \phi")]
    public void Pi_is_a_number_unless_it_is_used_as_a_field(string input, string expected) =>
        Assert.Equal(expected, Gravity.Simplify(input));

    [Fact]
    public void A_paper_that_differentiates_pi_keeps_it_in_its_place()
    {
        const string Paper = "% canon: use gr\n\\[ L = R + X A_\\mu u^\\mu \\pi - \\pi X A_\\mu u^\\mu \\]\n";
        Assert.NotEmpty(new Scene(Paper).Findings());
        Assert.Empty(new Scene(Paper + @"\[ \dot\pi = 0 \]").Findings());
    }

    [Theory]
    [InlineData("4", "_5", "(-2)")]
    [InlineData("4", "^5", "(-2)")]
    [InlineData("D", "_5", "(2 - D)")]
    [InlineData("D", "^5", "(2 - D)")]
    public void The_chirality_matrix_is_no_component(string dimension, string five, string asComponent)
    {
        var dirac = $"use qft\nindices spacetime: \\mu \\nu \\rho, dimension {dimension}\n{Clifford}\n";
        var (chirality, sandwich) = (@"\gamma" + five, $@"\gamma^\mu \gamma{five} \gamma_\mu");
        Assert.NotEqual("0", new Declared(dirac).Simplify($"{sandwich} - {asComponent} {chirality}"));

        var anticommuting = new Declared(
            $"{dirac}tensor {chirality}: noncommuting\nidentity {chirality} \\gamma_\\mu = -\\gamma_\\mu {chirality}");
        Assert.Equal("0", anticommuting.Simplify($"{sandwich} + {dimension} {chirality}"));
    }

    [Fact]
    public void A_digit_within_the_dimension_is_a_component() =>
        Assert.Equal("F_{51} - F_{14}", Gravity.Canonicalize("F_{41} + F_{51}"));
}
