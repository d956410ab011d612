using Canon.Syntax.Macros;

namespace Canon.Syntax.Tests.Macros;

public class PackageTests
{
    [Theory]
    [InlineData("a % b\r\n c\\%", @"ac\%")]
    [InlineData("∂_μ A^ν − x² ≡ é'", @"\partial_\mu A^\nu-x^2\equiv é'")]
    [InlineData(@"a\sp b\sb c", "a^b_c")]
    [InlineData(@"\displaystyle a\label{x}\tag*{1}\nonumber\color{red}\vphantom{b}\marginpar{c}\sum\limits", @"a\sum")]
    [InlineData(@"\dfrac12\tfrac12\cfrac[l]12\nicefrac12", @"\frac12\frac12\frac12\frac12")]
    [InlineData(@"\bm a\pmb b\symbf c\upmu", @"\boldsymbol a\boldsymbol b\mathbf c\mathrm{\mu}")]
    [InlineData(@"\bcancel{a}\cancelto{0}{b}", @"\cancel{a}\cancel{b}")]
    [InlineData(@"\operatorname*{max}", @"\operatorname{max}")]
    [InlineData(@"a\\[2pt]b\\*c\\ [-1ex]d\\ [e,f]\cr", @"a\\b\\c\\d\\[e,f]\cr")]
    [InlineData(@"a\intertext{so that}b", @"a\\«so that»\\b")]
    [InlineData(@"a=b \eqno(1.2)", "a=b")]
    [InlineData(@"\eqalign{a&=b\cr}", @"‹aligned›a&=b\cr‹/aligned›")]
    [InlineData(@"a\buildrel!\over=b", @"a\stackrel{!}{=}b")]
    [InlineData(@"\begin{array}[t]{c|c}a\end{array}", "‹array›a‹/array›")]
    [InlineData(@"\begin{aligned}[t]a\end{aligned}\begin{aligned}[a,b]", "‹aligned›a‹/aligned›‹aligned›[a,b]")]
    [InlineData(@"\begin{alignat*}{2}a\end{alignat*}", "‹aligned›a‹/aligned›")]
    [InlineData(@"\prescript{a}{b}{X}\prescript{}{c}Y", "{}^{a}_{b}{X}{}_{c}Y")]
    public void Reduces_LaTeX_to_the_core(string formula, string expected) => Check("", formula, expected);

    [Theory]
    [InlineData(@"\,\;\!\ ~\phantom{ab}\hphantom c", "~~~~~~~")]
    [InlineData(@"a\kern-1.5pt b\mkern3mu c\hspace{1pt}d\mspace{-3mu}e", "a~b~c~d~e")]
    [InlineData(@"a\quad b\hspace*{1cm}c\hskip 2em plus 1fill d\hspace{\gap}e", "a~~b~~c~~d~~e")]
    [InlineData(@"\text{ for all $x$ }\mbox{\tiny\rm eff}\textrm{ }", "« for all $x$»«eff»~")]
    [InlineData(@"\textbf{v}\textbf{so}\mbox{\boldmath$\xi$}", @"\mathbf{v}«so»\boldsymbol{\xi}")]
    [InlineData(@"\boxed{a=b}\fbox{$c=d$}", "a=bc=d")]
    [InlineData(@"\textcolor{red}{ab}\textcolor{red}{-c}\textcolor[rgb]{1,0,0}{d}_e", "{ab}-cd_e")]
    [InlineData(@"x^\smash[b]{-1}\mathop{}\mathrel{=}\mathop{\rm tr}\ensuremath{ab}", @"x^{-1}={\rm tr}ab")]
    [InlineData(@"p\!\!\!/\,/\!\!\!k\partial\hspace{-.5em}/", @"\slashed p~\slashed k\slashed\partial")]
    [InlineData(@"a\!/\!b/\!\!/c", "a~/~b/~~/c")]
    public void Reduces_spaces_text_and_wrappers(string formula, string expected) => Check("", formula, expected);

    [Theory]
    [InlineData(@"\tensor{W}{^a_{bc}^d}", "W^a{}_{bc}{}^d")]
    [InlineData(@"\tensor[^a_b]{W}{_c}", "{}^a{}_bW_c")]
    [InlineData(@"\tensor*{W}{*^a_b^c}", "W^a_b{}^c")]
    [InlineData(@"W\indices{^*_\mu}", @"W^*{}_\mu")]
    [InlineData(@"W_{x}\indices{^a}", "W_{x}{}^a")]
    [InlineData(@"\tensor{W}_{ab}", @"\overleftrightarrow{W}_{ab}")]
    public void Staggers_the_tensor_package(string formula, string expected) => Check("", formula, expected);

    [Theory]
    [InlineData("", @"\pdv{f}{x}", @"\frac{\partial f}{\partial x}")]
    [InlineData("", @"\pdv{x}(f)", @"\frac{\partial}{\partial x}(f)")]
    [InlineData("", @"\pdv*{f}{x}{y}", @"\frac{\partial^{2}f}{\partial x\partial y}")]
    [InlineData("", @"\pdv[2]{f}{x^a}", @"\frac{\partial^{2}f}{\partial{x^a}^{2}}")]
    [InlineData("", @"\dv[n]{f}{t}", @"\frac{\mathrm{d}^{n}f}{\mathrm{d}t^{n}}")]
    [InlineData("", @"\fdv{S}{f(x,y)}", @"\frac{\delta S}{\delta f(x,y)}")]
    [InlineData("", @"\diffp[2,n]{f}{x,y}", @"\frac{\partial^{n+2}f}{\partial x^{2}\partial y^{n}}")]
    [InlineData("", @"\diff{f}/{t}+\diff{x}", @"\frac{\mathrm{d}f}{\mathrm{d}t}+\diff")]
    [InlineData("", @"\dd[3]{x}\dd y\dl{z}", @"\mathrm{d}^{3}x\mathrm{d}y\mathrm{d}{z}")]
    [InlineData("diffcoeff", @"\diffp*{f}{x}", @"\frac{\partial}{\partial x}f")]
    [InlineData("diffcoeff", @"\diff ft[0]", @"\left.\frac{\mathrm{d}f}{\mathrm{d}t}\right|_{0}")]
    [InlineData("diffcoeff", @"\diff.delta.{S}{f}", @"\frac{\delta S}{\delta f}")]
    [InlineData("derivative", @"\pdv[order={2,1}]{f}{x,y}", @"\frac{\partial^{3}f}{\partial x^{2}\partial y}")]
    [InlineData("derivative", @"\pdv*{f}{x}\odif{x,y}", @"\frac{\partial}{\partial x}f\mathrm{d}x\mathrm{d}y")]
    [InlineData("esdiff", @"\diffp*{f}{{x}{y}}{0}", @"\left.\frac{\partial^{2}f}{\partial x\partial y}\right|_{0}")]
    [InlineData("commath", @"\pd{f}{x}", @"\frac{\partial f}{\partial x}")]
    public void Writes_derivatives_as_fractions(string package, string formula, string expected) =>
        Check(package, formula, expected);

    [Theory]
    [InlineData(
        "",
        @"\qty(a(b))\qty\big[c]\qty{d}\qty|e|",
        @"\left(a(b)\right)\left[c\right]\left\{d\right\}\left|e\right|"
    )]
    [InlineData("", @"\qty{1.5}{\metre}\SI{}{m^2}", @"\mathrm{1.5}~\mathrm{metre}~\mathrm{m^2}")]
    [InlineData("", @"\comm{A}{B}\acomm*{A}{B}", @"\left[A,B\right]\left\{A,B\right\}")]
    [InlineData("", @"\mel{a}{H}{b}", @"\left\langle a\middle|H\middle|b\right\rangle")]
    [InlineData("", @"\eval{f}_0\qq{if}\Tr", @"\left.f\right|_0~~«if»~~\operatorname{Tr}")]
    [InlineData("", @"\mqty(a&b)", "‹pmatrix›a&b‹/pmatrix›")]
    [InlineData("", @"\vb{v}\vb v\div\var", @"\mathbf{v}\vb v\div\var")]
    [InlineData("physics", @"\vb v\div\var", @"\mathbf{v}\boldsymbol{\nabla}\cdot\delta")]
    [InlineData(
        "physics",
        @"\braket{a}\sin[2](x)\cos y",
        @"\left\langle a\middle|a\right\rangle\sin^{2}\left(x\right)\cos y"
    )]
    [InlineData("braket", @"\braket{a|b}{c}", @"\left\langle a|b\right\rangle{c}")]
    [InlineData("iopart", @"\fl\case12\rmd", @"\frac12\mathrm{d}")]
    public void Lets_the_loaded_package_decide(string package, string formula, string expected) =>
        Check(package, formula, expected);

    [Fact]
    public void Loading_a_package_again_keeps_later_definitions()
    {
        var macros = Expanded.MacrosOf(@"\usepackage{physics}\def\dd{D}\usepackage{physics}");

        Assert.Equal("D", Expanded.Spell(@"\dd", macros));
    }

    [Fact]
    public void Tables_with_the_same_definitions_are_equal()
    {
        var table = Expanded.MacrosOf(@"\def\a{x}\def\b#1{y}");

        Assert.Equal(table, Expanded.MacrosOf(@"Prose. \newcommand\b[1]{y} \def\a{z} \def\a{x}"));
        Assert.NotEqual(table, Expanded.MacrosOf(@"\def\a{y}\def\b#1{x}"));
        Assert.NotEqual(table, Expanded.MacrosOf(@"\def\a{x}\def\b{y}"));
        Assert.NotEqual(table, MacroTable.Standard);
    }

    private static void Check(string package, string formula, string expected) =>
        Assert.Equal(expected, Expanded.Spell(formula, Expanded.MacrosOf($@"\usepackage{{{package}}}")));
}
