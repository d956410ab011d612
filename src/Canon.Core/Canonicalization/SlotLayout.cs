using System.Runtime.InteropServices;

namespace Canon.Core;

/// <summary>Identical blocks of slots, side by side, that may be exchanged.</summary>
/// <remarks>
/// A block is a factor, except that identical vectors together are one totally (anti)symmetric block.
/// </remarks>
internal readonly record struct Run(int Start, int End, SlotGroup Group, int ExchangeSign);

/// <summary>The slots of the sorted factors, numbered from left to right, with the group that permutes them.</summary>
/// <remarks>
/// An <em>arrangement</em> is an element of that group: it tells for each slot whose index now stands there.
/// </remarks>
internal sealed class SlotLayout
{
    private readonly List<Run> _runs = [];

    public int Count { get; private set; }

    public ReadOnlySpan<Run> Runs => CollectionsMarshal.AsSpan(_runs);

    /// <summary>Where each slot is in the input.</summary>
    public Slot[] Origin { get; } = new Slot[Canonicalizer.MaxSlots];

    /// <summary>The first slot of each slot's subset.</summary>
    public int[] Leader { get; } = new int[Canonicalizer.MaxSlots];

    /// <summary>The next slot of each slot's subset, or -1 after the last.</summary>
    public int[] Next { get; } = new int[Canonicalizer.MaxSlots];

    /// <summary>The sign of a transposition in each slot's subset.</summary>
    public int[] SubsetSign { get; } = new int[Canonicalizer.MaxSlots];

    public void Lay(FactorOrder order)
    {
        Count = 0;
        _runs.Clear();
        for (int first = 0, end; first < order.Sources.Length; first = end)
        {
            end = order.EndOfRun(first);
            if (order.TensorAt(first) is { Rank: > 0 } tensor)
                AddRun(tensor, order.Sources[first..end]);
        }
    }

    /// <summary>The sign that an arrangement has in the slot group.</summary>
    public int SignOf(ReadOnlySpan<int> arrangement)
    {
        Span<int> inner = stackalloc int[Count];
        Span<int> blocks = stackalloc int[Count];
        var sign = 1;
        foreach (var run in Runs)
        {
            var (rank, count) = (run.Group.Rank, 0);
            for (var start = run.Start; start < run.End; start += rank)
            {
                var source = blocks[count++] = (arrangement[start] - run.Start) / rank;
                var isTurned = false;
                for (var i = 0; i < rank; i++)
                    isTurned |= (inner[i] = arrangement[start + i] - run.Start - source * rank) != i;
                sign *= isTurned ? run.Group.SignOf(inner[..rank]) : 1;
            }

            if (run.ExchangeSign < 0)
                sign *= Permutations.SortForParity(blocks[..count]);
        }

        return sign;
    }

    /// <summary>Reports a zero in terms of the input.</summary>
    public CanonicalResult.Zero Zero(ZeroReason reason, params ReadOnlySpan<int> slots)
    {
        var origins = new Slot[slots.Length];
        Span<int> factors = stackalloc int[slots.Length];
        var count = 0;
        for (var i = 0; i < slots.Length; i++)
        {
            origins[i] = Origin[slots[i]];
            if (!factors[..count].Contains(origins[i].Factor))
                factors[count++] = origins[i].Factor;
        }

        factors[..count].Sort();
        return new(
            reason,
            ImmutableArray.Create<int>(factors[..count]),
            ImmutableCollectionsMarshal.AsImmutableArray(origins));
    }

    private void AddRun(Tensor tensor, ReadOnlySpan<int> factors)
    {
        var sign = tensor.Commutation == Commutation.Anticommuting ? -1 : 1;
        var symmetry = tensor.Rank > 1 ? tensor.Symmetry
            : sign > 0 ? SlotSymmetry.Symmetric(factors.Length) : SlotSymmetry.Antisymmetric(factors.Length);
        var start = Count;
        foreach (var factor in factors)
        {
            for (var position = 0; position < tensor.Rank; position++)
                Origin[Count++] = new(factor, position);
        }

        _runs.Add(new(start, Count, symmetry.Group, sign));
        var subsets = symmetry.Group.Subsets;
        for (var block = start; block < Count; block += symmetry.Rank)
        {
            for (var i = 0; i < subsets.Leader.Length; i++)
            {
                Leader[block + i] = block + subsets.Leader[i];
                Next[block + i] = subsets.Next[i] < 0 ? -1 : block + subsets.Next[i];
                SubsetSign[block + i] = subsets.Sign[i];
            }
        }
    }
}
