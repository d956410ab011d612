using Canon.Syntax.Documents;
using Canon.Syntax.Latex;
using Canon.Syntax.Macros;
using Canon.Syntax.Tests.Macros;

namespace Canon.Syntax.Tests.Documents;

/// <summary>In the cases, ¶ is a line break.</summary>
public class LatexReaderTests
{
    [Theory]
    [InlineData(@"$a$ \(b\) $$c$$ \[d\] \ensuremath{e}", "a | b | c | d | e")]
    [InlineData(@"$a$$b$ \$ 5 \\[2pt] $c\$$", @"a | b | c\$")]
    [InlineData(@"$a \text{ if $b$}$ $$c \mbox{ $d$ is}$$", "a« if $b$» | c« $d$ is»")]
    [InlineData(@"\begin{equation*}a\end{equation*}\begin {math}b\end {math}", "a | b")]
    [InlineData(@"\begin{subequations}\begin{align}a\\b\end{align}\end{subequations}", @"a\\b")]
    [InlineData(@"\begin{alignat}{2}a\end{alignat}\begin{IEEEeqnarray}{rCl}b\end{IEEEeqnarray}", "a | b")]
    [InlineData(@"\begin{empheq}[box=\fbox]{align}a\end{empheq}\begin{dmath}[label=x]b\end{dmath}", "a | b")]
    [InlineData(@"\begin{equation}[a,b]\begin{split}c\end{split}\end{equation}", "[a,b]‹split›c‹/split›")]
    [InlineData(@"\[a % \]¶%¶b\]", "ab")]
    [InlineData(@"\begin{equation}a¶¶b\end{equation}", "ab")]
    [InlineData(@"\footnote{$a$}\marginpar{$b$}\section{$c$}", "a | b | c")]
    public void Finds_formulas(string text, string expected) => Check(text, expected);

    [Theory]
    [InlineData(@"% $x$¶\% $a$")]
    [InlineData(@"\verb|$x$| \verb*+$+ \lstinline[a]{$x$} \mintinline{c}{$x$} \url{a%b$} $a$")]
    [InlineData(@"\begin{verbatim}$x$ \end{document}\end{verbatim}\begin{comment}$x$\end{comment}$a$")]
    [InlineData(@"\lstnewenvironment{code}[1][]{}{}\begin{code}$x$\end{code}$a$")]
    [InlineData(@"\newenvironment{hide}{\comment\begin{comment}}{}\begin{hide}$x$\end{hide}$a$")]
    [InlineData(@"\iffalse $x$ \ifpdf\else\fi \iff \ifthenelse{}{}{} % \fi¶ $x$\else $a$\fi")]
    [InlineData(@"\if0 $x$\fi \iftrue $a$\else $x$\fi")]
    [InlineData(@"\newif\ifold\ifold $x$\fi \let\ifnew\iffalse $a$")]
    [InlineData(@"\[a\iffalse\]x\[\fi\]")]
    [InlineData(@"\newcommand{\hide}[1]{}\hide{$x$}$a$")]
    [InlineData(@"\newcommand{\x}{$x$}\def\y#1{\[x#1\]}\x\y{z}$a$")]
    [InlineData(@"\newcolumntype{C}{>{$}c<{$}}\begin{tabular}{>{$}l<{$}}$a$\end{tabular}")]
    [InlineData(@"\begin{tikzpicture}\draw ($(x)+(y)$) node {$$} node {$a$};\end{tikzpicture}")]
    [InlineData(@"\ExplSyntaxOn \def\mu{\int_eval:n{$}} \ExplSyntaxOff $a$")]
    [InlineData(@"$a$\end{document}$x$")]
    [InlineData(@"\ifpdf\endinput\fi $a$\endinput¶$x$")]
    public void Passes_over_what_TeX_does_not_set(string text) => Check(text, "a");

    [Theory]
    [InlineData("$x ¶¶ $a$", "a")]
    [InlineData("$x ¶ \t¶ $a$", "a")]
    [InlineData("$x and $a$ and $b$.", "a | b")]
    [InlineData("$a $and $b $or", "a | b")]
    [InlineData("$a_{b$ and $c$", "a_{b | c")]
    [InlineData(@"$x \[a\] $b$", "a | b")]
    [InlineData(@"\[x ¶¶ $a$ \[b\]", "a | b")]
    [InlineData(@"\(x \(a\)", "a")]
    [InlineData(@"$$x ¶¶ $$a$$", "a")]
    [InlineData(@"\begin{align}x_{ ¶¶ $a$ \begin{align}b\end{align}", "a | b")]
    [InlineData(@"\newcommand{\x}{ $a$ ¶¶ $b$", "a | b")]
    public void Loses_only_what_is_left_open(string text, string expected) => Check(text, expected);

    [Theory]
    [InlineData(@"\def\go{\begin{equation}}\def\stop{\end{equation}}\go a\stop \go b\end{equation}", "a | b")]
    [InlineData(@"\newcommand\go[1]{\begin{align}\label{#1}}\newcommand\stop{\nonumber\end{align}}\go{x}a\stop", "a")]
    [InlineData(@"\def\go{\[\begin{aligned}}\def\stop{\end{aligned}\]}\go a&b\stop", "a&b")]
    [InlineData(@"\def\go{$$}\let\stop\go \go a\stop \let\open\equation \open b\endequation", "a | b")]
    [InlineData(@"\def\go#1\stop{\begin{align}#1\end{align}}\go a\\b\stop", @"a\\b")]
    [InlineData(@"\newcommand\eq[2][]{\go\label{#1}#2\,.\stop}\def\go{\[}\def\stop{\]}\eq[x]{{a}\mu}", @"{a}\mu")]
    [InlineData(
        @"\newenvironment{eq}[1]{\equation\label{#1}\aligned}{\endaligned\endequation}\begin{eq}{x}a\end{eq}$b$",
        "a | b"
    )]
    [InlineData(@"\NewEnviron{eq}{\begin{align}\BODY\end{align}}\begin{eq}a\end{eq}", "a")]
    [InlineData(@"\NewDocumentEnvironment{eq}{o b}{\[#2\]}{}\begin{eq}[x]a\end{eq}", "a")]
    [InlineData(@"\renewcommand{\[}{\begin{equation}}\renewcommand{\]}{\end{equation}}\[a\]", "a")]
    [InlineData(@"\def\[{\left[}\def\]{\right]}$$\[a\]$$", @"\left[a\right]")]
    [InlineData(@"\newcommand\note[1]{$\star$ #1}\note{see $a$}", "a")]
    [InlineData(@"\def\go{\[x=}\go y\]$a$", "a")]
    [InlineData(@"\beq a \ee \eeq", @"a\ee")]
    public void Follows_macros_that_open_and_close_math(string text, string expected) => Check(text, expected);

    [Theory]
    [InlineData(@"$\a$\def\a{x}$\a$\def\a{y}$\a$", @"\a | x | y")]
    [InlineData(@"\def\a{x}\begin{figure}\def\a{y}\gdef\b{z}$\a$\end{figure}$\a\b$", "y | xz")]
    [InlineData(@"\def\a{x} So {\def\a{y}$\a$}\begingroup\def\a{z}\endgroup$\a$", "y | x")]
    [InlineData(@"\AtBeginDocument{\def\a{x}}\@ifundefined{b}%¶{\def\b{y}}{}$\a\b$", "xy")]
    [InlineData(@"\def\a{x}\ifx\a\undefined\def\a{y}\fi\ifdefined\b\else\def\b{z}\fi$\a\b$", "xz")]
    [InlineData(@"\def\a{x}$\def\a{y}\a$ $\a$", "y | x")]
    [InlineData(@"\pdfstringdefDisableCommands{\def\({}\let\mu\relax}\(\mu\)", @"\mu")]
    public void Applies_definitions_in_order_and_in_their_scope(string text, string expected) => Check(text, expected);

    [Theory]
    [InlineData(@"\input{a}\include{b c}\input d.tex \input e\relax", "Input a | Input b c | Input d.tex | Input e")]
    [InlineData(@"\def\dir{x/}\newcommand\chap[1]{\clearpage\input{\dir #1}}\chap{a_1}\input{\unknown}", "Input x/a_1")]
    [InlineData(@"\import{x/}{a}\subimport*{y/}{b}\subfile{c}", "Import x/a | Subimport y/b | Subfile c")]
    [InlineData(
        @"\documentclass[a]{paper}\usepackage[b]{amsmath, mine,%¶ours}\RequirePackage{mine}",
        "Class paper | Package mine | Package ours")]
    [InlineData("% canon: use my file.tens % why¶", "Use my file.tens")]
    [InlineData(@"%% canon:  ignore ¶\[a % canon: assert¶\] % no canon: x", "<ignore> | <assert> | a")]
    [InlineData(@"% canon: \newcommand{\a}{x}¶$\a$", "x")]
    public void Finds_includes_and_statements(string text, string expected) => Check(text, expected);

    [Fact]
    public void Takes_the_macros_that_an_included_file_leaves()
    {
        var document = DocumentReader.Read(
            @"\def\a{x}\input{more}\def\c{z}",
            DocumentLanguage.Latex,
            MacroTable.Standard,
            (_, macros) =>
                DocumentReader
                    .Read(@"\edef\b{\a y}$\b$", DocumentLanguage.LatexPackage, macros, (_, same) => same)
                    .Macros);

        Assert.Equal("xxyz", Expanded.Spell(@"\a\b\c", document.Macros));
    }

    [Fact]
    public void Tells_the_spans_and_the_style_of_a_formula()
    {
        const string Text = @"So $a$ and \begin{alignat*}{2} b \end{alignat*}.";
        var formulas = Found
            .Items(DocumentLanguage.Latex, Text)
            .Cast<FormulaItem>()
            .Select(formula =>
                (formula.Span.Slice(Text), formula.OuterSpan.Slice(Text), formula.IsDisplay, formula.Environment));

        Assert.Equal([("a", "$a$", false, null), (" b ", Text[11..^1], true, "alignat")], formulas);
    }

    [Fact]
    public void Says_when_too_much_is_left_open_and_goes_on()
    {
        var items = Found.Items(
            DocumentLanguage.Latex,
            @"\def\a#1;{\[#1\]}" + string.Concat(Enumerable.Repeat(@"\a x ", 3000)) + "$a$");

        Assert.Collection(items, item => Assert.IsType<LimitItem>(item), item => Assert.IsType<FormulaItem>(item));
    }

    [Fact]
    public void Outlines_a_file()
    {
        var root = LatexOutline.Read("%\\documentclass{x}\n\\documentclass{book}\\begin{document}\\input{a}");
        var part = LatexOutline.Read("% !TeX root = \"../my book.tex\" \r\n\\documentclass[../main.tex]{subfiles}");
        var chapter = LatexOutline.Read(@"\verb|\documentclass{x}| \iffalse\begin{document}\fi");

        Assert.Equal(
            (true, true, null, null),
            (root.HasDocumentClass, root.HasBeginDocument, root.SubfilesParent, root.MagicRoot));
        Assert.Equal(["book", "a"], root.Includes.Select(include => include.Target));
        Assert.Equal(("../main.tex", "../my book.tex"), (part.SubfilesParent, part.MagicRoot));
        Assert.False(chapter.HasDocumentClass || chapter.HasBeginDocument);
    }

    private static void Check(string text, string expected) => Found.Check(DocumentLanguage.Latex, text, expected);
}
