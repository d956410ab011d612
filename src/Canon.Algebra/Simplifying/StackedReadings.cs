using Canon.Algebra.Symbols;
using Canon.Algebra.Terms;

namespace Canon.Algebra.Simplifying;

/// <summary>Tries each slot order of stacked scripts, since <c>R^a_{[bcd]}</c> vanishes in all of them.</summary>
internal static class StackedReadings
{
    /// <summary>
    /// The sum under each reading of its first stacked tensor, and of all that are stacked alike; none if it has none.
    /// </summary>
    public static IEnumerable<BoundSum> Of(BoundSum sum)
    {
        var first = sum
            .Terms.SelectMany(term => term.Factors)
            .Select(Factors.Innermost)
            .OfType<TensorFactor>()
            .FirstOrDefault(one => one.Readings.Length > 0);
        return first?.Readings.Select(reading => new BoundSum([
            .. sum.Terms.Select(term => Read(term, first, Heights(reading))),
        ]))
            ?? [];
    }

    private static BoundTerm Read(BoundTerm term, TensorFactor model, string heights) => term with
    {
        Factors =
        [
            .. term.Factors.Select(factor => factor.Innermost() is TensorFactor tensor && AreStackedAlike(tensor, model)
                ? tensor.Readings.First(reading => Heights(reading) == heights).Under(factor.Row())
                : factor),
        ],
    };

    private static bool AreStackedAlike(TensorFactor first, TensorFactor second) =>
        first.Declaration == second.Declaration && first.Head == second.Head
        && first.Readings.Select(Heights).Order().SequenceEqual(second.Readings.Select(Heights).Order());

    private static string Heights(TensorFactor reading) =>
        string.Concat(reading.Slots.Select(slot => (int)slot.Height));
}
