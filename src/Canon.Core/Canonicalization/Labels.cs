using System.Numerics;

namespace Canon.Core;

/// <summary>
/// The indices of a term as numbers: which slots are contracted, and which labels are interchangeable.
/// </summary>
/// <remarks>
/// Labels of one <em>class</em> can be renamed into each other. Classes are ordered: free indices, components, then for
/// each set its unlocked and its locked <em>pool</em> of dummies. A pool whose pairs keep their heights has a class for
/// each height.
/// </remarks>
internal sealed class Labels
{
    /// <summary>
    /// A class is (its rank or its pool's) shifted by this, plus 1 for a second height. The search uses the gap.
    /// </summary>
    public const int RankShift = 12;

    private const int Unpaired = -1;

    private readonly SlotLayout _layout;
    private readonly Comparison<int> _byIndex;
    private readonly short[] _table = new short[4 * BitOperations.RoundUpToPowerOf2(Canonicalizer.MaxSlots)];
    private readonly int[] _unpaired = new int[Canonicalizer.MaxSlots];
    private readonly long[] _keys = new long[Canonicalizer.MaxSlots];
    private readonly List<IndexSet> _sets = [];
    private ImmutableArray<Factor> _factors;
    private int _freeCount;
    private int _firstPool;

    public Labels(SlotLayout layout)
    {
        _layout = layout;
        _byIndex = (left, right) => TensorIndex.Compare(this[left], this[right]);
    }

    /// <summary>The other end of each slot's pair, or -1 for a free index or a component.</summary>
    public int[] Partner { get; } = new int[Canonicalizer.MaxSlots];

    public int[] Class { get; } = new int[Canonicalizer.MaxSlots];

    /// <summary>
    /// The sign for making each dummy the later end of its pair: -1 at the first height of an antisymmetric metric.
    /// </summary>
    public int[] ClosingSign { get; } = new int[Canonicalizer.MaxSlots];

    /// <summary>The number of sets that have dummies.</summary>
    public int SetCount => _sets.Count;

    public ref readonly TensorIndex this[int slot]
    {
        get
        {
            var origin = _layout.Origin[slot];
            return ref _factors[origin.Factor].Indices.ItemRef(origin.Position);
        }
    }

    /// <summary>The place of a dummy's set among those of the term.</summary>
    public int SetNumberOf(int slot) => ((Class[slot] >> RankShift) - _firstPool) >> 1;

    public bool IsFree(int slot) => Class[slot] >> RankShift < _freeCount;

    public IndexSet SetAt(int number) => _sets[number];

    public bool IsLocked(int slot) => (((Class[slot] >> RankShift) - _firstPool) & 1) != 0;

    /// <summary>A free index or component without what has no meaning on it: a lock, or a euclidean height.</summary>
    public TensorIndex Plain(int slot)
    {
        ref readonly var index = ref this[slot];
        return index.Set is not { } set ? index
            : TensorIndex.Named(set, index.Name!, set.Metric == Metric.Euclidean ? Height.Lower : index.Height);
    }

    public void Read(ImmutableArray<Factor> factors)
    {
        _factors = factors;
        _sets.Clear();
        FindPairs();
        ClassifyUnpaired();
        if (_sets.Count > 1)
            _sets.Sort(IndexSet.Compare);
        for (var slot = 0; slot < _layout.Count; slot++)
        {
            if (Partner[slot] > slot)
                ClassifyPair(slot, Partner[slot]);
        }
    }

    private void FindPairs()
    {
        // Open addressing; an entry is a slot plus one.
        var bits = BitOperations.Log2((uint)_layout.Count) + 3;
        var table = _table.AsSpan(0, 1 << bits);
        table.Clear();
        for (var slot = 0; slot < _layout.Count; slot++)
        {
            ref readonly var index = ref this[slot];
            Partner[slot] = Unpaired;
            if (index.Kind == IndexKind.Component)
                continue;
            if (index.Set is null)
                throw Malformed($"Factor {_layout.Origin[slot].Factor} holds a default {nameof(TensorIndex)}.");

            var entry = (int)((uint)index.HashIdentity() * 0x9E3779B1 >> (32 - bits));
            while (table[entry] != 0 && !index.HasIdentityOf(this[table[entry] - 1]))
                entry = (entry + 1) & (table.Length - 1);
            if (table[entry] == 0)
                table[entry] = (short)(slot + 1);
            else
                Pair(table[entry] - 1, slot, index);
        }
    }

    private void Pair(int first, int second, in TensorIndex index)
    {
        if (Partner[first] != Unpaired)
            throw Malformed($"The index {NameOf(index)} occurs more than twice.");
        (Partner[first], Partner[second]) = (second, first);
        if (Find(index.Set!) < 0)
            _sets.Add(index.Set!);
    }

    private int Find(IndexSet set)
    {
        var number = _sets.Count - 1;
        while (number >= 0 && !ReferenceEquals(_sets[number], set) && !_sets[number].Equals(set))
            number--;
        return number;
    }

    private void ClassifyUnpaired()
    {
        var count = 0;
        for (var slot = 0; slot < _layout.Count; slot++)
        {
            if (Partner[slot] != Unpaired)
                continue;
            if (this[slot].Kind == IndexKind.Dummy)
                throw Malformed($"The dummy {NameOf(this[slot])} occurs only once.");
            _unpaired[count++] = slot;
        }

        var slots = _unpaired.AsSpan(0, count);
        if (count > 1)
            SortByIndex(slots);
        _freeCount = _firstPool = 0;
        for (var i = 0; i < count; i++)
        {
            _freeCount += this[slots[i]].Kind == IndexKind.Named ? 1 : 0;
            var repeats = i > _freeCount && _byIndex(slots[i - 1], slots[i]) == 0;
            Class[slots[i]] = repeats ? Class[slots[i - 1]] : _firstPool++ << RankShift;
            ClosingSign[slots[i]] = 1;
        }
    }

    // Most names differ within their first characters, and numbers sort several times faster than indices do.
    private void SortByIndex(Span<int> slots)
    {
        var keys = _keys.AsSpan(0, slots.Length);
        for (var i = 0; i < slots.Length; i++)
            keys[i] = this[slots[i]].SortPrefix();
        keys.Sort(slots);
        for (int start = 0, end; start < slots.Length; start = end)
        {
            for (end = start + 1; end < slots.Length && keys[end] == keys[start];)
                end++;
            if (end > start + 1)
                slots[start..end].Sort(_byIndex);
        }
    }

    private void ClassifyPair(int slot, int partner)
    {
        ref readonly var index = ref this[slot];
        ref readonly var other = ref this[partner];
        var set = index.Set!;
        if (index.Height == other.Height && set.Metric != Metric.Euclidean)
            throw Malformed(
                $"Both ends of the pair {NameOf(index)} stand at one height, but the set {set} is not euclidean.");

        var isLocked = (index.IsLocked || other.IsLocked) && set.Metric is Metric.Symmetric or Metric.Antisymmetric;
        var keepsHeights = isLocked || set.Metric == Metric.None;
        var pool = (_firstPool + 2 * Find(set) + (isLocked ? 1 : 0)) << RankShift;
        var (first, second) = index.Height == set.FirstHeight ? (slot, partner) : (partner, slot);
        Class[first] = pool;
        Class[second] = keepsHeights ? pool + 1 : pool;
        ClosingSign[first] = set.Metric == Metric.Antisymmetric && !keepsHeights ? -1 : 1;
        ClosingSign[second] = 1;
    }

    private static string NameOf(in TensorIndex index) => index.Name ?? $"{index.Set}#{index.Number}";

    private static ArgumentException Malformed(string message) => new(message);
}
