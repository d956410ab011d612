namespace Canon.LanguageServer.Tests.Cli;

public sealed class ExpressionCommandTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public ExpressionCommandTests() => _folder.Write("canon.tens", """
        indices spacetime: a..h
        tensor F_{ab}: antisymmetric
        tensor h_{ab}: symmetric
        \newcommand{\ba}{ba}
        """);

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("F_{ba}", "-F_{ab}")]
    [InlineData("F_{ab} h^{ab}", "0")]
    [InlineData(@"-F_{\ba}", "F_{ab}")]
    [InlineData("-h_{ba}", "-h_{ab}")]
    public void An_expression_gets_one_line(string expression, string expected) =>
        Assert.Equal(new CommandRun(0, $"{expected}\n", ""), Run("", expression));

    [Fact]
    public void Only_what_is_used_declares() =>
        Assert.Equal("F_{ba}\n", CommandRun.In(_folder.Root, "canonicalize", "F_{ba}").Output);

    [Fact]
    public void An_expression_that_fails_prints_no_result()
    {
        var run = Run("", "F_{ab} +");

        Assert.Equal((1, ""), (run.Status, run.Output));
        Assert.Contains("column 8", run.Error);
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void Each_line_of_the_input_gets_one_line(string lineBreak)
    {
        var run = Run("\uFEFFF_{ba}\n\n% a note\nF_{a\nh_{ba}".Replace("\n", lineBreak));

        Assert.Equal(1, run.Status);
        Assert.Matches(@"^-F_\{ab\}\n\n\n% error: .+\nh_\{ab\}\n$", run.Output);
    }

    [Fact]
    public void Many_lines_keep_their_order()
    {
        var numbers = Enumerable.Range(2, 3000).ToList();

        var run = Run(string.Concat(numbers.Select(number => $"{number} F_{{ba}}\n")));

        Assert.Equal(new CommandRun(0, string.Concat(numbers.Select(number => $"-{number} F_{{ab}}\n")), ""), run);
    }

    [Fact]
    public void A_bad_declaration_stops_the_run_and_names_its_place()
    {
        _folder.Write("canon.tens", "\ntensr F_{ab}");

        var run = Run("F_{ba}\n");

        Assert.Equal((1, ""), (run.Status, run.Output));
        Assert.StartsWith("canon.tens:2:1: error:", run.Error);
    }

    private CommandRun Run(string input, params string[] arguments) =>
        CommandRun.Of(_folder.Root, ["canonicalize", "--use", "canon.tens", .. arguments], input);
}
