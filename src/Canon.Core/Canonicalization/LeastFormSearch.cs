namespace Canon.Core;

/// <summary>Finds the lexicographically least arrangement by filling the slots from left to right.</summary>
/// <remarks>
/// All states that tie on the least prefix are kept. A dummy whose name is new <em>opens</em> that name for its whole
/// bundle, not for one contraction; a later dummy <em>closes</em> the earliest open name in its partner's bundle, and
/// only then is the partner swapped into that slot. So a subset never branches, which is the idea of Niehoff's
/// propagated symmetries.
/// </remarks>
internal sealed partial class LeastFormSearch(SlotLayout layout, Labels labels, Bundles bundles)
{
    private const short NotOpen = (1 << (Labels.RankShift - 1)) - 1;
    private const short Entered = 0;
    private const int ManyChoices = 1 << 18;
    private const int ManyTies = 8;

    private readonly int[] _reach = new int[Canonicalizer.MaxSlots];
    private readonly bool[] _isOpen = new bool[Canonicalizer.MaxSlots];
    private readonly short[] _scratch = new short[Canonicalizer.MaxSlots];
    private readonly StateMerger _merger = new(layout, labels);

    // A state is an arrangement, the earliest open slot of each bundle, one that never opens, a mark for each component
    // of known symmetries that has been entered, a mark for each piece if there are twins, and the sign.
    private readonly StateList _states = new();

    private Continuation[] _choices = new Continuation[256];
    private long _stepsLeft;
    private bool _isComplete;
    private TermSymmetries? _symmetries;

    /// <summary>The least arrangement, after a search that finished.</summary>
    public ReadOnlySpan<short> Arrangement => _states[0][..layout.Count];

    public int Sign => _states[0][^1];

    private int FirstMark => layout.Count + bundles.Count + 1;

    private int StepsPerCopy => 16 + (FirstMark + 1) / 32;

    /// <summary>Keeps every tie apart, so that the steps taken are the same for every spelling of a term.</summary>
    /// <param name="budget">The steps that it may take.</param>
    /// <param name="mayGiveUp">Another way is left, so it stops as soon as the ties look too many.</param>
    /// <param name="cancellationToken">Stops the search.</param>
    /// <returns>Whether the search finished.</returns>
    public bool TryExhaustively(long budget, bool mayGiveUp, CancellationToken cancellationToken)
    {
        var start = Start(budget, 1, null, pieces: 0);
        for (var slot = 0; slot < start.Length; slot++)
            start[slot] = (short)slot;
        return Fill(isStartUnique: false, mayGiveUp, cancellationToken);
    }

    /// <summary>
    /// Searches from the unique arrangement of a non-zero term. Past the budget it follows the first tie only.
    /// </summary>
    /// <returns>Whether the result is known to be least. It is unique either way.</returns>
    public bool FromUniqueStart(
        ReadOnlySpan<int> arrangement,
        TermSymmetries symmetries,
        Twins? twins,
        long budget,
        CancellationToken cancellationToken)
    {
        var start = Start(budget, layout.SignOf(arrangement), symmetries, twins?.Count ?? 0);
        for (var slot = 0; slot < start.Length; slot++)
            start[slot] = (short)arrangement[slot];
        return twins is null ? Fill(isStartUnique: true, mayGiveUp: false, cancellationToken)
            : TryFillWithTwins(twins, cancellationToken) ? _isComplete
            : FromUniqueStart(arrangement, symmetries, null, budget, cancellationToken);
    }

    /// <summary>After an exhaustive search, the zero shown by reaching the least form with both signs.</summary>
    public CanonicalResult.Zero? FindSignReversal()
    {
        for (var state = 1; state < _states.Count; state++)
        {
            var other = _states[state];
            if (other[^1] == Sign)
                continue;

            var moved = 0;
            for (var slot = 0; slot < layout.Count; slot++)
            {
                if (other[slot] != Arrangement[slot])
                    _reach[moved++] = other[slot];
            }

            _reach.AsSpan(0, moved).Sort();
            return layout.Zero(ZeroReason.SignReversal, _reach.AsSpan(0, moved));
        }

        return null;
    }

    /// <summary>Keeps one monstrous term from holding memory for as long as its thread lives.</summary>
    public void ReleaseLargeBuffers()
    {
        _states.ReleaseLargeBuffers();
        if (_choices.Length > ManyChoices)
            _choices = [];
    }

    private Span<short> Start(long budget, int sign, TermSymmetries? symmetries, int pieces)
    {
        _stepsLeft = budget;
        _isComplete = true;
        _symmetries = symmetries;
        var state = _states.Reset(FirstMark + (symmetries?.RepeatsPrevious.Length ?? 0) + 1, pieces);
        state[layout.Count..].Fill(NotOpen);
        state[^1] = (short)sign;
        return state[..layout.Count];
    }

    private bool Fill(bool isStartUnique, bool mayGiveUp, CancellationToken cancellationToken)
    {
        foreach (ref readonly var run in layout.Runs)
        {
            for (var block = run.Start; block < run.End; block += run.Group.Rank)
            {
                var tiesBefore = _states.Count;
                for (var slot = block; slot < block + run.Group.Rank; slot++)
                {
                    cancellationToken.ThrowIfCancellationRequested();
                    FillSlot(run, block, slot);
                    if (!_isComplete && !isStartUnique)
                        return false;
                }

                if (mayGiveUp && TiesOutlastBudget(tiesBefore, run, block + run.Group.Rank))
                    return false;

                // Both kinds of search pay for merging, so that the exhaustive one always costs at least as much.
                _states.Count = Afford(_states.Count, layout.Count);
                if (isStartUnique && _states.Count > 1)
                    _merger.Merge(_states, block + run.Group.Rank, _isOpen);
            }
        }

        return _isComplete;
    }

    /// <summary>
    /// Ties that a whole vector or matrix did not thin out mostly come from a symmetry of the term, and then last to
    /// the end. Among higher ranks they mostly end at the next loop.
    /// </summary>
    private bool TiesOutlastBudget(int tiesBefore, in Run run, int filled) =>
        run.Group.Rank <= 2
        && (tiesBefore >= ManyTies ? _states.Count >= tiesBefore : AreAllAlike(run))
        && (long)_states.Count * (run.End - filled) * (StepsPerCopy + (run.End - filled) / 2) > _stepsLeft / 2;

    // Every one of many matrices could come first, as in a long trace or a high power.
    private bool AreAllAlike(in Run run) =>
        run.Group is { Rank: 2, Chain.Depth: 0 } && _states.Count >= Math.Max(ManyTies, (run.End - run.Start) / 2);

    private void FillSlot(in Run run, int block, int slot)
    {
        var reach = Reach(run, block, slot);
        _states.Count = Afford(_states.Count, reach.Length);
        var (least, choices) = Choose(reach);
        _states.Branch(_choices.AsSpan(0, Afford(choices, StepsPerCopy)));
        Place(run, block, slot, least);
    }

    /// <summary>Carries out the choice of each state, all of which have the least value.</summary>
    private void Place(in Run run, int block, int slot, int least)
    {
        var closed = (least >> 1) & NotOpen;
        _isOpen[slot] = false;
        for (var i = 0; i < _states.Count; i++)
        {
            var state = _states[i];
            var sign = Move(state, run, block, slot, _choices[i].Slot);
            sign *= closed == NotOpen ? Open(state, slot) : Close(state, slot, closed);
            state[^1] *= (short)sign;
            if (_symmetries is not null)
                state[FirstMark + _symmetries.ComponentOf[state[slot]]] = Entered;
        }

        if (closed != NotOpen)
            _isOpen[closed] = false;
    }

    // One state is always afforded: that is the greedy completion, and it is all that an easy term needs.
    private int Afford(int states, int stepsEach)
    {
        if (states == 1 || ((_stepsLeft -= (long)states * stepsEach) >= 0 && states <= _states.Capacity))
            return states;
        (_stepsLeft, _isComplete) = (0, false);
        return 1;
    }

    /// <summary>The orbit of a slot under the stabilizer of those before it, subset by subset.</summary>
    private ReadOnlySpan<int> Reach(in Run run, int block, int slot)
    {
        var (reach, next) = (_reach, layout.Next);
        var orbit = run.Group.Chain.Orbits[slot - block];
        var end = slot == block ? run.End : block + 1;
        var count = 0;
        for (var other = block; other < end; other += run.Group.Rank)
        {
            foreach (var first in orbit)
            {
                for (var source = other + first; source >= 0; source = next[source])
                    reach[count++] = source;
            }
        }

        return reach.AsSpan(0, count);
    }

    /// <summary>
    /// Finds the least value within reach of any state, and one choice for each subset that offers it.
    /// </summary>
    /// <returns>The value, which is a class plus twice the slot that it closes, and the number of choices.</returns>
    private (int Least, int Count) Choose(ReadOnlySpan<int> reach)
    {
        var (classes, across, leader) = (labels.Class, bundles.Across, layout.Leader);
        var (least, count) = (int.MaxValue, 0);
        for (var i = 0; i < _states.Count; i++)
        {
            ReserveChoices(count + reach.Length);
            var state = _states[i];
            var earliestOpen = state[layout.Count..];
            var lastSubset = -1;
            foreach (var source in reach)
            {
                int index = state[source];
                var value = classes[index] + 2 * earliestOpen[across[index]];
                if (value > least || (value == least && leader[source] == lastSubset))
                    continue;
                if (_symmetries is not null && FollowsBySymmetry(index, state[FirstMark..], _symmetries))
                    continue;

                if (value < least)
                    (least, count) = (value, 0);
                lastSubset = leader[source];
                _choices[count++] = new(i, source);
            }
        }

        return (least, count);
    }

    private void ReserveChoices(int count)
    {
        if (_choices.Length < count)
            Array.Resize(ref _choices, 2 * count);
    }

    /// <summary>True if a symmetry that moves nothing placed turns the choice of an index into another one.</summary>
    private static bool FollowsBySymmetry(int index, ReadOnlySpan<short> marks, TermSymmetries symmetries)
    {
        var component = symmetries.ComponentOf[index];
        return marks[component] != Entered
            && (!symmetries.LeadsOrbit[index]
                || (symmetries.RepeatsPrevious[component] && marks[component - 1] != Entered));
    }

    /// <summary>
    /// Brings the index at <paramref name="source"/> to <paramref name="slot"/>, and returns the sign.
    /// </summary>
    private int Move(Span<short> state, in Run run, int block, int slot, int source)
    {
        if (source == slot)
            return 1;

        var first = Math.Max(layout.Leader[source], slot);
        var sign = Swap(state, first, source);
        var rank = run.Group.Rank;
        if (first >= block + rank)
        {
            // The blocks passed over keep their order, so that states which differ only in the past stay equal.
            var passed = (first - block) / rank;
            state.Slice(block + passed * rank, rank).CopyTo(_scratch);
            state.Slice(block, passed * rank).CopyTo(state[(block + rank)..]);
            _scratch.AsSpan(0, rank).CopyTo(state[block..]);
            first -= passed * rank;
            sign *= passed % 2 == 1 ? run.ExchangeSign : 1;
        }

        if (first == slot)
            return sign;

        var move = run.Group.Chain.Representative(slot - block, first - block);
        var map = move.Map.AsSpan((slot - block)..move.EndOfMoved);
        var before = _scratch;
        state.Slice(block, move.EndOfMoved).CopyTo(before);
        var moved = state.Slice(slot, map.Length);
        for (var i = 0; i < map.Length; i++)
            moved[i] = before[map[i]];
        return sign * move.Sign;
    }

    private int Swap(Span<short> state, int first, int second)
    {
        (state[first], state[second]) = (state[second], state[first]);
        return first == second ? 1 : layout.SubsetSign[first];
    }

    private int Open(Span<short> state, int slot)
    {
        if (labels.Partner[state[slot]] < 0)
            return 1;

        _isOpen[slot] = true;
        ref var earliest = ref state[layout.Count + bundles.Of[state[slot]]];
        earliest = Math.Min(earliest, (short)slot);
        return 1;
    }

    private int Close(Span<short> state, int slot, int closed)
    {
        var next = layout.Next;
        int index = state[slot], partner = labels.Partner[index], bundle = bundles.Across[index];
        var source = closed;
        while (state[source] != partner)
            source = next[source];
        var sign = Swap(state, closed, source) * labels.ClosingSign[index];

        var open = next[closed];
        while (open >= 0 && open < slot && !(_isOpen[open] && bundles.Of[state[open]] == bundle))
            open = next[open];
        state[layout.Count + bundle] = open >= 0 && open < slot ? (short)open : NotOpen;
        return sign;
    }
}
