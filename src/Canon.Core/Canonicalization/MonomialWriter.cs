using System.Runtime.InteropServices;

namespace Canon.Core;

/// <summary>Turns an arrangement back into factors, numbering the dummies by first appearance.</summary>
internal sealed class MonomialWriter(FactorOrder order, SlotLayout layout, Labels labels)
{
    private readonly int[] _numberOf = new int[Canonicalizer.MaxSlots];
    private readonly int[] _usedInSet = new int[Canonicalizer.MaxSlots];

    public CanonicalResult.Canonical Write(Rational coefficient, ReadOnlySpan<short> arrangement, bool isLeast)
    {
        _numberOf.AsSpan(0, layout.Count).Fill(-1);
        _usedInSet.AsSpan(0, labels.SetCount).Clear();
        var sources = order.Sources.ToArray();
        var factors = new Factor[sources.Length];
        var slot = 0;
        for (var place = 0; place < factors.Length; place++)
        {
            var tensor = order.TensorAt(place);
            var indices = new TensorIndex[tensor.Rank];
            if (indices.Length > 0)
                sources[place] = layout.Origin[arrangement[slot]].Factor;
            for (var i = 0; i < indices.Length; i++, slot++)
                indices[i] =
                    labels.Partner[arrangement[slot]] < 0 ? labels.Plain(arrangement[slot]) : Dummy(arrangement[slot]);
            factors[place] = new Factor(tensor, ImmutableCollectionsMarshal.AsImmutableArray(indices));
        }

        var monomial = new Monomial(ImmutableCollectionsMarshal.AsImmutableArray(factors));
        return new(coefficient, monomial, ImmutableCollectionsMarshal.AsImmutableArray(sources), isLeast);
    }

    private TensorIndex Dummy(int slot)
    {
        var (partner, setNumber) = (labels.Partner[slot], labels.SetNumberOf(slot));
        var closes = _numberOf[slot] >= 0;
        if (!closes)
            _numberOf[slot] = _numberOf[partner] = _usedInSet[setNumber]++;

        var set = labels.SetAt(setNumber);
        var isSecond =
            labels.Class[slot] == labels.Class[partner] ? closes : labels.Class[slot] > labels.Class[partner];
        var isUpper = set.Metric != Metric.Euclidean && isSecond != set.UpperFirst;
        return TensorIndex.Dummy(set, _numberOf[slot], isUpper ? Height.Upper : Height.Lower, labels.IsLocked(slot));
    }
}
