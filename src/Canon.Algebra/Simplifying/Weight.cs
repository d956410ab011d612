using Canon.Algebra.Terms;

namespace Canon.Algebra.Simplifying;

/// <summary>
/// Orders terms by how much they hold. An identity is used to remove its heaviest terms, so that its use comes to an
/// end.
/// </summary>
internal static class Weight
{
    /// <summary>Metrics and deltas count for nothing, since contraction makes them come and go.</summary>
    public static (int Fields, int Constants) Of(BoundTerm term, Invariants invariants)
    {
        var (fields, constants) = (0, 0);
        foreach (
            var factor in term.Descendants.Where(factor => factor is TensorFactor or DerivativeFactor or OpaqueFactor))
        {
            if (factor.Mobility == Mobility.Constant)
                constants++;
            else if (invariants.KindOf(factor) is Invariant.None or Invariant.Epsilon)
                fields += 1 + factor.OwnSlots.Length;
        }

        return (fields, constants);
    }
}
