using Canon.Syntax.Documents;
using Canon.Syntax.Tests.Macros;

namespace Canon.Syntax.Tests.Documents;

/// <summary>In the cases, ¶ is a line break.</summary>
public class TensReaderTests
{
    [Theory]
    [InlineData("tensor v^a % why¶¶% only a comment¶F_{ab} \\% x", @"<tensor v^a> | <F_{ab} \% x>")]
    [InlineData("a % why¶% note¶  + b¶\t+ c¶d", "<a % why¶% note¶  + b¶\t+ c> | <d>")]
    [InlineData("  a¶¶  b", "<a> | <b>")]
    [InlineData(
        "\uFEFFuse gr % preset¶use ../my file.tens¶use¶user x",
        "Use gr | Use ../my file.tens | <use> | <user x>"
    )]
    [InlineData("% canon: off¶a % canon: ignore¶b", "<off> | <ignore> | <a> | <b>")]
    [InlineData(@"\newcommand{\a}{x} \def\b{y}¶\usepackage{physics}¶\mu", @"<\mu>")]
    [InlineData(@"\newcommand{\a}{x¶b", @"<\newcommand{\a}{x> | <b>")]
    [InlineData(@"\def\a{x} \a", @"<\a>")]
    public void Cuts_statements(string text, string expected) => Found.Check(DocumentLanguage.Tens, text, expected);

    [Fact]
    public void Gives_each_statement_the_macros_defined_above_it()
    {
        var statements = Found
            .Items(DocumentLanguage.Tens, "a\n\\newcommand{\\mn}{\\mu\n  \\nu}\nb")
            .Cast<StatementItem>();

        Assert.Equal([@"\mn", @"\mu\nu"], statements.Select(statement => Expanded.Spell(@"\mn", statement.Macros)));
    }
}
