using System.Text.RegularExpressions;
using Canon.Analysis.Findings;
using Canon.LanguageServer.Tests.Cli;

namespace Canon.LanguageServer.Tests;

/// <summary>The manual and the examples say what the program does.</summary>
public partial class ManualTests
{
    private static readonly string[] Pages =
    [
        "README.md",
        "CONTRIBUTING.md",
        "editors/vscode/README.md",
        .. Directory
            .GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Repository.PathOf("."), path)),
    ];

    public static TheoryData<string> PagesWith(string language) =>
    [
        .. Pages.Where(page => Blocks(page, language).Any()),
    ];

    [Theory]
    [MemberData(nameof(PagesWith), "console")]
    public void The_commands_shown_do_what_is_shown(string page) =>
        Transcript.Replay(string.Concat(Blocks(page, "console")));

    [Theory]
    [InlineData("docs/declarations.md")]
    [InlineData("docs/assertions.md")]
    [InlineData("editors/vscode/README.md")]
    public void The_declarations_shown_load(string page) => Assert.DoesNotContain(
        new Scene($"%% main.tens\n{Blocks(page, "tens").Single()}").Findings(),
        placed => placed.Finding.Severity > Severity.Hint);

    [Fact]
    public void The_example_paper_has_its_five_mistakes() =>
        Assert.Equal(
            ["vanishing-term", "wrong-step", "free-index-mismatch", "repeated-index", "sign-mismatch"],
            CommandRun
                .In(Repository.PathOf("examples/paper"), "check", "--format", "json")
                .Places.Select(place => place.Split(' ')[1]));

    [Fact]
    public void Every_link_leads_to_a_file_and_its_heading() => Assert.Empty(
        from page in Pages.Select(Repository.PathOf)
        from link in LocalLink().Matches(File.ReadAllText(page))
        let file = link.Groups["file"]
        let anchor = link.Groups["anchor"]
        let target = file.Success ? Path.Join(Path.GetDirectoryName(page), file.Value) : page
        where !Path.Exists(target) || (anchor.Success && !AnchorsOf(target).Contains(anchor.Value))
        select $"{Path.GetFileName(page)}: {link}");

    /// <summary>The names that GitHub and VS Code give to the headings of a page.</summary>
    private static IEnumerable<string> AnchorsOf(string path) =>
        from line in File.ReadLines(path)
        where line.StartsWith('#')
        let words = line.TrimStart('#', ' ').Where(letter => char.IsLetterOrDigit(letter) || letter is ' ' or '-')
        select string.Concat(words).Replace(' ', '-').ToLowerInvariant();

    private static IEnumerable<string> Blocks(string page, string language) =>
        from block in CodeBlock().Matches(File.ReadAllText(Repository.PathOf(page)))
        where block.Groups[1].Value == language
        select block.Groups[2].Value;

    [GeneratedRegex(@"^```(\w+)\r?\n(.*?)^```", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex CodeBlock();

    [GeneratedRegex(@"\]\((?!\))(?<file>[\w./-]+\.\w+)?(#(?<anchor>[\w-]+))?\)")]
    private static partial Regex LocalLink();
}
