using System.Runtime.CompilerServices;
using Canon.Algebra.Limits;
using Canon.Core;

namespace Canon.Algebra.Terms;

/// <summary>
/// Builds the slot groups of compound factors. A subgroup that is too small loses a conclusion, never a value.
/// </summary>
internal static class Subgroups
{
    private const int MaxListed = 512;
    private const int MaxPaired = 32;

    private static readonly ConditionalWeakTable<
        SlotSymmetry,
        ConditionalWeakTable<SlotSymmetry, SlotSymmetry>
    > Products = [];

    /// <summary>
    /// Elements to pick a subgroup from: all of a small group, otherwise its generators and transpositions.
    /// </summary>
    public static IEnumerable<SignedPermutation> Sample(SlotSymmetry symmetry) => symmetry.Order <= MaxListed
        ? symmetry.Elements()
        : symmetry.Generators.Concat(
            from subset in symmetry.Subsets
            from i in Enumerable.Range(0, subset.Slots.Length)
            from other in subset.Slots.Skip(i + 1).Take(subset.Slots.Length <= MaxPaired ? MaxPaired : 1)
            select SignedPermutation.Cycle(symmetry.Rank, [subset.Slots[i], other], subset.Sign));

    public static SlotSymmetry Generate(int rank, IEnumerable<SignedPermutation> generators) =>
        Limited(() => SlotSymmetry.Generate(rank, generators));

    public static SlotSymmetry Product(SlotSymmetry first, SlotSymmetry second) =>
        Products
            .GetOrCreateValue(second)
            .GetValue(first, _ => Limited(() => SlotSymmetry.DirectProduct(first, second)));

    private static SlotSymmetry Limited(Func<SlotSymmetry> build)
    {
        try
        {
            return build();
        }
        catch (SymmetryLimitException limit)
        {
            throw new LimitException(limit.Message);
        }
    }
}
