using System.Globalization;
using Canon.Core;

namespace Canon.Algebra.Limits;

/// <summary>Holds expansions to the limit on their terms.</summary>
internal static class TermCount
{
    public const int Max = 100_000;

    /// <exception cref="LimitException">The count is past the limit.</exception>
    public static void Check(double count)
    {
        if (count > Max)
            throw new LimitException(
                string.Create(CultureInfo.InvariantCulture, $"The expansion has more than the limit of {Max:N0} terms.")
            );
    }

    /// <summary>All orders of some indices, with their signs.</summary>
    /// <exception cref="LimitException">They are too many.</exception>
    public static List<SignedPermutation> Orders(int length)
    {
        Check(Enumerable.Range(1, length).Aggregate(1.0, (product, factor) => product * factor));
        return [.. SlotSymmetry.Antisymmetric(length).Elements()];
    }
}
