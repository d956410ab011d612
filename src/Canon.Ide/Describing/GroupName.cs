using System.Globalization;
using Canon.Core;
using Canon.Ide.Declaring;

namespace Canon.Ide.Describing;

/// <summary>Names a slot symmetry from the group itself, however its generators were spelled.</summary>
internal static class GroupName
{
    private static readonly SignedPermutation PairExchange = new([2, 3, 0, 1]);

    /// <summary>Such as "antisymmetric, group S₂ of order 2".</summary>
    public static string Of(SlotSymmetry symmetry, IReadOnlyList<string> letters)
    {
        if (symmetry.Order == 1)
            return "no slot symmetry, group of order 1";

        var (words, group) = Describe(symmetry, letters);
        var order =
            symmetry.Order < 1_000_000_000 ? symmetry.Order.ToString(CultureInfo.InvariantCulture)
            : symmetry.IsMadeOfSubsets()
                ? string.Join(" · ", symmetry.Subsets.Select(subset => $"{subset.Slots.Length}!"))
            : symmetry.Order.ToString(CultureInfo.InvariantCulture);
        return $"{words}, group {(group is null ? "" : group + " ")}of order {order}";
    }

    private static (string Words, string? Group) Describe(SlotSymmetry symmetry, IReadOnlyList<string> letters)
    {
        var (rank, subsets) = (symmetry.Rank, symmetry.Subsets);
        var inSubsets = string.Join(" and ", subsets.Select(subset => $"{Adjective(subset)} in {List(subset.Slots)}"));
        if (subsets is [var all] && all.Slots.Length == rank)
            return ((rank > 2 ? "totally " : "") + Adjective(all), Named("S", rank));

        if (symmetry.IsMadeOfSubsets())
            return (inSubsets, string.Join(" × ", subsets.Select(subset => Named("S", subset.Slots.Length))));

        if (symmetry.Equals(SlotSymmetry.Riemann))
            return ("Riemann symmetry", "D₄");

        if (
            rank == 4
            && symmetry.Contains(PairExchange)
            && (symmetry.Order == 2 || (symmetry.Order == 8 && subsets is [{ Slots: [0, 1] }, _])))
            return (
                $"{inSubsets}{(subsets.IsEmpty ? "symmetric" : ", and symmetric")} in the two pairs",
                subsets.IsEmpty ? "Z₂" : "D₄");

        var moved = symmetry.Orbits.Where(orbit => orbit.Length > 1).ToList();
        if (
            moved is [var cycle]
            && symmetry.Order == cycle.Length
            && symmetry.Contains(SignedPermutation.Cycle(rank, cycle.AsSpan())))
            return (cycle.Length == rank ? "cyclic" : $"cyclic in {List(cycle)}", Named("Z", cycle.Length));

        return (subsets.IsEmpty ? "slot symmetry" : $"{inSubsets}, with further symmetry", null);

        string List(IEnumerable<int> slots) => Glyphs.List(slots.Select(slot => letters[slot]));
    }

    private static string Adjective(SlotSubset subset) => subset.Sign > 0 ? "symmetric" : "antisymmetric";

    private static string Named(string series, int degree) =>
        series + Glyphs.Lowered(degree.ToString(CultureInfo.InvariantCulture));
}
