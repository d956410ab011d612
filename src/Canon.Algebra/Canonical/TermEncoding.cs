using System.Runtime.InteropServices;
using Canon.Algebra.Symbols;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Canonical;

/// <summary>A term's shapes and indices as Core takes them.</summary>
/// <remarks>
/// A long sum keeps one for each term, and hardly asks any about its letters. So those are counted again on demand.
/// </remarks>
internal sealed class TermEncoding(BoundTerm term, List<Placed> placed, LetterRules rules)
{
    public BoundTerm Term => term;

    public List<Placed> Placed => placed;

    public IndexCensus Census => field ??= IndexCensus.Of(term, rules);

    public int SlotCount { get; } = placed.Sum(one => one.Shape.Slots.Length);

    private Dictionary<string, End> Ends => field ??= FindEnds();

    /// <summary>The letter that Core knows by a name or a component's value.</summary>
    public Letter LetterFor(string key) => Ends[key].Letter;

    /// <summary>True if the metric could raise or lower a free index from outside the term.</summary>
    public bool IsMovable(Letter letter) =>
        Ends.TryGetValue(letter.SortKey, out var end) && end is { IsLocked: false, Scope: null, Reach: 0 };

    public Term ToCore(Rational coefficient)
    {
        var (census, ends) = (IndexCensus.Of(term, rules), FindEnds());
        var factors = new Factor[Placed.Count];
        for (var i = 0; i < factors.Length; i++)
        {
            var (shape, commutation, _) = Placed[i];
            var indices = new TensorIndex[shape.Slots.Length];
            for (var slot = 0; slot < indices.Length; slot++)
                indices[slot] = ToCore(shape.Slots[slot], census, ends);

            factors[i] = new Factor(
                new Tensor(shape.Name, shape.Symmetry, commutation),
                ImmutableCollectionsMarshal.AsImmutableArray(indices));
        }

        return new Term(coefficient, ImmutableCollectionsMarshal.AsImmutableArray(factors));
    }

    /// <summary>The first end of each index, replaced by what the pair may do once the second is seen.</summary>
    private Dictionary<string, End> FindEnds()
    {
        var ends = new Dictionary<string, End>(SlotCount);
        foreach (var one in placed)
        {
            foreach (ref readonly var slot in one.Shape.Slots.AsSpan())
                Meet(slot, one.Reach, ends);
        }

        return ends;
    }

    private static void Meet(in ShapeSlot slot, int reach, Dictionary<string, End> ends)
    {
        var (letter, height) = (slot.Slot.Letter, slot.Slot.Height);
        var end = new End(
            letter,
            height,
            slot.IsFixed,
            OperatorScope.For(slot.Scope, letter.Set),
            letter.Set.IsFlat ? 0 : reach,
            IsAtOneHeight: false);
        ref var first = ref CollectionsMarshal.GetValueRefOrAddDefault(ends, letter.SortKey, out var isSeen);
        first = !isSeen ? end : first with
        {
            IsLocked = first.IsLocked || end.IsLocked || first.Scope != end.Scope || first.Reach != end.Reach,
            IsAtOneHeight = first.Height == height,
        };
    }

    private TensorIndex ToCore(in ShapeSlot slot, IndexCensus census, Dictionary<string, End> ends)
    {
        var (letter, height) = (slot.Slot.Letter, slot.Slot.Height);
        var use = census.UseOf(letter);
        if (use == IndexUse.Held)
        {
            var hasNoHeight = letter.Role == LetterRole.Component ? slot.IgnoresHeight : letter.Set.IsEuclidean;
            return TensorIndex.Component(letter.SortKey, hasNoHeight ? Height.Lower : height);
        }

        var (set, end) = (rules.SetOf(letter), ends[letter.SortKey]);

        // Pairs that are only assumed to be summed are exchanged with those of their own height alone.
        if (end.IsAtOneHeight && set.Metric != Metric.Euclidean)
            set = new IndexSet($"{set.Name} {height}", Metric.Euclidean);

        return TensorIndex.Named(set, letter.SortKey, height, use == IndexUse.Dummy && end.IsLocked);
    }

    private readonly record struct End(
        Letter Letter,
        Height Height,
        bool IsLocked,
        OperatorScope? Scope,
        int Reach,
        bool IsAtOneHeight);
}
