using Canon.Analysis.Findings;

namespace Canon.LanguageServer.Tests.Cli;

public sealed class CheckCommandTests : IDisposable
{
    private const string Trace = "$x = F^a{}_a$";

    private readonly TemporaryFolder _folder = new();

    public CheckCommandTests() => _folder.Write("canon.tens", "tensor F_{ab}: antisymmetric\n");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Text_shows_the_place_the_marked_line_and_a_count()
    {
        _folder.Write("notes/paper.tex", $"$y$\n\tSo {Trace}.\n");

        var run = Run("check");

        Assert.Equal(0, run.Status);
        Assert.Matches(@"^notes/paper.tex:2:10: warning: .+ \[vanishing-term\]\n", run.Output);
        Assert.EndsWith("""
                2 |  So $x = F^a{}_a$.
                  |          ^^^^^^^

            1 warning. Checked 1 of 1 formula with indices (2 formulas in 2 files). 1 step: 1 states.

            """, run.Output);
    }

    [Fact]
    public void A_long_line_is_cut_around_the_finding()
    {
        _folder.Write("paper.tex", $"{new string('w', 500)} {Trace} {new string('w', 500)}");

        var lines = Run("check").Output.Split('\n');

        Assert.InRange(lines[1].Length, 100, 160);
        Assert.Equal(lines[1].IndexOf('F'), lines[2].IndexOf('^'));
    }

    [Fact]
    public void Json_counts_UTF16_units_and_sorts_by_file_and_place()
    {
        _folder.Write("b.md", $"😀 {Trace}");
        _folder.Write("a/z.TEX", $"{Trace} {Trace}");

        var run = Run("check", "b.md", "a", "a/z.TEX", "--format", "json");

        Assert.Equal(
            [
                "a/z.TEX:1:6-1:13 vanishing-term warning",
                "a/z.TEX:1:20-1:27 vanishing-term warning",
                "b.md:1:9-1:16 vanishing-term warning",
            ],
            run.Places);
        Assert.Equal(1, run.Json.GetProperty("version").GetInt32());
        Assert.Equal(3, run.Json.GetProperty("formulas").GetProperty("checked").GetInt32());
    }

    [Fact]
    public void Sarif_names_each_rule_and_escapes_paths()
    {
        _folder.Write("my notes/a#1.tex", Trace);

        var run = Run("check", "--format", "sarif").Json.GetProperty("runs")[0];

        var place = run.GetProperty("results")[0].GetProperty("locations")[0].GetProperty("physicalLocation");
        Assert.Equal("my%20notes/a%231.tex", place.GetProperty("artifactLocation").GetProperty("uri").GetString());
        Assert.Equal(6, place.GetProperty("region").GetProperty("startColumn").GetInt32());
        Assert.Equal(
            FindingCode.All.Select(code => code.Name),
            run.GetProperty("tool").GetProperty("driver").GetProperty("rules").EnumerateArray()
                .Select(rule => rule.GetProperty("id").GetString()));
    }

    [Fact]
    public void Github_gets_one_annotation_for_each_finding()
    {
        _folder.Write("a,100%.tex", Trace);

        Assert.StartsWith(
            "::warning file=a%2C100%25.tex,line=1,endLine=1,col=6,endColumn=13,title=vanishing-term::",
            Run("check", "--format", "github").Output);
    }

    [Theory]
    [InlineData("text")]
    [InlineData("json")]
    [InlineData("github")]
    [InlineData("sarif")]
    public void Control_characters_of_a_document_never_reach_the_output(string format)
    {
        _folder.Write(
            "paper.tex",
            $"Enough prose to be a text file. \e[31m \u009b \u202e {Trace}\n% canon: use \e[2Jx\u202e\n");

        var output = Run("check", "--format", format).Output;

        Assert.Contains("bad-declaration", output);
        Assert.DoesNotContain(output, character => character is '\e' or '\u009b' or '\u202e');
    }

    [UnixFact]
    public void A_file_name_cannot_forge_a_line()
    {
        _folder.Write("a\n::error::b.tex", Trace);

        Assert.DoesNotContain("\n::error", Run("check").Output + Run("check", "--format", "github").Output);
    }

    [Fact]
    public void A_document_cannot_put_a_link_into_sarif()
    {
        _folder.Write("paper.tex", "% canon: use [here](there)");

        var result = Run("check", "--format", "sarif").Json.GetProperty("runs")[0].GetProperty("results")[0];

        Assert.Contains(@"\[here\](there)", result.GetProperty("message").GetProperty("text").GetString());
    }

    [Fact]
    public void Colour_is_for_a_terminal_that_wants_it()
    {
        _folder.Write("paper.tex", Trace);

        Assert.Contains(
            "\e[33m",
            CommandRun.Of(_folder.Root, ["check"], "", terminal => terminal with { UsesColour = true }).Output);
        Assert.DoesNotContain('\e', Run("check").Output);
    }

    [Fact]
    public void Warnings_fail_only_a_strict_run()
    {
        _folder.Write("paper.tex", Trace);

        Assert.Equal((0, 1), (Run("check").Status, Run("check", "--strict", "paper.tex").Status));
    }

    [Fact]
    public void A_root_brings_its_chapters_and_a_chapter_comes_alone()
    {
        _folder.Write(
            "book/main.tex",
            $"\\documentclass{{book}} \\def\\T{{F^a{{}}_a}} \\begin{{document}} {Trace} \\input{{ch/one}} "
                + $"\\end{{document}}"
        );
        _folder.Write("book/ch/one.tex", @"$x = \T$");

        Assert.Equal(2, Run("check", "book/main.tex", "--format", "json").Places.Count);
        Assert.Equal(
            ["one.tex:1:6-1:8 vanishing-term warning"],
            CommandRun.In(_folder["book/ch"], "check", "one.tex", "--format=json", "--use", "../../canon.tens").Places);
    }

    [Fact]
    public void A_folder_elsewhere_brings_its_own_declarations()
    {
        _folder.Write("deep/paper.tex", Trace);
        using var elsewhere = new TemporaryFolder();

        Assert.Single(CommandRun.In(elsewhere.Root, "check", _folder.Root, "--format", "json").Places);
    }

    [Theory]
    [InlineData("canon.tens")]
    [InlineData("other/used.tens", "--use", "other/used.tens")]
    public void A_broken_declaration_in_force_is_shown_once(string file, params string[] options)
    {
        _folder.Write(file, "\ntensr F_{ab}");
        _folder.Write("a.tex", Trace);
        _folder.Write("b.tex", Trace);

        foreach (
            var run in new[]
            {
                Run(["check", "a.tex", "b.tex", "--format", "json", .. options]),
                Run(["check", "--format", "json", .. options]),
            })
        {
            Assert.Equal(1, run.Status);
            Assert.StartsWith($"{file}:2:1", Assert.Single(run.Places, place => place.Contains("bad-declaration")));
        }
    }

    [Fact]
    public void A_missing_path_does_not_hide_the_others()
    {
        _folder.Write("paper.tex", Trace);

        var run = Run("check", "absent.tex", "paper.tex", "--format", "json");

        Assert.Equal((2, 1, "canon: absent.tex: no such file or folder\n"), (run.Status, run.Places.Count, run.Error));
    }

    private CommandRun Run(params string[] arguments) => CommandRun.In(_folder.Root, arguments);
}
