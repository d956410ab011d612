using Canon.Analysis.Findings;
using Canon.Analysis.Indices.Counts;

namespace Canon.LanguageServer.Tests.Indices;

/// <summary>A repeated oddity is notation, and a break in a steady habit is a mistake.</summary>
public class HabitTests
{
    private const string Mismatch = "free-index-mismatch";

    private const string Fields = """
        \[ G_{\mu\nu} = \partial_\mu B_\nu - \partial_\nu B_\mu \] \[ s = B^\mu B_\mu + k^\rho k_\rho \]
        \[ n = h_{\mu\nu} k^\mu k^\nu \] \[ m = h^{\mu\nu} \partial_\mu B_\nu + G^{\mu\nu} G_{\mu\nu} \]

        """;

    private static readonly string[] Radial =
        [@"B_\nu = G_{\rho\nu}", @"\partial_\nu f = h_{\rho\nu}", @"h_{\mu\nu} = \Gamma_{\rho\mu\nu}"];

    [Fact]
    public void An_oddity_in_three_formulas_gets_one_hint_whose_declaration_settles_it()
    {
        var scene = new Scene(Fields + Displays(Radial));
        var hint = Assert.Single(scene.Findings()).Finding;
        var declared = new Scene($"% canon: {hint.Declaration!.Statement}\n{Fields}{Displays(Radial)}");

        Assert.Equal((FindingCode.UndeclaredNotation, Severity.Hint), (hint.Code, hint.Severity));
        Assert.Equal(@"components: \rho", hint.Declaration.Statement);
        Assert.Empty(declared.Findings());
        Assert.Equal(scene.Check().Counts.Checked + Radial.Length, declared.Check().Counts.Checked);
    }

    [Fact]
    public void The_hint_stands_once_in_a_paper_of_several_files()
    {
        var scene = new Scene($$"""
            %% main.tex
            \documentclass{article} \begin{document} {{Fields}} \input{one} \input{two} \end{document}
            %% one.tex
            {{Displays(Radial[..2])}}
            %% two.tex
            {{Displays(Radial[2..])}}
            """);

        Assert.Equal(Scene.PathOf("one.tex"), Assert.Single(scene.Findings()).File.Path);
    }

    [Fact]
    public void A_typo_that_is_copied_whole_stays_a_typo() =>
        Assert.Equal(3, new Scene(Fields + Displays([Radial[0], Radial[0], Radial[0]])).Findings().Count);

    [Fact]
    public void An_edit_elsewhere_turns_warnings_into_notation_and_back()
    {
        var scene = new Scene(Fields + Displays(Radial[..2]));
        Assert.Equal(2, Warnings(scene));

        scene.Edit("main.tex", Fields + Displays(Radial));
        Assert.Equal(0, Warnings(scene));

        scene.Edit("main.tex", Fields + Displays(Radial[1..]));
        Assert.Equal(2, Warnings(scene));
    }

    [Theory]
    [InlineData(@"B_\nu = G_{\rho\nu}", @"components: \rho")]
    [InlineData(@"B_\mu = \partial_\mu f + k_\mu k_\nu", null)]
    [InlineData(@"s = B^\mu k_\mu z_\mu", @"tensor z_\mu: unsummed")]
    [InlineData(@"G_{\mu\nu} = h_{\mu\rho}", null)]
    public void A_warning_carries_the_declaration_that_clears_it(string formula, string? statement)
    {
        var finding = Assert.Single(new Scene(Fields + Displays([formula])).Findings()).Finding;

        Assert.Equal(statement, finding.Declaration?.Statement);
        if (statement is not null)
            Fixture.Silent($"% canon: {statement}\n{Displays([formula])}");
    }

    [Theory]
    [InlineData(@"h_{\mu\nu} = \tilde h_{\mu\nu} - «2 \delta h»")]
    [InlineData(@"\nabla_\mu \chi = (\partial_\mu + «i e B») \chi")]
    [InlineData(@"\mathcal{L} = k^\mu B^«\nu»")]
    [InlineData(@"\mathcal{L} = G^«a»_{\mu\nu} G^{\mu\nu} \] \[ z = \partial_a y^a")]
    public void Finds_lost_indices_where_the_paper_shows_them(string formula) =>
        Fixture.Check(Mismatch, Fields + Displays([formula]));

    [Theory]
    [InlineData(@"h_{\mu\nu} + \lambda = 0")]
    [InlineData(@"B = B_\mu")]
    [InlineData(@"M = k^\mu B^\nu")]
    [InlineData(@"G_{\mu\nu} = k_\mu B_\nu + B \cdot k")]
    [InlineData(@"k_\mu + B = 0 \] \[ \partial_\mu f + 2 B = 0 \] \[ h_{\mu\nu} k^\nu - B = 0")]
    public void Leaves_a_term_without_indices_alone_otherwise(string formula) =>
        Fixture.Silent(Fields + Displays([formula]));

    [Theory]
    [InlineData(@"\[ c_{ij} = \sum_k a_{ik} b_{k«m→j»} \]")]
    [InlineData(@"\[ M = \sum_i m_i \] \[ P = \sum_i m_«k→i» v_i \]")]
    [InlineData(@"\[ N = \sum_j n_j \] \[ M = \sum_«k→j» m_j v_j^2 \]")]
    [InlineData(@"\[ u_k = \omega_k a_k + \frac{b_k}{\sqrt{\omega_«l→k»}} \]")]
    [InlineData(@"\[ \partial_j \sigma_{ij} = 0 \] \[ F_i = \partial_j \sigma_{ij} + f_«m→i» \]")]
    [InlineData(@"\[ s = \partial_i u_i \] \[ \dot w_i = w_j \partial_j u_i - u_j \partial_j w_«j→i» \]")]
    public void Finds_a_stray_latin_letter(string paper) => Slips.Check(paper);

    [Theory]
    [InlineData(@"\[ \sum_j P_{ij} = 1 \]")]
    [InlineData(@"\[ x_i = x_j, \quad r = x_k - x_l \]")]
    [InlineData(@"The melting point is $T_m$. \[ T_i = T_m + \Delta T_i + a T_i \]")]
    [InlineData(@"Let $x_m$ be the median. \[ S = \sum_k (x_k - x_m) \]")]
    public void Leaves_a_letter_alone_that_the_paper_accounts_for(string paper) => Fixture.Silent(paper);

    [Theory]
    [InlineData(@"s = G_{\mu\nu} h_{«\mu»\nu}")]
    [InlineData(@"G_{\mu\nu} = k_\mu B_\nu + h^{«\mu»\nu}")]
    public void A_wrong_height_is_a_warning_where_heights_are_steady(string formula)
    {
        var paper = Fields + Displays([formula]);
        var unmarked = paper.Replace("«", "").Replace("»", "");

        Assert.Equal(Severity.Warning, Assert.Single(Fixture.Check("index-height", paper)).Severity);
        Fixture.Silent($"% canon: rule index-height: off\n{unmarked}");
        Fixture.Silent($"% canon: indices euclid: \\mu \\nu \\rho, metric euclidean\n{unmarked}");
        Fixture.Silent(Displays([formula.Replace("«", "").Replace("»", "")]));

        var asked = new Scene($"% canon: rule index-height: error\n{unmarked}");
        Assert.Equal(Severity.Error, asked.Findings()[0].Finding.Severity);
    }

    [Theory]
    [InlineData(@"h_{\mu\nu} = h^{\mu\nu}")]
    [InlineData(@"s = k_\mu k_\mu")]
    [InlineData(@"s = k_\mu B_\mu \] \[ n = \partial_\mu B_\mu \] \[ m = G_{\mu\nu} h_{\mu\nu}")]
    public void Heights_that_are_loose_on_purpose_are_left_alone(string formula) =>
        Fixture.Silent(Fields + Displays([formula]));

    private static string Displays(string[] formulas) => string.Concat(formulas.Select(one => $"\\[ {one} \\]\n"));

    private static int Warnings(Scene scene) =>
        scene.Findings().Count(placed => placed.Finding.Severity == Severity.Warning);
}
