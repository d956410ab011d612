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
