using System.Numerics;
using Canon.Core;

namespace Canon.Algebra.Symbols;

internal static class SlotSymmetries
{
    /// <summary>True if the group only permutes each of its totally symmetric or antisymmetric sets of slots.</summary>
    public static bool IsMadeOfSubsets(this SlotSymmetry symmetry) =>
        symmetry.Order == symmetry.Subsets.SelectMany(subset => Enumerable.Range(1, subset.Slots.Length))
            .Aggregate(BigInteger.One, (product, factor) => product * factor);
}
