using Canon.Syntax.Formulas;

namespace Canon.Syntax.Tests.Formulas;

public class GrammarTests
{
    [Theory]
    [InlineData("2.5 a - b + -c", "2.5 a -b -c")]
    [InlineData(@"a \pm b \cdot c", @"a ±b \cdot c")]
    [InlineData(@"a = b \equiv c := d \approx e \sim f", "a = b Defined c Defined d Approximate e Similar f")]
    [InlineData(@"a \overset{!}{=} b \xrightarrow{t} c \not= d", "a Defined b Arrow c Unequal d")]
    [InlineData(@"\bar\psi {\cal L} \hat{\mathbf n} \not p", @"\bar{\psi} \mathcal{L} \hat{\mathbf{n}} \slashed{p}")]
    [InlineData(@"\cos x \mathrm{Tr} y + \text{h.c.}", "'cos' x 'Tr' y +'h.c.'")]
    [InlineData(@"\frac12 {a + b \over c} \sqrt[3]{d}", "Fraction(1 / 2) Fraction(a +b / c) Root(d)")]
    [InlineData(@"\sum_k a + \dots", @"\sum_[k] a +...")]
    [InlineData(@"\overline{a b} :c d:", @"\overline(a b) :(c d)")]
    [InlineData(@"\underbrace{a b}_{=1} + \cancel{c}", "a b +c")]
    [InlineData(@"a \cdot -b c \times -d + f(\cdot - y)", @"a \cdot Group(-b c) \times Group(-d) +f Round(\cdot -y)")]
    [InlineData(@"\llbracket a \rrbracket J\textbf{(}x\bm{)}", "DoubleSquare(a) J Round(x)")]
    [InlineData(@"\pqty\big{a} \xlongequal{!} \texorpdfstring{b}{c}", "Round(a) Defined b")]
    [InlineData("{a + {b c}}", "a +b c")]
    public void Reads_sums_of_products(string formula, string tree) => Assert.Equal(tree, Tree.Of(formula));

    [Theory]
    [InlineData("W^a_{bc}", "W^[a]_[b c]")]
    [InlineData("W^a{}_b", "W^[a]._[b]")]
    [InlineData("{W^a}_b", "W^[a]._[b]")]
    [InlineData(@"W^a\!_b", "W^[a]._[b]")]
    [InlineData(@"W^a_{\phantom{a}b}", "W^[a]_[~ b]")]
    [InlineData(@"W_{a_1 b' \dot\beta c_{12}}", @"W_[a_1 b' \dot{\beta} c_{12}]")]
    [InlineData(@"y'^a", "y^[']^[a]")]
    [InlineData(@"W^{(2)a}_{\rm in}", @"W^[(2) a]_[\mathrm{in}]")]
    [InlineData("W_{[a|b|c];d}", "W_[[ a | b | c ] ; d]")]
    [InlineData(@"g {}^{(3)}R", "g .^[(3)]R")]
    [InlineData(@"N {}^3R", "N .^[3]R")]
    [InlineData(@"H_{\overline{MN}}", @"H_[\overline{M} \overline{N}]")]
    [InlineData(@"A_c \prescript{a}{b}X \tensor[^d]{Y}{_e}", "A_[c] .^[a]_[b]X .^[d]Y_[e]")]
    [InlineData("(a b)_c", "Round(a b)_[c]")]
    [InlineData("W_μ^12", @"W_[\mu]^[1] 2")]
    public void Reads_scripts_as_TeX_sets_them(string formula, string tree) => Assert.Equal(tree, Tree.Of(formula));

    [Theory]
    [InlineData(@"\exp{a + b} c", "'exp' Group(a +b) c")]
    [InlineData(@"\sin^2{a + b} - \cos{x} y", "'sin'^[2] Group(a +b) -'cos' Group(x) y")]
    [InlineData(@"\Tr{A B} \Re{a - b}", "'Tr' Group(A B) 'Re' Group(a -b)")]
    [InlineData(@"\operatorname{E}{a + b} \text{sgn}{c + d}", @"\mathrm{E} Group(a +b) 'sgn' Group(c +d)")]
    [InlineData(@"\max_k{a, b} \ln{(a + b)}", @"\max_[k] Group(a ; b) 'ln' Round(a +b)")]
    [InlineData(@"\det{g}_{ab} + \Tr{\big[} A {\big]}", "'det' g_[a b] +'Tr' Square(A)")]
    [InlineData(@"\odd[1]{a, b} c = d", @"«\odd is not a known command» Square(1) Group(a ; b) c = d")]
    public void Keeps_an_argument_in_its_braces(string formula, string tree) => Assert.Equal(tree, Tree.Of(formula));

    [Theory]
    [InlineData(@"\usepackage{physics}", @"\sin{a + b} \exp{c + d}", "'sin' Group(a +b) 'exp' Group(c +d)")]
    [InlineData(@"\DeclareMathOperator{\sgn}{sgn}", @"\sgn{a + b} c", "'sgn' Group(a +b) c")]
    [InlineData(@"\newcommand\e[1]{\exp{#1}}", @"\e{a + b} c", "'exp' Group(a +b) c")]
    [InlineData(@"\newcommand\F{{F_a}}", @"\Tr \F \F", "'Tr' F_[a] F_[a]")]
    public void Tells_an_argument_from_the_braces_of_a_macro(string preamble, string formula, string tree) =>
        Assert.Equal(tree, Tree.Of(formula, preamble));

    [Fact]
    public void The_spelling_of_a_term_has_balanced_braces()
    {
        var formula = Tree.Parse("x {a_{1} + b} c");

        Assert.Equal(
            ["xa_{1}", "bc"],
            formula.Chains[0].Members[0].Terms.Select(term => formula.SpellBalanced(term.Tokens)));
    }

    [Fact]
    public void Sorts_the_items_of_a_script()
    {
        var factor = (Scripted)Tree.Parse(@"W^{a0\dagger,\;\dots+}").Chains[0].Factors().Single();

        Assert.Equal(
            "Letter Digit Label Comma Padding Ellipsis Other",
            string.Join(' ', factor.Scripts[0].Items.Select(item => item.Kind)));
    }

    [Theory]
    [InlineData(@"\left( a \right) \big[ b, c \big] \{ d \}", "Round(a) Square(b ; c) Curly(d)")]
    [InlineData(@"|a| + \|b\|", "Bars(a) +Bars(b)")]
    [InlineData(@"\langle a | b | c \rangle", "Angle(a ; b ; c)")]
    [InlineData(@"|a\rangle \langle b|", "Ket(a) Bra(b)")]
    [InlineData(@"\left. a \right|_b + c|_d", "Evaluated(a)_[b] +c |_[d]")]
    [InlineData(@"\begin{pmatrix} a & b \\ c & d \end{pmatrix} \binom{n}{k}", "Grid(a ; b ; c ; d) Grid(n ; k)")]
    public void Pairs_brackets_and_bars(string formula, string tree) => Assert.Equal(tree, Tree.Of(formula));

    [Theory]
    [InlineData(@"a = b, c = d \Rightarrow e = f.", "a = b ; c = d ; e = f")]
    [InlineData(@"a = b \qquad c = d", "a = b ; c = d")]
    [InlineData(@"a &= b & c &= d \\ e &= f", "a = b ; c = d ; e = f")]
    [InlineData(@"a = b \text{ if } c > 0", "a = b ; c Order 0")]
    [InlineData(@"a &= b \\ &+ c \\ &= d", "a = b +c = d")]
    [InlineData(@"a &= b = \\ &= c \times \\ &\times d", @"a = b = c \times d")]
    [InlineData(@"a &= \left( b \right. \\ &\left. + c \right)", "a = Round(b +c)")]
    [InlineData(@"a &= b \\ & c", "a = b… ; …c")]
    [InlineData(@"a &= b \\ -c &= d", "a = b… ; …-c = d")]
    [InlineData(@"a &= b && (c = d) \\ &= e", "a = b Approximate e ; Round(c = d)")]
    [InlineData(@"a &= b & \text{by the rule for } c \\ &= d", "a = b = d ; c")]
    [InlineData(@"a &= b, \\ &= c && (\text{by parts}) \\ &= d", "a = b = c = d ; Round()")]
    [InlineData(@"a &= b. \intertext{Substituting} &= c", "a = b = c")]
    [InlineData(@"a &= b \quad \text{since } c = d \\ &= e", "a = b = e ; c = d")]
    [InlineData(@"a &= b && \text{by parts} \\ &- c \\ &= d", "a = b -c = d")]
    [InlineData(@"a &= b && \text{if } x \\ &= c && \text{otherwise}", "a = b Approximate c ; x")]
    [InlineData(@"a &= b & c &= d \\ &= e & &= f", "a = b Approximate e ; c = d Approximate f")]
    [InlineData(@"a &= b, \\ c \\ &= d", "a = b ; c = d")]
    [InlineData(@"a &= b && c \\ &= d", "a = b… ; …c ;  = d")]
    [InlineData(@"a &\, b & c &\, d", "a b… ; …c d")]
    [InlineData(@"&& a = b \\ \\ && -c \\ && = d", "a = b… ; …-c = d")]
    [InlineData(@"a = b \begin{multlined} [c \\ + d] \end{multlined}", "a = b Square(c +d)")]
    public void Parts_statements_and_joins_rows(string formula, string tree) => Assert.Equal(tree, Tree.Of(formula));

    [Theory]
    [InlineData(@"a \odd b, c", @"a «\odd is not a known command» b ; c")]
    [InlineData("(a + b", "«( is never closed» a +b")]
    [InlineData("a) b", "a «) closes no bracket» b")]
    [InlineData("R_{ab", "R «{ is never closed» a b")]
    [InlineData("R_", "R «_ has no argument»")]
    [InlineData(@"\frac{a}", @"«\frac lacks an argument» a")]
    [InlineData("a + = ", "a + = ")]
    public void Marks_what_it_cannot_read_and_goes_on(string formula, string tree) =>
        Assert.Equal(tree, Tree.Of(formula));

    [Fact]
    public void A_node_maps_back_to_its_text()
    {
        const string Text = @"x + {W^a}_b \left( p \right)^2";
        var formula = Tree.Parse(Text);

        Assert.Equal(
            ["x", "{W^a}_b", @"\left( p \right)^2"],
            formula.Chains[0].Factors().Select(node => formula.SpanOf(node.Tokens).Slice(Text)));
    }

    [Fact]
    public void An_exponent_can_be_read_as_a_formula()
    {
        var formula = Tree.Parse("e^{-i k_a x^a}");
        var exponent = ((Scripted)formula.Chains[0].Factors().Single()).Scripts[0];

        Assert.Equal("-i k_[a] x^[a]", Tree.Write(formula.ReadAsExpression(exponent).Items));
    }

    [Theory]
    [InlineData(FormulaParser.MaxNesting, false)]
    [InlineData(FormulaParser.MaxNesting + 1, true)]
    public void Stops_at_the_limit_of_nesting(int depth, bool isTooDeep) =>
        Assert.Equal(isTooDeep, Tree.Parse($"{new string('(', depth)}a{new string(')', depth)}").IsTooDeep);
}
