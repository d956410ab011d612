using Canon.Analysis.Findings;
using Canon.Analysis.Workspaces;

namespace Canon.LanguageServer.Tests.Workspaces;

public class LimitTests
{
    public static TheoryData<string> Limited => [.. LimitCases.Limited.Keys];

    public static TheoryData<string> Odd => [.. LimitCases.Odd.Keys];

    [Theory]
    [MemberData(nameof(Limited))]
    public void A_limit_is_named_and_the_next_formula_is_checked(string name) =>
        Assert.Contains(Check(name), finding =>
            finding.Code == FindingCode.LimitExceeded
            || (finding.Code == FindingCode.FailedAssertion && finding.Message.Contains("limit")));

    [Theory]
    [MemberData(nameof(Odd))]
    public void Odd_input_does_not_hide_the_next_formula(string name) => Check(name);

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

    private static List<Finding> Check(string name)
    {
        var scene = new Scene(string.Concat(LimitCases.FilesOf(name).Select(file => $"%% {file.Key}\n{file.Value}\n")));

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
