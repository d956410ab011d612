using Canon.Analysis.Steps;

namespace Canon.LanguageServer.Tests.Steps;

public class VerdictTests
{
    private const string Maxwell = @"\[ H_{\mu\nu} = \partial_\mu B_\nu - \partial_\nu B_\mu \]";
    private const string Clifford = @"\[ \{\gamma^\mu, \gamma^\nu\} = 2 \eta^{\mu\nu} \]";
    private const string Curved = "% canon: use gr\n% canon: convention riemann: +\n% canon: convention ricci: +";

    /// <summary>Each step is true with the first text in place of ?, and a slip with the second.</summary>
    [Theory]
    [InlineData(@"(a + 2b)^2 = a^2 + ? a b + 4 b^2", "4", "2", "")]
    [InlineData(@"\frac{1}{x (x + 1)} = \frac{1}{x} ? \frac{1}{x + 1}", "-", "+", "")]
    [InlineData(@"\cos 2y = \cos^2 y ? \sin^2 y", "-", "+", "")]
    [InlineData(@"\frac{d}{dx} \sqrt{1 + x^2} = \frac{? x}{\sqrt{1 + x^2}}", "", "2", "")]
    [InlineData(
        @"\vec a \times (\vec b \times \vec c) = (\vec a \cdot \vec c) \vec b ? (\vec a \cdot \vec b) \vec c",
        "-",
        "+",
        ""
    )]
    [InlineData(@"\Gamma^\mu_{\nu\mu} = ? g^{\mu\rho} \partial_\nu g_{\mu\rho}", @"\frac12", @"\frac14", "")]
    [InlineData(@"\sigma_i \sigma_j = \delta_{ij} ? i \epsilon_{ijk} \sigma_k", "+", "-", "")]
    [InlineData(@"\partial^\nu H_{\mu\nu} = \partial_\mu \partial^\nu B_\nu ? \Box B_\mu", "-", "+", Maxwell)]
    [InlineData(@"\slashed{p} \slashed{k} + \slashed{k} \slashed{p} = ? p \cdot k", "2", "4", Clifford)]
    [InlineData(@"[\nabla_\mu, \nabla_\nu] u^\mu = ? R_{\mu\nu} u^\mu", "", "-", Curved)]
    [InlineData(
        @"\nabla_\mu (u_\nu u^\nu u^\mu) = ? \nabla_\mu u^\mu",
        "-",
        "",
        Curved + @" " + "\n" + @"\[ u^\mu u_\mu = -1 \]"
    )]
    [InlineData(
        @"\partial_\mu B_\nu - \partial_\nu B_\mu = \partial_\mu B_\nu ? (\mu \leftrightarrow \nu)",
        "-",
        "+",
        ""
    )]
    [InlineData(@"X_{(\mu\nu)} = \frac12 (X_{\mu\nu} ? X_{\nu\mu})", "+", "-", "")]
    public void A_true_step_holds_and_its_twin_is_a_slip(string step, string right, string wrong, string before)
    {
        Judged.Is(Verdict.Holds, step.Replace("?", right), before);
        Judged.Is(Verdict.Slip, step.Replace("?", wrong), before);
    }

    [Theory]
    [InlineData(@"E = \sqrt{p^2 + m^2}", "States")]
    [InlineData(@"\partial_\mu J^\mu = 0", "States")]
    [InlineData(@"w = (a + b)^2 = a^3 + c", "Open")]
    [InlineData(@"a + b = \unknown{c} + a", "Unread")]
    public void Other_steps_get_other_verdicts(string step, string verdict) =>
        Judged.Is(Enum.Parse<Verdict>(verdict), step);

    [Theory]
    [InlineData(@"\sqrt{(a - b)^2} = a - b")]
    [InlineData(@"1 + e^{-900 x} = 1")]
    [InlineData(@"f(x + y) = f(x) + f(y)")]
    [InlineData(@"\sum_n a_n b_n \sum_n a_n b_n = \sum_n a_n^2 \sum_n b_n^2")]
    [InlineData(@"\int x f(x) dx = x \int f(x) dx")]
    [InlineData(@"\frac{d}{dt} (m a) = 0")]
    [InlineData(@"(p \cdot q)^2 = p^2 q^2")]
    [InlineData(@"(a b)^* = a^* b")]
    [InlineData(@"[A, B] + A B = B A")]
    public void What_is_only_nearly_true_does_not_hold(string step) =>
        Assert.NotEqual(Verdict.Holds, Judged.Step(step).Verdict);

    [Fact]
    public void An_identity_of_four_dimensions_does_not_hold_in_a_letter()
    {
        const string Step =
            @"C_{\mu\alpha\beta\rho} C_\nu{}^{\alpha\beta\rho} = "
            + @"\frac14 g_{\mu\nu} C_{\sigma\alpha\beta\rho} C^{\sigma\alpha\beta\rho}";
        Judged.Is(Verdict.Holds, Step, Curved);
        var inAny = Curved + "\n% canon: indices spacetime: \\mu \\nu \\rho \\sigma \\alpha \\beta, dimension D";
        Assert.NotEqual(Verdict.Holds, Judged.Step(Step, inAny).Verdict);
    }

    [Fact]
    public void Anticommuting_numbers_change_sign()
    {
        const string Odd =
            "% canon: indices flavour: a b, metric euclidean, dimension 3\n% canon: tensor c_a: anticommuting";
        Judged.Is(Verdict.Holds, "c_a c_b = -c_b c_a", Odd);
        Assert.NotEqual(Verdict.Holds, Judged.Step("c_a c_b = c_b c_a", Odd).Verdict);
    }

    [Fact]
    public void A_step_and_its_premise_name_each_other()
    {
        var steps = new Scene(Maxwell + "\n" + @"\[ H_{\mu\nu} + H_{\nu\mu} = 0 \]").Steps().Steps;

        Assert.Equal(steps[0].Relation, Assert.Single(steps[1].Uses).Relation);
        Assert.Equal(steps[1].Relation, Assert.Single(steps[0].UsedBy).Relation);
    }

    [Fact]
    public void A_slip_is_no_premise() =>
        Assert.Equal(
            [Verdict.Slip, Verdict.Slip],
            new Scene(@"\[ (a - b)^2 = a^2 + 2ab + b^2 \] So \[ 2 (a - b)^2 = 2a^2 + 4ab + 2b^2 \]")
                .Steps()
                .Steps.Select(step => step.Verdict));

    [Fact]
    public void The_convention_that_most_steps_need_wins()
    {
        const string Plus = @"\[ [\nabla_\mu, \nabla_\nu] V^\rho = R^\rho{}_{\sigma\mu\nu} V^\sigma \]";
        const string Minus = @"\[ [\nabla_\mu, \nabla_\nu] W_\rho = R^\sigma{}_{\rho\mu\nu} W_\sigma \]";

        Assert.Equal([Verdict.Holds, Verdict.Slip], Verdicts(Minus + Plus));
        Assert.Equal([Verdict.Slip, Verdict.Holds, Verdict.Holds], Verdicts(Minus + Plus + Plus.Replace("V", "X")));
        Assert.Contains("the conventions are riemann: -", new Scene(Minus).Steps().Steps[0].Assumes);

        static IEnumerable<Verdict> Verdicts(string paper) =>
            new Scene(paper).Steps().Steps.Select(step => step.Verdict);
    }

    [Fact]
    public void Past_a_limit_a_step_is_open_and_says_so()
    {
        var derivatives = string.Concat(Enumerable.Repeat(@"\Box ", 4));
        var step = Judged.Step($@"{derivatives} (\phi + \chi) = {derivatives} \phi + {derivatives} \chi");

        Assert.Equal(Verdict.Open, step.Verdict);
        Assert.Contains("limit", step.Reason);
    }

    [Fact]
    public void An_edit_changes_the_verdicts_that_read_it()
    {
        const string Rest = @" \[ H_{\mu\nu} + H_{\nu\mu} = 0 \] \[ (a + b)^2 - a^2 = 2ab + b^2 \]";
        var scene = new Scene(Maxwell + Rest);
        var before = scene.Steps().Steps;

        scene.Edit("main.tex", Maxwell.Replace("-", "+") + Rest);
        var after = scene.Steps().Steps;

        Assert.Equal(Verdict.Holds, before[1].Verdict);
        Assert.NotEqual(Verdict.Holds, after[1].Verdict);
        Assert.Same(before[2].Assumes, after[2].Assumes);
    }
}
