using System.Diagnostics;
using System.Text;
using Canon.Analysis.Workspaces;
using Canon.LanguageServer.Files;
using Canon.LanguageServer.Tests.Cli;

namespace Canon.LanguageServer.Tests.Files;

/// <summary>Whatever else a folder holds, the one finding of its paper is reported.</summary>
public sealed class DiskTests : IDisposable
{
    private const string Paper = "% canon: tensor F_{ab}: antisymmetric\n$x = F^a{}_a$\n";
    private const string PapersFinding = "paper.tex:2:6-2:13 vanishing-term warning";

    private readonly TemporaryFolder _folder = new();

    public DiskTests() => _folder.Write("paper.tex", Paper);

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Trees_of_tools_are_skipped_unless_named()
    {
        foreach (var name in new[] { ".git/a.tex", "node_modules/x/a.tex", ".venv/a.tex", "._paper.tex", "paper.txt" })
            _folder.Write(name, Paper);

        Assert.Equal([PapersFinding], Check().Places);
        Assert.Single(Check("node_modules").Places);
    }

    [Fact]
    public void A_binary_file_is_skipped_in_a_scan_and_refused_by_name()
    {
        var bytes = new byte[4000];
        new Random(1).NextBytes(bytes);
        _folder.Write("figure.tex", bytes);

        var run = Check();

        Assert.Equal((0, "canon: skipped figure.tex: not a text file\n"), (run.Status, run.Error));
        Assert.Equal([PapersFinding], run.Places);
        Assert.Equal(2, Check("figure.tex").Status);
    }

    [Fact]
    public void A_file_over_the_limit_gets_a_finding_and_is_not_read()
    {
        using (var huge = File.Create(_folder["huge.tex"]))
            huge.SetLength(FileContent.MaxLength + 1L);

        Assert.Equal(["huge.tex:1:1-1:1 limit-exceeded info", PapersFinding], Check().Places);
    }

    [Fact]
    public void A_file_deleted_during_the_scan_costs_nothing_else()
    {
        var doomed = _folder.Write("doomed.tex", Paper);
        var workspace = new Workspace(new Disk(), fault => Assert.Fail(fault.ToString())).WithFolders([_folder.Root]);
        var documents = workspace.Documents;
        File.Delete(doomed);

        var reports = documents.Select(path => workspace.Check(path, CancellationToken.None));

        Assert.Equal(
            [(FileProblem.Missing, 0), (null, 1)],
            reports.Select(report => (report.File.Problem, report.Findings.Count)));
    }

    [UnixFact]
    public void Links_that_loop_dangle_or_double_a_file_change_nothing()
    {
        Directory.CreateDirectory(_folder["inner"]);
        Directory.CreateSymbolicLink(_folder["inner/up"], "..");
        Directory.CreateSymbolicLink(_folder["inner/above"], "../..");
        Directory.CreateSymbolicLink(_folder["again"], ".");
        File.CreateSymbolicLink(_folder["self.tex"], "self.tex");
        File.CreateSymbolicLink(_folder["dangling.tex"], "absent.tex");
        File.CreateSymbolicLink(_folder["alias.tex"], "paper.tex");

        var run = Check();

        Assert.Equal([PapersFinding], run.Places);
        Assert.Contains("skipped self.tex: cannot be read", run.Error);
    }

    [UnixFact]
    public void A_linked_folder_is_followed()
    {
        using var elsewhere = new TemporaryFolder();
        elsewhere.Write("paper.tex", Paper);
        Directory.CreateSymbolicLink(_folder["linked"], elsewhere.Root);

        Assert.Equal([$"linked/{PapersFinding}", PapersFinding], Check().Places);
    }

    [UnixFact]
    public void Pipes_and_devices_are_never_opened()
    {
        using (var mkfifo = Process.Start("mkfifo", [_folder["pipe.tex"]]))
            mkfifo.WaitForExit();
        File.CreateSymbolicLink(_folder["zero.tex"], "/dev/zero");
        _folder.Write("paper.tex", Paper + @"\input{pipe} \input{zero} \input{/dev/zero}");

        Assert.True(File.Exists(_folder["pipe.tex"]));
        Assert.Equal([PapersFinding], Check().Places);
    }

    [Fact]
    public void Refreshing_notices_what_changed_and_nothing_else()
    {
        var workspace = new Workspace(new Disk(), fault => Assert.Fail(fault.ToString())).WithFolders([_folder.Root]);
        Assert.Single(workspace.Check(_folder["paper.tex"], CancellationToken.None).Findings);

        _folder.Write("paper.tex", "Nothing.");

        Assert.Single(workspace.Check(_folder["paper.tex"], CancellationToken.None).Findings);
        Assert.Empty(workspace.Refreshed().Check(_folder["paper.tex"], CancellationToken.None).Findings);
    }

    [Theory]
    [InlineData("utf-8", false, "\n")]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16", false, "\n")]
    [InlineData("utf-16BE", true, "\r")]
    [InlineData("utf-16BE", false, "\r\n")]
    [InlineData("latin1", false, "\r")]
    public void Every_encoding_gives_the_same_findings_and_survives_a_replacement(
        string name,
        bool hasMark,
        string lineBreak)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] Encode(string text) => [.. hasMark ? encoding.Preamble : [], .. encoding.GetBytes(text)];
        var text = Paper.Replace("$x", "é\t$x").ReplaceLineEndings(lineBreak);
        var path = _folder.Write("paper.tex", Encode(text));

        Assert.Equal(["paper.tex:2:8-2:15 vanishing-term warning"], Check().Places);

        AtomicFile.Default.Replace(path, text, text.Replace('x', 'y'));
        Assert.Equal(Encode(text.Replace('x', 'y')), File.ReadAllBytes(path));
    }

    private CommandRun Check(params string[] paths) =>
        CommandRun.In(_folder.Root, ["check", "--format", "json", .. paths]);
}
