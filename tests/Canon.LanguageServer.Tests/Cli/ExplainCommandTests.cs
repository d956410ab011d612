using System.Text.RegularExpressions;
using Canon.Analysis.Findings;
using Canon.LanguageServer.Cli;

namespace Canon.LanguageServer.Tests.Cli;

/// <summary>The pages of <c>docs/findings</c> say what the program does.</summary>
public partial class ExplainCommandTests
{
    public static TheoryData<string> Codes => [.. FindingCode.All.Select(code => code.Name)];

    [Theory]
    [MemberData(nameof(Codes))]
    public void The_first_example_has_the_finding_and_the_second_mends_it(string code)
    {
        var examples = Example().Matches(ExplainCommand.PageOf(FindingCode.Named(code)!));

        Assert.Equal([code], CodesIn(examples[0], code));
        Assert.All(examples.Skip(1), example => Assert.Empty(CodesIn(example, code)));
    }

    [Fact]
    public void A_page_is_printed_as_plain_text()
    {
        var run = CommandRun.In(Scene.Folder, "explain", "like-terms");

        Assert.Equal(0, run.Status);
        Assert.StartsWith("like-terms\n\nTerms of a sum", run.Output);
        Assert.Contains("\n    % canon: tensor", run.Output);
    }

    [Fact]
    public void The_overview_has_every_default_and_silent_examples()
    {
        var overview = File.ReadAllText(Repository.PathOf("docs/findings.md"));

        Assert.All(FindingCode.All, code =>
            Assert.Contains(
                $"(findings/{code}.md) | {code.InPapers} | {code.InTensFiles} |",
                overview,
                StringComparison.OrdinalIgnoreCase));
        Assert.Equal(
            [0, 0, 0],
            Example().Matches(overview).Select(example => CodesIn(example, "not-canonical").Count()));
    }

    /// <summary>Hints count only if they have the code in question.</summary>
    private static IEnumerable<string> CodesIn(Match example, string code)
    {
        var extension = example.Groups[1].Value switch
        {
            "latex" => "tex",
            "markdown" => "md",
            var other => other,
        };
        var scene = new Scene($"%% example.{extension}\n{example.Groups[2].Value}");
        return scene.Findings()
            .Select(placed => placed.Finding)
            .Concat(scene.Workspace.StepsOf(scene.Documents.Single(), CancellationToken.None).Findings)
            .Where(finding => finding.Severity > Severity.Hint || finding.Code.Name == code)
            .Select(finding => finding.Code.Name)
            .Distinct();
    }

    [GeneratedRegex(@"```(\w+)\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Example();
}
