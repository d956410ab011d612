using System.Numerics;
using Canon.Algebra.Canonical;
using Canon.Analysis.Findings;
using Canon.Core;
using Canon.Ide.Declaring;

namespace Canon.Ide.Describing.Components;

/// <summary>Counts the independent components of a tensor exactly.</summary>
/// <remarks>Its methods throw <see cref="LimitException"/> when the budget is spent.</remarks>
internal sealed class ComponentCount(SlotSymmetry symmetry, Constraints constraints, Budget budget)
{
    /// <summary>The count when each slot runs over the given number of values.</summary>
    public BigInteger In(IReadOnlyList<int> dimensions)
    {
        if (constraints is { Cyclic: [], Stated: [], Traces: [] })
            return symmetry.IsMadeOfSubsets() ? BySubsets(dimensions) : ByCharacters(dimensions);

        return
            constraints.Traces.Count == 0
            && dimensions.All(dimension => dimension == dimensions[0] && dimension > symmetry.Rank)
            ? InAnyDimension().At(dimensions[0]).Numerator
            : new ComponentSpace(symmetry, dimensions, budget).DimensionUnder(constraints);
    }

    /// <summary>
    /// Without traces, the count is a polynomial in the common dimension, of a degree no higher than the rank.
    /// </summary>
    public CountFormula InAnyDimension() =>
        CountFormula.Through([.. Enumerable.Range(0, symmetry.Rank + 1)
            .Select(dimension => In([.. Enumerable.Repeat(dimension, symmetry.Rank)]))]);

    private static BigInteger Binomial(BigInteger top, int count) =>
        Enumerable.Range(0, count).Aggregate(BigInteger.One, (product, i) => product * (top - i) / (i + 1));

    private BigInteger BySubsets(IReadOnlyList<int> dimensions)
    {
        budget.Spend(symmetry.Rank * symmetry.Rank);
        var alone = Enumerable.Range(0, symmetry.Rank).Except(symmetry.Subsets.SelectMany(subset => subset.Slots));
        return symmetry
            .Subsets.Select(subset =>
                Binomial(
                    (BigInteger)dimensions[subset.Slots[0]] + (subset.Sign > 0 ? subset.Slots.Length - 1 : 0),
                    subset.Slots.Length))
            .Concat(alone.Select(slot => (BigInteger)dimensions[slot]))
            .Aggregate(BigInteger.One, BigInteger.Multiply);
    }

    /// <summary>
    /// The trace of the projector on the invariant tensors: each cycle of each element gives one dimension.
    /// </summary>
    private BigInteger ByCharacters(IReadOnlyList<int> dimensions)
    {
        budget.Spend((long)BigInteger.Min(symmetry.Order * symmetry.Rank, int.MaxValue));
        var total = BigInteger.Zero;
        foreach (var element in symmetry.Elements())
        {
            var (trace, seen) = ((BigInteger)element.Sign, new bool[symmetry.Rank]);
            for (var start = 0; start < seen.Length; start++)
            {
                trace *= seen[start] ? 1 : dimensions[start];
                for (var slot = start; !seen[slot]; slot = element.Images[slot])
                    seen[slot] = true;
            }

            total += trace;
        }

        return total / symmetry.Order;
    }
}
