using Canon.Analysis.Rewriting;

namespace Canon.LanguageServer.Tests.Rewriting;

public class DummyLetterTests
{
    private const string Preamble = "% canon: use gr\n";

    [Theory]
    [InlineData(@"\[ s = F_{\beta\alpha} u^\alpha A^\beta \]", @"\[ s = F_{\mu\nu} A^\mu u^\nu \]")]
    [InlineData(
        @"\[ s = u^\beta A_\beta \] where $\beta$ runs over four values.",
        @"\[ s = A_\beta u^\beta \] where $\beta$ runs over four values.")]
    [InlineData(@"\[ s = u^\beta A_\beta + \mu \]", @"\[ s = A_\nu u^\nu + \mu \]")]
    [InlineData(@"For \(\mu = 0\), \[ s = u^\beta A_\beta \]", @"For \(\mu = 0\), \[ s = A_\nu u^\nu \]")]
    [InlineData(
        @"\[ m_1 = \rho V \nu_1 \] \[ s = F_{\beta\alpha} u^\alpha A^\beta \]",
        @"\[ m_1 = \rho V \nu_1 \] \[ s = F_{\mu\sigma} A^\mu u^\sigma \]")]
    [InlineData(
        @"\[ n \to p + e + \bar\nu \] \[ s = F_{\beta\alpha} u^\alpha A^\beta \]",
        @"\[ n \to p + e + \bar\nu \] \[ s = F_{\mu\rho} A^\mu u^\rho \]")]
    public void A_dummy_keeps_a_letter_that_is_named_and_takes_none_that_is_in_use(string before, string after) =>
        Assert.Equal(Preamble + after, Actions.Apply(Preamble + before, CanonicalRewrite.At));

    [Fact]
    public void Simplify_keeps_a_letter_that_is_named() =>
        Assert.Equal(
            Preamble + @"Sum over $\alpha$: \[ s = A_\alpha u^\alpha \]",
            Actions.Apply(
                Preamble + @"Sum over $\alpha$: \[ s = g_{\alpha\beta} u^\alpha A^\beta \]",
                SimplifyRewrite.At));
}
