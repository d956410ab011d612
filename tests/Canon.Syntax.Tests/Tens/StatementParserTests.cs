using Canon.Syntax.Documents;
using Canon.Syntax.Formulas;
using Canon.Syntax.Macros;
using Canon.Syntax.Tens;

namespace Canon.Syntax.Tests.Tens;

public class StatementParserTests
{
    [Theory]
    [InlineData("F_{ab} h^{ab}")]
    [InlineData("dx^a")]
    [InlineData("on + off")]
    [InlineData(@"\mu = \nu")]
    [InlineData("a +\n  bcd")]
    public void A_line_without_a_long_first_word_is_a_formula(string text) => Parse<FormulaStatement>(text);

    [Theory]
    [InlineData(@"indices s: \mu \nu", @"\mu \nu", "")]
    [InlineData(@"indices s:a..d,\mu,\nu ijk", @"a..d \mu \nu i j k", "")]
    [InlineData(@"indices s: a ... d i\dots n A'..D' μ…σ", @"a..d i..n A'..D' \mu..\sigma", "")]
    [InlineData(
        @"indices s: \dot\alpha \hat a \dot{\beta}..\dot\delta",
        @"\dot{\alpha} \hat{a} \dot{\beta}..\dot{\delta}",
        ""
    )]
    [InlineData("indices s: a, ijk, dimension 4, signature -+++", "a i j k", "dimension=4 signature=-+++")]
    [InlineData("indices s: a, dimension N^2 - 1, signature (+,-)", "a", "dimension=N^2-1 signature=(+,-)")]
    [InlineData("indices s: metric none, a, upper first,", "a", "metric=none upper=first")]
    [InlineData("\u200Bindices s:\u200B a,\u00A0dimension 4\uFEFF", "a", "dimension=4")]
    [InlineData("indices s: a % why, not\n  b, % so\n  within upper", "a b", "within=upper")]
    public void Reads_a_set(string text, string letters, string options)
    {
        var set = Parse<IndicesStatement>(text);

        Assert.Equal(("s", letters), (set.Name.Text, Show(set.Letters)));
        Assert.Equal(
            options,
            string.Join(' ', set.Options.Select(option => $"{option.Name.Text}={option.Value.Text}")));
    }

    [Fact]
    public void Reads_components_and_labels()
    {
        Assert.Equal(@"t r \theta x y z 0", Show(Parse<ComponentsStatement>(@"components: t r \theta, xyz 0").Letters));
        Assert.Equal(
            @"\gamma H eff \hat{a} L..N in",
            Show(Parse<LabelsStatement>(@"labels: \gamma H eff \hat a, L..N in").Letters));
    }

    [Theory]
    [InlineData(@"scalars: \phi R", false, @"\phi|R")]
    [InlineData(@"constants: m, c g_s \mathrm{Re} M_{Pl} \hbar", true, @"m|c|g_s|\mathrm{Re}|M_{Pl}|\hbar")]
    public void Reads_scalars(string text, bool areConstants, string names)
    {
        var scalars = Parse<ScalarsStatement>(text);

        Assert.Equal(areConstants, scalars.AreConstants);
        Assert.Equal(
            names,
            string.Join('|', scalars.Names.Select(name => scalars.Formula.SpanOf(name.Tokens).Slice(text))));
    }

    [Theory]
    [InlineData(@"tensor v^\mu", "+", "")]
    [InlineData(@"tensor A_\mu(x, t):", "+", "")]
    [InlineData("tensor h_{ab}:symmetric,traceless , family", "+", "symmetric traceless family")]
    [InlineData(
        @"tensor T^a_{b\nu}: symmetric (b \nu), cyclic(a,b,\nu), traceless(ab)",
        "+",
        @"symmetric(b\nu) cyclic(ab\nu) traceless(ab)")]
    [InlineData("tensor P_{abcd} = -P_{bacd}\n  = P_{cdab}: anticommuting", "+-+", "anticommuting")]
    [InlineData("tensor C_{ab,c|d}: fixed % a: b, c", "+", "fixed")]
    public void Reads_a_tensor(string text, string signs, string traits)
    {
        var tensor = Parse<TensorStatement>(text);

        Assert.Equal(
            signs,
            string.Concat(tensor.Spellings.Select(spelling => spelling.Sign == Sign.Minus ? '-' : '+')));
        Assert.Equal(
            traits,
            string.Join(
                ' ',
                tensor.Traits.Select(trait =>
                    trait.Name.Text
                    + (trait.Slots is null ? "" : $"({string.Concat(trait.Slots.Select(slot => slot.Text))})"))));
    }

    [Fact]
    public void Reads_equations()
    {
        Assert.Equal(
            [3, 1],
            Parse<IdentityStatement>("identity T_{abc} + T_{bca}\n + T_{cab} = 0")
                .Equation.Members.Select(sum => sum.Terms.Count));
        Assert.Equal(
            2,
            Parse<DefineStatement>(@"define F_{ab} := \partial_a A_b - \partial_b A_a").Expansion.Terms.Count);
        Assert.Equal("a = b", Parse<AssertStatement>("assert a = b % why").Formula?.Slice("assert a = b"));
        Assert.Null(Parse<AssertStatement>("assert").Formula);
    }

    [Fact]
    public void Reads_directives()
    {
        var rule = Parse<RuleStatement>("rule like-terms : off");

        Assert.Equal(("like-terms", "off"), (rule.Code.Text, rule.Severity.Text));
        Assert.Equal(
            ["a-b", "c", "d"],
            Parse<IgnoreStatement>("ignore: a-b c, d % why").Codes.Select(code => code.Text));
        Assert.Empty(Parse<IgnoreStatement>("ignore").Codes);
        Parse<OffStatement>("off % why");
        Parse<OnStatement>("on");
    }

    [Fact]
    public void Expands_macros_and_places_their_letters_at_the_call()
    {
        const string Text = @"indices s: \mn a";
        var macros = DocumentReader
            .Read(@"\newcommand{\mn}{\mu\nu}", DocumentLanguage.Tens, MacroTable.Standard, (_, same) => same)
            .Macros;
        var set = Assert.IsType<IndicesStatement>(StatementParser.Parse(Text, macros));

        Assert.Equal(@"\mu \nu a", Show(set.Letters));
        Assert.Equal([@"\mn", @"\mn", "a"], set.Letters.Select(letter => letter.First.Span.Slice(Text)));
    }

    [Theory]
    [InlineData("«tensr» F_{ab}", "Did you mean \"tensor\"?")]
    [InlineData("«Tensor» F_{ab}", "Did you mean \"tensor\"?")]
    [InlineData("«index» s: a", "Expected one of: use, indices")]
    [InlineData("«use»", "Name one preset")]
    [InlineData("use gr\n  «tensor» F_{ab}", "Remove the indentation")]
    [InlineData("F_{ab}\n  + G_{ab}\n\t«assert» a = b", "Remove the indentation")]
    [InlineData("off «like-terms»", "rule CODE: off")]
    [InlineData("rule «like-terms off»", "a code, a colon and a severity")]
    [InlineData("«forget»", "Name the tensor")]
    [InlineData("components «t r»", "Expected a colon")]
    [InlineData("components: t r «theta»", @"Did you mean \theta?")]
    [InlineData("labels: H «=»", "but found \"=\"")]
    [InlineData("constants: c «hbar»", @"Did you mean \hbar?")]
    [InlineData("constants: «Re»", @"\mathrm{Re}")]
    [InlineData("constants: «c = 1»", "a list of symbols")]
    [InlineData("identity «T_{ab} + T_{ba}»", "one equation")]
    [InlineData("identity «T_{ab} + = 0»", "one equation")]
    [InlineData("identity «a = b = 0»", "one equation")]
    [InlineData("define «2 R = S»", "a tensor, = and its expansion")]
    [InlineData("define «R =»", "a tensor, = and its expansion")]
    public void Names_the_place_and_the_cause(string marked, string cause) => AssertBad(marked, cause);

    [Theory]
    [InlineData("indices «a..d»", "a name, a colon and letters")]
    [InlineData("indices «s:»", "a name, a colon and letters")]
    [InlineData("indices «my set»: a", "one word")]
    [InlineData("indices s: «dimension 4»", "at least one letter")]
    [InlineData("indices s: «mu» nu", @"Did you mean \mu?")]
    [InlineData("indices s: a..d «euclidean»", "letter by letter")]
    [InlineData("indices s: a «to» d", "letter by letter")]
    [InlineData("indices s: a«-»d", "a range such as a..d, but found \"-\"")]
    [InlineData("indices s: a«..»", "but found \"..\"")]
    [InlineData(@"indices s: \mu «\nuu»", @"\nuu")]
    [InlineData("indices s: a «1»", "but found \"1\"")]
    [InlineData("indices s: a..d «dimension» 4", "A comma must stand before")]
    [InlineData("indices s: a, dimension 4 «signature» -+++", "A comma must stand before")]
    [InlineData("indices s: a, within t «metric» none", "A comma must stand before")]
    [InlineData("indices s: a, dimension «= 4»", "Only a space")]
    [InlineData("indices s: a, dimension «four»", "a number or a symbol")]
    public void Explains_a_malformed_set(string marked, string cause) => AssertBad(marked, cause);

    [Theory]
    [InlineData("«tensor»", "Expected one tensor")]
    [InlineData("tensor F_{ab} «antisymmetric»", "A colon must stand before")]
    [InlineData("tensor F_{ab}, «antisymmetric»", "A colon must stand before")]
    [InlineData("tensor «F_ab»: antisymmetric", "needs braces")]
    [InlineData(@"tensor «F_\mu\nu»", "needs braces")]
    [InlineData("tensor «Gamma»^a_{bc}", @"Did you mean \Gamma?")]
    [InlineData("tensor «Ric»_{ab}", @"\mathrm{Ric}")]
    [InlineData("tensor «F_{ab}, G_{ab}»: antisymmetric", "a line of its own")]
    [InlineData("tensor «F_{ab} = 2 F_{ba}»", "\"identity\" or \"define\"")]
    [InlineData(@"tensor «F_{ab} = \pm F_{ba}»", "with or without a minus")]
    [InlineData("tensor «G_{ab}(x,y) = G_{ba}(y,x)»", "Expected one tensor")]
    [InlineData("tensor «F_{ab} := -F_{ba}»", "a plain =")]
    [InlineData(@"tensor «\Foo»_{ab}", @"\Foo is not a known command")]
    [InlineData("tensor h_{ab}: symmetric «traceless»", "Expected a comma")]
    [InlineData("tensor h_{ab}: symmetric«[a b]»", "round brackets")]
    [InlineData("tensor h_{ab}: symmetric«(a b»", "not closed")]
    [InlineData("tensor h_{abcd}: symmetric(a b)«(c d)»", "another trait")]
    [InlineData("tensor h_{ab}: symmetric(«1» 2)", "the letter of a slot")]
    [InlineData("tensor h_{abc}: symmetric(«a..c»)", "one by one")]
    [InlineData("tensor h_{ab}: «(a b)»", "Expected a word")]
    [InlineData(@"derivative \nabla «covariant»", "A colon must stand before")]
    [InlineData("derivative «nabla»", @"Did you mean \nabla?")]
    [InlineData(@"derivative «D \nabla»", "Expected one symbol")]
    public void Explains_a_malformed_tensor(string marked, string cause) => AssertBad(marked, cause);

    [Theory]
    [InlineData("tensor F_")]
    [InlineData("indices s: ")]
    [InlineData("tensor F_{ab}: symmetric(", ")")]
    [InlineData("define F = ")]
    public void Deep_nesting_is_a_limit(string before, string after = "") =>
        Assert.True(Parse<BadStatement>($"{before}{new string('{', 5000)}a{new string('}', 5000)}{after}").IsLimit);

    [Fact]
    public void A_message_does_not_repeat_a_long_word() =>
        Assert.InRange(Parse<BadStatement>(new string('x', 100_000)).Message.Length, 1, 300);

    private static T Parse<T>(string text)
    {
        var statement = StatementParser.Parse(text, MacroTable.Standard);
        Assert.True(statement is T, $"{statement}");
        return Assert.IsType<T>(statement);
    }

    private static void AssertBad(string marked, string cause)
    {
        var text = string.Concat(marked.Split('«', '»'));
        var bad = Parse<BadStatement>(text);

        Assert.Contains(cause, bad.Message, StringComparison.Ordinal);
        Assert.Equal(marked, text.Insert(bad.Span.End, "»").Insert(bad.Span.Start, "«"));
    }

    private static string Show(IEnumerable<LetterRange> letters) =>
        string.Join(' ', letters.Select(range => range.First.Text + (range.Last is { } last ? $"..{last.Text}" : "")));
}
