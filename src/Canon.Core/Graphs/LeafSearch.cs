namespace Canon.Core;

/// <summary>Finds the least leaf of one component by singling out tied vertices and refining, depth first.</summary>
/// <remarks>
/// Leaves are ordered by the traces on the way to them, then by certificate. Two equal leaves reveal a symmetry, which
/// spares the branches that it maps to earlier ones. The symmetries found generate all, so one reverses the sign if any
/// does.
/// </remarks>
internal sealed class LeafSearch(
    ComponentGraph graph, Refiner refiner, Leaf best, Leaf candidate, int slotsInTerm, StepBudget budget)
{
    private const int Stop = -1;
    private const int TiesToSee = 16;

    // A wrong guess at the root wastes one subtree, while deeper ones multiply.
    private const int TiesToSeeAtRoot = 2;

    private readonly List<Level> _levels = [];
    private readonly List<(int From, int To)[]> _symmetries = [];
    private readonly int[] _bestOrder = new int[graph.VertexCount];
    private readonly bool[] _isSingledOut = new bool[graph.VertexCount];

    // The levels below this depth know the least trace so far, and `best` is a leaf with those traces if `_hasBest`.
    private int _knownDepth;
    private bool _hasBest;

    /// <summary>The least leaf, unless the budget is spent or the term is zero.</summary>
    public Leaf Best => best;

    public CanonicalResult.Zero? Zero { get; private set; }

    /// <summary>The orbits of the vertices under all symmetries of the component, after a finished run.</summary>
    public DisjointSets FindOrbits()
    {
        var orbits = new DisjointSets(graph.VertexCount);
        foreach (var moves in _symmetries)
        {
            foreach (var (from, to) in moves)
                orbits.Union(from, to);
        }

        return orbits;
    }

    public void Run()
    {
        _levels.Add(new Level(refiner.Start(graph, budget)));
        Explore(0);
    }

    /// <returns>The depth at which to go on.</returns>
    private int Explore(int depth)
    {
        var level = _levels[depth];
        var cell = level.Partition.SmallestTiedCell(graph.VertexCount);
        budget.Spend(graph.VertexCount);
        if (cell.IsEmpty)
            return VisitLeaf(depth);

        if (_levels.Count == depth + 1)
            _levels.Add(new Level(new Partition(graph.Colours.Length)));
        level.Enter(cell);
        if (_knownDepth <= depth)
            KeepLeastTraces(depth);

        for (var i = 0; i < level.Candidates.Count && !budget.IsSpent; i++)
        {
            var vertex = level.Candidates[i];
            if ((i > 0 && FollowsFromEarlier(level, vertex)) || !TrySingleOut(depth, vertex))
                continue;

            _isSingledOut[level.Chosen = vertex] = true;
            var resumeAt = Explore(depth + 1);
            _isSingledOut[vertex] = false;
            if (resumeAt < depth)
                return resumeAt;
        }

        return budget.IsSpent ? Stop : depth;
    }

    // Looking at all children first keeps the search out of subtrees that a later sibling would beat.
    // If the first several tie, a symmetry probably joins them all, and finding it is cheaper than looking at the rest.
    private void KeepLeastTraces(int depth)
    {
        var level = _levels[depth];
        int kept = 0, i = 0, enough = depth == 0 ? TiesToSeeAtRoot : TiesToSee;
        for (; i < level.Candidates.Count && !(i == enough && kept == i) && !budget.IsSpent; i++)
        {
            var trace = refiner.SingleOut(level.Partition, level.Candidates[i], _levels[depth + 1].Partition);
            if (i == 0 || trace < level.BestTrace)
                (level.BestTrace, kept) = (trace, 0);
            if (trace == level.BestTrace)
                level.Candidates[kept++] = level.Candidates[i];
        }

        level.Candidates.RemoveRange(kept, i - kept);
        _knownDepth = depth + 1;
    }

    private bool TrySingleOut(int depth, int vertex)
    {
        var level = _levels[depth];
        var trace = refiner.SingleOut(level.Partition, vertex, _levels[depth + 1].Partition);
        if (trace < level.BestTrace)
            (level.BestTrace, _knownDepth, _hasBest) = (trace, depth + 1, false);
        return trace == level.BestTrace;
    }

    /// <summary>Whether known symmetries that fix the path to this level send the vertex to a lesser one.</summary>
    private bool FollowsFromEarlier(Level level, int vertex)
    {
        var orbits = level.Orbits ??= new DisjointSets(graph.VertexCount);
        for (; level.SymmetriesUsed < _symmetries.Count; level.SymmetriesUsed++)
        {
            var moves = _symmetries[level.SymmetriesUsed];
            budget.Spend(2 * moves.Length);
            if (MovesThePath(moves))
                continue;
            foreach (var (from, to) in moves)
                orbits.Union(from, to);
        }

        return orbits.Find(vertex) != vertex;
    }

    private bool MovesThePath((int From, int To)[] moves)
    {
        foreach (var (from, _) in moves)
        {
            if (_isSingledOut[from])
                return true;
        }

        return false;
    }

    private int VisitLeaf(int depth)
    {
        var partition = _levels[depth].Partition;
        budget.Spend(16L * graph.SlotCount);
        candidate.Arrange(partition.PlaceOf);
        var order = _hasBest ? candidate.Certificate.AsSpan().SequenceCompareTo(best.Certificate) : -1;
        if (order == 0)
            return UseSymmetry(partition, depth);
        if (order > 0)
            return depth;

        (best, candidate, _hasBest) = (candidate, best, true);
        partition.Nodes.AsSpan(0, graph.VertexCount).CopyTo(_bestOrder);
        for (var above = 0; above < depth; above++)
            _levels[above].BestChosen = _levels[above].Chosen;
        return depth;
    }

    private int UseSymmetry(Partition partition, int depth)
    {
        budget.Spend(4L * slotsInTerm);
        if ((Zero = best.FindSignReversal(candidate)) is not null)
            return Stop;

        Span<(int From, int To)> moves = stackalloc (int, int)[_bestOrder.Length];
        var moved = 0;
        for (var place = 0; place < _bestOrder.Length; place++)
        {
            if (_bestOrder[place] != partition.Nodes[place])
                moves[moved++] = (_bestOrder[place], partition.Nodes[place]);
        }

        _symmetries.Add([.. moves[..moved]]);

        // The branch where this path left the best one is the image of a finished branch, so the rest of it is skipped.
        for (var above = 0; above < depth; above++)
        {
            var level = _levels[above];
            if (_bestOrder[partition.PlaceOf[level.Chosen]] != level.BestChosen)
                break;
            if (level.Chosen != level.BestChosen)
                return above;
        }

        return depth;
    }

    private sealed class Level(Partition partition)
    {
        public Partition Partition => partition;

        /// <summary>The vertices to single out in turn, in rising order.</summary>
        public List<int> Candidates { get; } = [];

        public int Chosen { get; set; }

        public int BestChosen { get; set; }

        public ulong BestTrace { get; set; }

        public DisjointSets? Orbits { get; set; }

        public int SymmetriesUsed { get; set; }

        public void Enter(ReadOnlySpan<int> cell)
        {
            Candidates.Clear();
            Candidates.AddRange(cell);
            Candidates.Sort();
            (Orbits, SymmetriesUsed) = (null, 0);
        }
    }
}
