using Canon.Algebra.Evaluation.Numbers;
using Canon.Algebra.Evaluation.Values;

namespace Canon.Algebra.Evaluation.Models;

/// <summary>Factors in their order, summed over each letter that two of them have.</summary>
internal sealed class ProductOf(params Computation[] factors) : Computation(FreeOf(factors), factors)
{
    // Comparing all pairs of a long product for each multiplication would cost the cube of its length.
    private const int MaxFactorsCompared = 32;

    public override Value<T> Compute<T>(World<T> world, int order, ulong probed)
    {
        var values = new List<Value<T>>(Parts.Length);
        foreach (var factor in Parts)
            values.Add(world.Evaluate(factor, order, probed));

        if (values.Exists(value => value.Blades.Length == 0))
            return Value<T>.Zero;

        while (values.Count > 1)
        {
            var (first, second) = CheapestPair(values);
            var product = world.ValueAlgebra.Multiply(values[first], values[second], order);
            var (kept, removed) = values[first].Commutes ? (second, first) : (first, second);
            values[kept] = product;
            values.RemoveAt(removed);
        }

        return values is [var only] ? only : Value<T>.Of(T.One);
    }

    private static SpaceIndex[] FreeOf(Computation[] factors)
    {
        SpaceIndex[] all = [];
        foreach (var factor in factors)
            all = factor.Free.Length == 0 ? all : [.. all, .. factor.Free];

        return SpaceIndex.Unpaired(all);
    }

    /// <summary>
    /// The two factors whose product grows least, of those that can be brought together. The choice depends on letters
    /// and sizes alone, so the axes of the result always come in the same order.
    /// </summary>
    private static (int First, int Second) CheapestPair<T>(List<Value<T>> values)
        where T : struct, IScalar<T>
    {
        var (best, least, count) = ((0, 1), double.MaxValue, Math.Min(values.Count, MaxFactorsCompared));
        for (var first = 0; count > 2 && first < count; first++)
        {
            var isBlocked = false;
            for (var second = first + 1; second < count; second++)
            {
                var (left, right) = (values[first], values[second]);
                if (left.Components + right.Components == 2 && left.Commutes)
                    return (first, second);

                var size = (double)left.Components * right.Components;
                foreach (var axis in left.Axes)
                    size /= right.PositionOf(axis.Letter) < 0 ? 1 : axis.Size * axis.Size;

                var growth = size - left.Components - right.Components;
                if (growth < least && (left.Commutes || right.Commutes || !isBlocked))
                    (best, least) = ((first, second), growth);

                isBlocked |= !right.Commutes;
            }
        }

        return best;
    }
}
