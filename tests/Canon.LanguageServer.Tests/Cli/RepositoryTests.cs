namespace Canon.LanguageServer.Tests.Cli;

/// <summary>Checking in a git repository, as continuous integration does.</summary>
public sealed class RepositoryTests : IDisposable
{
    private const string Paper = "% canon: tensor F_{ab}: antisymmetric\n$x = F^a{}_a$\n";

    private readonly TemporaryFolder _folder = new();

    public RepositoryTests() => _folder.Write(".git/info/exclude", "private.tex\n");

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("", "one/private.tex", true)]
    [InlineData("out/", "one/out/a.tex", true)]
    [InlineData("a.tex/", "a.tex", false)]
    [InlineData("/a.tex", "one/a.tex", false)]
    [InlineData("one/*.tex \r\n", "one/a.tex", true)]
    [InlineData("one/*.tex", "one/two/a.tex", false)]
    [InlineData("one/**/a.tex", "one/two/three/a.tex", true)]
    [InlineData("one/**\n!a.tex", "one/a.tex", false)]
    [InlineData("one\n!a.tex", "one/a.tex", true)]
    [InlineData("*-v[0-9].te?", "a-v2.tex", true)]
    [InlineData("[!a].tex\n#a.tex", "a.tex", false)]
    [InlineData(@"\#a.tex", "#a.tex", true)]
    public void A_scan_skips_what_git_ignores(string patterns, string path, bool isIgnored)
    {
        _folder.Write(".gitignore", patterns);
        _folder.Write(path, Paper);

        Assert.Equal(isIgnored ? 0 : 1, Check(".").Places.Count);
        Assert.Single(Check(path).Places);
    }

    [Fact]
    public void Patterns_from_above_apply_unless_they_ignore_the_named_folder()
    {
        _folder.Write(".gitignore", "b.tex\nout\n");
        _folder.Write("one/b.tex", Paper);
        _folder.Write("out/b.tex", Paper);

        Assert.Empty(Check("one").Places);
        Assert.Single(Check("out").Places);
    }

    [Theory]
    [InlineData("github", "file=one/a.tex,")]
    [InlineData("sarif", "\"uri\": \"one/a.tex\"")]
    [InlineData("sarif", "\"fullDescription\"")]
    [InlineData("json", "\"file\": \"a.tex\"")]
    public void Services_get_paths_from_the_root(string format, string expected)
    {
        _folder.Write("one/a.tex", Paper);

        Assert.Contains(expected, CommandRun.In(_folder["one"], "check", "--format", format).Output);
    }

    [Theory]
    [InlineData("lsp --stdio --clientProcessId=12")]
    [InlineData("lsp --clientProcessId 12")]
    public void The_server_accepts_the_process_of_its_client(string call) =>
        Assert.Equal(CommandRun.In(_folder.Root, "lsp"), CommandRun.In(_folder.Root, call.Split(' ')));

    private CommandRun Check(string path) => CommandRun.In(_folder.Root, "check", "--format", "json", path);
}
