using System.Collections;

namespace Canon.Core;

/// <summary>
/// An edge between two subsets of one block, given by their first slots. Its colour is the orbit of that pair.
/// </summary>
internal readonly record struct OrbitalEdge(int From, int To, int Colour);

/// <summary>
/// Draws a slot group as coloured edges between subsets, so that refinement can see how the group ties them.
/// </summary>
/// <remarks>
/// The edges depend on the group alone. Leaving some out can only make the search longer, never wrong.
/// </remarks>
internal static class Orbitals
{
    private const int OrbitalsKept = 8;

    public static OrbitalEdge[] Find(SlotGroup group)
    {
        var moved = Enumerable.Range(0, group.Rank)
            .Where(slot => group.Subsets.Leader[slot] == slot && group.RigidGenerators.Any(g => g.Map[slot] != slot))
            .ToArray();
        var seen = new BitArray(moved.Length == 0 ? 0 : group.Rank * group.Rank);
        var edges = new List<OrbitalEdge>();
        foreach (var orbit in moved.GroupBy(slot => group.OrbitLeader[slot]))
        {
            var orbitals = new List<List<OrbitalEdge>>();
            foreach (var to in moved)
            {
                if (to != orbit.Key && !seen[orbit.Key * group.Rank + to])
                    orbitals.Add(Trace(group, orbit.Key, to, seen));
            }

            edges.AddRange(MostTelling(orbitals, group, orbit.Count()).SelectMany(orbital => orbital));
        }

        return [.. edges];
    }

    private static List<OrbitalEdge> Trace(SlotGroup group, int from, int to, BitArray seen)
    {
        var colour = from * group.Rank + to;
        var orbital = new List<OrbitalEdge> { new(from, to, colour) };
        seen[colour] = true;
        for (var i = 0; i < orbital.Count; i++)
        {
            foreach (var generator in group.RigidGenerators)
            {
                var image = new OrbitalEdge(generator.Map[orbital[i].From], generator.Map[orbital[i].To], colour);
                if (seen[image.From * group.Rank + image.To])
                    continue;
                seen[image.From * group.Rank + image.To] = true;
                orbital.Add(image);
            }
        }

        return orbital;
    }

    // The largest orbital between two orbits is what the others leave over, and tells nothing new.
    private static IEnumerable<List<OrbitalEdge>> MostTelling(
        List<List<OrbitalEdge>> all,
        SlotGroup group,
        int subsets) =>
        all.OrderBy(orbital => orbital.Count)
            .GroupBy(orbital => group.OrbitLeader[orbital[0].To])
            .SelectMany(toOneOrbit => toOneOrbit.SkipLast(1).Take(OrbitalsKept))
            .Take(Math.Max(OrbitalsKept, Canonicalizer.MaxSlots / subsets));
}
