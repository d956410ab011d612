using Canon.Syntax.Macros;
using Canon.Syntax.Tokens;

namespace Canon.Syntax.Tests.Macros;

public class ExpanderTests
{
    [Fact]
    public void Typed_tokens_are_their_own_extent() =>
        Assert.Equal([@"\mu Typed μ μ", "_ Typed _ _", @"\nu Typed \nu \nu"], Describe("", @"μ_\nu"));

    [Fact]
    public void Arguments_keep_their_typed_spans() =>
        Assert.Equal(
            [@"T Macro \t{a} \t{a}", @"_ Macro \t{a} \t{a}", @"a Argument a \t{a}", "b Typed b b"],
            Describe(@"\def\t#1{T_#1}", @"\t{a}b"));

    [Fact]
    public void A_call_in_an_argument_is_the_span_of_what_it_writes() =>
        Assert.Equal(
            [@"\mu Macro \m \id{\m x}", @"x Argument x \id{\m x}"],
            Describe(@"\def\id#1{#1}\let\m\mu", @"\id{\m x}"));

    [Fact]
    public void The_extent_covers_arguments_that_an_inner_macro_reads() =>
        Assert.Equal([@"a Macro \f \f{x}", @"x Argument x \f{x}"], Describe(@"\def\f{a\g}\def\g#1{#1}", @"\f{x}"));

    [Fact]
    public void Indices_of_the_tensor_package_keep_their_typed_spans()
    {
        const string Formula = @"\tensor{W}{^a_b}";
        var letters = Expander
            .Expand(Formula, MacroTable.Standard)
            .Tokens.Where(token => token.Kind == TokenKind.Letter)
            .ToList();

        Assert.Equal(["W", "a", "b"], letters.Select(token => token.Span.Slice(Formula)));
        Assert.All(letters, token =>
            Assert.Equal((TokenOrigin.Argument, Formula), (token.Origin, token.Extent.Slice(Formula))));
    }

    [Fact]
    public void A_phantom_tells_its_content() =>
        Assert.Equal([@"\mu a Typed \phantom{\mu a} \phantom{\mu a}"], Describe("", @"\phantom{\mu a}"));

    [Theory]
    [InlineData(@"\def\a{\a}", @"\a", "200")]
    [InlineData(@"\def\a{x\b}\def\b{\a y}", @"\a", "200")]
    [InlineData(@"\def\a#1{\a{#1#1}}", @"\a x", "100,000")]
    [InlineData(@"\def\a#1{#1#1}", @"\a\a", "100,000")]
    [InlineData(@"\def\a{\csname\a\endcsname}", @"\a", "200")]
    [InlineData(@"\def\a#1{#1#1#1#1#1#1#1#1#1#1}", @"\a{\a{\a{\a{\a{\a x}}}}}", "100,000")]
    public void Stops_macros_that_run_away(string preamble, string formula, string limit)
    {
        var expansion = Expander.Expand("y+" + formula, Expanded.MacrosOf(preamble));

        Assert.Empty(expansion.Tokens);
        Assert.Contains(limit, expansion.Limit?.Message);
        Assert.Equal(2, expansion.Limit?.Span.Start);
        Assert.Equal("z", Expanded.Spell("z", MacroTable.Standard));
    }

    [Theory]
    [InlineData("{")]
    [InlineData(@"\boxed{")]
    [InlineData(@"\text{")]
    [InlineData(@"\csname")]
    [InlineData(@"\expandafter")]
    [InlineData(@"\if")]
    [InlineData(@"\begingroup")]
    [InlineData(@"\edef\a{")]
    public void Stops_deep_nesting(string opener) =>
        Assert.Contains(
            "200",
            Expander.Expand(string.Concat(Enumerable.Repeat(opener, 100_000)), MacroTable.Standard).Limit?.Message);

    [Fact]
    public void Allows_nesting_up_to_the_limit()
    {
        var formula = new string('{', 200) + "x" + new string('}', 200);

        Assert.Equal(formula, Expanded.Spell(formula, MacroTable.Standard));
    }

    [Fact]
    public void Typed_tokens_do_not_count_as_produced() =>
        Assert.Equal(
            400_000,
            Expander.Expand(string.Concat(Enumerable.Repeat(@"\dfrac12+", 100_000)), MacroTable.Standard).Tokens.Length
        );

    private static IEnumerable<string> Describe(string preamble, string formula) =>
        Expander.Expand(formula, Expanded.MacrosOf(preamble)).Tokens
            .Select(token => $"{token.Text} {token.Origin} {token.Span.Slice(formula)} {token.Extent.Slice(formula)}");
}
