using System.Runtime.InteropServices;
using Canon.Algebra.Symbols;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Canonical;

/// <summary>A term's shapes and indices as Core takes them.</summary>
internal sealed class TermEncoding
{
    private readonly LetterRules _rules;

    // The first end of each index, replaced by what the pair may do once the second is seen.
    private readonly Dictionary<string, End> _ends;

    public TermEncoding(BoundTerm term, List<Placed> placed, LetterRules rules)
    {
        (Term, Placed, _rules) = (term, placed, rules);
        Census = IndexCensus.Of(term, rules);
        foreach (var one in placed)
            SlotCount += one.Shape.Slots.Length;

        _ends = new(SlotCount);
        foreach (var one in placed)
        {
            foreach (ref readonly var slot in one.Shape.Slots.AsSpan())
                Meet(slot, one.Reach);
        }
    }

    public BoundTerm Term { get; }

    public List<Placed> Placed { get; }

    public IndexCensus Census { get; }

    public int SlotCount { get; }

    /// <summary>The letter that Core knows by a name or a component's value.</summary>
    public Letter LetterFor(string key) => _ends[key].Letter;

    /// <summary>True if the metric could raise or lower a free index from outside the term.</summary>
    public bool IsMovable(Letter letter) =>
        _ends.TryGetValue(letter.SortKey, out var end) && end is { IsLocked: false, Scope: null, Reach: 0 };

    public Term ToCore(Rational coefficient)
    {
        var factors = new Factor[Placed.Count];
        for (var i = 0; i < factors.Length; i++)
        {
            var (shape, commutation, _) = Placed[i];
            var indices = new TensorIndex[shape.Slots.Length];
            for (var slot = 0; slot < indices.Length; slot++)
                indices[slot] = ToCore(shape.Slots[slot]);

            factors[i] = new Factor(
                new Tensor(shape.Name, shape.Symmetry, commutation),
                ImmutableCollectionsMarshal.AsImmutableArray(indices));
        }

        return new Term(coefficient, ImmutableCollectionsMarshal.AsImmutableArray(factors));
    }

    private void Meet(in ShapeSlot slot, int reach)
    {
        var (letter, height) = (slot.Slot.Letter, slot.Slot.Height);
        var end = new End(
            letter,
            height,
            slot.IsFixed,
            OperatorScope.For(slot.Scope, letter.Set),
            letter.Set.IsFlat ? 0 : reach,
            IsAtOneHeight: false);
        ref var first = ref CollectionsMarshal.GetValueRefOrAddDefault(_ends, letter.SortKey, out var isSeen);
        first = !isSeen ? end : first with
        {
            IsLocked = first.IsLocked || end.IsLocked || first.Scope != end.Scope || first.Reach != end.Reach,
            IsAtOneHeight = first.Height == height,
        };
    }

    private TensorIndex ToCore(in ShapeSlot slot)
    {
        var (letter, height) = (slot.Slot.Letter, slot.Slot.Height);
        var use = Census.UseOf(letter);
        if (use == IndexUse.Held)
        {
            var hasNoHeight = letter.Role == LetterRole.Component ? slot.IgnoresHeight : letter.Set.IsEuclidean;
            return TensorIndex.Component(letter.SortKey, hasNoHeight ? Height.Lower : height);
        }

        var (set, end) = (_rules.SetOf(letter), _ends[letter.SortKey]);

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
