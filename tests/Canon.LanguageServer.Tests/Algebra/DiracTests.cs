using Canon.Algebra.Simplifying;
using Canon.Analysis.Binding;
using Canon.Analysis.Calculating;

namespace Canon.LanguageServer.Tests.Algebra;

public class DiracTests
{
    private const string Plus = "convention clifford: +";

    private static readonly Declared InD = Dirac("D", Plus);
    private static readonly Declared InFour = Dirac("4", Plus + "\nconvention gamma5: +\nconvention epsilon: -");

    [Theory]
    [InlineData(@"\gamma^a \gamma_a", "D")]
    [InlineData(@"\gamma_b \gamma_a", @"2 \eta_{ab} - \gamma_a \gamma_b")]
    [InlineData(@"\{\gamma_a, \gamma^b\}", @"2 \eta_a{}^b")]
    [InlineData(@"\slashed{p} \slashed{p}", "p_a p^a")]
    [InlineData(@"(\slashed{p} + m) (\slashed{p} - m) + m^2", "p_a p^a")]
    [InlineData(@"S^{ab} \gamma_a \gamma_b", "S_a{}^a")]
    [InlineData(@"\mathrm{Tr}[\gamma_a (\slashed{p} + m)]", "4 p_a")]
    [InlineData(@"\mathrm{Tr}[(\slashed{p} + m) (\slashed{p} + m)] - 4 p \cdot p", "4 m^2")]
    [InlineData(@"\mathrm{Tr}[A B C] - \mathrm{Tr}[C A B]", "0")]
    [InlineData(@"\mathrm{Tr}[A [B, C]] - \mathrm{Tr}[[A, B] C]", "0")]
    [InlineData(@"\partial_a (\gamma^a \psi)", @"\gamma^a \partial_a \psi", @"\gamma_a \partial^a \psi")]
    public void Simplifies(string expression, params string[] expected) =>
        Assert.Contains(InD.Simplify(expression), expected);

    [Theory]
    [InlineData(@"\mathrm{Tr}[A B C]", @"\mathrm{Tr}[A C B]")]
    [InlineData(@"\mathrm{Tr}[A \psi]", @"\mathrm{Tr}[\psi A]")]
    [InlineData(@"\mathrm{Tr}[\gamma^a \gamma_a + A]", @"4 D + \mathrm{Tr}[A]")]
    [InlineData(@"\mathrm{Tr}[m]", "4 m")]
    [InlineData(@"\gamma^a \psi \gamma_a", @"D \psi")]
    [InlineData(@"X \gamma^a \gamma_a", "D X")]
    [InlineData(@"\gamma_5 \gamma_a", @"-\gamma_a \gamma_5")]
    public void Keeps_apart_what_may_differ(string first, string second) =>
        Assert.NotEqual("0", InD.Simplify($"{first} - ({second})"));

    [Theory]
    [InlineData(@"\gamma^d \gamma^a \gamma^b \gamma^c \gamma_d", @"-2 \gamma^c \gamma^b \gamma^a")]
    [InlineData(@"2 \eta_{ab} - \gamma_a \gamma_b", @"\gamma_b \gamma_a")]
    [InlineData(@"[\gamma_a, \gamma_b]", @"[\gamma_a, \gamma_b]")]
    [InlineData("[A, B C] - [A, B] C", "B [A, C]")]
    [InlineData("[A, [B, C]] + [B, [C, A]]", "-[C, [A, B]]")]
    [InlineData("A B - B A", "A B - B A")]
    [InlineData("C + A [A, B] + C", "2 C + A [A, B]")]
    public void The_short_form_is_an_authors(string expression, string expected) =>
        Assert.Equal(expected, Evaluated.Checked(InFour, expression, InFour.Shorten));

    [Fact]
    public void A_trace_in_another_dimension_stays() =>
        Assert.StartsWith(@"\mathrm{Tr}", Dirac("3", Plus).Simplify(@"\mathrm{Tr}[\gamma_a \gamma_b \gamma_c]"));

    [Theory]
    [InlineData("4", "")]
    [InlineData("4", "convention clifford: +\nconvention gamma5: +\nconvention epsilon: +")]
    [InlineData("4", "convention clifford: -\nconvention gamma5: +\nconvention epsilon: -")]
    [InlineData("4", "convention clifford: -\nconvention gamma5: -\nconvention epsilon: -")]
    [InlineData("6", "convention clifford: -")]
    [InlineData("D", "convention clifford: +")]
    [Trait("Speed", "Slow")]
    public void Random_products_and_traces_keep_their_values(string dimension, string conventions)
    {
        var (declared, changed) = (Dirac(dimension, conventions), 0);
        for (var seed = 0; seed < 30; seed++)
        {
            var product = RandomProduct(new Random(seed), hasChirality: dimension == "4");
            var expression = seed % 2 == 0 ? product : $@"\mathrm{{Tr}}[{product}]";
            var result = Evaluated.Checked(declared, expression, declared.Simplify);
            Evaluated.Checked(declared, expression, declared.Shorten);
            Assert.Equal(result, declared.Simplify(result));
            changed += result == declared.Canonicalize(expression) ? 0 : 1;
        }

        Assert.InRange(changed, 10, 30);
    }

    [Fact]
    public void The_evaluator_sees_a_wrong_sign()
    {
        const string Trace = @"\mathrm{Tr}[\gamma_a \gamma_b \gamma_c \gamma_d \gamma_5]";
        Assert.Equal(@"4 i \epsilon_{abcd}", Evaluated.Checked(InFour, Trace, InFour.Simplify));
        Assert.False(Evaluated.AreEqual(InFour, Trace, @"-4 i \epsilon_{abcd}", out _));
    }

    [Fact]
    public void Sorting_gives_the_normal_form_of_the_stated_identity()
    {
        // A second identity on the matrices keeps the first from being replaced by sorting.
        var general = Dirac("D", """
            identity \gamma_a \gamma_b + \gamma_b \gamma_a = 2 \eta_{ab}
            identity A \gamma_a = \gamma_a A
            """);
        for (var seed = 0; seed < 40; seed++)
        {
            var product = RandomProduct(new Random(seed), hasChirality: false, most: 4);
            Assert.Equal((product, general.Simplify(product)), (product, InD.Simplify(product)));
        }
    }

    [Theory]
    [InlineData("+", @"\mathrm{Tr}[\gamma_b \gamma_a]")]
    [InlineData("-", @"-\frac{1}{4} \mathrm{Tr}[\gamma^c \gamma^a \gamma^f \gamma^b \gamma^e \gamma^d]")]
    [InlineData(
        "-", @"3 \mathrm{Tr}[\gamma_h \gamma_{a_{10}} \gamma_{a_2} \gamma_a \gamma_c \gamma_b \gamma_e \gamma_d]")]
    public void A_free_trace_prints_as_it_does_the_general_way(string sign, string trace)
    {
        var declared = Dirac("D", $"convention clifford: {sign}");
        var (macros, declarations) = (declared.Surroundings.Macros, declared.Surroundings.Declarations);
        var quick = Calculator.Transform(trace, macros, declarations, (sum, rules) => FreeTrace.Print(
            sum, new Simplifier(Theory.Of(declarations), rules, Budget.ForTerm(default)) { Substitutes = true })!);
        Assert.Equal(declared.Simplify($"{trace} + 0"), quick.Latex);
    }

    [Fact]
    public void Long_traces_are_taken_or_refused()
    {
        Assert.Equal(135_135, InD.Simplify(Trace("abcdefghjklnor")).Count(sign => sign is '+' or '-') + 1);
        Assert.Contains("limit of 14", InD.TrySimplify(Trace("abcdefghjklnorsu")).Error);
        Assert.Contains("limit", InD.TrySimplify(Trace("abcdefghjklnorsu") + " + m").Error);
        Assert.NotEqual("0", Evaluated.Checked(InFour, Trace("abcdefghabcdefgh"), InFour.Simplify));

        static string Trace(string letters) => @"\mathrm{Tr}["
            + string.Concat(letters.Select((x, i) => $@"\gamma{(letters.IndexOf(x) == i ? '_' : '^')}{x} ")) + "]";
    }

    private static Declared Dirac(string dimension, string more) => new($$"""
        indices spacetime: a..h j k l n o r s u, dimension {{dimension}}{{(dimension == "4" ? ", signature +---" : "")}}
        constants: m
        tensor \eta_{ab}: metric, constant
        {{(dimension == "4" ? @"tensor \epsilon_{abcd}: epsilon" : "")}}
        tensor \gamma_a: dirac
        {{(dimension == "6" ? "" : @"tensor \gamma_5: chirality")}}
        tensor p_a
        tensor q_a
        tensor S_{ab}: symmetric
        tensor F_{ab}: antisymmetric
        tensor A: matrix
        tensor B: matrix
        tensor C: matrix
        tensor \psi: noncommuting
        {{more}}
        """);

    private static string RandomProduct(Random random, bool hasChirality, int most = 6)
    {
        var (gammas, hasTensor) = (random.Next(2, most + 1), random.Next(3) == 0);
        var slots = gammas + (hasTensor ? 2 : 0);
        var indices = Evaluated.Indices(random, slots, random.Next(Math.Max(0, (slots - 3) / 2), (slots / 2) + 1));
        var factors = indices[..gammas].Select(index => random.Next(4) switch
        {
            0 when indices.Count(other => other[1] == index[1]) == 1 => $@"\slashed{{{"pq"[random.Next(2)]}}}",
            1 when hasChirality => $@"\gamma{index} \gamma_5",
            _ => $@"\gamma{index}",
        });
        return (hasTensor ? $"{"SF"[random.Next(2)]}{indices[^2]}{{}}{indices[^1]} " : "") + string.Join(' ', factors);
    }
}
