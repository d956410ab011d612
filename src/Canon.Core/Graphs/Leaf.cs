namespace Canon.Core;

/// <summary>A component of a term, arranged by its own symmetries to follow one total order of its vertices.</summary>
internal sealed class Leaf(SlotLayout layout, Labels labels, ComponentGraph graph, int[] placeOfSlot)
{
    // Slots, runs and vertices are all fewer than 2^11, and classes fewer than 2^25, so several fit into one sort key.
    private const int Bits = 11;
    private const int Mask = (1 << Bits) - 1;

    private readonly int[] _ranked = new int[graph.SlotCount];
    private readonly long[] _blockKeys = new long[graph.Blocks.Count];
    private int _sign;

    /// <summary>The slots of the component, in their new order.</summary>
    public int[] Slots { get; } = new int[graph.SlotCount];

    /// <summary>
    /// For each of <see cref="Slots"/> its run, vertex, class and partner. Equal only for equal components.
    /// </summary>
    public long[] Certificate { get; } = new long[graph.SlotCount];

    private int Sign => _sign != 0 ? _sign : _sign = FindSign();

    public int RunAt(int place) => (int)Certificate[place] & Mask;

    public void Arrange(int[] rankOfVertex)
    {
        _sign = 0;
        ArrangeBlocks(rankOfVertex);
        var start = 0;
        foreach (var key in _blockKeys)
        {
            var block = graph.Blocks[(int)(key >> Bits) & Mask];
            var group = graph.GroupOf(block);
            var slots = Slots.AsSpan(start, group.Rank);
            for (var i = 0; i < slots.Length; i++)
                slots[i] = block.Start + (_ranked[((int)key & Mask) + i] & Mask);
            SortSubsets(slots, group.Subsets, rankOfVertex);
            Certificate.AsSpan(start, group.Rank).Fill(block.Run);
            start += group.Rank;
        }

        Certify(rankOfVertex);
    }

    /// <summary>
    /// Turns each block so that its least vertices come first, and sorts the blocks of each run by them.
    /// </summary>
    private void ArrangeBlocks(int[] rankOfVertex)
    {
        for (int number = 0, start = 0; number < _blockKeys.Length; number++)
        {
            var block = graph.Blocks[number];
            var group = graph.GroupOf(block);
            var ranked = _ranked.AsSpan(start, group.Rank);
            for (var i = 0; i < ranked.Length; i++)
                ranked[i] = (rankOfVertex[graph.VertexOf(block.Start + i)] << Bits) + i;
            group.Minimize(ranked);
            _blockKeys[number] = Pack(block.Run, ranked[0] >> Bits, number, start);
            start += group.Rank;
        }

        _blockKeys.AsSpan().Sort();
    }

    // Parallel contractions are sorted by their lesser slot, so that both of their ends come out in the same order.
    private void SortSubsets(Span<int> slots, SubsetPartition subsets, int[] rankOfVertex)
    {
        Span<long> keys = stackalloc long[slots.Length];
        for (var leader = 0; leader < slots.Length; leader++)
        {
            if (subsets.Leader[leader] != leader || subsets.Next[leader] < 0)
                continue;

            var count = 0;
            for (var i = leader; i >= 0; i = subsets.Next[i])
            {
                var (slot, partner) = (slots[i], labels.Partner[slots[i]] < 0 ? slots[i] : labels.Partner[slots[i]]);
                keys[count++] = Pack(
                    labels.Class[slot],
                    rankOfVertex[graph.VertexOf(partner)],
                    Math.Min(slot, partner),
                    slot);
            }

            if (count > 2)
                keys[..count].Sort();
            else if (keys[0] > keys[1])
                (keys[0], keys[1]) = (keys[1], keys[0]);
            for (int i = leader, k = 0; i >= 0; i = subsets.Next[i])
                slots[i] = (int)keys[k++] & Mask;
        }
    }

    private void Certify(int[] rankOfVertex)
    {
        for (var place = 0; place < Slots.Length; place++)
            placeOfSlot[Slots[place]] = place;
        for (var place = 0; place < Slots.Length; place++)
        {
            var (slot, partner) = (Slots[place], labels.Partner[Slots[place]]);
            var partnerPlace = partner < 0 ? Mask : placeOfSlot[partner];
            Certificate[place] = Pack(
                labels.Class[slot],
                partnerPlace,
                rankOfVertex[graph.VertexOf(slot)],
                RunAt(place));
        }
    }

    /// <summary>The sign of bringing the component into this arrangement.</summary>
    private int FindSign()
    {
        Span<int> inner = stackalloc int[Slots.Length], odd = stackalloc int[_blockKeys.Length];
        var (sign, start) = (1, 0);
        for (var place = 0; place < _blockKeys.Length; place++)
        {
            var number = (int)(_blockKeys[place] >> Bits) & Mask;
            var (block, isTurned) = (graph.Blocks[number], false);
            var run = layout.Runs[block.Run];
            for (var i = 0; i < run.Group.Rank; i++)
                isTurned |= (inner[i] = Slots[start + i] - block.Start) != i;
            sign *= isTurned ? run.Group.SignOf(inner[..run.Group.Rank]) : 1;
            odd[place] = run.ExchangeSign < 0 ? number : place;
            start += run.Group.Rank;
        }

        for (var place = 0; place < Slots.Length; place++)
            sign *= (int)(Certificate[place] >> (2 * Bits) & Mask) < place ? labels.ClosingSign[Slots[place]] : 1;
        return sign * Permutations.SortForParity(odd);
    }

    /// <summary>The zero shown by another leaf with the same certificate, if the two differ in sign.</summary>
    public CanonicalResult.Zero? FindSignReversal(Leaf other) => Sign == other.Sign ? null : ZeroFrom(other);

    /// <summary>The zero shown by an equal component, if exchanging the two reverses the sign.</summary>
    public CanonicalResult.Zero? FindOddExchange(Leaf other)
    {
        var sign = 1;
        foreach (var block in graph.Blocks)
            sign *= layout.Runs[block.Run].ExchangeSign;
        return sign > 0 ? null : ZeroFrom(other);
    }

    private CanonicalResult.Zero ZeroFrom(Leaf twin)
    {
        Span<int> symmetry = stackalloc int[layout.Count];
        for (var slot = 0; slot < symmetry.Length; slot++)
            symmetry[slot] = slot;

        // A leaf of another component is exchanged with this one. A leaf of the same component overwrites the first
        // loop.
        for (var place = 0; place < Slots.Length; place++)
            symmetry[twin.Slots[place]] = Slots[place];
        for (var place = 0; place < Slots.Length; place++)
            symmetry[Slots[place]] = twin.Slots[place];

        var moved = 0;
        for (var slot = 0; slot < symmetry.Length; slot++)
        {
            if (symmetry[slot] != slot)
                symmetry[moved++] = slot;
        }

        return layout.Zero(ZeroReason.SignReversal, symmetry[..moved]);
    }

    private static long Pack(long first, long second, long third, long fourth) =>
        (((((first << Bits) + second) << Bits) + third) << Bits) + fourth;
}
