namespace Canon.Core.Tests;

/// <summary>The families of terms that are hard for canonicalizers. Tests and benchmarks share them.</summary>
internal static class Families
{
    private static readonly IndexSet Set = new("spacetime");

    public static Tensor Riemann { get; } = new("R", SlotSymmetry.Riemann);

    public static Tensor FieldStrength { get; } = new("F", SlotSymmetry.Antisymmetric(2));

    /// <summary>Symmetry under exchanging the pairs of slots (0 1), (2 3), ... as wholes.</summary>
    public static SlotSymmetry Pairwise(int rank) =>
        SlotSymmetry.Generate(
            rank,
            Enumerable
                .Range(0, rank / 2 - 1)
                .Select(pair =>
                    SignedPermutation.Cycle(rank, [2 * pair, 2 * pair + 2])
                    * SignedPermutation.Cycle(rank, [2 * pair + 1, 2 * pair + 3])));

    public static Tensor[] Copies(Tensor tensor, int count) => [.. Enumerable.Repeat(tensor, count)];

    /// <summary>Contracts each two consecutive slots of a list.</summary>
    public static Term Contract(IReadOnlyList<Tensor> tensors, IReadOnlyList<int> slots)
    {
        var indices = new TensorIndex[slots.Count];
        for (var i = 0; i < slots.Count; i++)
            indices[slots[i]] = TensorIndex.Named(Set, $"a{i / 2}", i % 2 == 0 ? Height.Lower : Height.Upper);
        return Terms.Fill(tensors, indices);
    }

    public static Term Free(Tensor tensor, Random random) =>
        Terms.Fill([tensor], Shuffled(0, tensor.Rank, random).Select(i => Set.Lower($"a{i:000}")));

    public static Term RandomlyContracted(IReadOnlyList<Tensor> tensors, Random random) =>
        Contract(tensors, Shuffled(0, tensors.Sum(tensor => tensor.Rank), random));

    /// <summary>Every dummy joins the first half of the slots to the second.</summary>
    public static Term Frustrated(IReadOnlyList<Tensor> tensors, Random random)
    {
        var half = tensors.Sum(tensor => tensor.Rank) / 2;
        return Contract(tensors, [.. Shuffled(half, half, random).SelectMany((slot, i) => new[] { i, slot })]);
    }

    /// <summary>A product of traces of powers of a matrix: the lengths 2, 2 give (tr F^2)^2.</summary>
    public static Term Traces(Tensor matrix, params int[] lengths)
    {
        var slots = new List<int>();
        foreach (var length in lengths)
        {
            var start = slots.Count;
            slots.AddRange(Enumerable.Range(1, 2 * length).Select(i => start + i % (2 * length)));
        }

        return Contract(Copies(matrix, lengths.Sum()), slots);
    }

    /// <summary>A power of the full contraction of a tensor with itself.</summary>
    public static Term Squares(Tensor tensor, int power) => Contract(Copies(tensor, 2 * power),
    [
        .. from square in Enumerable.Range(0, power)
           from slot in Enumerable.Range(2 * square * tensor.Rank, tensor.Rank)
           from end in new[] { slot, slot + tensor.Rank }
           select end,
    ]);

    /// <summary>Copies of a matrix, each with one leg on the first tensor and the other on the last.</summary>
    public static Term Bridged(Tensor first, Tensor matrix, Tensor last, Random random)
    {
        var count = first.Rank;
        var slots = Shuffled(3 * count, count, random)
            .SelectMany((slot, i) => new[] { i, count + 2 * i, count + 2 * i + 1, slot });
        return Contract([first, .. Copies(matrix, count), last], [.. slots]);
    }

    private static int[] Shuffled(int start, int count, Random random)
    {
        var items = Enumerable.Range(start, count).ToArray();
        random.Shuffle(items);
        return items;
    }
}
