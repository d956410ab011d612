using System.Text;
using Canon.LanguageServer.Cli;
using Canon.LanguageServer.Files;

namespace Canon.LanguageServer.Tests.Cli;

public sealed class RewriteCommandTests : IDisposable
{
    private const string Before = "Voilà $K_{ab} = h_{ba}$.\n";
    private const string After = "Voilà $K_{ab} = h_{ab}$.\n";

    private readonly TemporaryFolder _folder = new();

    public RewriteCommandTests() => _folder.Write("canon.tens", "indices spacetime: a..h\ntensor h_{ab}: symmetric\n");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Only_files_that_change_are_written_and_a_second_run_changes_nothing()
    {
        _folder.Write("a.tex", Before);
        _folder.Write("b.md", After);

        Assert.Equal(new CommandRun(0, "a.tex\nRewrote 1 of 3 files.\n", ""), Run("."));
        Assert.Equal(After, _folder.Read("a.tex"));
        Assert.Equal("Rewrote 0 of 3 files.\n", Run(".").Output);
    }

    [Theory]
    [InlineData("utf-8", "\r\n")]
    [InlineData("utf-16", "\r")]
    [InlineData("latin1", "\n")]
    public void Every_other_byte_stays(string name, string lineBreak)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] Encode(string text) =>
            [.. encoding.Preamble, .. encoding.GetBytes($"\t% note \n{text}no end".Replace("\n", lineBreak))];
        var path = _folder.Write("a.tex", Encode(Before));

        Run("a.tex");

        Assert.Equal(Encode(After), File.ReadAllBytes(path));
    }

    [Fact]
    public void A_diff_has_a_hunk_for_each_neighbourhood_and_writes_nothing()
    {
        var text = $"{Before}1\n2\n3\n4\n5\n6\n7\n{Before.TrimEnd()}";
        _folder.Write("a.tex", text);

        Assert.Equal($"""
            --- a/a.tex
            +++ b/a.tex
            @@ -1,4 +1,4 @@
            -{Before}+{After} 1
             2
             3
            @@ -6,4 +6,4 @@
             5
             6
             7
            -{Before}\ No newline at end of file
            +{After}\ No newline at end of file

            """, Run("a.tex", "--diff").Output);
        Assert.Equal(text, _folder.Read("a.tex"));
    }

    [Fact]
    public void Silenced_formulas_stay_as_typed()
    {
        _folder.Write("a.tex", $"% canon: ignore\n{Before}% canon: off\n{Before}% canon: on\n{Before}");

        Run("a.tex");

        Assert.Equal($"% canon: ignore\n{Before}% canon: off\n{Before}% canon: on\n{After}", _folder.Read("a.tex"));
    }

    [Fact]
    public void A_file_in_two_papers_gets_the_edits_that_both_want()
    {
        _folder.Write("a.tex", "\\documentclass{book}\n\\begin{document} \\input{both} \\end{document}");
        _folder.Write(
            "b.tex",
            "\\documentclass{book}\n% canon: tensor h_{ab}\n\\begin{document} \\input{both} \\end{document}");
        _folder.Write("both.tex", Before);

        Run("both.tex");

        Assert.Equal(Before, _folder.Read("both.tex"));
    }

    [Theory]
    [InlineData("more.tens", "tensr h_{ab}")]
    [InlineData("b.tex", "% canon: tensor h_{ab}: antisymetric")]
    public void A_bad_declaration_stops_all_writing(string name, string text)
    {
        _folder.Write("a.tex", Before);
        _folder.Write(name, text);

        var run = Run(".");

        Assert.Equal((1, Before), (run.Status, _folder.Read("a.tex")));
        Assert.StartsWith($"{name}:1:", run.Error);
    }

    [Fact]
    public void A_bad_declaration_in_the_root_stops_the_writing_of_a_chapter()
    {
        _folder.Write(
            "main.tex",
            "\\documentclass{book}\n% canon: tensor h_{ab}: antisymetric\n\\begin{document} \\input{one} "
                + "\\end{document}"
        );
        _folder.Write("one.tex", Before);

        Assert.Equal((1, Before), (Run("one.tex").Status, _folder.Read("one.tex")));
    }

    [Fact]
    public void A_full_disk_fails_the_run_and_leaves_the_file()
    {
        var (status, error) = RunWith((_, _) => throw new IOException("No space left on device"));

        Assert.Equal(
            (2, "canon: a.tex: left as it was: No space left on device\n", Before),
            (status, error, _folder.Read("a.tex")));
    }

    [Fact]
    public void A_file_saved_during_the_run_is_kept()
    {
        var (status, error) = RunWith((_, _) => _folder.Write("a.tex", "Saved."));

        Assert.Equal((2, "Saved."), (status, _folder.Read("a.tex")));
        Assert.Contains("changed since it was read", error);
    }

    private (int Status, string Error) RunWith(Action<FileStream, byte[]> write)
    {
        _folder.Write("a.tex", Before);
        using var error = new StringWriter { NewLine = "\n" };
        var session = Session.Start(new Terminal(() => Stream.Null, TextWriter.Null, error, _folder.Root), [])!;
        return (RewriteCommand.Run(session, ["a.tex"], showsOnly: false, new AtomicFile(write)), error.ToString());
    }

    private CommandRun Run(params string[] arguments) => CommandRun.In(_folder.Root, ["rewrite", .. arguments]);
}
