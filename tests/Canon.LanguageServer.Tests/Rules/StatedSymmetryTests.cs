namespace Canon.LanguageServer.Tests.Rules;

public class StatedSymmetryTests
{
    private const string Symmetric = @"Let $S_{\mu\nu} = S_{\nu\mu}$.";

    [Theory]
    [InlineData(@"We have $B_{\mu\nu} = -B_{\nu\mu}$.")]
    [InlineData(@"We have $B_{\mu\nu} + B_{\nu\mu} = 0$.")]
    [InlineData(@"We have $B_{(\mu\nu)} = 0$.")]
    [InlineData(@"We have $B_{\mu\nu} = B_{[\mu\nu]}$.")]
    [InlineData(@"We have $B_{\mu\nu} = \partial_\mu C_\nu - \partial_\nu C_\mu$.")]
    [InlineData(@"Take the antisymmetric tensor $B_{\mu\nu}$.")]
    [InlineData(@"Here $B_{\mu\nu}$ is antisymmetric.")]
    [InlineData(@"Here $B_{\mu\nu}$ is a two-form.")]
    [InlineData(@"The dilaton is real, and $B_{\mu\nu}$ is antisymmetric while $m$ is a number.")]
    [InlineData(@"We add an antisymmetric $B_{\mu\nu}$.")]
    [InlineData(@"We use the two-form field $B_{\mu\nu}$.")]
    [InlineData(@"Here $B_{\mu\nu}$ is antisymmetric in its indices.")]
    [InlineData(@"We define $B_{\mu\nu} = \frac12 (u_\mu w_\nu - u_\nu w_\mu)$.")]
    [InlineData(@"We have $B_{\mu\nu} := 2 \partial_{[\mu} C_{\nu]}$.")]
    [InlineData(@"We have $B_{\mu\nu} := [D_\mu, D_\nu]$.")]
    [InlineData(@"We have $B_{\mu\nu} := \epsilon_{\mu\nu\rho\sigma} C^{\rho\sigma}$.")]
    public void A_stated_symmetry_makes_a_term_vanish(string statement)
    {
        var message = Fixture.Message("vanishing-term", $$"""
            {{Symmetric}}
            {{statement}}
            \[ L = m + «B_{\mu\nu} S^{\mu\nu}» \]
            """);

        Assert.Contains("B at main.tex:2", message, StringComparison.Ordinal);
        Assert.Contains("S at main.tex:1", message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(@"If $B_{\mu\nu} = -B_{\nu\mu}$, we call it a two-form.")]
    [InlineData(@"We have $B_{\mu\nu} = -B_{\nu\mu}$. Later, $B_{\mu\nu} = B_{\nu\mu}$.")]
    [InlineData(@"We have $B_{\mu\nu} = -B_{\nu\mu}$. Its part $C_{\mu\nu} = B_{(\mu\nu)}$ matters.")]
    [InlineData(@"We have $B_{\mu\nu}(x) = -B_{\nu\mu}(y)$.")]
    [InlineData(@"We have $B_{ij} = -B_{ji}$.")]
    [InlineData(@"We have $B^{*}_{\mu\nu} = -B_{\nu\mu}$.")]
    [InlineData(@"We have $B_{\mu\nu} = -B_{[\mu\nu]}$.")]
    [InlineData(@"We have $B_{\mu\nu} = B_{[\nu\mu]}$.")]
    [InlineData(@"The sum of $C_{\mu\nu}$ and $B_{\mu\nu}$ is antisymmetric.")]
    [InlineData(@"In this example $B_{\mu\nu} = u_\mu w_\nu - u_\nu w_\mu$.")]
    [InlineData(@"We define $B_{\mu\nu} = u_\mu w_\nu - 2 u_\nu w_\mu$.")]
    [InlineData(@"We define $B_{\mu\nu} = u_\mu w_\nu f(\mu) - u_\nu w_\mu f(\mu)$.")]
    [InlineData(@"We define $B_{\mu\nu} = \epsilon^s_{\mu\nu} h_s$.")]
    [InlineData(@"We define $B_{\mu\nu} = u_{[\mu]} w_{[\nu]}$.")]
    public void A_doubtful_one_does_not(string statement) => Fixture.Silent($$"""
        {{Symmetric}}
        {{statement}}
        \[ L = m + B_{\mu\nu} S^{\mu\nu} \]
        """);

    [Fact]
    public void Brackets_state_a_symmetry_of_any_rank() => Fixture.Check("vanishing-term", """
        We have $H_{\mu\nu\rho} = H_{[\mu\nu\rho]}$.
        \[ L = m + «H_{\mu\nu\rho} u^\mu u^\nu w^\rho» \]
        """);

    [Fact]
    public void Velocities_commute_but_matrices_need_not() => Fixture.Check("vanishing-term", """
        Here $B_{\mu\nu}$ is antisymmetric.
        \[ L = m + «B_{\mu\nu} u^\mu u^\nu» + B_{\mu\nu} \gamma^\mu \gamma^\nu + B_{\mu\nu} A^\mu A^\nu \]
        """);

    [Fact]
    public void The_only_fix_declares_the_symmetry()
    {
        var finding = Assert.Single(Fixture.Check("vanishing-term", """
            Here $B_{\mu\nu}$ is antisymmetric.
            \[ L = m + «B^\mu{}_\mu» \]
            """));

        Assert.Equal(
            [@"Declare tensor B_{\mu\nu}: antisymmetric", "Ignore vanishing-term here"],
            finding.Fixes.Select(fix => fix.Title));
    }

    [Fact]
    public void A_side_cannot_have_the_stated_symmetry() => Fixture.Check("symmetry-mismatch", """
        Here $B_{\mu\nu}$ is antisymmetric.
        \[ «B_{\mu\nu} = \partial_\mu C_\nu + \partial_\nu C_\mu» \]
        """);

    [Theory]
    [InlineData(@"«S_{ab} = h_{ab} + F_{ab}»")]
    [InlineData(@"«S_{ab} = 2 u_a w_b + u_b w_a»")]
    [InlineData(@"S_{ab} = u_a w_b")]
    [InlineData(@"S_{ab} = u_a w_b + F_{ab}")]
    public void A_side_has_a_part_of_the_other_symmetry(string formula) => Fixture.Check("symmetry-mismatch", $$"""
        % canon: tensor S_{ab}: symmetric
        % canon: tensor h_{ab}: symmetric
        % canon: tensor F_{ab}: antisymmetric
        % canon: tensor u_a
        % canon: tensor w_a
        \[ {{formula}} \]
        """);
}
