namespace Canon.Core;

/// <summary>Sorts the factors of a term as far as they may move.</summary>
/// <remarks>
/// Scalars come first, then falling rank, then the less often repeated, then the name. Between two barriers the
/// commuting factors are free, and the others form a queue in which only neighbouring anticommuting ones can be sorted.
/// Always taking the lesser head of the two gives the least order that the term can reach.
/// </remarks>
internal sealed class FactorOrder
{
    private const int PositionBits = 32;

    private readonly Comparison<int> _byTensor;
    private ImmutableArray<Factor> _factors;
    private int[] _sources = [];
    private int[] _type = [];
    private long[] _free = [];
    private long[] _queue = [];
    private long[] _types = [];

    public FactorOrder() => _byTensor = (left, right) => Tensor.Compare(_factors[left].Tensor, _factors[right].Tensor);

    /// <summary>The input position of each factor, in sorted order.</summary>
    public ReadOnlySpan<int> Sources => _sources.AsSpan(0, _factors.Length);

    /// <summary>The sign from exchanging anticommuting factors.</summary>
    public int Sign { get; private set; }

    public Tensor TensorAt(int place) => _factors[_sources[place]].Tensor;

    /// <summary>
    /// The end of the run of identical, exchangeable factors that starts at a place of the sorted order.
    /// </summary>
    public int EndOfRun(int start)
    {
        var end = start + 1;
        if (TensorAt(start).Commutation is Commutation.Commuting or Commutation.Anticommuting)
        {
            while (end < _factors.Length && _type[_sources[end]] == _type[_sources[start]])
                end++;
        }

        return end;
    }

    public void Sort(ImmutableArray<Factor> factors)
    {
        _factors = factors;
        Sign = 1;
        Reserve(factors.Length);
        if (RankTypes() <= 1)
        {
            for (var i = 0; i < factors.Length; i++)
                _sources[i] = i;
            return;
        }

        var start = 0;
        for (var i = 0; i < factors.Length; i++)
        {
            if (factors[i].Tensor.Commutation != Commutation.Barrier)
                continue;
            SortBetweenBarriers(start, i);
            _sources[i] = i;
            start = i + 1;
        }

        SortBetweenBarriers(start, factors.Length);
    }

    /// <summary>Numbers the distinct tensors in their order of precedence, and returns how many there are.</summary>
    private int RankTypes()
    {
        var sorted = _sources.AsSpan(0, _factors.Length);
        var allEqual = true;
        for (var i = 0; i < sorted.Length; i++)
        {
            (sorted[i], _type[i]) = (i, 0);
            allEqual = allEqual && _factors[i].Tensor.Equals(_factors[0].Tensor);
        }

        if (allEqual)
            return 1;

        sorted.Sort(_byTensor);
        var count = 0;
        for (int start = 0, end; start < sorted.Length; start = end)
        {
            for (end = start + 1; end < sorted.Length && _byTensor(sorted[start], sorted[end]) == 0;)
                end++;
            _types[count++] = Precedence(_factors[sorted[start]].Tensor.Rank, end - start, start);
        }

        _types.AsSpan(0, count).Sort();
        for (var type = 0; type < count; type++)
        {
            var (repeats, start) = ((int)(_types[type] >> 26) & 0x3FFFFFF, (int)_types[type] & 0x3FFFFFF);
            foreach (var factor in sorted.Slice(start, repeats))
                _type[factor] = type;
        }

        return count;
    }

    private static long Precedence(int rank, int repeats, int placeByName) =>
        ((long)(rank == 0 ? 0 : Canonicalizer.MaxSlots + 1 - rank) << 52) | ((long)repeats << 26) | (uint)placeByName;

    private void SortBetweenBarriers(int start, int end)
    {
        int free = 0, queued = 0, sortable = 0;
        for (var i = start; i < end; i++)
        {
            var key = ((long)_type[i] << PositionBits) | (uint)i;
            var commutation = _factors[i].Tensor.Commutation;
            if (commutation == Commutation.Commuting)
            {
                _free[free++] = key;
                continue;
            }

            if (commutation == Commutation.Noncommuting)
            {
                SortAnticommuting(_queue.AsSpan(sortable..queued));
                sortable = queued + 1;
            }

            _queue[queued++] = key;
        }

        SortAnticommuting(_queue.AsSpan(sortable..queued));
        _free.AsSpan(0, free).Sort();
        for (int place = start, f = 0, q = 0; place < end; place++)
            _sources[place] = (int)(q == queued || (f < free && _free[f] < _queue[q]) ? _free[f++] : _queue[q++]);
    }

    private void SortAnticommuting(Span<long> keys)
    {
        if (keys.Length < 2)
            return;

        var moves = Permutations.Identity(keys.Length);
        keys.Sort(moves.AsSpan());
        Sign *= Permutations.SortForParity(moves);
    }

    private void Reserve(int count)
    {
        if (count <= _sources.Length)
            return;

        var capacity = Math.Max(64, 2 * count);
        (_sources, _type) = (new int[capacity], new int[capacity]);
        (_free, _queue, _types) = (new long[capacity], new long[capacity], new long[capacity]);
    }
}
