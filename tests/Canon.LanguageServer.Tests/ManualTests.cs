using System.Text.RegularExpressions;
using Canon.Analysis.Findings;
using Canon.LanguageServer.Tests.Cli;

namespace Canon.LanguageServer.Tests;

/// <summary>The manual and the examples say what the program does.</summary>
public partial class ManualTests
{
    private static readonly string[] Pages =
    [
        Repository.PathOf("README.md"),
        Repository.PathOf("CONTRIBUTING.md"),
        .. Directory.GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories),
    ];

    [Theory]
    [InlineData("README.md")]
    [InlineData("docs/algebra.md")]
    [InlineData("docs/command-line.md")]
    [InlineData("docs/init.md")]
    [InlineData("docs/tutorial.md")]
    [InlineData("docs/steps.md")]
    public void The_commands_shown_do_what_is_shown(string page) =>
        Transcript.Replay(string.Concat(Blocks(page, "console")));

    [Fact]
    public void The_declarations_shown_load() => Assert.DoesNotContain(
        new Scene($"%% main.tens\n{Blocks("docs/declarations.md", "tens").Single()}").Findings(),
        placed => placed.Finding.Severity > Severity.Hint);

    [Fact]
    public void The_example_paper_has_its_four_mistakes() =>
        Assert.Equal(
            ["vanishing-term", "free-index-mismatch", "repeated-index", "sign-mismatch"],
            CommandRun
                .In(Repository.PathOf("examples/paper"), "check", "--format", "json")
                .Places.Select(place => place.Split(' ')[1]));

    [Fact]
    public void Every_link_leads_to_a_file() => Assert.Empty(
        from page in Pages
        from link in LocalLink().Matches(File.ReadAllText(page))
        where !Path.Exists(Path.Join(Path.GetDirectoryName(page), link.Groups[1].Value))
        select $"{Path.GetFileName(page)}: {link}");

    private static IEnumerable<string> Blocks(string page, string language) =>
        from block in CodeBlock().Matches(File.ReadAllText(Repository.PathOf(page)))
        where block.Groups[1].Value == language
        select block.Groups[2].Value;

    [GeneratedRegex(@"^```(\w+)\r?\n(.*?)^```", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex CodeBlock();

    [GeneratedRegex(@"\]\(([\w./-]+\.\w+)(#[\w-]+)?\)")]
    private static partial Regex LocalLink();
}
