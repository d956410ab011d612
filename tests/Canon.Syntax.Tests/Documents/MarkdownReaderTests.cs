using Canon.Syntax.Documents;

namespace Canon.Syntax.Tests.Documents;

/// <summary>In the cases, ¶ is a line break.</summary>
public class MarkdownReaderTests
{
    [Theory]
    [InlineData(@"$a$, $$b$$, $ c_d $, $`e`$, {math}`f`, \(g^h\), \[i=j\]", "a | b | c_d | e | f | g^h | i=j")]
    [InlineData("$$¶a¶$$ {#eq-one}¶¶$$¶b¶¶c¶$$¶", "a | bc")]
    [InlineData(@"\begin{alignat}{2}a\end{alignat} $$\begin{align}b\end{align}$$", "a | ‹aligned›b‹/aligned›")]
    [InlineData("```math¶a¶```¶```{math}¶:label: x¶b¶```¶:::{math}¶---¶label: x¶---¶c¶:::", "a | b | c")]
    [InlineData("````{note}¶$a$¶```¶$x$¶```¶````¶$b$¶::: {.callout-tip}¶$c$¶:::", "a | b | c")]
    [InlineData("- item¶¶    $a$¶¶1. item¶¶    ```¶    $x$¶    ```¶$b$", "a | b")]
    [InlineData("> $$¶> a¶> + b > c¶> $$¶¶$$d¶> e$$", "a+b>c | d>e")]
    [InlineData("100% of $a$¶| $b$ | $c$ |", "a | b | c")]
    [InlineData("$$¶a¶¶= b¶$$ (name)¶¶(a) item¶¶    $c$¶¶iv. item¶¶    $d$", "a=b | c | d")]
    [InlineData("```{math}¶a¶¶b¶```", @"a\\b")]
    [InlineData(@"$\\{a\\}\\,T\_{b}^\*$ $`a\_b`$ $$a &\\{b}$$", @"\{a\}~T_{b}^* | a\_ b | a&\\{b}")]
    [InlineData(@"\begin{equation}a (\#eq:my-name)\end{equation}", "a")]
    public void Finds_formulas(string text, string expected) => Check(text, expected);

    [Theory]
    [InlineData("`$x$` ``a ` $x$`` ` $a$")]
    [InlineData("```sh¶$x$¶```¶~~~~¶$x$¶~~~¶~~~~¶```{python}¶$x$¶```¶$a$")]
    [InlineData("Text¶¶    $x$¶\t$x$¶¶$a$")]
    [InlineData("<!-- $x$ --> <code>$x$</code> <PRE>¶¶$x$</PRE> [link](a$x$b) $a$")]
    [InlineData(@"It costs $5 or $10, $3-$4, \$x\$ and $20,000 for my_file and $a$.")]
    [InlineData(@"See \[1\] and \(so\). $a$")]
    [InlineData("---¶title: $x$¶---¶$a$")]
    [InlineData("$x ¶¶ $$x¶¶$$¶a¶$$")]
    [InlineData(@"$x_y is open, and $a$")]
    [InlineData("% $x$¶%% $x$ %% $a$ %%¶$x$¶¶$x$¶%%")]
    public void Passes_over_code_and_prices(string text) => Check(text, "a");

    [Theory]
    [InlineData(@"$$\newcommand{\a}{x}\def\b#1{#1y}$$ $\b\a$", " | xy")]
    [InlineData(@"\newcommand{\a}{x}¶¶$\a$", "x")]
    [InlineData(
        "---¶math:¶  '\\a': '#1_x'¶  \"\\\\b\": \"\\\\mu\"¶header-includes:¶- \\def\\c{z}¶---¶$\\a\\b\\c$",
        @"\mu_xz"
    )]
    [InlineData("<!-- canon: tensor F_{ab} -->¶<!--canon: use gr-->$a$", "<tensor F_{ab}> | Use gr | a")]
    [InlineData("{{< include _a.qmd >}}¶```{include} b.md¶```", "Input _a.qmd | Input b.md")]
    public void Finds_definitions_statements_and_includes(string text, string expected) => Check(text, expected);

    private static void Check(string text, string expected) => Found.Check(DocumentLanguage.Markdown, text, expected);
}
