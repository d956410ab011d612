using Canon.Algebra.Symbols;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Simplifying;

/// <summary>Writes out the metrics that upper indices hide from a derivative, as in <c>\partial_a v^b</c>.</summary>
/// <remarks>
/// Sums that differ only in where their metrics stand then come to the same terms. It serves to find zeros, and is
/// never printed.
/// </remarks>
internal sealed class IndexLowering(Invariants invariants, FreshLetters fresh)
{
    public static bool HidesMetric(BoundFactor factor) =>
        factor.Row() is [_, ..] row
        && SymmetrizerMarks
            .SlotsOf(factor)
            .Any(slot =>
                IsRaised(slot) && !row.TrueForAll(derivative => SlotSite.PassesMetric(derivative, slot.Letter.Set)));

    public BoundTerm Lower(BoundTerm term)
    {
        var taken = Factors.Letters(term.Factors);
        return term with
        {
            Factors = [.. term.Factors.Select(factor => HidesMetric(factor) ? Lower(factor, taken) : factor)],
        };
    }

    private static bool IsRaised(BoundSlot slot) =>
        slot is { Height: Height.Upper, Symmetrizer: null, Letter.CanPair: true }
        && slot.Letter.Set is { Metric: Metric.Symmetric, IsFlat: false };

    private BoundFactor Lower(BoundFactor factor, HashSet<string> taken)
    {
        var metrics = new List<BoundFactor>();
        var lowered = factor switch
        {
            DerivativeFactor derivative => new DerivativeFactor(
                derivative.Derivative,
                derivative.Index is { } index ? LowerSlot(index) : null,
                Lower(derivative.Operand, taken)),
            TensorFactor { IsFixed: false } tensor
                when invariants.KindOf(tensor) is Invariant.None or Invariant.Epsilon => tensor.MapSlots(LowerSlot),
            _ => factor,
        };
        return metrics.Count == 0 ? lowered : Factors.Bracket(new BoundTerm(Rational.One, [.. metrics, lowered]));

        BoundSlot LowerSlot(BoundSlot slot)
        {
            if (!IsRaised(slot))
                return slot;

            var dummy = fresh.Take(slot.Letter, taken);
            metrics.Add(invariants.Between(slot.Letter.Set, slot, new BoundSlot(dummy, Height.Upper)));
            return slot.Holding(new BoundSlot(dummy, Height.Lower));
        }
    }
}
