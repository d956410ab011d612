namespace Canon.LanguageServer.Tests.Rewriting;

public class EmptyRowTests
{
    [Theory]
    [InlineData("s &= x \\\\\n  &\\quad + Z \\\\\n  &\\quad + y", "s &= x \\\\\n  &\\quad + y")]
    [InlineData("s &= x \\\\ % why\n  & + Z \\nonumber \\\\[2pt]\n  & + y", "s &= x \\\\ % why\n  & + y")]
    [InlineData("s &= x \\\\\n  & + Z", "s &= x")]
    [InlineData("s &= x \\nonumber \\\\\n  & + Z \\,. \\label{s}", "s &= x \\,. \\label{s}")]
    [InlineData("s &= x \\label{s} \\\\\n  & - Z \\notag", "s &= x \\label{s}")]
    [InlineData("s &= x \\notag \\\\\n  & - Z \\notag", "s &= x \\notag")]
    [InlineData("s &= x \\\\ % why\n  & + Z", "s &= x % why")]
    [InlineData("s &= x + \\\\\n  & Z + \\\\\n  & y", "s &= x + \\\\\n  & y")]
    [InlineData("s &= x \\label{s} \\\\\n  & + Z \\label{t}", "s &= x \\label{s} \\\\\n  & \\label{t}")]
    [InlineData("s &= x \\\\\n  & + y + Z", "s &= x \\\\\n  & + y")]
    [InlineData("\\begin{split} s &= x \\\\\n  & + Z \\end{split}", "\\begin{split} s &= x \\end{split}")]
    public void Removing_the_only_term_of_a_row_removes_the_row(string before, string after) =>
        Fixture.Fix("vanishing-term", Display(before.Replace("Z", "«F^a{}_a»")), Display(after));

    private static string Display(string rows) =>
        "% canon: indices spacetime: a..h\n% canon: tensor F_{ab}: antisymmetric\n"
        + $"\\begin{{align}}\n  {rows}\n\\end{{align}}";
}
