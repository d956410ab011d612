namespace Canon.LanguageServer.Tests.Workspaces;

/// <summary>
/// Which paper a file belongs to. A chapter knows that <c>\Ftrace</c> vanishes only through its root.
/// </summary>
public class RootTests
{
    private const string Vanishing = "vanishing-term";
    private const string Declaration = "% canon: tensor F_{ab}: antisymmetric";
    private const string Macro = @"\newcommand{\Ftrace}{F^a{}_a}";

    [Theory]
    [InlineData("main.tex", @"\input{one}", "one.tex")]
    [InlineData("main.tex", @"\input one.tex ", "one.tex")]
    [InlineData("main.tex", @"\include{parts/one}", "parts/one.tex")]
    [InlineData("main.TEX", @"\input{one}", "One.TEX")]
    [InlineData("main.tex", @"\input{./théorie des champs/un}", "théorie des champs/un.tex")]
    [InlineData("main.tex", @"\import{parts/}{one}", "parts/one.tex")]
    [InlineData("book/main.tex", @"\input{../common/one}", "common/one.tex")]
    [InlineData("../main.tex", @"\input{project/one}", "one.tex")]
    public void A_chapter_finds_its_root(string root, string include, string chapter) => Fixture.Check(Vanishing, $"""
        %% {chapter}
        $x = «\Ftrace»$
        %% {root}
        {Document(include)}
        """);

    [Fact]
    public void Names_count_from_the_root_or_the_innermost_import() => Fixture.Check(Vanishing, $$"""
        %% main.tex
        {{Document(@"\input{a/one} \import{b/}{three}")}}
        %% a/one.tex
        \input{a/two}
        %% a/two.tex
        $x = «\Ftrace»$
        %% b/three.tex
        \subimport{c/}{four}
        %% b/c/four.tex
        \input{five}
        %% b/c/five.tex
        $x = «\Ftrace»$
        """);

    [Fact]
    public void An_input_behind_a_macro_of_another_file_is_followed() => Fixture.Check(Vanishing, $$"""
        %% parts/one.tex
        $x = «\Ftrace»$
        %% setup.tex
        \newcommand{\chap}[1]{\input{parts/#1} }
        %% main.tex
        {{Document(@"\input{setup} \chap{one}")}}
        """);

    [Fact]
    public void The_preamble_may_lie_in_a_parent_folder() => Fixture.Check(Vanishing, $$"""
        %% course/week1.tex
        \documentclass[main.tex]{subfiles}
        \begin{document} $x = «\Ftrace»$ \end{document}
        %% course/left-out.tex
        \documentclass[main]{subfiles}
        \begin{document} $x = «\Ftrace»$ \end{document}
        %% course/main.tex
        \input{../header.tex}
        \begin{document} \subfile{week1} $x = «\Ftrace»$ \end{document}
        %% header.tex
        \documentclass{book} {{Macro}}
        {{Declaration}}
        """);

    [Theory]
    [InlineData(@"\usepackage{ours}", "paper/ours.sty")]
    [InlineData(@"\usepackage{ours}", "texmf/ours/ours.sty")]
    [InlineData(@"\documentclass{ours}", "paper/ours.cls")]
    public void Macros_come_from_the_projects_packages(string load, string package) => Fixture.Check(Vanishing, $$"""
        %% paper/main.tex
        {{load}}
        {{Declaration}}
        \begin{document} $x = «\Ftrace»$ \end{document}
        %% {{package}}
        {{Macro}}
        """);

    [Fact]
    public void Two_papers_in_one_folder_share_nothing() => Fixture.Silent($$"""
        %% a.tex
        {{Document("")}}
        %% b.tex
        \documentclass{article} \begin{document} $x = F^a{}_a$
        {{Declaration}}
        $x = \Ftrace$ \end{document}
        """);

    [Fact]
    public void A_file_in_two_papers_keeps_what_they_agree_on() => Fixture.Check(Vanishing, $$"""
        %% a.tex
        % canon: tensor G_{ab}: antisymmetric
        {{Document(@"\input{both}")}}
        %% talk/b.tex
        {{Document(@"\input{../both}")}}
        %% both.tex
        $x = «F^a{}_a» + G^a{}_a$
        """);

    [Fact]
    public void A_file_in_two_papers_is_counted_once()
    {
        var scene = new Scene(
            $"%% a.tex\n{Document(@"\input{both}")}\n%% b.tex\n{Document(@"\input{both}")}\n%% both.tex\n$x$ $y$");

        Assert.Equal(2, scene.Workspace.PapersOf(Scene.PathOf("both.tex"), CancellationToken.None).Count);
        Assert.Equal(2, scene.Check("both.tex").Counts.Found);
    }

    [Fact]
    public void A_file_read_twice_by_one_paper_keeps_what_holds_both_times() => Fixture.Silent($$"""
        \input{twice}
        {{Declaration}}
        \input{twice}
        %% twice.tex
        $x = F^a{}_a$
        """);

    [Fact]
    public void A_magic_comment_picks_the_paper() => Fixture.Check(Vanishing, $$"""
        %% a.tex
        {{Document(@"\input{parts/both}")}}
        %% b.tex
        \documentclass{article} \begin{document} \input{parts/both} \end{document}
        %% parts/both.tex
        % !TEX root = ../a.tex
        $x = «\Ftrace»$
        %% parts/draft.tex
        % !TeX root = ../a.tex
        $x = «\Ftrace»$
        """);

    [Fact]
    public void A_chapter_left_out_of_its_book_gets_the_macros_but_not_the_comments() => Fixture.Check(Vanishing, $$"""
        %% main.tex
        {{Document("% \\input{draft}\n")}}
        %% draft.tex
        $x = \Ftrace$
        {{Declaration}}
        $x = «\Ftrace»$
        """);

    [Fact]
    public void A_guess_at_a_chapters_macros_must_hold_for_every_document_beside_it() => Fixture.Silent($$"""
        %% a.tex
        {{Document("")}}
        %% b.tex
        \documentclass{article} \newcommand{\Ftrace}{F} \begin{document} \end{document}
        %% draft.tex
        {{Declaration}}
        $x = \Ftrace$
        """);

    private static string Document(string body) =>
        $"\\documentclass{{article}} {Macro}\n{Declaration}\n\\begin{{document}} {body} \\end{{document}}";
}
