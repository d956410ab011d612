using Canon.Analysis.Steps;

namespace Canon.LanguageServer.Tests.Steps;

/// <summary>Components of the metric, the connection and the curvature, by the paper's line element.</summary>
public class ChartTests
{
    private const string BlackHole =
        @"\[ ds^2 = -\left(1 - \frac{2M}{r}\right) dt^2 + \frac{dr^2}{1 - 2M/r} + r^2 d\Omega^2 \]";

    private const string Universe =
        @"\[ ds^2 = -dt^2 + a(t)^2 \left[ \frac{dr^2}{1 - k r^2} + r^2 (d\theta^2 + \sin^2\theta\, d\phi^2) \right] \]"
        + @" with $H = \dot a / a$.";

    private const string Rotating =
        @"\[ ds^2 = -\frac{\Delta}{\rho^2} (dt - a \sin^2\theta d\phi)^2 + \frac{\rho^2}{\Delta} dr^2"
        + @" + \frac{\sin^2\theta}{\rho^2} ((r^2 + a^2) d\phi - a dt)^2 + \rho^2 d\theta^2 \]"
        + @" where $\Delta = r^2 - 2Mr + a^2$ and $\rho^2 = r^2 + a^2\cos^2\theta$.";

    private const string Static = @"\[ ds^2 = -f(r) dt^2 + dr^2 / f(r) + r^2 d\Omega^2 \]";
    private const string Star = @"\[ ds^2 = -e^{2\nu} dt^2 + e^{2\lambda} dr^2 + r^2 d\Omega^2 \]";
    private const string Diagonal = @"\[ g_{\mu\nu} = \mathrm{diag}(-1, a^2, a^2, a^2) \]";
    private const string Sphere = @"\[ g_{ab} = \begin{pmatrix} L^2 & 0 \\ 0 & L^2 \sin^2\theta \end{pmatrix} \]";
    private const string Light = @"\[ c^2 d\tau^2 = c^2 dt^2 - b(t)^2 d\vec{x}^2 \]";

    [Theory]
    [InlineData(BlackHole, @"\Gamma^r_{tt} = \frac{M (r - 2M)}{r^3}", @"\Gamma^r_{tt} = \frac{M (r + 2M)}{r^3}")]
    [InlineData(BlackHole, @"\Gamma^2_{33} = -\sin\theta \cos\theta", @"\Gamma^2_{33} = \sin\theta \cos\theta")]
    [InlineData(BlackHole, @"g^{rr} = 1 - \frac{2M}{r}", @"g^{rr} = 1 - \frac{M}{r}")]
    [InlineData(BlackHole, @"R_{abcd} R^{abcd} = \frac{48 M^2}{r^6}", @"R_{abcd} R^{abcd} = \frac{24 M^2}{r^6}")]
    [InlineData(Universe, @"G^0{}_0 = -3 (H^2 + k/a^2)", @"G^0{}_0 = -3 (H^2 - k/a^2)")]
    [InlineData(Universe, @"R_{00} = -3 \frac{\ddot a}{a}", @"R_{00} = -2 \frac{\ddot a}{a}")]
    [InlineData(Universe, @"R_{ij} = (\dot H + 3 H^2 + 2k/a^2) g_{ij}", @"R_{ij} = (\dot H + 2 H^2 + 2k/a^2) g_{ij}")]
    [InlineData(Rotating, @"g^{t\phi} = -\frac{2Mar}{\rho^2\Delta}", @"g^{t\phi} = \frac{2Mar}{\rho^2\Delta}")]
    [InlineData(
        Rotating, @"\Gamma^\theta_{r\theta} = \frac{r}{\rho^2}", @"\Gamma^\theta_{r\theta} = \frac{2r}{\rho^2}")]
    [InlineData(Star, @"\Gamma^r_{tt} = \nu' e^{2(\nu - \lambda)}", @"\Gamma^r_{tt} = \nu' e^{2(\nu + \lambda)}")]
    [InlineData(
        Diagonal, @"\Gamma^i_{0j} = \frac{\dot a}{a} \delta^i_j", @"\Gamma^i_{0j} = -\frac{\dot a}{a} \delta^i_j")]
    [InlineData(Sphere, @"R = \frac{2}{L^2}", @"R = \frac{4}{L^2}")]
    [InlineData(Sphere, @"\Gamma^0_{11} = -\sin\theta \cos\theta", @"\Gamma^0_{11} = \sin\theta \cos\theta")]
    [InlineData(Light, @"\Gamma^0_{11} = \frac{b \dot b}{c}", @"\Gamma^0_{11} = -\frac{b \dot b}{c}")]
    public void A_component_holds_and_its_twin_is_a_slip(string metric, string right, string wrong)
    {
        Judged.Is(Verdict.Holds, right, metric);
        Judged.Is(Verdict.Slip, wrong, metric);
    }

    [Theory]
    [InlineData(BlackHole, @"\Gamma^r_{tt}", @"\frac{M}{r^2}", @"\frac{M (r - 2 M)}{r^3}")]
    [InlineData(BlackHole, @"\Gamma^\phi_{\theta\phi}", @"-\tan\theta", @"\frac{\cos\theta}{\sin\theta}")]
    [InlineData(BlackHole, @"R_{\theta\theta}", @"\frac{M}{r}", "0")]
    [InlineData(Universe, "G_{00}", @"3 \frac{\ddot a}{a}", @"\frac{3 (k + \dot{a}^2)}{a^2}")]
    [InlineData(Static, @"R_{\theta\theta}", "1 - f^2 - r^2 f''", "1 - r f' - f")]
    [InlineData(Star, @"\Gamma^r_{tt}", @"\lambda' e^{2\nu}", @"\frac{\nu' e^{2 \nu}}{e^{2 \lambda}}")]
    [InlineData(Rotating, @"\Gamma^\theta_{r\theta}", @"\frac{1}{r}", @"\frac{r}{\rho^2}")]
    [InlineData(Light, @"\Gamma^0_{11}", @"\frac{\dot b}{b}", @"\frac{b \dot{b}}{c}")]
    public void A_component_that_is_far_off_gets_its_value(string metric, string component, string wrong, string right)
    {
        var reason = Judged.Step($"{component} = {wrong}", metric).Reason;

        Assert.True(reason.Contains($"gives {right}.", StringComparison.Ordinal), reason);
        Judged.Is(Verdict.Holds, $"{component} = {right}", metric);
    }

    /// <summary>A value is offered only if the formula and the evaluator, which share no arithmetic, agree.</summary>
    [Fact]
    public void The_components_of_random_metrics_are_the_same_as_formulas_and_as_numbers()
    {
        var random = new Random(7);
        string[] factors = ["r", "r^2", "(r + M)", @"\frac{M}{r}", @"\sin\theta", @"\cos^2\theta", "e^{2r}", "f(r)"];
        string[] coordinates = ["t", "r", @"\theta"];
        string[] shapes = [@"\Gamma^{#}_{# #}", "g^{# #}", "R_{# #}", "G^{#}{}_{#}", "R^{#}{}_{# # #}", "R"];
        for (var round = 0; round < 24; round++)
        {
            var metric = $@"\[ ds^2 = -{Any(factors)} dt^2 + M {Any(factors)} dr^2 + r {Any(factors)} d\theta^2 \]";
            var component = string.Concat(shapes[round % 6].Select(c => c == '#' ? Any(coordinates) : $"{c}"));
            var step = Judged.Step($@"{component} = \frac{{r^7}}{{r^5 + M}}", metric);

            Assert.True(step.Verdict == Verdict.Slip, $"{metric} {component}: {step.Reason}");
        }

        string Any(string[] choices) => choices[random.Next(choices.Length)];
    }

    [Theory]
    [InlineData(BlackHole + " In an orthonormal frame", @"R_{0202} = \frac{M}{r^3}")]
    [InlineData(BlackHole + " On the equator", @"\Gamma^r_{\phi\phi} = -(r - 2M)")]
    [InlineData(BlackHole + " Far away,", @"\Gamma^r_{tt} = \frac{M}{r^2}")]
    [InlineData(BlackHole + " To leading order", @"\Gamma^r_{tt} = \frac{M}{r^2}")]
    [InlineData(BlackHole + " Isotropic coordinates have", @"g_{rr} = (1 + \frac{M}{2r})^4")]
    [InlineData(BlackHole + " We measure the radius by", @"R = \frac{r}{2M}")]
    [InlineData(Universe + " During inflation", "R = 12 H^2")]
    [InlineData(Diagonal + " With dots for conformal time,", @"\Gamma^0_{ij} = \frac{\dot a}{a} \delta_{ij}")]
    [InlineData(Sphere, @"\Gamma_{\phi\phi\theta} = -L^2 \sin\theta \cos\theta")]
    public void A_component_in_another_setting_is_no_slip(string before, string step) =>
        Assert.NotEqual(Verdict.Slip, Judged.Step(step, before).Verdict);

    [Fact]
    public void A_list_of_true_components_shows_what_is_meant()
    {
        const string Vague = BlackHole + " A long calculation leaves us with";
        const string Wrong = @"\Gamma^r_{tt} = \frac{M}{r^2}";

        Judged.Is(Verdict.States, Wrong, Vague);
        Judged.Is(Verdict.Slip, @"\Gamma^\theta_{r\theta} = \frac1r, \quad " + Wrong, Vague);
    }

    [Theory]
    [InlineData(BlackHole, @"R_{\mu\nu} = 0")]
    [InlineData(BlackHole, @"R^2{}_{323} = \frac{2M}{r} \sin^2\theta")]
    [InlineData(BlackHole, @"\Gamma_{r\theta}{}^\theta = \frac1r")]
    [InlineData(Rotating, @"R_{\mu\nu} = 0")]
    [InlineData(Rotating, @"\sqrt{-g} = \rho^2 \sin\theta")]
    [InlineData(Star, @"G_{tt} = \frac{e^{2\nu}}{r^2} \frac{d}{dr} \left[ r (1 - e^{-2\lambda}) \right]")]
    [InlineData(Diagonal, @"\Box f = -\ddot f - 3 \frac{\dot a}{a} \dot f + \frac{1}{a^2} \partial_i \partial_i f")]
    [InlineData(
        @"\[ ds^2 = dr^2 + r^2 d\theta^2 \]",
        @"\nabla^2 f = \frac1r \partial_r (r \partial_r f) + \frac{1}{r^2} \partial_\theta^2 f")]
    public void What_is_made_of_the_metric_holds(string metric, string step) => Judged.Is(Verdict.Holds, step, metric);

    [Theory]
    [InlineData(Universe, @"G_{00} = 8 \pi G \rho")]
    [InlineData(Universe, @"R_{\mu\nu} = 0")]
    [InlineData(Star, @"\Gamma^r_{tt} = 0")]
    [InlineData(Diagonal, @"\Gamma^0_{ii} = a \dot a")]
    [InlineData(Diagonal, @"\Box f = -\ddot f - 3 \frac{\dot a}{a} \dot f")]
    [InlineData(BlackHole + @" Now \[ ds^2 = g_{\mu\nu} dx^\mu dx^\nu \]", @"\Gamma^r_{tt} = \frac{M (r + 2M)}{r^3}")]
    [InlineData(BlackHole, @"g_{\theta\theta} \partial_\theta u + r^2 \partial_\theta u = 0")]
    [InlineData(BlackHole + Universe, @"R_{\mu\nu} = 0")]
    public void A_law_or_a_formula_for_another_metric_is_neither_proved_nor_accused(string before, string step) =>
        Assert.DoesNotContain(Judged.Step(step, before).Verdict, (Verdict[])[Verdict.Holds, Verdict.Slip]);

    [Fact]
    public void A_component_cites_its_line_element_and_says_what_it_took_as_constant()
    {
        var step = Judged.Step(@"\Gamma^t_{tr} = \frac{M}{r (r - 2M)}", BlackHole);

        Assert.Equal(1, Assert.Single(step.Uses).Line);
        Assert.Contains("M is constant", step.Assumes);
    }
}
