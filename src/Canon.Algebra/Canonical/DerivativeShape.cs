using Canon.Algebra.Symbols;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Canonical;

/// <summary>The shape of a row of derivatives with their operand: the derivatives' slots, then the operand's.</summary>
internal sealed class DerivativeShape : Shape
{
    private readonly List<DerivativeFactor> _row;
    private readonly Shape _operand;

    private DerivativeShape(
        List<DerivativeFactor> row,
        Shape operand,
        string name,
        SlotSymmetry symmetry,
        ShapeSlot[] slots)
        : base(name, symmetry, row[0].Mobility, slots)
    {
        (_row, _operand) = (row, operand);
        (Sign, IsPinned) = (operand.Sign, operand.IsPinned);
    }

    private int Count => Slots.Length - _operand.Slots.Length;

    public static DerivativeShape Of(DerivativeFactor outermost, Normalizer normalizer)
    {
        List<DerivativeFactor> row = [outermost];
        while (row[^1].Operand is DerivativeFactor inner)
            row.Add(inner);

        var operand = normalizer.ShapeOf(row[^1].Operand);
        var isOnScalar = row.Count > 1 && IsScalar(row[^1].Operand, normalizer.Rules);
        bool[] commutesWithNext =
        [
            .. row.Skip(1).Select((inner, i) => Commute(row[i], inner, isOnScalar && i + 2 == row.Count)),
            false,
        ];
        var (slots, name, scope) = (new List<ShapeSlot>(), "", (OperatorScope?)null);
        for (var i = 0; i < row.Count; i++)
        {
            var passes = row[i] is { Derivative.Kind: DerivativeKind.Covariant, Index.Letter: { CanPair: true } letter }
                ? letter.Set
                : null;

            // Whether partial derivatives commute depends on their heights, so in a row of them no height may change.
            var isInRow =
                IsPartial(row[i]) && ((i > 0 && IsPartial(row[i - 1])) || (i + 1 < row.Count && IsPartial(row[i + 1])));
            if (row[i].Index is { } index)
                slots.Add(new ShapeSlot(index, IsFixed: false, isInRow ? new OperatorScope(null) : scope));

            name += $"{row[i].Derivative.Head.Latex}\u0002{(row[i].Index is null ? "" : "_")}{passes}"
                + (commutesWithNext[i] ? "~ " : " ");
            scope = new OperatorScope(scope, passes);
        }

        slots.AddRange(operand.Slots.Select(slot => slot with { Scope = slot.Scope ?? scope }));
        return new DerivativeShape(
            row,
            operand,
            name + operand.Name,
            SymmetryOf(row, commutesWithNext, operand.Symmetry),
            [.. slots]);
    }

    public override void Spell(ReadOnlySpan<BoundSlot> indices, Speller speller, List<BoundFactor> factors)
    {
        _operand.Spell(indices[Count..], speller, factors);
        var next = Count;
        foreach (var derivative in Enumerable.Reverse(_row))
        {
            var index = derivative.Index?.Holding(indices[--next]);

            // A euclidean index keeps the height of its bracket.
            if (index is { Letter.Set.IsEuclidean: true, Symmetrizer: not null } symmetrized)
                index = symmetrized with { Height = derivative.Index!.Value.Height };

            factors[^1] = derivative with { Index = index, Operand = factors[^1] };
        }
    }

    public override string Describe(int firstSlot, int lastSlot) =>
        firstSlot >= Count ? _operand.Describe(firstSlot - Count, lastSlot - Count) : _row[0].ToString();

    /// <summary>
    /// True if it has no index left open and none hidden, so that a covariant derivative of it needs no connection.
    /// </summary>
    public static bool IsScalar(BoundFactor operand, LetterRules rules) =>
        operand.Mobility is Mobility.Commuting or Mobility.Anticommuting
        && !operand.AndDescendants().Any(factor => factor is OpaqueFactor)
        && IndexCensus.Of(BoundTerm.Of(operand), rules) is var census
        && !census.Free.Any()
        && !census.Held.Except(ArgumentLetters(operand)).Any()
        && (operand is not TensorFactor tensor
            || tensor.Slots.All(slot =>
                !tensor.IsFixed
                && slot is { Symmetrizer: null, Letter.Set.Declaration: not { Parent: not null } }
                && census.UseOf(slot.Letter) == IndexUse.Dummy));

    private static bool IsPartial(DerivativeFactor derivative) => derivative.Derivative.Kind == DerivativeKind.Partial;

    private static IEnumerable<string> ArgumentLetters(BoundFactor factor) =>
        factor.AndDescendants().OfType<TensorFactor>().SelectMany(tensor => tensor.Arguments?.Held ?? []);

    private static bool Commute(DerivativeFactor outer, DerivativeFactor inner, bool isOnScalar) =>
        outer.Derivative.Head == inner.Derivative.Head
        && outer.Index is { } first
        && inner.Index is { } second
        && outer.Derivative.Kind switch
        {
            DerivativeKind.Partial => IsCoordinateDerivative(first) && IsCoordinateDerivative(second),
            DerivativeKind.Covariant => isOnScalar
                && first.Letter.CanPair
                && second.Letter.CanPair
                && first.Letter.Set.Name == second.Letter.Set.Name,
            _ => false,
        };

    /// <summary>An upper index hides a metric, which the other derivative would act on unless it is constant.</summary>
    private static bool IsCoordinateDerivative(BoundSlot index) =>
        index.Height == Height.Lower || (index.Letter.CanPair && index.Letter.Set.IsFlat);

    private static SlotSymmetry SymmetryOf(List<DerivativeFactor> row, bool[] commutesWithNext, SlotSymmetry operand)
    {
        var symmetry = operand;
        for (var (i, block) = (row.Count - 1, 0); i >= 0; i--)
        {
            block += row[i].Index is null ? 0 : 1;
            if (block > 0 && (i == 0 || !commutesWithNext[i - 1]))
                (symmetry, block) = (Subgroups.Product(SlotSymmetry.Symmetric(block), symmetry), 0);
        }

        return symmetry;
    }
}
