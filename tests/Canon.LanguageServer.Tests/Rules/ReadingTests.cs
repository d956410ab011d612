using Canon.Ide.Navigation;
using Canon.Syntax.Text;

namespace Canon.LanguageServer.Tests.Rules;

/// <summary>What is found in a paper depends on reading its formulas as the author meant them.</summary>
public class ReadingTests
{
    private const string Preamble = """
        % canon: indices spacetime: a..h
        % canon: scalars: x y
        % canon: tensor p_a
        % canon: tensor q_a

        """;

    [Theory]
    [InlineData(@"z = \exp{x + y} - y")]
    [InlineData(@"p_a = \Re{x + y} q_a")]
    [InlineData(@"p_a = \Tr{M_a N^b + N^b M_a} q_b")]
    [InlineData(@"\odd{a, b} p^b = q^a")]
    public void An_argument_in_braces_stays_whole(string formula) => Fixture.Silent($@"{Preamble}\[ {formula} \]");

    [Theory]
    [InlineData(@"\llbracket p_a \rrbracket", "p_a")]
    [InlineData(@"\llangle x \rrangle", @"\langle x \rangle")]
    [InlineData(@"\fint x", @"\int x")]
    [InlineData(@"\lambdabar", @"\bar\lambda")]
    [InlineData(@"\uppi", @"\pi")]
    [InlineData(@"\EuScript{L}", @"\mathscr{L}")]
    [InlineData(@"{\mit\Gamma}", @"\Gamma")]
    [InlineData(@"m_\textsc{p}", @"m_\text{p}")]
    [InlineData(@"m_\mathsf{p}", @"m_\mathrm{p}")]
    [InlineData(@"\sideset{}{'}\sum x", @"\sum x")]
    [InlineData(@"x \rule{1ex}{1ex}", "x")]
    [InlineData(@"\mqty(\dmat{x,y})", @"\mqty(\admat{x,y})")]
    public void What_prints_differently_does_not_cancel(string one, string other) =>
        Fixture.Silent($@"{Preamble}\[ z = {one} - {other} \]");

    [Theory]
    [InlineData(@"&& \text{by symmetry} \\")]
    [InlineData(@", \\")]
    [InlineData(@"\intertext{Therefore}")]
    public void A_chain_goes_on_after_a_remark(string remark) => Fixture.Check(
        "free-index-mismatch",
        $@"{Preamble}\begin{{align}} p_a &= 2 q_a {remark} &= x q_«b» \end{{align}}");

    [Theory]
    [InlineData("darray}")]
    [InlineData("subeqnarray}")]
    [InlineData("numcases}{}")]
    public void Rarer_environments_hold_math(string opening) => Fixture.Check(
        "free-index-mismatch",
        $@"{Preamble}\begin{{{opening} p_a = 2 q_a = x q_«b» \end{{{opening.Split('}')[0]}}}");

    [Fact]
    public void A_typo_that_is_copied_whole_is_no_notation() => Fixture.Check(
        "free-index-mismatch",
        @"$p^\mu q_\mu p^\nu q_\nu$" + string.Concat(Enumerable.Repeat(@" \[ J_\mu = K_«\nu» \]", 3)));

    [Fact]
    public void A_letter_restyled_by_an_unknown_macro_is_still_that_letter() => Fixture.Check(
        "vanishing-term",
        @"\let\plain\mu \def\mu{\heavy{\plain}}" + "\n% canon: use\u00A0gr\n" + @"$x = «F^\mu{}_\mu»$");

    [Fact]
    public void A_rewrite_keeps_the_escapes_of_Markdown() => Fixture.Rewrite(
        "%% a.md\n<!-- canon: use gr -->\n" + @"$x = \\{ F\_{\nu\mu} \\, F^{\mu\nu} \\}$",
        "<!-- canon: use gr -->\n" + @"$x = \\{ -F\_{\mu\nu} \\, F^{\mu\nu} \\}$");

    [Fact]
    public void Rename_reaches_the_row_after_a_remark() => Assert.Equal(
        @"\begin{align} p_c &= q_c && \text{by parts} \\ &= 2 q_c \end{align}",
        AfterRename(@"\begin{align} p_‸a &= q_a && \text{by parts} \\ &= 2 q_a \end{align}", "c"));

    [Theory]
    [InlineData("c")]
    [InlineData(@"\overline{c}")]
    public void Rename_never_puts_one_line_under_another(string name) => Assert.DoesNotContain(
        @"\overline{\overline",
        AfterRename(@"$H_{\overline{‸ab}} p^{\overline{a}} q^{\overline{b}}$", name) ?? "",
        StringComparison.Ordinal);

    /// <summary>Null if the rename is refused.</summary>
    private static string? AfterRename(string formula, string name)
    {
        var scene = new Scene(Preamble + formula);
        var (path, offset) = scene.Cursor;
        return IndexRename.To(scene.Workspace, path, offset, name, CancellationToken.None) is Renamed renamed
            ? TextEdit.Apply(scene.Texts[path], renamed.Edits)[Preamble.Length..]
            : null;
    }
}
