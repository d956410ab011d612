using System.Numerics;
using Canon.Algebra.Terms;

namespace Canon.Algebra.Simplifying;

/// <summary>
/// Orders terms by how much they hold. An identity is used to remove its heaviest terms, so that its use comes to an
/// end.
/// </summary>
internal static class Weight
{
    private const int MaxCountedPower = 1000;

    /// <summary>Metrics and deltas count for nothing, since contraction makes them come and go.</summary>
    public static (int Fields, int Constants) Of(BoundTerm term, Invariants invariants)
    {
        var (fields, constants) = (0, 0);
        foreach (var factor in term.Descendants)
        {
            // The base of a power is met once more by itself.
            var (counted, times) = factor is PowerFactor { Exponent: { IsInteger: true, Sign: > 0 } } power
                ? (power.Base, (int)BigInteger.Min(power.Exponent.Numerator, MaxCountedPower) - 1)
                : (factor, 1);
            if (counted is NumberFactor or BracketFactor { IsPlain: true } or PowerFactor)
                continue;

            if (counted.Mobility == Mobility.Constant)
                constants += times;
            else if (invariants.KindOf(counted) is Invariant.None or Invariant.Epsilon)
                fields += times * (1 + counted.OwnSlots.Length);
        }

        return (fields, constants);
    }
}
