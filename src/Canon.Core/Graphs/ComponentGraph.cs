namespace Canon.Core;

/// <summary>One block of slots: where it starts, and the number of its run.</summary>
internal readonly record struct SlotBlock(int Start, int Run);

/// <summary>An edge to a node, with a hash of its colour.</summary>
internal readonly record struct Edge(int To, ulong Weight);

/// <summary>A connected part of a term as a coloured graph.</summary>
/// <remarks>
/// The first nodes are the <em>vertices</em>, one for each subset, joined by contractions and by
/// <see cref="Orbitals"/>. Then comes a node for each block of several subsets. Colours are hashes: they only guide the
/// search, whose leaves are exact.
/// </remarks>
internal sealed class ComponentGraph
{
    private const int ContractionTag = -1, MembershipTag = -2, OrbitalTag = -3, TraceTag = -4;

    private readonly SlotLayout _layout;
    private readonly Labels _labels;
    private readonly int[] _vertexOf;
    private readonly int[] _firstEdge;
    private readonly Edge[] _edges;

    // Writes the vertex of each slot into `vertexOf`, which the components of a term share.
    public ComponentGraph(SlotLayout layout, Labels labels, List<SlotBlock> blocks, int[] vertexOf)
    {
        (_layout, _labels, _vertexOf, Blocks) = (layout, labels, vertexOf, blocks);
        var edgeCount = 0;
        foreach (var block in blocks)
            edgeCount += 3 * GroupOf(block).Rank + GroupOf(block).OrbitalEdges.Length;

        var colours = new List<ulong>(blocks.Count);
        foreach (var block in blocks)
            AddVertices(block, colours);
        VertexCount = colours.Count;

        var edges = new List<(int From, Edge Edge)>(edgeCount);
        foreach (var block in blocks)
        {
            AddContractions(block, edges);
            AddStructure(block, colours, edges);
        }

        Colours = [.. colours];
        (_firstEdge, _edges) = GroupBySource(edges, colours.Count);
    }

    public List<SlotBlock> Blocks { get; }

    public int VertexCount { get; }

    public int SlotCount { get; private set; }

    /// <summary>The colour of each node.</summary>
    public ulong[] Colours { get; }

    public ReadOnlySpan<Edge> EdgesFrom(int node) =>
        _edges.AsSpan(_firstEdge[node], _firstEdge[node + 1] - _firstEdge[node]);

    public int VertexOf(int slot) => _vertexOf[slot];

    public SlotGroup GroupOf(SlotBlock block) => _layout.Runs[block.Run].Group;

    private void AddVertices(SlotBlock block, List<ulong> colours)
    {
        var group = GroupOf(block);
        SlotCount += group.Rank;
        for (var slot = block.Start; slot < block.Start + group.Rank; slot++)
        {
            var (leader, partner) = (_layout.Leader[slot], _labels.Partner[slot]);
            _vertexOf[slot] = leader == slot ? colours.Count : _vertexOf[leader];
            if (leader == slot)
                colours.Add(Hashing.Of(block.Run, group.OrbitLeader[slot - block.Start]));

            var isTrace = partner >= 0 && _layout.Leader[partner] == leader;
            colours[_vertexOf[slot]] += Hashing.Of(isTrace ? TraceTag : ContractionTag, _labels.Class[slot]);
        }
    }

    private void AddContractions(SlotBlock block, List<(int, Edge)> edges)
    {
        for (var slot = block.Start; slot < block.Start + GroupOf(block).Rank; slot++)
        {
            if (_labels.Partner[slot] is var partner and >= 0 && _vertexOf[partner] != _vertexOf[slot])
                edges.Add((_vertexOf[slot], new(_vertexOf[partner], Hashing.Of(ContractionTag, _labels.Class[slot]))));
        }
    }

    private void AddStructure(SlotBlock block, List<ulong> colours, List<(int, Edge)> edges)
    {
        var group = GroupOf(block);
        if (!group.Subsets.Leader.AsSpan().ContainsAnyExcept(0))
            return;

        var (node, membership) = (colours.Count, Hashing.Of(MembershipTag, 0));
        colours.Add(Hashing.Of(MembershipTag, block.Run));
        for (var slot = block.Start; slot < block.Start + group.Rank; slot++)
        {
            if (_layout.Leader[slot] != slot)
                continue;
            edges.Add((node, new(_vertexOf[slot], membership)));
            edges.Add((_vertexOf[slot], new(node, membership)));
        }

        foreach (var (from, to, colour) in group.OrbitalEdges)
            edges.Add(
                (_vertexOf[block.Start + from], new(_vertexOf[block.Start + to], Hashing.Of(OrbitalTag, colour))));
    }

    private static (int[] FirstEdge, Edge[] Edges) GroupBySource(List<(int From, Edge Edge)> edges, int nodes)
    {
        var first = new int[nodes + 1];
        foreach (var (from, _) in edges)
            first[from]++;
        for (var node = 1; node <= nodes; node++)
            first[node] += first[node - 1];

        var grouped = new Edge[edges.Count];
        foreach (var (from, edge) in edges)
            grouped[--first[from]] = edge;
        return (first, grouped);
    }
}
