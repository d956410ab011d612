using Canon.Analysis.Workspaces;
using Canon.Syntax.Text;

namespace Canon.LanguageServer.Tests.Workspaces;

public class DirectiveTests
{
    private const string Vanishing = "vanishing-term";
    private const string Declarations = "%% canon.tens\ntensor F_{ab}: antisymmetric\n";

    [Fact]
    public void Ignore_silences_the_formula_it_stands_in_or_the_next() => Fixture.Check(Vanishing, Declarations + """
        %% main.tex
        % canon: ignore
        Text $x = F^a{}_a$ and $x = «F^a{}_a»$.
        \begin{equation}
          x = F^a{}_a % canon: ignore
        \end{equation}
        $x = «F^a{}_a»$
        """);

    [Fact]
    public void Ignore_with_codes_silences_only_those() => Fixture.Check(Vanishing, Declarations + """
        %% main.tex
        % canon: ignore like-terms
        $x = «F^a{}_a»$
        % canon: ignore like-terms, vanishing-term
        $x = F^a{}_a$
        % canon: ignore vanishing-term
        % canon: ignore like-terms
        $x = F^a{}_a$
        """);

    [Fact]
    public void Off_and_on_bracket_a_region_through_inputs() => Fixture.Check(Vanishing, Declarations + """
        %% main.tex
        % canon: off
        $x = F^a{}_a$ \input{inner}
        % canon: on
        $x = «F^a{}_a» + «G^a{}_a»$
        %% inner.tex
        % canon: tensor G_{ab}: antisymmetric
        $x = F^a{}_a$
        """);

    [Fact]
    public void Directives_of_a_used_file_stay_in_it() => Fixture.Check(Vanishing, Declarations + """
        %% other/quiet.tens
        % canon: ignore
        % canon: off
        %% main.tex
        % canon: use other/quiet.tens
        $x = «F^a{}_a»$
        """);

    [Fact]
    public void A_formula_that_is_switched_off_does_not_count_as_checked()
    {
        var scene = new Scene(Declarations + "%% main.tex\n$x$ $F_{ab}$\n% canon: off\n$F_{ab}$");

        Assert.Equal(new FormulaCounts(3, 2, 1), scene.Check().Counts);
    }

    [Theory]
    [InlineData("a.tex", "  \\[ @ \\]", "  % #\n  \\[ @ \\]")]
    [InlineData("a.tex", "So $@$ holds.", "% #\nSo $@$ holds.")]
    [InlineData("a.tex", "So $y$ and $@$ hold.", "So $y$ and % #\n$@$ hold.")]
    [InlineData("a.tex", "$y +\nz$ ($@$)", "$y +\nz$ (% #\n$@$)")]
    [InlineData("a.tex", "\\iffalse\n\\fi $@$", "\\iffalse\n\\fi % #\n$@$")]
    [InlineData("a.md", "So $@$ holds.", "So <!-- # -->$@$ holds.")]
    [InlineData("a.md", "Text.\n\n$$@$$", "Text.\n\n<!-- # -->\n$$@$$")]
    [InlineData("a.md", "So  \n$@$ holds.", "So<!-- # -->  \n$@$ holds.")]
    [InlineData("a.md", "Text\n> 1. $@$ holds.", "Text\n> 1. <!-- # -->\n>    $@$ holds.")]
    [InlineData("a.md", "```math\n@\n```", "<!-- # -->\n```math\n@\n```")]
    [InlineData("a.md", "| $y$ | $@$ |", "| $y$ | <!-- # -->$@$ |")]
    [InlineData("a.tens", "y\n@", "y\n% #\n@")]
    public void Ignore_here_leaves_the_document_as_it_reads(string name, string before, string after)
    {
        var source = $"{Declarations}%% {name}\n{before.Replace("@", "x = «F^a{}_a»")}";

        var fix = Assert.Single(Fixture.Check(Vanishing, source)).Fixes[^1];

        var expected = after.Replace("@", "x = F^a{}_a").Replace("#", "canon: ignore vanishing-term");
        Assert.Equal(expected, TextEdit.Apply(new Scene(source).Check(name).Text, fix.Edits));
    }
}
