using Canon.Analysis.Steps;

namespace Canon.LanguageServer.Tests.Steps;

/// <summary>Integrals, derivatives by a field, and expansions.</summary>
public class ActionTests
{
    private const string Scalar =
        @"\[ \mathcal{L} = \frac12 \partial_\mu u \partial^\mu u - \frac12 m^2 u^2 \]"
        + @"\[ S = \int d^4x \, \mathcal{L} \]";

    private const string Matter = @"\[ S = \int d^4x \sqrt{-g} (-\frac12 \partial^\mu u \partial_\mu u - V(u)) \]";
    private const string Potential = @"\[ \mathcal{L} = \frac12 \partial_\mu u \partial^\mu u - V(u) \]";
    private const string Photon = @"\[ F_{\mu\nu} = \partial_\mu A_\nu - \partial_\nu A_\mu \]";
    private const string Sourced = Photon + @"\[ S = \int d^4x \, (-\frac14 F_{\mu\nu} F^{\mu\nu} - J^\mu A_\mu) \]";
    private const string Spring = @"\[ L = \frac12 m \dot x^2 - \frac12 k x^2 \]";
    private const string WeakField = @"\[ g_{\mu\nu} = \eta_{\mu\nu} + h_{\mu\nu} \] We work to first order.";

    /// <summary>Each step is true with the sign in «», and a slip with the other.</summary>
    [Theory]
    [InlineData("", @"\int d^4x \, V^\mu \partial_\mu u = «-»\int d^4x \, u \partial_\mu V^\mu")]
    [InlineData("", @"\int d^4x \sqrt{-g} V^\mu \nabla_\mu u = «-»\int d^4x \sqrt{-g} u \nabla_\mu V^\mu")]
    [InlineData("", @"\int d^3x \, \nabla u \cdot \nabla u = «-»\int d^3x \, u \nabla^2 u")]
    [InlineData("", @"\int_{t_1}^{t_2} dt \, \dot y \, \delta\dot y = «-»\int_{t_1}^{t_2} dt \, \ddot y \, \delta y")]
    [InlineData(Scalar, @"\delta S = -\int d^4x \, (\Box u «+» m^2 u) \delta u")]
    [InlineData(Scalar, @"\frac{\delta S}{\delta u} = -\Box u «-» m^2 u")]
    [InlineData(Scalar, @"\frac{\partial \mathcal{L}}{\partial (\partial_\mu u)} = «+»\partial^\mu u")]
    [InlineData(Potential, @"\frac{\partial \mathcal{L}}{\partial (\partial_\mu u)} = «+»\partial^\mu u")]
    [InlineData(
        Matter,
        @"-\frac{2}{\sqrt{-g}} \frac{\delta S}{\delta g^{\mu\nu}} = \partial_\mu u \partial_\nu u"
        + @" - g_{\mu\nu} (\frac12 \partial^\rho u \partial_\rho u «+» V(u))")]
    [InlineData(Sourced, @"\delta S = \int d^4x \, (\partial_\mu F^{\mu\nu} «-» J^\nu) \delta A_\nu")]
    [InlineData(
        Photon, @"\frac{\partial (F_{\rho\sigma} F^{\rho\sigma})}{\partial (\partial_\mu A_\nu)} = «+»4 F^{\mu\nu}")]
    [InlineData("", @"\frac{\delta \sqrt{-g}}{\delta g^{\mu\nu}} = «-»\frac12 \sqrt{-g} g_{\mu\nu}")]
    [InlineData(
        Spring,
        @"\frac{d}{dt} \frac{\partial L}{\partial \dot x} - \frac{\partial L}{\partial x} = m \ddot x «+» k x")]
    [InlineData("", @"\sqrt{1 + x} = 1 + \frac{x}{2} «-» \frac{x^2}{8} + O(x^3)")]
    [InlineData("To first order in $v$,", @"\frac{1 + v}{1 - v} = 1 «+» 2 v")]
    [InlineData(WeakField, @"g^{\mu\nu} = \eta^{\mu\nu} - h^{\mu\nu} «+» h^{\mu\rho} h_\rho{}^\nu + O(h^3)")]
    [InlineData(WeakField, @"\sqrt{-g} = 1 «+» \frac12 h")]
    [InlineData(WeakField, @"R = \partial_\mu \partial_\nu h^{\mu\nu} «-» \Box h")]
    public void A_step_holds_with_one_sign_and_is_a_slip_with_the_other(string before, string step) =>
        Judged.TurnsOnItsSign(step, before);

    [Theory]
    [InlineData("", @"\int d^4x \, (\partial_\mu V^\mu + 1) = 0")]
    [InlineData("", @"\int d^3x \, \dot u \dot u = -\int d^3x \, u \ddot u")]
    [InlineData("", @"\int_0^1 dx \, u \frac{dv}{dx} = -\int_0^1 dx \, v \frac{du}{dx}")]
    [InlineData("", @"\int dx \, x \frac{du}{dx} = \int dx \, x^2 \frac{du}{dx}")]
    [InlineData("", @"\int d^4x \, V^\mu \nabla_\mu u = -\int d^4x \sqrt{-g} \, u \nabla_\mu V^\mu")]
    [InlineData("", @"\frac{\partial W}{\partial (\partial_\mu u)} = 0")]
    [InlineData(@"\[ L = \partial_\mu u \partial^\mu u - V \]", @"\frac{\partial L}{\partial u} = 0")]
    [InlineData("", @"e^x = 1 + x + O(x^3)")]
    [InlineData(@"\[ g_{\mu\nu} = \eta_{\mu\nu} + h_{\mu\nu} \]", @"g^{\mu\nu} = \eta^{\mu\nu} - h^{\mu\nu}")]
    public void What_needs_more_than_the_paper_gives_does_not_hold(string before, string step) =>
        Assert.NotEqual(Verdict.Holds, Judged.Step(step, before).Verdict);

    [Fact]
    public void The_usual_symmetry_of_a_field_strength_yields_to_its_definition()
    {
        const string Step = @"(\partial_\mu A_\nu - \partial_\nu A_\mu) F^{\mu\nu} = 2 \partial_\mu A_\nu F^{\mu\nu}";

        Judged.Is(Verdict.Holds, Step, Photon);
        Judged.Is(Verdict.Open, Step, Photon.Replace('-', '+'));
        Judged.Is(Verdict.Holds, Step, @"\[ F_{\mu\nu} = \frac{\partial L}{\partial (\partial^\mu A^\nu)} \]");
    }

    [Fact]
    public void A_dropped_boundary_term_is_named()
    {
        const string Dropped = "a boundary term is dropped";

        Assert.Contains(Dropped, Judged.Step(@"\int d^4x \, \partial_\mu (u V^\mu) = 0").Assumes);
        Assert.DoesNotContain(
            Dropped,
            Judged.Step(
                @"\int d^4x \, F_{\mu\nu} F^{\mu\nu} = 2 \int d^4x \, F^{\mu\nu} \partial_\mu A_\nu", Photon).Assumes);
    }
}
