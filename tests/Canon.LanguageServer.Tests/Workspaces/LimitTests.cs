using Canon.Analysis.Findings;
using Canon.Analysis.Steps;
using Canon.Analysis.Workspaces;
using Canon.LanguageServer.Tests.Steps;

namespace Canon.LanguageServer.Tests.Workspaces;

public class LimitTests
{
    public static TheoryData<string> Limited => [.. LimitCases.Limited.Keys];

    public static TheoryData<string> Odd => [.. LimitCases.Odd.Keys];

    public static TheoryData<string> Undecided => [.. LimitCases.Undecided.Keys];

    [Theory]
    [MemberData(nameof(Limited))]
    public void A_limit_is_named_and_the_next_formula_is_checked(string name) =>
        Assert.Contains(Check(name), finding =>
            finding.Code == FindingCode.LimitExceeded
            || (finding.Code == FindingCode.FailedAssertion && finding.Message.Contains("limit")));

    [Theory]
    [MemberData(nameof(Odd))]
    public void Odd_input_does_not_hide_the_next_formula(string name) => Check(name);

    [Theory]
    [InlineData("a line element of nested squares")]
    [InlineData("a line element of 3,000 coordinates")]
    [InlineData("a line element of 5,000 terms")]
    public void A_line_element_past_a_limit_decides_nothing(string name) =>
        Assert.Equal(Verdict.States, SceneOf(name).Steps().Steps[^2].Verdict);

    [Theory]
    [MemberData(nameof(Undecided))]
    public void A_step_past_a_limit_is_open_and_names_it(string name)
    {
        var step = SceneOf(name).Steps().Steps[^2];
        Assert.True(step.Verdict == Verdict.Open && step.Reason.Contains("limit"), $"{step.Verdict}: {step.Reason}");
    }

    [Fact]
    public void An_open_document_has_the_limit_of_a_file()
    {
        var scene = new Scene("");
        scene.Edit("main.tex", new string(' ', FileContent.MaxLength + 1));

        Assert.Contains("32 MB", Assert.Single(scene.Check().Findings).Message);
    }

    [Fact]
    public void Fragments_that_include_each_other_report_the_cycle_once() => Fixture.Check("limit-exceeded", """
        %% a.tex
        \input{b}
        %% b.tex
        \input{«a»}
        """);

    [Fact]
    public void Tens_files_that_use_each_other_are_both_told() => Fixture.Check("limit-exceeded", """
        %% a.tens
        use «b.tens»
        %% b.tens
        use «a.tens»
        """);

    private static Scene SceneOf(string name) =>
        new(string.Concat(LimitCases.FilesOf(name).Select(file => $"%% {file.Key}\n{file.Value}\n")));

    private static List<Finding> Check(string name)
    {
        var scene = SceneOf(name);

        var main = scene.Check();

        Assert.Equal(
            @"F^a{}_a",
            main.Findings.LastOrDefault(finding => finding.Code == FindingCode.VanishingTerm)?.Span.Slice(main.Text));
        return
        [
            .. scene
                .Documents.Where(path => path.EndsWith(".tex", StringComparison.Ordinal))
                .SelectMany(path => scene.Check(path).Findings),
        ];
    }
}
