using System.Text.RegularExpressions;
using Canon.Analysis;

namespace Canon.LanguageServer.Tests;

/// <summary>The public face of Canon.Analysis, and its example in docs/library.md.</summary>
public class LibraryTests
{
    private static readonly TensorChecker Relativity = new("use gr");

    [Fact]
    public void The_page_shows_the_compiled_example_and_what_it_prints()
    {
        var source = Read("tests/Canon.LanguageServer.Tests/LibraryTests.cs");
        var example = Regex.Match(source, @"#region Example\n(.*)\n +#endregion", RegexOptions.Singleline).Groups[1];
        var unindented = Regex.Replace(example.Value, "^ {8}", "", RegexOptions.Multiline);
        using var output = new StringWriter { NewLine = "\n" };
        RunExample(output);
        Assert.Contains(
            $"```csharp\nusing Canon.Analysis;\n\n{unindented}\n```\n\n```text\n{output}```", Read("docs/library.md"));

        static string Read(string path) => File.ReadAllText(Repository.PathOf(path)).ReplaceLineEndings("\n");
    }

    [Theory]
    [InlineData(DocumentFormat.Latex, "\\(x = F^\\mu{}_\\mu\\)")]
    [InlineData(DocumentFormat.Markdown, "# Fields\r\n\r\n$x = F^\\mu{}_\\mu$")]
    [InlineData(DocumentFormat.Tens, "x = F^\\mu{}_\\mu")]
    public void A_finding_has_its_place_in_each_format(DocumentFormat format, string text)
    {
        var range = Assert.Single(Relativity.Check(text, format).Findings, one => one.Code == "vanishing-term").Range;
        Assert.Equal(@"F^\mu{}_\mu", text[range.Start.Offset..range.End.Offset]);
        Assert.Equal(text.Split('\n').Length, range.Start.Line);
    }

    [Fact]
    public void A_document_declares_for_itself_alone()
    {
        const string Term = @"$x = K^\mu{}_\mu$";
        Assert.NotEmpty(
            Relativity.Check("% canon: tensor K_{\\mu\\nu}: antisymmetric\n" + Term, DocumentFormat.Latex).Findings);
        Assert.Empty(Relativity.Check(Term, DocumentFormat.Latex).Findings);
    }

    [Fact]
    public void Bad_input_names_its_place()
    {
        var error = Assert.Throws<ArgumentException>(() => new TensorChecker("use gr\ntensr v"));
        Assert.StartsWith("Line 2, column 1", error.Message);
        Assert.Contains(
            "column",
            Assert.Throws<ExpressionException>(() => Relativity.Simplify("R_{", ExpressionForm.Normal)).Message);
        Assert.ThrowsAny<OperationCanceledException>(() =>
            Relativity.Check("$a = b$", DocumentFormat.Latex, new CancellationToken(canceled: true)));
    }

    // The parameter hides System.Console.
    private static void RunExample(TextWriter Console)
    {
        #region Example
        var checker = new TensorChecker("use gr");

        var paper = checker.Check("""
            \[ g^{\mu\nu} g_{\mu\nu} = 4 \]
            \[ L = F_{\mu\nu} u^\mu u^\nu + R \]
            """, DocumentFormat.Latex);
        foreach (var finding in paper.Findings)
            Console.WriteLine($"Line {finding.Range.Start.Line}: {finding.Severity} {finding.Code}");
        foreach (var step in paper.Steps)
            Console.WriteLine($"Line {step.Range.Start.Line}: {step.Verdict}");

        Console.WriteLine(checker.Simplify(@"g^{\mu\nu} G_{\mu\nu}", ExpressionForm.Compact));
        #endregion
    }
}
