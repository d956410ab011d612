using System.Collections.Immutable;
using Canon.Algebra.Canonical;
using Canon.Algebra.Limits;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Simplifying;

/// <summary>Takes bound factors apart and puts them together.</summary>
internal static class Factors
{
    /// <summary>What a row of derivatives acts on; any other factor is its own operand.</summary>
    public static BoundFactor Innermost(this BoundFactor factor) =>
        factor is DerivativeFactor derivative ? derivative.Operand.Innermost() : factor;

    /// <summary>The derivatives that open a factor, outermost first.</summary>
    public static List<DerivativeFactor> Row(this BoundFactor factor)
    {
        var row = new List<DerivativeFactor>();
        for (; factor is DerivativeFactor derivative; factor = derivative.Operand)
            row.Add(derivative);

        return row;
    }

    public static BoundFactor Under(this BoundFactor operand, IEnumerable<DerivativeFactor> row) =>
        row.Reverse().Aggregate(operand, (inner, outer) => new DerivativeFactor(outer.Derivative, outer.Index, inner));

    /// <summary>True for a derivative with nothing to act on, as in <c>(\partial_a + A_a)</c>.</summary>
    public static bool IsDangling(this BoundFactor factor) => factor.Innermost() is OpaqueFactor { Latex: "" };

    public static BracketFactor Bracket(params IEnumerable<BoundTerm> terms) =>
        new(new BoundSum([.. terms]));

    public static BoundTerm Times(this BoundTerm term, Rational number) =>
        term with { Coefficient = ExactNumbers.Checked(term.Coefficient * number) };

    public static BoundTerm With(this BoundTerm term, int position, BoundFactor factor) =>
        term with { Factors = term.Factors.SetItem(position, factor) };

    public static BoundSum Minus(this BoundSum left, BoundSum right) =>
        new([.. left.Terms, .. right.Terms.Select(term => term.Times(-1))]);

    /// <summary>All letters that some factors use, in any role.</summary>
    public static HashSet<string> Letters(IEnumerable<BoundFactor> factors) =>
        [.. factors.SelectMany(factor => factor.AndDescendants()).SelectMany(Speller.LettersOf)];

    /// <summary>A stacked tensor whose readings are all equal, as one of them.</summary>
    public static TensorFactor Unstacked(this TensorFactor tensor) =>
        tensor.Readings is [var first, ..] && tensor.HasEqualReadings() ? first : tensor;

    /// <summary>Puts other indices into a tensor, and into each reading of its stacked scripts.</summary>
    public static TensorFactor WithSlots(this TensorFactor tensor, ImmutableArray<BoundSlot> slots) =>
        tensor with
        {
            Slots = slots,
            Readings =
            [
                .. tensor.Readings.Select(reading =>
                    reading with
                    {
                        Slots = [.. reading.Slots.Select(slot => Moved(slot, slots))],
                    }),
            ],
        };

    /// <summary>Changes every slot of a factor, at any depth, with no regard to the scope of dummies.</summary>
    public static BoundFactor MapSlots(this BoundFactor factor, Func<BoundSlot, BoundSlot> map) =>
        factor switch
        {
            TensorFactor tensor => tensor.WithSlots([.. tensor.Slots.Select(map)]),
            DerivativeFactor derivative => derivative with
            {
                Index = derivative.Index is { } index ? map(index) : null,
                Operand = derivative.Operand.MapSlots(map),
            },
            BracketFactor bracket => bracket with
            {
                Content = new([.. bracket.Content.Terms.Select(term => term.MapSlots(map))]),
            },
            PowerFactor power => power with { Base = power.Base.MapSlots(map) },
            _ => factor,
        };

    public static BoundTerm MapSlots(this BoundTerm term, Func<BoundSlot, BoundSlot> map) =>
        term with { Factors = [.. term.Factors.Select(factor => factor.MapSlots(map))] };

    private static BoundSlot Moved(BoundSlot slot, ImmutableArray<BoundSlot> slots)
    {
        var moved = slots.First(other => other.Source == slot.Source);
        return slot.Holding(moved) with { Symmetrizer = moved.Symmetrizer };
    }
}
