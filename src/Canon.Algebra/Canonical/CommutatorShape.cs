using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Canonical;

/// <summary>The shape of a commutator: the slots of one side, then those of the other.</summary>
internal sealed class CommutatorShape : Shape
{
    private readonly CommutatorFactor _commutator;
    private readonly Shape _first;
    private readonly Shape _second;

    private CommutatorShape(CommutatorFactor commutator, Shape first, Shape second, SlotSymmetry symmetry)
        : base(
            $"[{first.Name}, {second.Name}]{commutator.Parity}",
            symmetry,
            commutator.Mobility,
            [.. first.Slots, .. second.Slots]) => (_commutator, _first, _second) = (commutator, first, second);

    public static CommutatorShape Of(CommutatorFactor commutator, Normalizer normalizer)
    {
        var (left, right) = (normalizer.ShapeOf(commutator.Left), normalizer.ShapeOf(commutator.Right));
        var sign = left.Sign * right.Sign;
        var order = normalizer.KeepsLayout ? -1 : string.CompareOrdinal(left.Name, right.Name);
        if (order > 0)
            (left, right, sign) = (right, left, sign * commutator.Parity);

        var (symmetry, half) = (Subgroups.Product(left.Symmetry, right.Symmetry), left.Slots.Length);
        if (order == 0 && half > 0)
        {
            int[] exchange = [.. Enumerable.Range(half, half), .. Enumerable.Range(0, half)];
            symmetry = Subgroups.Generate(
                2 * half,
                symmetry.Generators.Append(new SignedPermutation(exchange, commutator.Parity)));
        }

        var commutesWithItself = order == 0 && half == 0 && !commutator.IsAnticommutator;
        return new CommutatorShape(commutator, left, right, symmetry)
        {
            Sign = commutesWithItself ? 0 : sign,
            IsPinned = normalizer.KeepsLayout,
        };
    }

    public override void Spell(ReadOnlySpan<BoundSlot> indices, Speller speller, List<BoundFactor> factors)
    {
        var sides = new List<BoundFactor>(2);
        _first.Spell(indices[.._first.Slots.Length], speller, sides);
        _second.Spell(indices[_first.Slots.Length..], speller, sides);
        factors.Add(_commutator with { Left = (BracketFactor)sides[0], Right = (BracketFactor)sides[1] });
    }

    public override string Describe(int firstSlot, int lastSlot) =>
        _commutator.IsAnticommutator ? "the anticommutator" : "the commutator";
}
