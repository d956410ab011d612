using Canon.Algebra.Symbols;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Canonical;

/// <summary>Says why a term vanishes, in the author's letters.</summary>
internal static class ZeroExplanation
{
    private const int MaxListed = 8;

    public static string Of(CanonicalResult.Zero zero, List<Placed> placed)
    {
        var slots = zero.Slots;
        return zero.Reason switch
        {
            ZeroReason.OppositeSymmetries when slots.All(slot => slot.Factor == slots[0].Factor) =>
                $"{Whole(slots[0].Factor)} is both symmetric and antisymmetric in "
                    + List(slots.Take(2).Select(LetterAt)),
            ZeroReason.OppositeSymmetries =>
                $"{Owner(slots[0], slots[1])} is antisymmetric in {List(slots.Take(2).Select(LetterAt))} "
                    + $"and {Owner(slots[2], slots[3])} is symmetric in them",
            ZeroReason.AntisymmetricTrace =>
                $"{Owner(slots[0], slots[1])} is antisymmetric in the two slots that {LetterAt(slots[0])} contracts",
            ZeroReason.SymmetricTrace =>
                $"{Owner(slots[0], slots[1])} is symmetric in the two slots that {LetterAt(slots[0])} contracts, "
                    + "and the metric is antisymmetric",
            ZeroReason.EqualComponents =>
                $"{Owner(slots[0], slots[1])} is antisymmetric in two slots that both hold {LetterAt(slots[0])}",
            ZeroReason.RepeatedAnticommutingScalar => $"{Whole(zero.Factors[0])} anticommutes and occurs twice",
            ZeroReason.VanishingTensor =>
                $"the symmetries of {Whole(zero.Factors[0])} make it equal to its own negative",
            _ => $"the symmetries of {List(zero.Factors.Select(Whole))} turn it into its own negative"
                + (slots.IsEmpty ? "" : $" by moving {List(slots.Select(LetterAt))}"),
        };

        string LetterAt(Slot slot) => placed[slot.Factor].Shape.Slots[slot.Position].Slot.Letter.Name;

        string Whole(int factor) => placed[factor].Shape.Describe(0, placed[factor].Shape.Slots.Length - 1);

        string Owner(Slot first, Slot second) =>
            first.Factor == second.Factor
                ? placed[first.Factor]
                    .Shape.Describe(
                        Math.Min(first.Position, second.Position),
                        Math.Max(first.Position, second.Position))
                : $"the product of {Whole(first.Factor)} with "
                    + $"{(Whole(second.Factor) is var other && other == Whole(first.Factor) ? "itself" : other)}";
    }

    private static string List(IEnumerable<string> items)
    {
        var distinct = items.Distinct().ToList();
        return string.Join(", ", distinct.Take(MaxListed)) + (distinct.Count > MaxListed ? ", ..." : "");
    }
}
