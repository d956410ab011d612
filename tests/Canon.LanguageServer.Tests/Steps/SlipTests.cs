using Canon.Analysis.Findings;
using Canon.Analysis.Steps;
using Canon.Syntax.Text;

namespace Canon.LanguageServer.Tests.Steps;

public class SlipTests
{
    [Theory]
    [InlineData(@"(x - y)^2 = x^2 «+» 2xy + y^2", @"(x - y)^2 = x^2 - 2xy + y^2")]
    [InlineData(@"(x + 3)^2 = x^2 + «3»x + 9", @"(x + 3)^2 = x^2 + 6x + 9")]
    [InlineData(@"(x + y)^3 = x^3 + 3 x^«3» y + 3 x y^2 + y^3", @"(x + y)^3 = x^3 + 3 x^2 y + 3 x y^2 + y^3")]
    [InlineData(@"\frac{x + y}{4} - \frac{x}{4} = \tfrac{1}{«2»} y", @"\frac{x + y}{4} - \frac{x}{4} = \tfrac{1}{4} y")]
    [InlineData(@"m (x + y) = m x + «y»", @"m (x + y) = m x + m y")]
    public void The_finding_marks_the_slip_and_its_fix_mends_it(string marked, string mended)
    {
        var scene = new Scene($@"\[ {marked} \]");
        var report = scene.Steps();
        var finding = Assert.Single(report.Findings);
        Assert.Equal(("wrong-step", scene.Marks[0].Span), (finding.Code.Name, finding.Span));
        Assert.Equal($@"\[ {mended} \]", TextEdit.Apply(report.File.Text, finding.Fixes[0].Edits));
        Judged.Is(Verdict.Holds, mended);
    }

    [Theory]
    [InlineData(@"\Gamma^a_{bc}: symmetric(b c), fixed", 1)]
    [InlineData("g_{ab}: symmetric, fixed", 1)]
    [InlineData("g_{ab}: antisymmetric", 0)]
    public void A_declaration_that_agrees_keeps_the_usual_meaning(string tensor, int slips) => Assert.Equal(
        slips,
        new Scene($$"""
            % canon: tensor {{tensor}}
            \[ \Gamma^a_{bc} = \frac12 g^{ad} (\partial_b g_{dc} - \partial_c g_{db} - \partial_d g_{bc}) \]
            """).Steps().Findings.Count);

    [Theory]
    [InlineData(@"\[ (x - y)^2 = x^2 + 2xy + y^2 \]", "Warning")]
    [InlineData(@"\[ m (x + y) = m x + y \]", "Warning")]
    [InlineData(@"\[ U (x + y) = U x + y \]", "Info")]
    [InlineData(@"\[ \int (f - g)^2 dx = \int (f^2 + 2 f g + g^2) dx \]", "Info")]
    [InlineData("% canon: rule wrong-step: error\n" + @"\[ U (x + y) = U x + y \]", "Error")]
    [InlineData("% canon: rule wrong-step: hint\n" + @"\[ m (x + y) = m x + y \]", "Hint")]
    public void A_slip_is_a_warning_if_it_is_well_grounded_unless_a_rule_says_otherwise(
        string paper, string severity) =>
        Assert.Equal(severity, Assert.Single(new Scene(paper).Steps().Findings).Severity.ToString());

    [Fact]
    public void A_slip_in_the_middle_of_a_chain_is_reported_once() =>
        Assert.Single(new Scene(@"\[ (x + 1)(x - 1) = x^2 + 1 = (x + 1) x - (x + 1) \]").Steps().Findings);

    [Fact]
    public void A_sign_that_a_macro_wrote_gets_no_fix()
    {
        var finding = Assert.Single(
            new Scene(@"\newcommand{\sq}{x^2 - 2x + 1} \[ (x + 1)^2 = \sq \]").Steps().Findings);

        Assert.DoesNotContain(finding.Fixes, fix => fix.Kind == FixKind.Correction);
    }

    [Theory]
    [InlineData(
        "an unlikely reading",
        @"\[ S_{\mu\nu} u^\mu v^\nu + S_{\nu\mu} u^\mu v^\nu = 2 S_{\mu\nu} u^\mu v^\nu \]"
    )]
    [InlineData(
        "a condition",
        @"\[ \nabla_\mu k_\nu = -\nabla_\nu k_\mu \] \[ P B P^{-1} = -B \] \[ G(a - b) = G(b - a) \]"
    )]
    [InlineData(
        "a term that is dropped",
        @"\[ w = \partial_t \phi + \partial_t \phi - \partial_x \phi = -\partial_x \phi \]"
    )]
    [InlineData(
        "an argument for zero",
        @"\[ w = n^\mu \partial_\nu n_\mu = -n_\mu \partial_\nu n^\mu \] so that it vanishes."
    )]
    [InlineData("heights in space", @"With $k^\mu k_\mu = 0$, \[ w = k^i x_i = -k^i x^i \]")]
    [InlineData(
        "things that do not commute",
        @"\[ w = (\theta + \eta) (\theta - \eta) = \theta^2 - 2 \theta \eta - \eta^2 \]"
            + @"\[ v = \psi \chi + c = -\chi \psi + c \]"
    )]
    [InlineData(
        "no sum",
        @"\[ \gamma^\alpha \gamma^\beta = -\gamma^\beta \gamma^\alpha, \quad \alpha \neq \beta \]"
            + @"\[ (\gamma^j)^2 = -1 \]"
    )]
    [InlineData(
        "the reach of a derivative",
        @"\[ \partial_\mu b_\nu b^\nu = 2 b^\nu \partial_\mu b_\nu = \partial_\mu (b_\nu b^\nu) \]"
    )]
    [InlineData(
        "another convention",
        @"\[ \{\gamma^\mu, \gamma^\nu\} = 2\eta^{\mu\nu} \] Other authors write "
            + @"\[ \{\gamma^\mu, \gamma^\nu\} = -2\eta^{\mu\nu} \]"
    )]
    [InlineData("a letter used anew", @"\[ y = a + b \] Now let \[ y = a - b \] With $\gamma = 2$, $\gamma^5 = 32$.")]
    [InlineData("a stated symmetry", @"\[ M_{ij} = \partial_i v_j + \partial_j v_i \] Now let \[ M_{ij} = -M_{ji} \]")]
    [InlineData("a list of values", @"For $\nu = i = 1, 2, 3$.")]
    public void A_lookalike_is_no_slip(string kind, string paper)
    {
        var report = new Scene(paper).Steps();

        Assert.NotEmpty(report.Steps);
        Assert.True(
            report.Counts.Slip == 0,
            $"{kind}: {report.Steps.FirstOrDefault(step => step.Verdict == Verdict.Slip)?.Reason}");
    }

    [Fact]
    public void A_restated_formula_that_differs_names_the_earlier_one()
    {
        const string First = "\\[ L = T_{ab} u^a u^b - m \\phi + c \\]\nAgain,\n";
        var report = new Scene(First + @"\[ L = T_{cd} u^c u^d + m \phi + c \]").Steps();

        Assert.Equal(
            "This repeats an earlier formula, which has - here. See line 1.",
            Assert.Single(report.Findings).Message);
        Assert.Empty(new Scene(First + @"\[ L = T_{cd} u^c u^d - m \phi + c \]").Steps().Findings);
    }

    [Theory]
    [InlineData(@"assert \gamma^\mu \gamma_\mu = 4", "This holds only under some conventions, such as clifford: +.")]
    [InlineData("convention clifford: +\nassert \\gamma^\\mu \\gamma_\\mu = 4", null)]
    [InlineData("convention clifford: +\nassert L = \\slashed{p} \\slashed{p} = p^2", null)]
    [InlineData(
        "convention clifford: +\nassert \\gamma^\\mu \\gamma_\\mu = 3",
        "This is false. For random values, the left side is 4 and the right side 3."
    )]
    [InlineData(@"assert X_\mu p^\mu = p^\mu Y_\mu", "This could not be derived.")]
    [InlineData(
        "indices big: I..P, dimension 9\ntensor W_{IJKLMNOP}\nassert W_{IJKLMNOP} W^{JIKLMNOP} = 0",
        "Nor could it be evaluated.")]
    [InlineData("convention cliford: +", "\"cliford\"")]
    public void An_assertion_tells_false_from_undecided(string statements, string? message)
    {
        var errors = new Scene($"%% main.tens\nuse qft\n{statements}\n")
            .Check("main.tens")
            .Findings.Where(finding => finding.Severity == Severity.Error);

        if (message is null)
            Assert.Empty(errors);
        else
            Assert.Contains(message, Assert.Single(errors).Message);
    }
}
