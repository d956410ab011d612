namespace Canon.Core;

/// <summary>
/// The second engine: labels a term as a signed graph, which copes with ties that swamp the least-form search.
/// </summary>
/// <remarks>
/// It decides whether the term is zero, and otherwise gives an arrangement that is the same for every spelling.
/// </remarks>
internal sealed class GraphLabelling(SlotLayout layout, Labels labels, Refiner refiner, StepBudget budget)
{
    private readonly int[] _vertexOf = new int[layout.Count];
    private readonly int[] _placeOf = new int[layout.Count];

    public CanonicalResult.Zero? Zero { get; private set; }

    /// <summary>Known once <see cref="Arrange"/> has given an arrangement.</summary>
    public TermSymmetries? Symmetries { get; private set; }

    /// <returns>The unique arrangement, or null if the term is <see cref="Zero"/> or the budget is spent.</returns>
    public int[]? Arrange()
    {
        var searches = new List<LeafSearch>();
        foreach (var blocks in Components())
        {
            var graph = new ComponentGraph(layout, labels, blocks, _vertexOf);
            var search = new LeafSearch(graph, refiner, NewLeaf(graph), NewLeaf(graph), layout.Count, budget);
            search.Run();
            if ((Zero = search.Zero) is not null || budget.IsSpent)
                return null;
            searches.Add(search);
        }

        searches.Sort((left, right) => Compare(left.Best, right.Best));
        var leaves = searches.ConvertAll(search => search.Best);
        Symmetries = new TermSymmetries(layout.Count, leaves.Count);
        for (var i = 0; i < searches.Count; i++)
            NoteOrbits(searches[i], i, Symmetries);

        for (var i = 1; i < leaves.Count && Zero is null; i++)
        {
            if (Symmetries.RepeatsPrevious[i] = Compare(leaves[i - 1], leaves[i]) == 0)
                Zero = leaves[i].FindOddExchange(leaves[i - 1]);
        }

        return Zero is null ? Interleave(leaves) : null;
    }

    private static int Compare(Leaf left, Leaf right) => left.Certificate.AsSpan().SequenceCompareTo(right.Certificate);

    /// <summary>An orbit is led by its first vertex in the unique arrangement, whatever the spelling.</summary>
    private void NoteOrbits(LeafSearch search, int component, TermSymmetries symmetries)
    {
        var orbits = search.FindOrbits();
        Span<int> leaders = stackalloc int[search.Best.Slots.Length];
        leaders.Fill(-1);
        foreach (var slot in search.Best.Slots)
        {
            ref var leader = ref leaders[orbits.Find(_vertexOf[slot])];
            leader = leader < 0 ? _vertexOf[slot] : leader;
            (symmetries.ComponentOf[slot], symmetries.LeadsOrbit[slot]) = (component, leader == _vertexOf[slot]);
        }
    }

    private Leaf NewLeaf(ComponentGraph graph) => new(layout, labels, graph, _placeOf);

    private List<List<SlotBlock>> Components()
    {
        var blocks = new List<SlotBlock>(layout.Count / 2);
        var connected = new DisjointSets(layout.Count);
        for (var number = 0; number < layout.Runs.Length; number++)
        {
            var run = layout.Runs[number];
            for (var slot = run.Start; slot < run.End; slot++)
            {
                if ((slot - run.Start) % run.Group.Rank == 0)
                    blocks.Add(new(slot, number));
                connected.Union(slot, blocks[^1].Start);
                if (labels.Partner[slot] >= 0)
                    connected.Union(slot, labels.Partner[slot]);
            }
        }

        // The least slot of a component starts its first block.
        var (components, numberAt) = (new List<List<SlotBlock>>(), _placeOf);
        foreach (var block in blocks)
        {
            var least = connected.Find(block.Start);
            if (least == block.Start)
            {
                numberAt[least] = components.Count;
                components.Add([]);
            }

            components[numberAt[least]].Add(block);
        }

        return components;
    }

    /// <summary>Fills each run with its blocks from one component after another.</summary>
    private int[] Interleave(List<Leaf> leaves)
    {
        var arrangement = new int[layout.Count];
        var filled = new int[layout.Runs.Length];
        foreach (var leaf in leaves)
        {
            for (var place = 0; place < leaf.Slots.Length; place++)
            {
                var run = leaf.RunAt(place);
                arrangement[layout.Runs[run].Start + filled[run]++] = leaf.Slots[place];
            }
        }

        return arrangement;
    }
}
