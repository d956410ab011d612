using Canon.Algebra.Symbols;
using Canon.Analysis.Checking;
using Canon.Analysis.Rules;
using Canon.Syntax.Macros;

namespace Canon.LanguageServer.Tests.Indices;

/// <summary>
/// What decides whether a letter is an index: the rest of the paper, and above that the declarations.
/// </summary>
public class EvidenceTests
{
    private const string Mismatch = "free-index-mismatch";

    [Theory]
    [InlineData(@"\[ s = p^a q_a + y^b y_b \]", "p_a = q_a + y_«b»")]
    [InlineData(@"\[ s = p^A q_A + y^B y_B \]", "p_A = q_A + y_«B»")]
    [InlineData(
        @"\[ s = \chi^\alpha \xi_\alpha + \eta^\beta \chi_\beta \]",
        @"\chi_\alpha = \xi_\alpha + \eta_«\beta»"
    )]
    [InlineData("% canon: indices space: i..n", "p_i = q_i + y_«j»")]
    [InlineData("% canon: tensor p_i\n% canon: tensor q_i\n% canon: tensor y_i", "p_i = q_i + y_«j»")]
    public void A_letter_becomes_an_index_by_use_or_by_declaration(string elsewhere, string formula)
    {
        Fixture.Silent($@"\[ {formula.Replace("«", "").Replace("»", "")} \]");
        Fixture.Check(Mismatch, $"{elsewhere}\n\\[ {formula} \\]");
    }

    [Fact]
    public void Evidence_comes_from_the_whole_paper_and_from_no_other() => Fixture.Check(Mismatch, """
        %% one.tex
        \documentclass{article} \begin{document} \[ p_a = q_a + y_«b» \] \input{later} \end{document}
        %% later.tex
        \[ s = p^a q_a + y^b y_b \]
        %% two.tex
        \documentclass{article} \begin{document} \[ p_a = q_a + y_b \] \end{document}
        """);

    [Fact]
    public void An_edit_elsewhere_changes_the_verdict()
    {
        var scene = new Scene(@"\[ p_a = q_a + y_b \]");
        Assert.Empty(scene.Findings());

        scene.Edit("main.tex", @"\[ p_a = q_a + y_b \] \[ s = p^a q_a + y^b y_b \]");
        Assert.Single(scene.Findings());
    }

    [Theory]
    [InlineData(@"labels: \nu", @"p_\mu = u_\mu + w_\mu q_«\nu»", Mismatch)]
    [InlineData(@"components: \nu", @"p_\mu = u_\mu + w_\mu q_«\nu»", Mismatch)]
    [InlineData(@"constants: q_\nu", @"p_\mu = u_\mu + w_\mu q_«\nu»", Mismatch)]
    [InlineData(@"tensor w_\mu: unsummed", @"p_\mu = u_\mu u^\mu w_«\mu»", "repeated-index")]
    public void A_declaration_overrides_the_evidence(string statement, string formula, string code)
    {
        Assert.Equal(
            [code],
            new Scene($@"{Slips.Habits}\[ {formula} \]").Findings().Select(placed => placed.Finding.Code.Name));
        Fixture.Silent($"% canon: {statement}\n{Slips.Habits}\\[ {formula.Replace("«", "").Replace("»", "")} \\]");
    }

    [Fact]
    public void A_declared_letter_is_no_coordinate()
    {
        Fixture.Silent($@"{Slips.Habits}\[ W_{{rs}} = p_r q_s + p_s q_t \]");
        Slips.Check("% canon: indices flavour: r s t\n\\[ W_{rs} = p_r q_s + p_s q_«t→r» \\]");
    }

    [Fact]
    public void A_spatial_index_may_fill_a_spacetime_slot() => Slips.Check("""
        % canon: indices spacetime: \mu \nu
        % canon: indices space: i..k, within spacetime
        \[ p_\mu = q_i \] \[ p_i = q_i + y_«j→i» \]
        """);

    [Theory]
    [InlineData("gr", @"R_{ij} = R_{i«k→j»} + T_{ij}, \quad E = Z_i + Z_\lambda, \quad u^\mu = A^«\nu→\mu»")]
    [InlineData("qft", @"q = p_i - p_j + S_a, \quad F_{\mu\nu} = p_\mu q_«\rho→\nu»")]
    [InlineData("cartesian", @"r_{ij} = x_i - x_j, \quad W_{ij} = \delta_{ij} + \delta_{i«k→j»}")]
    public void A_preset_finds_slips_and_leaves_the_labels_of_a_paper_alone(string preset, string formula) =>
        Slips.Check($"% canon: use {preset}\n\\[ {formula} \\]");

    [Fact]
    public void Dotted_spinor_indices_need_no_other_evidence() =>
        Slips.Check(@"\[ \{Q_\alpha, \bar Q_{\dot\beta}\} = 2 \sigma^\mu_{\alpha‹\dot\alpha→\dot\beta›} P_\mu \]");

    [Fact]
    public void Markdown_takes_declarations_from_comments() => Slips.Check("""
        %% notes.md
        <!-- canon: indices space: i..n -->
        $$ p_i = q_i + y_«j→i» $$
        """);

    [Theory]
    [InlineData(@"p_\mu = u_\mu + w_\mu", true, null)]
    [InlineData("E = m c^2", false, null)]
    [InlineData("E_k = m_k c^2", false, "k was not counted as an index: the paper does not sum such letters")]
    [InlineData("E_k = m_k c^2", false, "Declare \"indices latin: i..n\" if it is one, or \"labels: k\" if not.")]
    [InlineData(@"p_\mu = \odd u_\mu", true, @"\odd is not a known command. Define it with \newcommand")]
    [InlineData(@"p_\mu = (u_\mu", true, "( is never closed")]
    [InlineData(@"p_\mu = W_{\mu a_1 \dots a_n}", true, "Dots stand for some of its indices")]
    public void An_unchecked_formula_says_why(string formula, bool isIndexed, string? reason)
    {
        var context = new FormulaContext(
            ParsedFormula.Parse(formula, MacroTable.Standard),
            DeclarationSet.Empty,
            FormulaSetting.None);
        var report = FormulaChecker.Check(context, CancellationToken.None);

        Assert.Equal(isIndexed, report.IsIndexed);
        Assert.Equal(reason is null, report.UncheckedReason is null);
        Assert.Contains(reason ?? "", report.UncheckedReason ?? "");
    }
}
