namespace Canon.Core;

/// <summary>The slots of a tensor, divided into totally (anti)symmetric subsets. A lone slot is a subset too.</summary>
internal sealed class SubsetPartition
{
    /// <summary>
    /// Joins the slots of the given transpositions, and of all their conjugates under the generators.
    /// </summary>
    public SubsetPartition(
        int rank,
        IEnumerable<Transposition> transpositions,
        ImmutableArray<SignedPermutation> generators)
    {
        var sets = new DisjointSets(rank);
        var signs = new int[rank];
        var pending = new Stack<Transposition>(transpositions);
        while (pending.TryPop(out var swap))
        {
            var (first, second) = (sets.Find(swap.First), sets.Find(swap.Second));
            HasBothSigns |= signs[first] == -swap.Sign || signs[second] == -swap.Sign;
            signs[first] = signs[second] = swap.Sign;
            if (!sets.Union(first, second))
                continue;
            foreach (var generator in generators)
                pending.Push(new(generator.Map[swap.First], generator.Map[swap.Second], swap.Sign));
        }

        Leader = new int[rank];
        Next = new int[rank];
        Sign = new int[rank];
        Link(sets, signs);
    }

    /// <summary>The first slot of each slot's subset.</summary>
    public int[] Leader { get; }

    /// <summary>The next slot of each slot's subset, or -1 after the last.</summary>
    public int[] Next { get; }

    /// <summary>The sign of a transposition in each slot's subset.</summary>
    public int[] Sign { get; }

    /// <summary>Whether some subset is both symmetric and antisymmetric.</summary>
    public bool HasBothSigns { get; }

    public IEnumerable<int> SlotsFrom(int slot)
    {
        for (; slot >= 0; slot = Next[slot])
            yield return slot;
    }

    /// <summary>Sorts the images within each subset, so that the permutation moves subsets as rigid wholes.</summary>
    /// <returns>The sign of the transpositions used, or 0 if some subset is not sent to a subset.</returns>
    public int Straighten(Span<int> map)
    {
        var inner = map.Length <= 128 ? stackalloc int[map.Length] : new int[map.Length];
        var sign = 1;
        for (var leader = 0; leader < map.Length && sign != 0; leader++)
        {
            if (Leader[leader] == leader)
                sign *= Straighten(map, leader, inner);
        }

        return sign;
    }

    private int Straighten(Span<int> map, int leader, Span<int> heldBy)
    {
        var first = Leader[map[leader]];
        for (int slot = leader, target = first; slot >= 0; slot = Next[slot], target = Next[target])
        {
            if (Leader[map[slot]] != first || (Next[slot] < 0) != (Next[target] < 0))
                return 0;
            heldBy[map[slot]] = slot;
        }

        var sign = 1;
        for (int slot = leader, target = first; slot >= 0; slot = Next[slot], target = Next[target])
        {
            if (map[slot] == target)
                continue;
            heldBy[map[slot]] = heldBy[target];
            map[heldBy[target]] = map[slot];
            map[slot] = target;
            sign *= Sign[leader];
        }

        return sign;
    }

    private void Link(DisjointSets sets, int[] signs)
    {
        var last = new int[Leader.Length];
        for (var slot = 0; slot < Leader.Length; slot++)
        {
            var leader = Leader[slot] = sets.Find(slot);
            if (leader != slot)
                Next[last[leader]] = slot;
            last[leader] = slot;
            Next[slot] = -1;
            Sign[slot] = signs[leader] < 0 ? -1 : 1;
        }
    }
}
