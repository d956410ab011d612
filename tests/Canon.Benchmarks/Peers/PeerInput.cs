using Canon.Core;

namespace Canon.Benchmarks;

/// <summary>
/// Writes terms for the drivers, as integers. A list is its length and then its items; slots count from 0.
/// </summary>
/// <remarks>
/// The terms have the same commuting factors in the same order, and indices of one set with a symmetric metric.
/// </remarks>
internal static class PeerInput
{
    /// <summary>
    /// The runs of equal tensors (rank, copies, base, strong generators), the number of free indices, the terms.
    /// </summary>
    /// <remarks>
    /// A generator is its sign and its images. A term is the label in each slot: free ones first, then pair after pair.
    /// </remarks>
    public static string AsPermutations(Term[] terms)
    {
        var runs = terms[0]
            .Factors.CountBy(factor => factor.Tensor)
            .Select(run =>
            {
                var symmetry = run.Key.Symmetry;
                var basePoints = Enumerable
                    .Range(0, symmetry.Rank)
                    .Where(slot =>
                        symmetry.Group.Chain.Orbits[slot].Length > 1 || symmetry.Group.Subsets.Next[slot] >= 0);
                var generators = StrongGenerators(symmetry)
                    .Select(generator => $"{generator.Sign} {List(generator.Images)}");
                return $"{symmetry.Rank} {run.Value} {List(basePoints)} {List(generators)}";
            });
        var freeCount = Ends(terms[0]).Count(slots => slots.Length == 1);
        return $"{List(runs)}\n{freeCount}\n{List(terms.Select(term => List(Labels(term))))}\n";
    }

    /// <summary>
    /// The antisymmetric subsets, then for each term the colour of each vertex and the ends of each edge.
    /// </summary>
    /// <remarks>
    /// The vertices are the slots, then for each factor itself and one for each pair of slots, or two for each step of
    /// a cycle.
    /// </remarks>
    public static string AsGraphs(Term[] terms)
    {
        var antisymmetric =
            from factor in Placed(terms[0])
            from subset in factor.Tensor.Symmetry.Subsets
            where subset.Sign < 0
            select List(subset.Slots.Select(slot => factor.Start + slot));
        return $"{List(antisymmetric)}\n{List(terms.Select(AsGraph))}\n";
    }

    private static string AsGraph(Term term)
    {
        var ends = Ends(term);
        var colours = Placed(term)
            .SelectMany(factor => factor.Tensor.Symmetry.Group.OrbitLeader.Select(orbit => $"{factor.Tensor} {orbit}"))
            .ToList();
        foreach (var (label, free) in ends.Where(slots => slots.Length == 1).Index())
            colours[free[0]] = $"free {label}";

        var edges = ends.Where(slots => slots.Length == 2).SelectMany(slots => slots).ToList();
        foreach (var (tensor, start) in Placed(term))
            AddFactor(tensor, start, colours, edges);
        var numbers = colours.Distinct().Index().ToDictionary(colour => colour.Item, colour => colour.Index);
        return $"{List(colours.Select(colour => numbers[colour]))} {List(edges)}";
    }

    private static void AddFactor(Tensor tensor, int start, List<string> colours, List<int> edges)
    {
        var symmetry = tensor.Symmetry;
        var slots = Enumerable.Range(start, tensor.Rank).ToArray();
        if (symmetry.Group.Chain.Orbits.All(orbit => orbit.Length == 1))
        {
            Add("factor", slots);
        }
        else if (symmetry.Generators.Length == 1 && symmetry.Order == tensor.Rank)
        {
            Add("factor", slots);
            foreach (var slot in slots)
                Add("to", Add("from", slot), start + symmetry.Generators[0].Images[slot - start]);
        }
        else
        {
            Add("factor", [.. slots.Chunk(2).Select(pair => Add("pair", pair))]);
        }

        int Add(string colour, params int[] neighbours)
        {
            edges.AddRange(neighbours.SelectMany(neighbour => new[] { colours.Count, neighbour }));
            colours.Add($"{tensor} {colour}");
            return colours.Count - 1;
        }
    }

    // The generators of the other families are strong as they are given.
    private static IEnumerable<SignedPermutation> StrongGenerators(SlotSymmetry symmetry) =>
        symmetry.Subsets is [var subset] && subset.Slots.Length == symmetry.Rank
            ? Enumerable.Range(0, symmetry.Rank - 1)
                .Select(slot => SignedPermutation.Cycle(symmetry.Rank, [slot, slot + 1], subset.Sign))
            : symmetry.Generators;

    private static int[] Labels(Term term)
    {
        var slots = Ends(term).SelectMany(ends => ends).ToArray();
        return [.. new SignedPermutation(slots).Inverse().Images];
    }

    /// <summary>The slots of each index, the upper end first: free indices by name, then the pairs.</summary>
    private static int[][] Ends(Term term) =>
    [
        .. term.Factors.SelectMany(factor => factor.Indices).Index().GroupBy(slot => slot.Item.Name)
            .OrderBy(ends => ends.Count()).ThenBy(ends => ends.Key, StringComparer.Ordinal)
            .Select(ends => ends.OrderByDescending(slot => slot.Item.Height).Select(slot => slot.Index).ToArray()),
    ];

    private static IEnumerable<(Tensor Tensor, int Start)> Placed(Term term)
    {
        for (int i = 0, start = 0; i < term.Factors.Length; start += term.Factors[i++].Tensor.Rank)
            yield return (term.Factors[i].Tensor, start);
    }

    private static string List<T>(IEnumerable<T> items)
    {
        var all = items.ToArray();
        return $"{all.Length} {string.Join(' ', all)}";
    }
}
