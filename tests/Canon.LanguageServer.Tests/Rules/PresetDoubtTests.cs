using Canon.Algebra.Limits;
using Canon.Analysis.Checking;

namespace Canon.LanguageServer.Tests.Rules;

/// <summary>In a paper, a preset is not trusted with forms, commuting spinors or field operators.</summary>
public class PresetDoubtTests
{
    [Theory]
    [InlineData("gr", @"E = \epsilon^{\alpha\beta\gamma\delta} R_{\alpha\beta} \wedge e_\gamma \wedge e_\delta")]
    [InlineData("gr", @"P = R_{\beta\alpha} \wedge R^{\alpha\beta}")]
    [InlineData("gr", @"X_{\alpha\beta} = e \wedge (R_{\alpha\beta} - R_{\beta\alpha})")]
    [InlineData("spinors", @"\phi_{ABC} = \chi_A \chi_B \chi_C")]
    [InlineData("spinors", @"\phi_{AB} = \psi_A \chi_B + \chi_B \psi_A")]
    [InlineData("spinors", @"\psi^\alpha \chi_\alpha = -\chi^\alpha \psi_\alpha")]
    [InlineData("qft", @"C^{ab}_{\mu\nu} = A^b_\nu(0) A^a_\mu(z) - A^a_\mu(z) A^b_\nu(0)")]
    [InlineData("gr", @"C_{\mu\nu} = \langle R(y) h_{\mu\nu}(x) - h_{\mu\nu}(x) R(y) \rangle")]
    public void Such_a_term_gets_no_finding_and_no_edit(string preset, string formula)
    {
        var paper = $"% canon: use {preset}\n\\[ {formula} \\]";
        Fixture.Silent(paper);
        Fixture.Rewrite(paper, paper);
    }

    [Theory]
    [InlineData("use gr", @"L = «F^\mu{}_\mu» + a \wedge b")]
    [InlineData("use spinors", @"X_{\alpha\beta\gamma} = «\theta_\alpha \theta_\beta \theta_\gamma»")]
    [InlineData("use qft", @"X^c = «f^{abc} A^a_\mu(x) A^{b\mu}(x)»")]
    [InlineData("use spinors\n% canon: tensor \\chi_A: anticommuting", @"\phi_{ABC} = «\chi_A \chi_B \chi_C»")]
    [InlineData(
        "use gr\n% canon: tensor R_{\\mu\\nu}: symmetric",
        @"E = «\epsilon^{\alpha\beta\gamma\delta} R_{\alpha\beta} \wedge e_\gamma \wedge e_\delta»")]
    public void Other_terms_and_the_authors_own_declarations_still_count(string statements, string formula) =>
        Fixture.Check("vanishing-term", $"% canon: {statements}\n\\[ {formula} \\]");

    [Fact]
    public void A_tens_file_means_what_the_preset_says() =>
        Fixture.Check("vanishing-term", "%% a.tens\nuse spinors\n«\\chi_A \\chi_B \\chi_C»");

    [Theory]
    [InlineData("gr", @"e \wedge R_{\mu\nu}", "may be a differential form")]
    [InlineData("spinors", @"\psi_A \chi_B", "may be a commuting spinor")]
    [InlineData("gr", @"A_\mu(x) A_\nu(y)", "may be an operator")]
    public void Each_doubt_gives_its_reason(string preset, string formula, string reason)
    {
        var context = new Declared($"use {preset}").Context(formula);
        var terms = new FormulaTerms(context, Budget.ForFormula(CancellationToken.None));
        Assert.Contains(reason, terms.Doubts.About(terms.Binder.Bind(terms.Sites[^1].Term, terms.Sites[^1].Chain)));
    }
}
