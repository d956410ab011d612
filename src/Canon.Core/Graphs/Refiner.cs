namespace Canon.Core;

/// <summary>Splits cells until the nodes of each cell have the same edges from every cell.</summary>
/// <remarks>It serves one graph after another with the same buffers.</remarks>
internal sealed class Refiner
{
    // A node for each slot, and one for each block of several.
    private const int MaxNodes = Canonicalizer.MaxSlots * 3 / 2;

    private readonly List<SlotBlock> _deepBlocks = [];
    private readonly Queue<int> _splitters = new();
    private readonly bool[] _isQueued = new bool[MaxNodes];
    private readonly ulong[] _weight = new ulong[MaxNodes];
    private readonly ulong[] _keys = new ulong[MaxNodes];
    private readonly bool[] _isTouched = new bool[MaxNodes];
    private readonly int[] _touched = new int[MaxNodes];
    private readonly int[] _touchedCells = new int[MaxNodes];
    private readonly int[] _touchedIn = new int[MaxNodes];
    private ComponentGraph _graph = null!;
    private StepBudget _budget = null!;
    private int _size;

    /// <summary>Turns to a graph: partitions its nodes by colour, vertices in front, and refines that.</summary>
    public Partition Start(ComponentGraph graph, StepBudget budget)
    {
        (_graph, _budget, _size) = (graph, budget, graph.Colours.Length);
        _deepBlocks.Clear();
        foreach (var block in graph.Blocks)
        {
            if (graph.GroupOf(block).Chain.Depth > 1)
                _deepBlocks.Add(block);
        }

        // A cancelled refinement leaves its marks behind.
        _splitters.Clear();
        _isQueued.AsSpan(0, _size).Clear();
        _isTouched.AsSpan(0, _size).Clear();
        _touchedIn.AsSpan(0, _size).Clear();

        var partition = new Partition(_size);
        for (var node = 0; node < _size; node++)
            (partition.Nodes[node], _weight[node]) = (node, graph.Colours[node]);

        SplitByColour(partition, 0, graph.VertexCount);
        SplitByColour(partition, graph.VertexCount, _size);
        _weight.AsSpan(0, _size).Clear();
        Refine(partition);
        return partition;
    }

    /// <summary>Gives a node a cell of its own and refines.</summary>
    /// <returns>A <em>trace</em> of the refinement, which is equal for nodes that a symmetry exchanges.</returns>
    public ulong SingleOut(Partition parent, int node, Partition child)
    {
        _budget.Spend(16 + _size / 4);
        child.CopyFrom(parent);
        var cell = child.CellOf[node];
        var last = child.EndOf[cell] - 1;
        child.MoveTo(node, last);
        (child.EndOf[cell], child.EndOf[last], child.CellOf[node]) = (last, last + 1, last);
        Enqueue(last);
        return Refine(child) + TraceOfFinishedBlocks(child);
    }

    // Edges cannot show all of a group: under the alternating one, for instance, they do not tell left-handed from
    // right-handed. Comparing such a block as soon as its vertices all differ keeps its variants from multiplying with
    // those of the others.
    private ulong TraceOfFinishedBlocks(Partition partition)
    {
        ulong sum = 0;
        foreach (var block in _deepBlocks)
            sum += TraceIfFinished(partition, block, _graph.GroupOf(block));
        return sum;
    }

    private ulong TraceIfFinished(Partition partition, SlotBlock block, SlotGroup group)
    {
        Span<int> cells = stackalloc int[group.Rank];
        for (var i = 0; i < cells.Length; i++)
        {
            var cell = cells[i] = partition.CellOf[_graph.VertexOf(block.Start + i)];
            if (partition.EndOf[cell] > cell + 1)
                return 0;
        }

        _budget.Spend(cells.Length * cells.Length);
        group.Minimize(cells);
        ulong trace = 0;
        foreach (var cell in cells)
            trace = Hashing.Mix(trace + (ulong)cell);
        return trace;
    }

    private void SplitByColour(Partition partition, int start, int end)
    {
        if (start == end)
            return;
        partition.EndOf[start] = end;
        Enqueue(start);
        Split(partition, start, start);
    }

    private ulong Refine(Partition partition)
    {
        ulong trace = 0;
        while (_splitters.TryDequeue(out var splitter))
        {
            _isQueued[splitter] = false;
            var touched = Weigh(partition.Nodes.AsSpan(splitter..partition.EndOf[splitter]));
            trace = Hashing.Mix(trace);
            foreach (var node in touched)
                trace += Hashing.Mix(_weight[node] + (ulong)partition.CellOf[node]);

            foreach (var cell in GatherAtEnds(partition, touched))
            {
                Split(partition, cell, partition.EndOf[cell] - _touchedIn[cell]);
                _touchedIn[cell] = 0;
            }

            foreach (var node in touched)
                (_weight[node], _isTouched[node]) = (0, false);
        }

        return trace;
    }

    private ReadOnlySpan<int> Weigh(ReadOnlySpan<int> splitter)
    {
        int count = 0, steps = 4;
        foreach (var node in splitter)
        {
            foreach (var (to, weight) in _graph.EdgesFrom(node))
            {
                if (!_isTouched[to])
                    (_isTouched[to], _touched[count++]) = (true, to);
                _weight[to] += weight;
                steps++;
            }
        }

        _budget.Spend(steps + 4 * count);
        return _touched.AsSpan(0, count);
    }

    /// <summary>
    /// Moves the touched nodes to the ends of their cells, so that a split costs no more than the edges did.
    /// </summary>
    private ReadOnlySpan<int> GatherAtEnds(Partition partition, ReadOnlySpan<int> touched)
    {
        var count = 0;
        foreach (var node in touched)
        {
            var cell = partition.CellOf[node];
            if (partition.EndOf[cell] == cell + 1)
                continue;
            if (_touchedIn[cell]++ == 0)
                _touchedCells[count++] = cell;
            partition.MoveTo(node, partition.EndOf[cell] - _touchedIn[cell]);
        }

        var cells = _touchedCells.AsSpan(0, count);
        if (count > 1)
            cells.Sort();
        return cells;
    }

    /// <summary>
    /// Cuts a cell before <paramref name="firstTouched"/>, and from there on between different weights.
    /// </summary>
    private void Split(Partition partition, int cell, int firstTouched)
    {
        var (nodes, end) = (partition.Nodes, partition.EndOf[cell]);
        for (var place = firstTouched; place < end; place++)
            _keys[place] = _weight[nodes[place]];
        if (end - firstTouched > 1 && _keys.AsSpan(firstTouched..end).ContainsAnyExcept(_keys[firstTouched]))
            _keys.AsSpan(firstTouched..end).Sort(nodes.AsSpan(firstTouched..end));

        partition.EndOf[cell] = firstTouched;
        for (int place = firstTouched, piece = place; place < end; place++)
        {
            piece = _keys[place] == _keys[piece] ? piece : place;
            (partition.PlaceOf[nodes[place]], partition.CellOf[nodes[place]], partition.EndOf[piece]) = (
                place,
                piece,
                place + 1);
        }

        EnqueuePieces(partition, cell, end);
    }

    // Hopcroft's rule: once a cell has served as a splitter, its largest piece follows from the others.
    private void EnqueuePieces(Partition partition, int cell, int end)
    {
        var spared = cell;
        for (var piece = cell; piece < end && !_isQueued[cell]; piece = partition.EndOf[piece])
            spared = partition.EndOf[piece] - piece > partition.EndOf[spared] - spared ? piece : spared;
        for (var piece = cell; piece < end; piece = partition.EndOf[piece])
        {
            if (piece != spared)
                Enqueue(piece);
        }
    }

    private void Enqueue(int cell)
    {
        _isQueued[cell] = true;
        _splitters.Enqueue(cell);
    }
}
