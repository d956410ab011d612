namespace Canon.LanguageServer.Tests.Cli;

public sealed class InitCommandTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public InitCommandTests() =>
        _folder.Write("notes/paper.md", "Let $K_{ab} = -K_{ba}$. Then $K^a{}_a$ is the trace.\n");

    [Theory]
    [InlineData("notes", new string[0])]
    [InlineData(".", new[] { "notes" })]
    [InlineData(".", new[] { "notes/paper.md" })]
    public void Writes_declarations_that_the_next_check_uses(string folder, string[] path)
    {
        var run = CommandRun.In(_folder[folder], ["init", .. path]);
        Assert.Equal((0, ""), (run.Status, run.Error));
        Assert.Contains("canon.tens with", run.Output);
        Assert.Contains("paper.md:1", File.ReadAllText(_folder["notes/canon.tens"]));
        Assert.Contains("vanishing-term", CommandRun.In(_folder["notes"], "check").Output);
    }

    [Theory]
    [InlineData(".", "book/parts/one.tex")]
    [InlineData("book/parts", "one.tex")]
    [InlineData("book/parts", ".")]
    public void Serves_the_whole_paper_from_one_of_its_chapters(string folder, string path)
    {
        _folder.Write(
            "book/main.tex",
            @"\documentclass{book} \begin{document} $K_{ab} = K_{ba}$ \input{parts/one} \end{document}");
        _folder.Write("book/parts/one.tex", "$K_{ab} w^b$");

        Assert.Equal(0, CommandRun.In(_folder[folder], "init", path).Status);
        Assert.Contains("tensor K_{ab}: symmetric", File.ReadAllText(_folder["book/canon.tens"]));
        Assert.False(File.Exists(_folder["book/parts/canon.tens"]));
    }

    [Theory]
    [InlineData("Only words.", "Found no formula with indices")]
    [InlineData(@"$F_{\mu\nu} = -F_{\nu\mu}$", "Found nothing new to declare in 1 formula with")]
    public void Says_so_if_there_is_nothing_to_write(string paper, string report)
    {
        _folder.Write("notes/paper.md", paper);
        var run = CommandRun.In(_folder["notes"], "init", "--use", "gr");
        Assert.Equal(0, run.Status);
        Assert.StartsWith(report, run.Output);
        Assert.False(File.Exists(_folder["notes/canon.tens"]));
    }

    [Fact]
    public void Prints_the_proposal_and_leaves_an_existing_file_alone()
    {
        _folder.Write("notes/canon.tens", "tensor K_{ab}\n");
        var run = CommandRun.In(_folder["notes"], "init");
        Assert.Equal(0, run.Status);
        Assert.Contains("tensor K_{ab}: antisymmetric", run.Output);
        Assert.Contains("canon.tens exists", run.Error);
        Assert.Equal("tensor K_{ab}\n", File.ReadAllText(_folder["notes/canon.tens"]));
    }

    [Theory]
    [InlineData("nowhere", "nowhere: no such file or folder")]
    [InlineData("figures", "figures: no LaTeX or Markdown file")]
    public void Refuses_a_folder_without_a_paper(string path, string cause)
    {
        _folder.Write("figures/plot.txt", "");
        var run = CommandRun.In(_folder["."], "init", path);
        Assert.Equal(2, run.Status);
        Assert.Contains(cause, run.Error);
        Assert.False(File.Exists(_folder[$"{path}/canon.tens"]));
    }

    public void Dispose() => _folder.Dispose();
}
