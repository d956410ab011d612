namespace Canon.Syntax.Tests.Macros;

public class DefinitionTests
{
    [Theory]
    [InlineData(@"\newcommand{\mn}{\mu\nu}", @"F_{\mn}", @"F_{\mu\nu}")]
    [InlineData(@"\newcommand*\cn[2]{C^{#1}_{#2}}", @"\cn a{bc}", "C^{a}_{bc}")]
    [InlineData(@"\newcommand{\pd}[2][x]{\partial_{#1}#2}", @"\pd f \pd[{y]}]{g}", @"\partial_{x}f\partial_{y]}g")]
    [InlineData(@"\newcommand{\x}{a}\renewcommand{\x}{b}\providecommand{\x}{c}", @"\x", "b")]
    [InlineData(@"\providecommand{\abs}[1]{[#1]}\providecommand{\bm}[1]{#1}", @"\abs{\bm x}", @"[\boldsymbol x]")]
    [InlineData(@"\def\p(#1,#2){#2#1}", @"\p(a,{b,c})", "b,ca")]
    [InlineData(@"\def\p#1#{[#1]}", @"\p ab{c}", "[ab]{c}")]
    [InlineData(@"\long\def\a#1\stop{(#1)}", @"\a x+y\stop z", "(x+y)z")]
    [InlineData(@"\def\a{x}\edef\b{\a\a}\def\a{y}", @"\b\a", "xxy")]
    [InlineData(@"\let\a=\alpha \let\b\a \def\a{z}", @"\a\b", @"z\alpha")]
    [InlineData(@"\def\mk#1{\expandafter\def\csname v#1\endcsname{\mathbf{#1}}}\mk{p}", @"\vp", @"\mathbf{p}")]
    [InlineData(@"\expandafter\newcommand\csname ab\endcsname{x}", @"\ab", "x")]
    [InlineData(@"\def\mk#1{\def#1##1{##1_a}}\mk\low", @"\low v", "v_a")]
    [InlineData(
        @"\@for\n:=A,B\do{\expandafter\edef\csname c\n\endcsname{\noexpand\mathcal{\n}}}",
        @"\cA\cB",
        @"\mathcal{A}\mathcal{B}"
    )]
    [InlineData(@"\DeclareMathOperator*{\tr}{Tr}", @"\tr A", @"\operatorname{Tr}A")]
    [InlineData(
        @"\DeclarePairedDelimiter\fl{\lfloor}{\rfloor}",
        @"\fl*{a}\fl[\big]b",
        @"\left\lfloor a\right\rfloor\left\lfloor b\right\rfloor"
    )]
    [InlineData(@"\DeclarePairedDelimiterX\pair[2]{(}{)}{#1\delimsize|#2}", @"\pair*{a}{b}", @"\left(a|b\right)")]
    [InlineData(@"\newunicodechar{∇}{D}\DeclareUnicodeCharacter{03B1}{a}", "∇_α", "D_a")]
    [InlineData(
        @"\newenvironment{col}{\left(\begin{array}{c}}{\end{array}\right)}",
        @"\begin{col}a\end{col}",
        @"\left(‹array›a‹/array›\right)"
    )]
    [InlineData(@"\newcommand\ref@a{x}\WithSuffix\newcommand\mu*[1]{y}", @"\mu", @"\mu")]
    public void Applies_definitions(string preamble, string formula, string expected) =>
        Check(preamble, formula, expected);

    [Theory]
    [InlineData("s m", @"\IfBooleanTF{#1}{#2^*}{#2}", @"\f*a\f b", "a^*b")]
    [InlineData("o m", @"#2\IfNoValueF{#1}{_#1}", @"\f[i]a\f b", "a_ib")]
    [InlineData("O{0} +m", "#2_#1", @"\f a\f[[1]]b", "a_0b_[1]")]
    [InlineData("r() D<>{z}", "#1#2", @"\f(a(b))\f(c)<d>", "a(b)zcd")]
    [InlineData("m g", @"#1\IfValueT{#2}{'#2}", @"\f{a}{b}\f{c}", "a'bc")]
    [InlineData("m !o", @"#1\IfValueT{#2}{_#2}", @"\f a[i]\f b [j]", "a_ib[j]")]
    [InlineData("t' u;", @"\IfBooleanT#1+#2", @"\f'ab;\f c;", "+abc")]
    [InlineData("E{^_}{{0}{1}}", "T^#1{}_#2", @"\f_a^b \f^c \f", "T^b{}_aT^c{}_1T^0{}_1")]
    [InlineData(@">{\SplitList{,}}m", "#1", @"\f{a}", @"\f{a}")]
    public void Reads_the_argument_types_of_xparse(string types, string body, string formula, string expected) =>
        Check($@"\NewDocumentCommand{{\f}}{{{types}}}{{{body}}}", formula, expected);

    [Theory]
    [InlineData(@"\def\a{\ifmmode x\else$x$\fi\xspace}", @"\a", "x")]
    [InlineData(@"\def\a{\@ifstar\a@s\a@n}\def\a@s#1{#1^*}\def\a@n#1{#1}", @"\a*x\a y", "x^*y")]
    [InlineData(@"\def\a{\@ifnextchar[{y}{n}}", @"\a[\a", "y[n")]
    [InlineData(@"\newif\ifup\uptrue\def\a{\ifup^\else_\fi}", @"v\a b", "v^b")]
    [InlineData(@"\def\a#1{\ifx\relax#1\relax 0\else #1\fi}", @"\a{}\a{b}\a{\unknown}", @"0b\unknown")]
    [InlineData(@"\def\a#1{\def\t{#1}\ifx\t\empty 0\else 1\fi}", @"\a{}\a{b}", "01")]
    [InlineData(@"\def\a#1{\if\relax\detokenize{#1}\relax 0\else 1\fi}", @"\a{}\a{\mu}", "01")]
    [InlineData(@"\def\a#1{\ifnum#1>1 ^{#1}\fi}", @"x\a1y\a{12}", "xy^{12}")]
    [InlineData(@"\def\a#1{\ifthenelse{\equal{#1}{}}{d}{d^#1}}", @"\a{}\a3", "dd^3")]
    [InlineData(@"\newtoggle{t}\toggletrue{t}", @"\iftoggle{t}{a}{b}", "a")]
    [InlineData(@"\def\a{\mathchoice{d}{t}{s}{ss}}", @"\a", "d")]
    [InlineData("", @"a\iffalse b\ifx c\else\fi\else d\fi", "ad")]
    public void Decides_conditionals(string preamble, string formula, string expected) =>
        Check(preamble, formula, expected);

    [Theory]
    [InlineData(@"\renewcommand{\vec}[1]{\mathbf{#1}}", @"\vec v", @"\mathbf{v}")]
    [InlineData(@"\let\oldsqrt\sqrt\def\sqrt#1{\oldsqrt{#1\,}}", @"\sqrt x", @"\sqrt{x~}")]
    [InlineData(@"\renewcommand{\epsilon}{\varepsilon}", @"\epsilon", @"\varepsilon")]
    [InlineData(@"\let\t\phi\let\phi\varphi\let\varphi\t", @"\phi\varphi", @"\varphi\phi")]
    [InlineData(@"\renewcommand{\frac}{\dfrac}", @"\frac12", @"\frac12")]
    [InlineData(@"\def\partial{D}", @"\pdv{f}{x}", @"\frac{\partial f}{\partial x}")]
    [InlineData(@"\def\hat#1{\setbox0=\hbox{#1}\box0}\let\bar\my@bar", @"\hat x\bar y", @"\hat x\bar y")]
    [InlineData(@"\def\label#1{[#1]}\def\\{x}", @"a\label{b}\\c", @"a\\c")]
    [InlineData(@"\def\({\left(}\def\){\right)}", @"\(a\)", @"\left(a\right)")]
    public void Redefines_standard_commands_without_looping(string preamble, string formula, string expected) =>
        Check(preamble, formula, expected);

    [Theory]
    [InlineData(@"\def\sl#1{{x\setbox0=\hbox{#1}=\box0}}", @"a\sl{p}b", @"a\sl b")]
    [InlineData(@"\def\in@ner{\unknown@part}\def\out{+\in@ner+}", @"{a\out}b", @"{a\out}b")]
    [InlineData(@"\def\w#1{\ifdim#1>0pt a\else b\fi}\def\twice#1{#1#1}", @"\twice{c\w1}", @"c\w c\w")]
    [InlineData(@"\def\sq{\hbox{\rlap{$\sqcap$}$\sqcup$}}", @"\sq A", @"\sq A")]
    [InlineData(@"\def\two#1#2{#1#2}", @"{\two a}b", @"{\two}b")]
    [InlineData(@"\def\a#1;{#1}", @"\a bc", @"\a bc")]
    public void Leaves_a_call_that_is_beyond_it_as_one_command(string preamble, string formula, string expected) =>
        Check(preamble, formula, expected);

    [Theory]
    [InlineData(@"\sqrt\half", @"\sqrt{\frac12}")]
    [InlineData(@"\frac{a}\mn", @"\frac{a}{\mu\nu}")]
    [InlineData(@"\frac{a}{b}\mn", @"\frac{a}{b}\mu\nu")]
    [InlineData(@"F_\mn", @"F_\mu\nu")]
    public void Gives_a_whole_macro_to_a_command_but_not_to_a_script(string formula, string expected) =>
        Check(@"\def\half{\frac12}\def\mn{\mu\nu}", formula, expected);

    [Fact]
    public void Ends_a_definition_in_a_formula_with_its_group() =>
        Check(@"\def\a{x}", @"{\def\a{y}\a\gdef\b{z}}\a\b", "{y}xz");

    private static void Check(string preamble, string formula, string expected) =>
        Assert.Equal(expected, Expanded.Spell(formula, Expanded.MacrosOf(preamble)));
}
