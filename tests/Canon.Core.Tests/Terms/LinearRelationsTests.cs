namespace Canon.Core.Tests;

public class LinearRelationsTests
{
    private const int Size = 7;

    private static readonly Monomial[] Monomials =
    [
        .. Enumerable.Range(0, Size).Select(i => new Term(1, new Factor(new Tensor($"x{i}", SlotSymmetry.None(0)))))
            .Select(term => ((CanonicalResult.Canonical)Canonicalizer.Canonicalize(term)).Monomial),
    ];

    [Fact]
    public void The_normal_form_depends_only_on_the_span_of_the_relations()
    {
        for (var seed = 0; seed < 200; seed++)
        {
            var random = new Random(seed);
            int[][] rows = [.. Enumerable.Range(0, 5).Select(_ => random.GetItems([0, 0, 0, 1, -1, 2], Size))];
            var (given, shifted) = (rows[0], rows[0].Zip(rows[1], (own, other) => own + (3 * other)).ToArray());
            var (forwards, backwards) = (Relations(rows[1..]), Relations([.. rows[1..].Reverse()]));

            Assert.True(
                forwards
                    .Reduce(Sum(given))
                    .ToSortedTerms()
                    .SequenceEqual(backwards.Reduce(Sum(shifted)).ToSortedTerms()),
                $"seed {seed}");
            Assert.False(
                forwards.Add(Sum([.. rows[2].Zip(rows[3], (first, second) => first - second)])),
                $"seed {seed}");
            Assert.Equal(
                Size - forwards.Rank,
                Monomials.Index().Count(one => forwards.Reduce(Unit(one.Index)).CoefficientOf(one.Item) == 1));
        }
    }

    [Fact]
    public void A_relation_eliminates_its_greatest_monomial()
    {
        var reversed = new LinearRelations(Comparer<Monomial>.Create((left, right) => right.CompareTo(left)));
        reversed.Add(Sum([1, -2]));

        Assert.Equal(new Rational(1, 2), Relations([[1, -2]]).Reduce(Unit(1)).CoefficientOf(Monomials[0]));
        Assert.Equal(2, reversed.Reduce(Unit(0)).CoefficientOf(Monomials[1]));
    }

    private static LinearRelations Relations(int[][] rows)
    {
        var relations = new LinearRelations();
        Array.ForEach(rows, row => relations.Add(Sum(row)));
        return relations;
    }

    private static MonomialSum Unit(int position) => Sum([.. new int[position], 1]);

    private static MonomialSum Sum(int[] coefficients)
    {
        var sum = new MonomialSum();
        foreach (var (coefficient, monomial) in coefficients.Zip(Monomials))
            sum.Add(coefficient, monomial);
        return sum;
    }
}
