using static Canon.Core.Tests.Families;

namespace Canon.Core.Tests;

/// <summary>Keeping one state for all orders of twins may change the time, but no result.</summary>
public class TwinsTests
{
    private static readonly IndexSet[] Sets =
        [new("p"), new("q", Metric.Antisymmetric), new("r", Metric.None), new("s", Metric.Euclidean)];

    [Theory]
    [InlineData(4, 2, false, true)]
    [InlineData(5, 3, true, true)]
    [InlineData(3, 2, false, false)]
    public void Finds_the_units_of_a_group(int count, int width, bool inColumns, bool areFound)
    {
        var units = Exchanging(count, width, inColumns, sign: 1).Group.Units;
        Assert.Equal(areFound ? (count, width) : default, (units?.Count ?? 0, units?.Width ?? 0));
    }

    [Fact]
    public void Other_groups_have_no_units() =>
        Assert.All(
            [SlotSymmetry.Cyclic(8), SlotSymmetry.Symmetric(8), SlotSymmetry.Riemann, SlotSymmetry.None(8)],
            symmetry => Assert.Null(symmetry.Group.Units));

    [Fact]
    public void Gives_the_form_of_the_plain_search_wherever_the_budget_ends()
    {
        var random = new Random(1);
        var isLeast = new List<bool>();
        for (var i = 0; i < 2500; i++)
        {
            var term = Contracted(Tensors(random), random);
            var least = (long)Math.Pow(10, 3 + 2 * random.NextDouble());
            var budgets = new Budgets(Direct: 0, Graph: 3_000_000, least);
            var (plain, quick) = (Outcome(term, budgets, seesTwins: false), Outcome(term, budgets, seesTwins: true));
            Assert.True(plain == quick, $"Case {i}, {budgets}: {term.Describe()}\n{plain}\n{quick}");
            isLeast.Add(plain.IsLeast);
        }

        Assert.InRange(isLeast.Count(flag => flag), 500, 2000);
    }

    [Fact]
    public void Gives_that_form_to_large_terms_under_the_usual_budgets()
    {
        var random = new Random(2);
        foreach (var rank in new[] { 32, 48, 64 })
        {
            Tensor[] tensors = [new("T", Pairwise(rank)), new("U", Pairwise(rank))];
            for (var i = 0; i < 20; i++)
            {
                var (term, budgets) = (RandomlyContracted(tensors, random), Budgets.For(2 * rank));
                Assert.Equal(Outcome(term, budgets, seesTwins: false), Outcome(term, budgets, seesTwins: true));
            }
        }
    }

    private static (string Form, bool IsLeast) Outcome(Term term, Budgets budgets, bool seesTwins) =>
        new Engine { Budgets = budgets, SeesTwins = seesTwins }.Canonicalize(term, default) switch
        {
            CanonicalResult.Canonical form => (form.ToString(), form.IsLeast),
            var other => (other.GetType().Name, false),
        };

    private static SlotSymmetry Exchanging(int count, int width, bool inColumns, int sign, int fixedSlots = 0)
    {
        var rank = fixedSlots + count * width;
        return SlotSymmetry.Generate(rank, Enumerable.Range(1, count - 1).Select(unit => Enumerable.Range(0, width)
            .Select(i => SignedPermutation.Cycle(rank, [SlotOf(unit - 1, i), SlotOf(unit, i)], i == 0 ? sign : 1))
            .Aggregate((left, right) => left * right)));

        int SlotOf(int unit, int i) => fixedSlots + (inColumns ? i * count + unit : unit * width + i);
    }

    private static Tensor[] Tensors(Random random)
    {
        var first = new Tensor("T", Exchanging(
            random.Next(4, 10), width: 2 + random.Next(5) / 4, inColumns: random.Next(4) == 0,
            sign: random.Next(5) == 0 ? -1 : 1, fixedSlots: random.Next(5) / 4));
        return random.Next(6) switch
        {
            0 => [first, new("U", SlotSymmetry.None(first.Rank))],
            1 => [first, new("U", SlotSymmetry.Cyclic(first.Rank)), FieldStrength],
            2 => [first, .. Copies(new("M", SlotSymmetry.None(2)), first.Rank / 2)],
            _ => [first, new("U", first.Symmetry)],
        };
    }

    /// <summary>Half of the terms have nearly every pair across their middle, which makes the most twins.</summary>
    private static Term Contracted(Tensor[] tensors, Random random)
    {
        var slots = Enumerable.Range(0, tensors.Sum(tensor => tensor.Rank)).ToArray();
        var (half, indices) = (slots.Length / 2, new TensorIndex[slots.Length]);
        random.Shuffle(slots.AsSpan(random.Next(2) * (half - random.Next(4))));
        Array.Fill(indices, TensorIndex.Component("0", Height.Lower));
        var sets = random.GetItems(Sets, 1 + random.Next(5) / 4);
        for (var pair = random.Next(4) == 0 ? 2 : 0; pair < half; pair++)
        {
            var set = sets[random.Next(sets.Length)];
            (indices[slots[pair]], indices[slots[half + pair]]) = (set.Lower($"a{pair}"), set.Upper($"a{pair}"));
        }

        return Terms.Fill(tensors, indices);
    }
}
