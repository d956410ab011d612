using System.Numerics;

namespace Canon.Core.Tests;

/// <summary>Seeded random slot groups and terms, with every kind of index and commutation.</summary>
internal sealed class RandomTerms(int seed)
{
    private static readonly IndexSet[] Sets =
    [
        new("p"), new("q", Metric.Antisymmetric), new("r", Metric.None), new("s", Metric.Euclidean),
        new("t", Metric.Antisymmetric, upperFirst: true), new("u", Metric.None, upperFirst: true),
    ];

    private readonly Random _random = new(seed);

    public SignedPermutation Permutation(int rank)
    {
        var images = Shuffled(rank);
        var sign = _random.Next(3) == 0 ? -1 : 1;
        return _random.Next(4) switch
        {
            0 => new(images, sign),
            1 => SignedPermutation.Cycle(rank, images.AsSpan(0, _random.Next(rank + 1)), sign),
            2 when rank >= 4 => SignedPermutation.Cycle(rank, images.AsSpan(0, 2), sign)
                * SignedPermutation.Cycle(rank, images.AsSpan(2, 2)),
            _ => SignedPermutation.Cycle(rank, images.AsSpan(0, Math.Min(rank, 2)), sign),
        };
    }

    public SlotSymmetry Symmetry(int rank)
    {
        var symmetry = _random.Next(9) switch
        {
            0 => SlotSymmetry.None(rank),
            1 => SlotSymmetry.Symmetric(rank),
            2 => SlotSymmetry.Antisymmetric(rank),
            3 => SlotSymmetry.Cyclic(rank),
            4 or 5 when rank == 4 => SlotSymmetry.Riemann,
            _ => SlotSymmetry.Generate(
                rank,
                [.. Enumerable.Range(0, _random.Next(1, 4)).Select(_ => Permutation(rank))]),
        };
        return symmetry.ForcesZero && _random.Next(50) > 0 ? Symmetry(rank) : symmetry;
    }

    /// <summary>A term of at most so many slots, whose slot group has at most so many elements.</summary>
    public Term Term(int maxSlots, BigInteger? maxOrder = null)
    {
        while (true)
        {
            var copies = _random.Next(2) == 0 ? _random.Next(2, 2 + maxSlots / 6) : 1;
            var tensors = Tensors(maxSlots / copies);
            var order = tensors
                .CountBy(tensor => tensor)
                .Aggregate(BigInteger.One, (product, type) =>
                    Enumerable
                        .Range(1, type.Value * copies)
                        .Aggregate(product, (soFar, k) => soFar * k * type.Key.Symmetry.Order));
            if (order > maxOrder)
                continue;

            // Copies of one piece, apart or joined in a ring, make the symmetric terms that are rare by chance.
            // Rewiring them makes near misses.
            var piece = Indices(tensors.Sum(tensor => tensor.Rank));
            var shifts = _random.GetItems([.. Enumerable.Range(0, _random.Next(2) == 0 ? copies : 1)], piece.Length);
            var indices = Enumerable
                .Range(0, copies)
                .SelectMany(copy => piece.Select((index, slot) => Copy(index, (copy + shifts[slot]) % copies)))
                .ToArray();
            for (var swaps = _random.Next(-1, 3); swaps > 0 && indices.Length > 0; swaps--)
            {
                var (i, j) = (_random.Next(indices.Length), _random.Next(indices.Length));
                (indices[i], indices[j]) = (indices[j], indices[i]);
            }

            return Terms.Fill(Enumerable.Repeat(tensors, copies).SelectMany(copy => copy), indices);
        }
    }

    private static TensorIndex Copy(TensorIndex index, int copy) =>
        index.Set is { } set ? TensorIndex.Named(set, $"{index.Name}{copy}", index.Height, index.IsLocked) : index;

    private List<Tensor> Tensors(int maxSlots)
    {
        var types = Enumerable.Range(0, _random.Next(1, 4))
            .Select(i => new Tensor($"{(char)('A' + i)}", Symmetry(Rank()), Statistics())).ToArray();
        var tensors = new List<Tensor>();
        for (var (tries, slots) = (_random.Next(1, maxSlots + 2), 0); tries > 0; tries--)
        {
            var tensor = types[_random.Next(types.Length)];
            if (slots + Math.Max(tensor.Rank, 1) > maxSlots)
                continue;
            tensors.Add(tensor);
            slots += Math.Max(tensor.Rank, 1);
        }

        return tensors.Count > 0 ? tensors : Tensors(maxSlots);
    }

    private int Rank() => _random.GetItems([0, 1, 1, 2, 2, 2, 3, 3, 3, 4, 4, 4, 4, 5, 6, 6, 7], 1)[0];

    private Commutation Statistics() => _random.Next(12) switch
    {
        0 => Commutation.Barrier,
        1 => Commutation.Noncommuting,
        < 5 => Commutation.Anticommuting,
        _ => Commutation.Commuting,
    };

    private TensorIndex[] Indices(int count)
    {
        var sets = _random.GetItems(Sets, _random.Next(3) == 0 ? 3 : 1);
        var (unpairedOdds, lockOdds) = (_random.Next(2) * 0.3, _random.Next(4) == 0 ? 0.3 : 0);
        var indices = new List<TensorIndex>();
        while (indices.Count < count)
        {
            var (set, name) = (
                sets[_random.Next(sets.Length)],
                $"{(char)('a' + indices.Count % 26)}{indices.Count / 26}");
            if (indices.Count + 1 == count || _random.NextDouble() < unpairedOdds)
            {
                indices.Add(
                    _random.Next(2) == 0
                        ? TensorIndex.Named(set, name, AnyHeight())
                        : TensorIndex.Component($"{_random.Next(2)}", AnyHeight()));
                continue;
            }

            indices.Add(TensorIndex.Named(set, name, Height.Lower, _random.NextDouble() < lockOdds));
            indices.Add(TensorIndex.Named(set, name, set.Metric == Metric.Euclidean ? AnyHeight() : Height.Upper));
        }

        return [.. Shuffled(count).Select(i => indices[i])];
    }

    private Height AnyHeight() => (Height)_random.Next(2);

    private int[] Shuffled(int count)
    {
        var items = Enumerable.Range(0, count).ToArray();
        _random.Shuffle(items);
        return items;
    }
}
