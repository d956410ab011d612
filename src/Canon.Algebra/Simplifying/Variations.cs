using Canon.Algebra.Symbols;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Simplifying;

/// <summary>
/// Takes a variation through the derivatives of one factor, and writes that of all geometry by that of the metric with
/// lower indices.
/// </summary>
internal sealed class Variations(Simplifier simplifier, DerivativeDeclaration variation, BoundFactor factor)
{
    private static readonly Rational Half = new(1, 2);

    private readonly HashSet<string> _taken = Factors.Letters([factor]);

    private Theory Theory => simplifier.Theory;

    private DerivativeDeclaration? Covariant => Theory.Declarations.DerivativeFor(";");

    /// <returns>Null if the variation of the factor stays as it is.</returns>
    public BoundTerm[]? Apply() => factor switch
    {
        DerivativeFactor { Derivative.Kind: DerivativeKind.Partial, Index: { } index } derivative
            when index.Height == Height.Lower || (index.Letter.CanPair && index.Letter.Set.IsFlat) =>
            [BoundTerm.Of(derivative.Around(Varied(derivative.Operand)))],
        DerivativeFactor { Derivative.Kind: DerivativeKind.Partial, Index: { } upper } raised when IsMovable(upper) =>
            OfMoved(upper, lower => raised with { Index = lower }),
        DerivativeFactor { Index.Letter.Set: var set } covariant
            when HasConnection(set) && covariant.IsCovariant(set) && covariant.IsTensorField(set) =>
            [.. OfCovariantDerivative(covariant)],
        TensorFactor { Slots: [{ Letter.Set: var set }, ..], IsFamilyMember: false, Arguments: null } tensor
            when tensor.Readings.IsEmpty && tensor.Slots.All(slot => TensorFields.IsPlainIndex(slot, set)) =>
            OfGeometry(tensor, set) ?? AtDeclaredHeights(tensor),
        TensorFactor tensor => AtDeclaredHeights(tensor),
        RootOfDeterminant root when SetOf(root) is { } set && Dummy(set) is var dummy =>
            [Times(OfMetric(Half, dummy, dummy.Opposite()), root)],
        _ => null,
    };

    private static BoundTerm Times(BoundTerm term, BoundFactor other) =>
        term with { Factors = term.Factors.Add(other) };

    private bool HasConnection(LetterSet set) =>
        Covariant is not null && set is { Metric: Metric.Symmetric, MetricTensor: not null, Declaration.Parent: null };

    private static bool IsMovable(BoundSlot index) =>
        index.Letter.Set is { IsFlat: false, Metric: Metric.Symmetric, MetricTensor: not null } set
        && set is { Declaration.Parent: null, Letters.Count: > 0 } && TensorFields.IsPlainIndex(index, set);

    /// <summary>A tensor is varied at its declared heights, so that the metric's own variation shows.</summary>
    private BoundTerm[]? AtDeclaredHeights(TensorFactor tensor)
    {
        if (tensor is not { Declaration: { } declared, IsFixed: false, Arguments: null, Readings: [] }
            || declared.Has(Traits.Metric | Traits.Delta | Traits.Position))
            return null;

        foreach (var (position, slot) in tensor.Slots.Index())
        {
            if (slot.Height != declared.Slots[position].Height && IsMovable(slot)
                && Theory.Declarations.HomeOf(declared.Slots[position]) == slot.Letter.Set)
                return OfMoved(slot, other => tensor.WithSlots(tensor.Slots.SetItem(position, slot.Holding(other))));
        }

        return null;
    }

    /// <summary>The product rule for a metric times the factor with one index at the other height.</summary>
    private BoundTerm[] OfMoved(BoundSlot index, Func<BoundSlot, BoundFactor> factorWith)
    {
        var dummy = Dummy(index.Letter.Set) with { Height = index.Height };
        var (metric, moved) = (Theory.Invariants.Between(index.Letter.Set, index, dummy), factorWith(dummy.Opposite()));
        return [new BoundTerm(1, [Varied(metric), moved]), new BoundTerm(1, [metric, Varied(moved)])];
    }

    private DerivativeFactor Varied(BoundFactor operand) => new(variation, null, operand);

    private BoundSlot Dummy(LetterSet set) =>
        new(simplifier.Fresh.Take(Theory.Declarations.LetterOf(set.Letters[0]), _taken), Height.Lower);

    /// <summary>The one set whose metric has the name under the root.</summary>
    private LetterSet? SetOf(RootOfDeterminant root)
    {
        var name = root.Latex[@"\sqrt".Length..].Replace(@"\det", "", StringComparison.Ordinal)
            .Trim(' ', '{', '}', '(', ')', '-', '|');
        var namesakes = Theory.Declarations.TensorsNamed(new Head(name));
        return namesakes.Where(tensor => tensor.Rank == 2).ToList() is [var metric]
            && Theory.Declarations.HomeOf(metric.Slots[0]) is { Metric: Metric.Symmetric, Letters.Count: > 0 } set
            && set.MetricTensor == metric
                ? set
                : null;
    }

    private BoundTerm[]? OfGeometry(TensorFactor tensor, LetterSet set)
    {
        var upper = tensor.Slots.Where(slot => slot.Height == Height.Upper).ToList();
        if (set.Letters.Count > 0 && Theory.Invariants.KindOf(tensor) == Invariant.Metric && upper is [var a, var b])
            return [OfMetric(-1, a, b)];

        if (!HasConnection(set) || tensor.Declaration is not { } declared
            || Theory.Declarations.HomeOf(declared.Slots[0]) != set)
            return null;

        if (declared.Has(Traits.Connection) && upper is [var top] && tensor.Slots.Remove(top) is [var left, var right])
            return OfConnection(1, top, left, right);

        return Theory.SignOf("riemann") is not 0 and var sign
            && Theory.CurvedSpaces.Any(space => space.Riemann == declared)
                ? [.. OfRiemann(tensor, set, sign)]
                : null;
    }

    private IEnumerable<BoundTerm> OfCovariantDerivative(DerivativeFactor derivative)
    {
        var along = derivative.Index!.Value;
        var lower = Dummy(along.Letter.Set);
        yield return BoundTerm.Of(derivative.Around(Varied(derivative.Operand)));
        if (along.Height == Height.Upper)
            yield return Times(OfMetric(-1, along, lower), derivative with { Index = lower.Opposite() });

        foreach (var (index, moved) in derivative.Operand.WithEachIndex(lower.Letter))
        {
            var connection = index.Height == Height.Upper
                ? OfConnection(1, index, along, lower)
                : OfConnection(-1, lower.Opposite(), along, index);
            foreach (var term in connection)
                yield return Times(term, moved);
        }
    }

    /// <summary>Palatini's identity, and a term for each index that is moved from <c>R^a{}_{bcd}</c>.</summary>
    private IEnumerable<BoundTerm> OfRiemann(TensorFactor riemann, LetterSet set, int sign)
    {
        var (slots, dummy) = (riemann.Slots, Dummy(set));
        var metrics = riemann.WithEachIndex(dummy.Letter)
            .Where((one, i) => (one.Index.Height == Height.Upper) != (i == 0))
            .Select(one => one.Index.Height == Height.Upper
                ? Times(OfMetric(-1, one.Index, dummy), one.Factor)
                : Times(OfMetric(1, one.Index, dummy.Opposite()), one.Factor));
        return
        [
            .. metrics,
            .. OfConnection(sign, slots[0], slots[3], slots[1], slots[2]),
            .. OfConnection(-sign, slots[0], slots[2], slots[1], slots[3]),
        ];
    }

    /// <summary>The tensor <c>\delta \Gamma^a{}_{bc}</c> at any heights, under some covariant derivatives.</summary>
    private BoundTerm[] OfConnection(int sign, BoundSlot a, BoundSlot b, BoundSlot c, params BoundSlot[] along) =>
    [
        OfMetric(sign * Half, a, c, [.. along, b]),
        OfMetric(sign * Half, a, b, [.. along, c]),
        OfMetric(-sign * Half, b, c, [.. along, a]),
    ];

    /// <summary>The tensor <c>\delta g_{ab}</c> at any heights, under some covariant derivatives.</summary>
    private BoundTerm OfMetric(Rational coefficient, BoundSlot a, BoundSlot b, params BoundSlot[] along)
    {
        var (set, factors) = (a.Letter.Set, new List<BoundFactor>());
        BoundFactor varied = Varied(Theory.Invariants.Between(set, Lowered(a), Lowered(b)));
        foreach (var index in Enumerable.Reverse(along))
            varied = new DerivativeFactor(Covariant!, new BoundSlot(index.Letter, index.Height), varied);

        return new BoundTerm(coefficient, [.. factors, varied]);

        BoundSlot Lowered(BoundSlot index)
        {
            if (index.Height == Height.Lower)
                return index;

            var dummy = Dummy(set);
            factors.Add(Theory.Invariants.Between(set, index, dummy.Opposite()));
            return dummy;
        }
    }
}
