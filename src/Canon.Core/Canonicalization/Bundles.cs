namespace Canon.Core;

/// <summary>
/// Groups the slots that share a subset and a class, which nothing but their partners can tell apart.
/// </summary>
internal sealed class Bundles(SlotLayout layout, Labels labels)
{
    private readonly int[] _firstSlot = new int[Canonicalizer.MaxSlots];
    private readonly int[] _lastArrival = new int[Canonicalizer.MaxSlots];

    public int Count { get; private set; }

    /// <summary>The bundle of each slot.</summary>
    public int[] Of { get; } = new int[Canonicalizer.MaxSlots];

    /// <summary>The bundle of each slot's partner, or <see cref="Count"/> if it has none.</summary>
    public int[] Across { get; } = new int[Canonicalizer.MaxSlots];

    /// <summary>Finds the bundles, and any zero that an exchange within them shows.</summary>
    /// <remarks>
    /// Both engines rely on this: they take parallel contractions, traces and equal components as interchangeable.
    /// </remarks>
    public CanonicalResult.Zero? Gather()
    {
        Count = 0;
        for (var slot = 0; slot < layout.Count; slot++)
        {
            if (layout.Leader[slot] == slot && GatherSubset(slot) is { } zero)
                return zero;
        }

        _lastArrival.AsSpan(0, Count).Fill(-1);
        for (var slot = 0; slot < layout.Count; slot++)
        {
            if (layout.Leader[slot] == slot && FollowContractions(slot) is { } zero)
                return zero;
        }

        return null;
    }

    private CanonicalResult.Zero? GatherSubset(int leader)
    {
        var first = Count;
        for (var slot = leader; slot >= 0; slot = layout.Next[slot])
        {
            var bundle = labels.IsFree(slot) ? Count : first;
            while (bundle < Count && labels.Class[_firstSlot[bundle]] != labels.Class[slot])
                bundle++;
            Of[slot] = bundle;
            if (bundle == Count)
                _firstSlot[Count++] = slot;
            else if (labels.Partner[slot] < 0 && layout.SubsetSign[slot] < 0)
                return layout.Zero(ZeroReason.EqualComponents, _firstSlot[bundle], slot);
        }

        return null;
    }

    private CanonicalResult.Zero? FollowContractions(int leader)
    {
        var sign = layout.SubsetSign[leader];
        for (var slot = leader; slot >= 0; slot = layout.Next[slot])
        {
            var partner = labels.Partner[slot];
            var across = Across[slot] = partner < 0 ? Count : Of[partner];
            if (partner < 0)
                continue;
            if (across == Of[slot] && sign * labels.ClosingSign[slot] * labels.ClosingSign[partner] < 0)
                return layout.Zero(sign < 0 ? ZeroReason.AntisymmetricTrace : ZeroReason.SymmetricTrace, slot, partner);
            if (sign > 0 || layout.SubsetSign[partner] < 0)
                continue;

            var parallel = _lastArrival[across];
            if (parallel >= 0 && Of[parallel] == Of[slot])
                return layout.Zero(ZeroReason.OppositeSymmetries, parallel, slot, labels.Partner[parallel], partner);
            _lastArrival[across] = slot;
        }

        return null;
    }
}
