namespace Canon.Core;

/// <summary>Keeps one of the states whose remaining contractions join the same subsets.</summary>
/// <remarks>
/// It is only for terms that are not zero, so a collision of fingerprints could lose the least form but never the
/// value.
/// </remarks>
internal sealed class StateMerger(SlotLayout layout, Labels labels)
{
    private const int NoSubset = 2047;

    private readonly int[] _pending = new int[Canonicalizer.MaxSlots];
    private readonly int[] _subsetOf = new int[Canonicalizer.MaxSlots];
    private readonly HashSet<ulong> _seen = [];

    public void Merge(StateList states, int filled, ReadOnlySpan<bool> isOpen)
    {
        // The slots that still matter. The partner of each is among them.
        var count = 0;
        for (var slot = 0; slot < layout.Count; slot++)
        {
            if (slot >= filled || isOpen[slot])
                _pending[count++] = slot;
        }

        _seen.Clear();
        var kept = 0;
        for (var i = 0; i < states.Count; i++)
        {
            var state = states[i];
            if (_seen.Add(Fingerprint(state, _pending.AsSpan(0, count))))
                state.CopyTo(states[kept++]);
        }

        states.Count = kept;
    }

    private ulong Fingerprint(ReadOnlySpan<short> state, ReadOnlySpan<int> pending)
    {
        var (subsetOf, leader, partners, classes) = (_subsetOf, layout.Leader, labels.Partner, labels.Class);
        foreach (var slot in pending)
            subsetOf[state[slot]] = leader[slot];

        ulong sum = 0;
        foreach (var slot in pending)
        {
            int index = state[slot], partner = partners[index];
            sum += Hashing.Of(classes[index], (leader[slot] << 16) + (partner < 0 ? NoSubset : subsetOf[partner]));
        }

        return sum;
    }
}
