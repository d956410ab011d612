using Canon.Analysis.Findings;
using Canon.Analysis.Workspaces;
using Canon.Syntax.Documents;

namespace Canon.LanguageServer.Tests.Workspaces;

/// <summary>Which declarations reach a formula. The trace of F vanishes exactly where F is antisymmetric.</summary>
public class ScopeTests
{
    private const string Vanishing = "vanishing-term";

    [Fact]
    public void A_tens_file_declares_for_its_folder_and_below() => Fixture.Check(Vanishing, """
        %% notes/canon.tens
        tensor F_{ab}: antisymmetric
        %% notes/main.tex
        $x = «F^a{}_a»$
        %% notes/deep/page.md
        $x = «F^a{}_a»$
        %% outside.tex
        $x = F^a{}_a$
        """);

    [Fact]
    public void Nearer_folders_beat_farther_ones_and_comments_beat_both() => Fixture.Check(Vanishing, """
        %% canon.tens
        tensor F_{ab}: antisymmetric
        %% near/canon.tens
        tensor F_{ab}: symmetric
        %% near/main.tex
        $x = F^a{}_a$
        % canon: tensor F_{ab}: antisymmetric
        $x = «F^a{}_a»$
        """);

    [Fact]
    public void The_search_ends_at_the_workspace_folder() => Fixture.Silent("""
        %% ../canon.tens
        tensor F_{ab}: antisymmetric
        %% main.tex
        $x = F^a{}_a$
        """);

    [Theory]
    [InlineData("../.git/HEAD")]
    [InlineData("../.git")]
    public void In_a_repository_the_search_ends_at_its_root(string git) => Fixture.Check(Vanishing, $$"""
        %% {{git}}
        %% ../../canon.tens
        tensor G_{ab}: antisymmetric
        %% ../canon.tens
        tensor F_{ab}: antisymmetric
        %% main.tex
        $x = «F^a{}_a» + G^a{}_a$
        """);

    [Fact]
    public void Comments_apply_in_reading_order_through_inputs() => Fixture.Check(Vanishing, """
        %% main.tex
        \documentclass{article} \begin{document}
        \input{first}
        % canon: tensor F_{ab}: antisymmetric
        \include{second}
        $x = «G^a{}_a»$
        \end{document}
        %% first.tex
        $x = F^a{}_a$
        %% second.tex
        $x = «F^a{}_a» + G^a{}_a$
        % canon: tensor G_{ab}: antisymmetric
        """);

    [Fact]
    public void An_included_file_has_its_own_folders_declarations_under_the_papers_comments() =>
        Fixture.Check(
            Vanishing,
            """
            %% main.tex
            % canon: tensor G_{ab}: symmetric
            \input{part/one}
            $x = F^a{}_a + «H^a{}_a»$
            %% part/canon.tens
            tensor F_{ab}: antisymmetric
            tensor G_{ab}: antisymmetric
            %% part/one.tex
            $x = «F^a{}_a» + G^a{}_a$
            % canon: tensor H_{ab}: antisymmetric
            """);

    [Fact]
    public void A_tens_file_sees_its_neighbours_and_its_own_statements_in_order() => Fixture.Check(Vanishing, """
        %% a.tens
        x = «F^a{}_a» + G^a{}_a
        tensor G_{ab}: antisymmetric
        x = «G^a{}_a»
        %% b.tens
        tensor F_{ab}: antisymmetric
        """);

    [Fact]
    public void Index_sets_of_a_folder_count_whatever_the_files_are_called() => Fixture.Check(Vanishing, """
        %% fields.tens
        indices space: i..n, within spacetime
        tensor F_{\mu\nu}: antisymmetric
        tensor S_{\mu\nu}: symmetric
        %% sets.tens
        indices spacetime: \mu \nu
        %% main.tex
        $x = «F_{ij} S^{ij}»$
        """);

    [Fact]
    public void Files_that_disagree_give_a_third_neither_tensor() => Fixture.Check("bad-declaration", """
        %% a.tens
        tensor F_{ab}: antisymmetric
        %% b.tens
        tensor F_{ab}: symmetric
        x = F^a{}_a
        %% main.tex
        $x = «F^a{}_a»$
        """);

    [Fact]
    public void Files_that_agree_are_no_conflict() => Fixture.Check(Vanishing, """
        %% a.tens
        tensor F_{ab}: antisymmetric
        %% b.tens
        tensor F_{cd} = -F_{dc}
        %% main.tex
        $x = «F^a{}_a»$
        """);

    [Fact]
    public void A_comment_settles_a_conflict() => Fixture.Check(Vanishing, """
        %% a.tens
        tensor F_{ab}: antisymmetric
        %% b.tens
        tensor F_{ab}: symmetric
        %% main.tex
        % canon: tensor F_{ab}: antisymmetric
        $x = «F^a{}_a»$
        """);

    [Fact]
    public void Only_those_that_use_a_tens_file_get_its_macros() => Fixture.Check(Vanishing, """
        %% canon.tens
        tensor F_{ab}: antisymmetric
        \newcommand{\Ftrace}{F^a{}_a}
        %% user.tex
        % canon: use canon.tens
        $x = «\Ftrace»$
        %% bystander.tex
        $x = \Ftrace$
        """);

    [Fact]
    public void A_use_counts_from_the_file_that_holds_it() => Fixture.Check(Vanishing, """
        %% paper/canon.tens
        use ../common/all.tens
        %% common/all.tens
        use inner/fields.tens
        %% common/inner/fields.tens
        tensor F_{ab}: antisymmetric
        %% paper/main.tex
        $x = «F^a{}_a»$
        """);

    [Fact]
    public void A_missing_use_is_an_error_and_a_missing_input_is_none() => Fixture.Check("bad-declaration", """
        % canon: use «absent.tens»
        \input{absent}
        """);

    [Fact]
    public void Settings_are_weakest()
    {
        var scene = new Scene("""
            %% common/fields.tens
            tensor F_{ab}: antisymmetric
            tensor G_{ab}: antisymmetric
            %% paper/canon.tens
            tensor G_{ab}: symmetric
            %% paper/main.tex
            $x = F^a{}_a + G^a{}_a$
            % canon: rule vanishing-term: hint
            $x = F^a{}_a$
            """);
        var rules = new Dictionary<FindingCode, Severity> { [FindingCode.VanishingTerm] = Severity.Error };
        scene.Workspace = scene.Workspace.WithSettings(new WorkspaceSettings(["common/fields.tens", "absent"], rules));

        Assert.Equal(
            [Severity.Error, Severity.Hint],
            scene.Check("paper/main.tex").Findings.Select(finding => finding.Severity));
        Assert.Contains("absent", Assert.Single(scene.Workspace.SettingsProblems));
    }

    [Fact]
    public void Workspace_folders_keep_their_declarations_apart()
    {
        var scene = new Scene("""
            %% one/canon.tens
            tensor F_{ab}: antisymmetric
            %% one/deep/main.tex
            $x = F^a{}_a$
            %% two/main.tex
            $x = F^a{}_a$
            """);
        scene.Workspace = scene.Workspace.WithFolders([Scene.PathOf("one"), Scene.PathOf("two")]);

        Assert.Equal(Scene.PathOf("one/deep/main.tex"), Assert.Single(scene.Findings()).File.Path);
    }

    [Fact]
    public void An_untitled_buffer_has_its_comments_and_the_only_workspace_folders_declarations()
    {
        var workspace = new Scene("%% canon.tens\ntensor F_{ab}: antisymmetric").Workspace.WithOpenDocument(
            "untitled:1",
            "% canon: tensor G_{ab}: antisymmetric\n\\input{x} $x = F^a{}_a + G^a{}_a$",
            DocumentLanguage.Latex);

        Assert.Equal(2, workspace.Check("untitled:1", CancellationToken.None).Findings.Count);
    }
}
