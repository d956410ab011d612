namespace Canon.Core;

// The search in which one state stands for all orders of its loose twins. It is charged for each of those plain states,
// and past the budget it follows the first of them. So it writes a term just as the plain search would.
internal sealed partial class LeastFormSearch
{
    private const int NoRole = -1;

    // The latest choice for each role at the present slot. It counts only while it is still among the choices.
    private (int Number, Continuation Choice)[] _choiceOfRole = [];

    // For how many plain states each state stands, and each choice.
    private List<int> _weights = [];
    private List<int> _choiceWeights = [];

    private int FirstTwinMark => FirstMark + _symmetries!.RepeatsPrevious.Length;

    /// <returns>False if only the plain search can tell where the budget runs out.</returns>
    private bool TryFillWithTwins(Twins twins, CancellationToken cancellationToken)
    {
        twins.NoteStart(Arrangement);
        _choiceOfRole = new (int, Continuation)[twins.End];
        _weights.Clear();
        _weights.Add(1);
        foreach (ref readonly var run in layout.Runs)
        {
            for (var block = run.Start; block < run.End; block += run.Group.Rank)
            {
                // From the third factor on the weights are too high, for the plain search merges states.
                var isChargedTooMuch = _isComplete && block > twins.End;
                for (var slot = block; slot < block + run.Group.Rank; slot++)
                {
                    cancellationToken.ThrowIfCancellationRequested();
                    if (!_isComplete)
                        FillSlot(run, block, slot);
                    else if (!TryFillSlotWithTwins(twins, run, block, slot))
                        return false;
                }

                FinishBlockWithTwins(twins, block);
                if (isChargedTooMuch && !_isComplete)
                    return false;
            }
        }

        _states[0][^1] = (short)SignAfterPinning();
        return true;
    }

    private bool TryFillSlotWithTwins(Twins twins, in Run run, int block, int slot)
    {
        var reach = Reach(run, block, slot);
        if (!AffordAll(_weights, reach.Length))
        {
            KeepFirstPlainState(twins, slot);
            FillSlot(run, block, slot);
            return true;
        }

        var least = ChooseAmongTwins(twins, reach, slot);
        (_weights, _choiceWeights) = (_choiceWeights, _weights);
        var count = AffordAll(_weights, StepsPerCopy) || slot >= twins.End ? _weights.Count : 1;
        if (count > _states.Capacity)
            return false;

        _states.Branch(_choices.AsSpan(0, count));
        for (var i = 0; i < count; i++)
            EnterOrPin(twins, _states[i], _choices[i].Slot, slot);
        if (!_isComplete)
            _choices[0] = _choices[KeepFirstPlainState(twins, slot)];
        Place(run, block, slot, least);
        return true;
    }

    private void FinishBlockWithTwins(Twins twins, int block)
    {
        if (_isComplete && !AffordAll(_weights, layout.Count))
            KeepFirstPlainState(twins, block);
        if (block > 0 || !_isComplete)
            return;

        _merger.Merge(_states, twins.End, _isOpen);
        _weights.Clear();
        for (var i = 0; i < _states.Count; i++)
            _weights.Add(twins.CountVisibleOrders(_states[i][FirstTwinMark..]));
    }

    private bool AffordAll(List<int> weights, int stepsEach)
    {
        var plain = 0;
        foreach (var weight in weights)
            plain += weight;

        Afford(plain, stepsEach);
        return _isComplete;
    }

    /// <returns>The state that stood for it.</returns>
    private int KeepFirstPlainState(Twins twins, int slot)
    {
        // Until twins are pinned, each state is the first of those that it stands for.
        var first = 0;
        for (var i = 0; i < _states.Count && slot >= twins.End; i++)
        {
            var state = _states[i];
            twins.PinAsAtStart(state, state[FirstTwinMark..], state[layout.Count..]);
            first = twins.Precedes(state, _states[first]) ? i : first;
        }

        _states[first].CopyTo(_states[0]);
        _states.Count = 1;
        return first;
    }

    /// <summary>Like <see cref="Choose"/>, with one choice for a role in all twins not yet entered.</summary>
    private int ChooseAmongTwins(Twins twins, ReadOnlySpan<int> reach, int slot)
    {
        var (classes, across, leader) = (labels.Class, bundles.Across, layout.Leader);
        var (least, weights, isLater) = (int.MaxValue, _choiceWeights, slot >= twins.End);
        _choiceOfRole.AsSpan().Fill((int.MaxValue, default));
        for (var i = 0; i < _states.Count; i++)
        {
            ReserveChoices(weights.Count + reach.Length);
            var state = _states[i];
            ReadOnlySpan<short> earliestOpen = state[layout.Count..], marks = state[FirstTwinMark..];
            var lastSubset = -1;
            foreach (var source in reach)
            {
                // In the first factor each slot is a bundle alone, and has the number of its bundle.
                int index = state[source], bundle = across[index], orders = 1;
                if (isLater && twins.IsLoose(labels.Partner[index], marks))
                    (bundle, orders) = twins.EarliestLoose(bundle, marks, earliestOpen);

                var value = classes[index] + 2 * earliestOpen[bundle];
                if (value > least || (value == least && leader[source] == lastSubset)
                    || FollowsBySymmetry(index, state[FirstMark..], _symmetries!))
                    continue;

                if (value < least)
                    weights.Clear();
                (least, lastSubset) = (value, leader[source]);

                // For the first slot of all, the term's own symmetries choose among the twins.
                var role = slot > 0 && twins.IsFresh(index, marks) ? twins.RoleOf(index) : NoRole;
                AddChoice(new(i, source), role, _weights[i] / orders);
            }
        }

        return least;
    }

    private void AddChoice(Continuation choice, int role, int weight)
    {
        var count = _choiceWeights.Count;
        if (role != NoRole)
        {
            ref var known = ref _choiceOfRole[role];
            if (known.Number < count && _choices[known.Number] == known.Choice && known.Choice.State == choice.State)
            {
                _choiceWeights[known.Number] += weight;
                return;
            }

            known = (count, choice);
        }

        _choices[count] = choice;
        _choiceWeights.Add(weight);
    }

    private void EnterOrPin(Twins twins, Span<short> state, int source, int slot)
    {
        var marks = state[FirstTwinMark..];
        int index = state[source];
        if (twins.IsFresh(index, marks))
            twins.Enter(index, marks, isPinned: slot == 0);
        else if (slot >= twins.End && twins.IsLoose(labels.Partner[index], marks))
            twins.Pin(labels.Partner[index], state, marks, state[layout.Count..]);
    }

    // Pinning moves pieces and keeps no account of the sign.
    private int SignAfterPinning()
    {
        Span<int> arrangement = stackalloc int[layout.Count];
        Span<bool> isPlaced = stackalloc bool[layout.Count];
        var sign = 1;
        for (var slot = 0; slot < arrangement.Length; slot++)
        {
            var index = arrangement[slot] = Arrangement[slot];
            sign *= labels.Partner[index] >= 0 && isPlaced[labels.Partner[index]] ? labels.ClosingSign[index] : 1;
            isPlaced[index] = true;
        }

        return sign * layout.SignOf(arrangement);
    }
}
