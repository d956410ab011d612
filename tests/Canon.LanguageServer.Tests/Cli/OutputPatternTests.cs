namespace Canon.LanguageServer.Tests.Cli;

/// <summary>The frozen transcripts guard nothing unless a broken promise fails them.</summary>
public class OutputPatternTests
{
    [Theory]
    [InlineData("""{"a": [{"b": 1, "c": "text", "new": 2}], "newer": 3}""", true)]
    [InlineData("""{"a": [{"renamed": 1, "c": "text"}]}""", false)]
    [InlineData("""{"a": [{"b": 2, "c": "text"}]}""", false)]
    [InlineData("""{"a": [{"b": "1", "c": "text"}]}""", false)]
    [InlineData("""{"a": [{"b": 1, "c": 0}]}""", false)]
    [InlineData("""{"a": [{"b": 1, "c": "text"}, {}]}""", false)]
    [InlineData("canon: no JSON", false)]
    public void Json_may_only_gain_fields(string output, bool isKept) =>
        Assert.Equal(isKept, OutputPattern.IsKeptBy("""{"a": [{"b": 1, "c": "..."}]}""", output));

    [Theory]
    [InlineData("a...", "a\nb", false)]
    [InlineData("a\n[...]", "a", true)]
    [InlineData("a\n[...]\nd", "a\nb\nc\nd", true)]
    [InlineData("a\n[...]\nd", "a\nb\nc", false)]
    public void Only_bracketed_dots_stand_for_lines(string shown, string output, bool matches) =>
        Assert.Equal(matches, OutputPattern.Matches(shown, output));
}
