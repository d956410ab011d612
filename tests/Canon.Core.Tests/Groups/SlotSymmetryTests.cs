using System.Numerics;

namespace Canon.Core.Tests;

public class SlotSymmetryTests
{
    [Fact]
    public void Random_groups_agree_with_the_closure_of_their_generators()
    {
        var (source, random) = (new RandomTerms(1), new Random(1));
        for (var i = 0; i < 600; i++)
        {
            var rank = random.Next(7);
            SignedPermutation[] generators =
            [
                .. Enumerable.Range(0, random.Next(4)).Select(_ => source.Permutation(rank)),
            ];
            var symmetry = SlotSymmetry.Generate(rank, generators);
            var elements = BruteForce.Closure(rank, generators);
            var probe = source.Permutation(rank);
            var respelled = SlotSymmetry.Generate(
                rank,
                [.. elements.Take(3), .. generators.Select(g => g.Inverse()).Reverse()]);

            Assert.True(
                elements.Count == symmetry.Order && elements.Count == symmetry.Elements().Count(),
                $"Order of {symmetry}");
            Assert.True(
                elements.SetEquals(symmetry.Elements()) && elements.All(symmetry.Contains),
                $"Elements of {symmetry}");
            Assert.True(elements.Contains(probe) == symmetry.Contains(probe), $"{probe} in {symmetry}");
            Assert.True(
                elements.Contains(SignedPermutation.Cycle(rank, [], -1)) == symmetry.ForcesZero,
                $"Zero of {symmetry}");
            Assert.True(
                symmetry.Equals(respelled) && symmetry.GetHashCode() == respelled.GetHashCode(),
                $"Respelling {symmetry}");
            var extended = SlotSymmetry.Generate(rank, [.. generators, probe]);
            Assert.True(elements.Contains(probe) == symmetry.Equals(extended), $"{symmetry} and {probe}");
            AssertOrbitsAndSubsets(symmetry, elements);
        }
    }

    [Fact]
    public void Riemann_has_eight_elements_and_two_antisymmetric_pairs()
    {
        Assert.Equal(8, SlotSymmetry.Riemann.Order);
        Assert.Equal("-0,1 -2,3", SubsetsOf(SlotSymmetry.Riemann));
    }

    [Fact]
    public void A_direct_product_puts_one_group_in_front_of_the_other()
    {
        var product = SlotSymmetry.DirectProduct(SlotSymmetry.Symmetric(2), SlotSymmetry.Riemann);
        Assert.Equal(16, product.Order);
        Assert.Equal("+0,1 -2,3 -4,5", SubsetsOf(product));
    }

    [Fact]
    public void Named_symmetries_may_cover_some_of_the_slots()
    {
        Assert.Equal("-0,2,3", SubsetsOf(SlotSymmetry.Antisymmetric(5, [3, 0, 2])));
        Assert.Equal("+1,4", SubsetsOf(SlotSymmetry.Symmetric(5, [1, 4])));
        Assert.Equal(3, SlotSymmetry.Cyclic(5, [0, 2, 4]).Order);
    }

    [Fact]
    public void Finds_total_symmetry_at_rank_128_from_generators_that_hide_it()
    {
        var swap = SignedPermutation.Cycle(128, [0, 1], -1);
        var rotation = SignedPermutation.Cycle(128, [.. Enumerable.Range(0, 128)], -1);
        var symmetry = SlotSymmetry.Generate(128, rotation, swap * rotation);
        Assert.Equal(SlotSymmetry.Antisymmetric(128), symmetry);
        Assert.Equal(Factorial(128), symmetry.Order);
    }

    [Fact]
    public void Counts_pairwise_symmetry_at_rank_128() => Assert.Equal(Factorial(64), Families.Pairwise(128).Order);

    [Fact]
    public void Counts_the_Mathieu_group_on_eleven_points() => Assert.Equal(7920, SlotSymmetry.Generate(11,
        SignedPermutation.Cycle(11, [.. Enumerable.Range(0, 11)]),
        SignedPermutation.Cycle(11, [2, 6, 10, 7]) * SignedPermutation.Cycle(11, [3, 9, 4, 5])).Order);

    [Fact]
    public void Refuses_a_group_that_would_fill_the_memory() =>
        Assert.Throws<SymmetryLimitException>(() =>
            SlotSymmetry.Generate(
                1999,
                SignedPermutation.Cycle(1999, [.. Enumerable.Range(0, 1999)]),
                SignedPermutation.Cycle(1999, [0, 1, 2])));

    [Fact]
    public void Rejects_what_is_no_signed_permutation()
    {
        Assert.Throws<ArgumentException>(() => new SignedPermutation([0, 0]));
        Assert.Throws<ArgumentException>(() => new SignedPermutation([0, 2]));
        Assert.Throws<ArgumentOutOfRangeException>(() => new SignedPermutation([1, 0], 0));
        Assert.Throws<ArgumentException>(() => SlotSymmetry.Symmetric(3, [1, 1]));
        Assert.Throws<ArgumentException>(() => SlotSymmetry.Generate(3, new SignedPermutation([1, 0])));
    }

    private static void AssertOrbitsAndSubsets(SlotSymmetry symmetry, HashSet<SignedPermutation> elements)
    {
        var slots = Enumerable.Range(0, symmetry.Rank).ToArray();
        foreach (var slot in slots)
            Assert.Equal(
                elements.Select(g => g.Images[slot]).Distinct().Order(),
                symmetry.Orbits.Single(o => o.Contains(slot)));
        foreach (var (first, second) in slots.SelectMany(second => slots[..second].Select(first => (first, second))))
        {
            var signs = new[] { 1, -1 }.Where(sign =>
                elements.Contains(SignedPermutation.Cycle(symmetry.Rank, [first, second], sign)));
            var subset = symmetry.Subsets.SingleOrDefault(subset =>
                subset.Slots.Contains(first) && subset.Slots.Contains(second));
            Assert.True(
                subset is null ? !signs.Any() : signs.Contains(subset.Sign),
                $"Slots {first}, {second} of {symmetry}");
        }
    }

    private static string SubsetsOf(SlotSymmetry symmetry) =>
        string.Join(
            ' ',
            symmetry.Subsets.Select(subset => (subset.Sign < 0 ? "-" : "+") + string.Join(',', subset.Slots)));

    private static BigInteger Factorial(int n) =>
        Enumerable.Range(1, n).Aggregate(BigInteger.One, (product, k) => product * k);
}
