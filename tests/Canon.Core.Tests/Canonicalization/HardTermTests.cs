using static Canon.Core.Tests.Families;

namespace Canon.Core.Tests;

/// <summary>Terms far beyond the references, on which a plain search takes factorial time.</summary>
public class HardTermTests
{
    private static readonly Tensor Matrix = new("h", SlotSymmetry.Symmetric(2)),
        Cubic = new("d", SlotSymmetry.Symmetric(3));

    private static readonly Tensor Handed = new("H", SlotSymmetry.Generate(4, new([1, 2, 0, 3]), new([0, 2, 3, 1])));

    private static readonly Dictionary<string, Func<Random, Term>> NonZero = new()
    {
        ["symmetric, frustrated"] = random => Frustrated(Two(SlotSymmetry.Symmetric(64)), random),
        ["symmetric, random"] = random => RandomlyContracted(Two(SlotSymmetry.Symmetric(64)), random),
        ["antisymmetric, frustrated"] = random => Frustrated(Two(SlotSymmetry.Antisymmetric(64)), random),
        ["pairwise, frustrated"] = random => Frustrated(Two(Pairwise(64)), random),
        ["pairwise, random"] = random => RandomlyContracted(Two(Pairwise(64)), random),
        ["cyclic"] = random => Frustrated(Two(SlotSymmetry.Cyclic(64)), random),
        ["50 Riemanns"] = random =>
            Enumerable
                .Range(0, 1000)
                .Select(_ => RandomlyContracted(Copies(Riemann, 50), random))
                .First(term => Canonicalizer.Canonicalize(term) is CanonicalResult.Canonical),
        ["(FF)^32"] = _ => Squares(FieldStrength, 32),
        ["(RR)^16"] = _ => Squares(Riemann, 16),
        ["tr F^64"] = _ => Traces(FieldStrength, 64),
        ["S h^16 T"] = random =>
            Bridged(new("S", SlotSymmetry.Symmetric(16)), Matrix, new("T", SlotSymmetry.None(16)), random),
        ["S h^16 S"] = random =>
            Bridged(new("S", SlotSymmetry.Symmetric(16)), Matrix, new("S", SlotSymmetry.Symmetric(16)), random),
        ["handed tensors around a hub"] = random =>
            Frustrated([new("S", SlotSymmetry.Symmetric(80)), .. Copies(Handed, 20)], random),
        ["cubic graph"] = random => RandomlyContracted(Copies(Cubic, 40), random),
    };

    public static TheoryData<string> Names => [.. NonZero.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Prints_alike_in_any_spelling_and_settles(string family)
    {
        var random = new Random(6);
        var term = NonZero[family](random);
        var result = Form(term);
        for (var i = 0; i < 3; i++)
            Assert.Equal(result.ToString(), Form(term.Respell(random)).ToString());
        Assert.Equal(result.ToString(), Form(result.ToTerm()).ToString());
    }

    [Fact]
    public void Tells_apart_terms_that_look_alike_from_every_factor()
    {
        int[][] cycles =
        [
            [24],
            [12, 12],
            [10, 14],
            [8, 8, 8],
            [6, 8, 10],
            [4, 4, 4, 4, 4, 4],
            [4, 4, 4, 4, 8],
            [2, 4, 4, 4, 4, 6],
        ];
        Assert.Distinct(cycles.Select(lengths => Form(Traces(FieldStrength, lengths)).Monomial));
    }

    [Fact]
    public void Tells_apart_strongly_regular_graphs_with_equal_parameters()
    {
        var random = new Random(7);
        var rook = OnTorus([(0, 1), (0, 2), (0, 3), (1, 0), (2, 0), (3, 0)]);
        var shrikhande = OnTorus([(0, 1), (0, 3), (1, 0), (3, 0), (1, 1), (3, 3)]);
        Assert.NotEqual(Form(rook).Monomial, Form(shrikhande).Monomial);
        Assert.Equal(Form(rook).Monomial, Form(rook.Respell(random)).Monomial);
        Assert.Equal(Form(shrikhande).Monomial, Form(shrikhande.Respell(random)).Monomial);
    }

    [Fact]
    public void Finds_one_odd_trace_among_many_even_ones()
    {
        var term = Traces(FieldStrength, 2, 2, 2, 2, 4, 4, 4, 6, 6, 9).Respell(new Random(8));
        Assert.Equal(9, Assert.IsType<CanonicalResult.Zero>(Canonicalizer.Canonicalize(term)).Factors.Length);
    }

    [Fact]
    public void Equal_odd_components_square_to_zero()
    {
        var odd = new Tensor("psi", SlotSymmetry.None(2), Commutation.Anticommuting);
        Assert.IsType<CanonicalResult.Canonical>(Canonicalizer.Canonicalize(Traces(odd, 3, 5, 7, 9, 11, 13)));
        Assert.IsType<CanonicalResult.Zero>(Canonicalizer.Canonicalize(Traces(odd, 3, 5, 7, 9, 11, 13, 11)));
    }

    [Fact]
    public void High_powers_of_a_scalar_keep_their_least_form()
    {
        foreach (var term in new[] { Squares(FieldStrength, 32), Squares(Riemann, 8) })
        {
            var result = Form(term.Respell(new Random(9)));
            Assert.True(result.IsLeast);
            Assert.Equal(1, result.Coefficient);
            Assert.Equal(
                term.Factors.SelectMany(factor => factor.Indices).Select(index => (index.Name!, index.Height)),
                result
                    .Monomial.Factors.SelectMany(factor => factor.Indices)
                    .Select(index => ($"a{index.Number}", index.Height)));
        }
    }

    [Fact]
    public void Gives_up_rather_than_guess()
    {
        var mathieu = SlotSymmetry.Generate(
            11, new([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 0]), new([0, 1, 6, 9, 5, 3, 10, 2, 8, 4, 7]));
        var term = Frustrated(Two(mathieu), new Random(1));
        var engine = new Engine { Budgets = Budgets.For(22) with { Graph = 1_000_000, Least = 100_000 } };
        Assert.IsType<CanonicalResult.LimitExceeded>(engine.Canonicalize(term, default));
    }

    [Fact]
    public void Says_so_when_a_form_may_not_be_least() =>
        Assert.False(Form(NonZero["pairwise, frustrated"](new Random(10))).IsLeast);

    private static CanonicalResult.Canonical Form(Term term) =>
        Assert.IsType<CanonicalResult.Canonical>(Canonicalizer.Canonicalize(term));

    private static Tensor[] Two(SlotSymmetry symmetry) => [new("T", symmetry), new("U", symmetry)];

    // A symmetric tensor at each point of a 4 by 4 torus, contracted with those at the given offsets.
    private static Term OnTorus((int X, int Y)[] offsets)
    {
        var used = new int[16];
        var slots =
            from point in Enumerable.Range(0, 16)
            from offset in offsets
            let neighbour = (point / 4 + offset.X) % 4 * 4 + (point + offset.Y) % 4
            where point < neighbour
            from end in new[] { point, neighbour }
            select 6 * end + used[end]++;
        return Contract(Copies(new("S", SlotSymmetry.Symmetric(6)), 16), [.. slots]);
    }
}
