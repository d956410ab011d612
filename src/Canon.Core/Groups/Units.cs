using System.Numerics;

namespace Canon.Core;

/// <summary>
/// Equally long rows of slots that a group exchanges as wholes in every way, and does nothing else: the pairs of a
/// tensor that is symmetric in pairs.
/// </summary>
internal sealed class Units
{
    // Fewer cannot make many ties.
    private const int FewestUnits = 4;

    private readonly int[] _slots;

    private Units(int[] slots, int width, int[] placeOf) => (_slots, Width, PlaceOf) = (slots, width, placeOf);

    public int Count => _slots.Length / Width;

    public int Width { get; }

    /// <summary>For each slot, its unit times the width plus its position there; -1 outside all units.</summary>
    public int[] PlaceOf { get; }

    public ReadOnlySpan<int> this[int unit] => _slots.AsSpan(unit * Width, Width);

    /// <summary>Sorts the units of some values by their first ones, which must differ.</summary>
    public void Minimize(Span<int> values)
    {
        Span<int> before = stackalloc int[values.Length];
        Span<long> keys = stackalloc long[Count];
        values.CopyTo(before);
        for (var unit = 0; unit < keys.Length; unit++)
            keys[unit] = ((long)values[_slots[unit * Width]] << 32) + unit;

        keys.Sort();
        for (var unit = 0; unit < keys.Length; unit++)
        {
            for (var i = 0; i < Width; i++)
                values[_slots[unit * Width + i]] = before[_slots[(int)keys[unit] * Width + i]];
        }
    }

    /// <returns>Null for any other group, and if the units do not come in one order for all their slots.</returns>
    public static Units? Of(SlotGroup group)
    {
        var (chain, all) = (group.Chain, Enumerable.Range(0, group.Rank));
        var first = Array.FindIndex(chain.Orbits, orbit => orbit.Length > 1);
        var count = first < 0 ? 0 : chain.Orbits[first].Length;
        if (count < FewestUnits || group.Subsets.Next.AsSpan().ContainsAnyExcept(-1)
            || group.CountElements() != Enumerable.Range(1, count).Aggregate(BigInteger.One, (soFar, k) => soFar * k))
            return null;

        // The first unit is what the group moves, but no longer does once the first of those slots is fixed.
        var (moves, later) = (MovesAt(first).ToArray(), all.Skip(first + 1).SelectMany(MovesAt).ToArray());
        int[] unit = [.. all.Where(slot => moves.Any(map => map[slot] != slot) && later.All(map => map[slot] == slot))];
        int[] slots = [.. unit, .. moves.SelectMany(map => unit.Select(slot => map[slot]))];
        var placeOf = all.Select(slot => Array.IndexOf(slots, slot)).ToArray();
        var isInOrder = slots.Index().All(pair => placeOf[pair.Item] == pair.Index
            && pair.Item >= slots[pair.Index - pair.Index % unit.Length]
            && (pair.Index < unit.Length || pair.Item > slots[pair.Index - unit.Length]));
        return isInOrder && slots.Chunk(unit.Length).All(other => Exchanges(group, unit, other))
            ? new Units(slots, unit.Length, placeOf)
            : null;

        IEnumerable<int[]> MovesAt(int slot) =>
            chain.Orbits[slot].Skip(1).Select(image => chain.Representative(slot, image).Map);
    }

    private static bool Exchanges(SlotGroup group, int[] unit, int[] other)
    {
        var map = Permutations.Identity(group.Rank);
        for (var i = 0; i < unit.Length; i++)
            (map[unit[i]], map[other[i]]) = (other[i], unit[i]);
        return group.Chain.SignOf(map) != 0;
    }
}
