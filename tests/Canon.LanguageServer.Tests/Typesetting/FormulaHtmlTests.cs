using System.Text.RegularExpressions;
using System.Xml.Linq;
using Canon.Analysis.Checking;
using Canon.Ide.Typesetting;
using Canon.Syntax.Macros;
using Canon.Syntax.Text;

namespace Canon.LanguageServer.Tests.Typesetting;

public class FormulaHtmlTests
{
    /// <summary>
    /// The expected form has each element as its name with its children in brackets, and a highlight in «».
    /// </summary>
    [Theory]
    [InlineData(@"R^a{}_{bc}", "msup(R a) msub([] [b c])")]
    [InlineData(@"\Gamma_{b}^a", "msubsup(Γ b a)")]
    [InlineData(@"x'^2 + f''", "msup(x [′ 2]) + msup(f [′ ′])")]
    [InlineData(@"\frac12 {a \over b} \sqrt[3]{x}", "mfrac(1 2) mfrac(a b) mroot(x 3)")]
    [InlineData(@"\sum_i \int_0^1", "munder(∑ i) msubsup(∫ 0 1)")]
    [InlineData(@"\mathcal{L} \mathbb R {\bf v} w \boldsymbol\sigma", "ℒ ℝ 𝐯 w 𝝈")]
    [InlineData(@"\bar\psi_a \not= \left( x \right)^2", "msub(mover(ψ ¯) a) ≠ ( x msup() 2)")]
    [InlineData(@"T^{\phantom{\mu}b}", "msup(T [mphantom(μ) b])")]
    [InlineData(@"\begin{pmatrix} a & b \\ c & d \end{pmatrix}", "[( mtable(mtr(mtd(a) mtd(b)) mtr(mtd(c) mtd(d))) )]")]
    [InlineData(@"a «-» b", "a «−» b")]
    [InlineData(@"a + «F_{bc} v^c» + d", "a + «msub(F [b c]) msup(v c)» + d")]
    [InlineData(@"F_{b«c»}", "msub(F [b «c»])")]
    [InlineData(@"\frac{«2»}{x}", "mfrac(«2» x)")]
    [InlineData(@"\tensor{R}{^a_{«b»}}", "msup(R a) «msub([] b)»")]
    [InlineData(@"x_\text{a$\mu$b\(\nu\)c}", "msub(x [a μ b ν c])")]
    [InlineData(@"a \mine{b} c", @"a \mine{b} c")]
    public void A_formula_is_drawn_as_TeX_would(string latex, string expected) =>
        Assert.Equal(expected, Outline(Draw(latex).Descendants("math").Elements()));

    [Theory]
    [InlineData(@"a + {«b»")]
    [InlineData(@"\left( «b»")]
    [InlineData(@"\begin{tikzcd} «b» \end{tikzcd}")]
    [InlineData(@"«b» \frac1")]
    [InlineData(@"a \label{«b»}")]
    public void What_cannot_be_drawn_shows_its_source(string latex)
    {
        var shown = Draw(latex);

        Assert.Equal(("pre", Unmarked(latex), "b"), (shown.Name.LocalName, shown.Value, shown.Element("mark")?.Value));
    }

    [Theory]
    [InlineData("{", "}")]
    [InlineData(@"\sqrt", "")]
    [InlineData(@"\left(", @"\right)")]
    [InlineData(@"a \over ", "")]
    [InlineData(@"\begin{matrix}", @"\end{matrix}")]
    public void Deep_nesting_shows_its_source(string opening, string closing) =>
        Assert.Equal("pre", Draw($"{Repeated(opening)} x {Repeated(closing)}").Name);

    [Fact]
    public void Of_many_rows_only_those_around_the_mark_are_shown()
    {
        var shown = Draw(@"\begin{aligned} a &= b \\ &= c \\ &= d \\ &«=» e \\ &= f \\ &= g \end{aligned}");

        Assert.Equal(["⋮", "=d", "=e", "=f", "⋮"], shown.Elements().Select(row => row.Value));
    }

    [Fact]
    public void Every_command_of_the_core_vocabulary_is_drawn()
    {
        var lists = Regex.Matches(
            File.ReadAllText(Repository.PathOf("src/Canon.Syntax/Macros/Packages/symbols.tex")),
            @"\\@core\{\d\}\{((?:\\.|[^\\}])*)\}",
            RegexOptions.Singleline);
        var commands = lists.SelectMany(list => Regex.Matches(list.Groups[1].Value, @"\\[a-zA-Z]+"))
            .Select(command => command.Value).Except([@"\left", @"\right", @"\endcsname"]).ToList();

        Assert.True(commands.Count > 300);
        Assert.All(commands, command =>
            Assert.DoesNotContain(command + "|", Draw($"a {command}| | b").Value.Replace(" ", "")));
    }

    [Fact]
    public void Any_tokens_give_well_formed_markup_with_the_mark_in_it()
    {
        var pieces = """
            { } ^ _ ' & \\ a 2 < - ( [ ] \frac \sqrt \left( \right. \over \bf \mathbb \hat \not \big \text{$x$<}
            \phantom{ \begin{cases} \end{cases} \underbrace \mine \xrightarrow \quad 𝒜
            """.Split(' ', '\n').Append("\u0001").ToArray();
        var random = new Random(15);
        for (var trial = 0; trial < 3000; trial++)
        {
            var latex = $"{Some()} «x» {Some()}";
            var problem = Record.Exception(() =>
                Assert.Contains(Draw(latex).Descendants(), element =>
                    element.Name == "mark" || element.Attribute("class")?.Value == "mark"));
            Assert.True(problem is null, $"{latex}: {problem}");
        }

        string Some() => string.Join(' ', random.GetItems(pieces, random.Next(5)));
    }

    private static XElement Draw(string latex)
    {
        TextSpan? mark = latex.IndexOf('«') is >= 0 and var start ? new TextSpan(start, latex.IndexOf('»') - 1) : null;
        return XElement.Parse(FormulaHtml.Of(ParsedFormula.Parse(Unmarked(latex), MacroTable.Standard), mark));
    }

    private static string Repeated(string latex) => string.Concat(Enumerable.Repeat(latex, 150));

    private static string Unmarked(string latex) => latex.Replace("«", "").Replace("»", "");

    private static string Outline(IEnumerable<XElement> elements) => string.Join(' ', elements.Select(element =>
        element.Attribute("class")?.Value == "mark" ? $"«{Outline(element.Elements())}»"
        : element.Name == "mrow" ? $"[{Outline(element.Elements())}]"
        : element.HasElements ? $"{element.Name}({Outline(element.Elements())})"
        : element.Value));
}
