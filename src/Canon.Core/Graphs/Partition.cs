namespace Canon.Core;

/// <summary>The nodes of a graph in a row, cut into <em>cells</em> of nodes that cannot yet be told apart.</summary>
/// <remarks>
/// A cell is known by the place where it starts. The order of the cells never depends on how nodes are numbered.
/// </remarks>
internal sealed class Partition(int size)
{
    /// <summary>The node at each place.</summary>
    public int[] Nodes { get; } = new int[size];

    public int[] PlaceOf { get; } = new int[size];

    public int[] CellOf { get; } = new int[size];

    /// <summary>Where each cell ends. Meaningless at a place where no cell starts.</summary>
    public int[] EndOf { get; } = new int[size];

    public void CopyFrom(Partition other)
    {
        other.Nodes.AsSpan().CopyTo(Nodes);
        other.PlaceOf.AsSpan().CopyTo(PlaceOf);
        other.CellOf.AsSpan().CopyTo(CellOf);
        other.EndOf.AsSpan().CopyTo(EndOf);
    }

    public void MoveTo(int node, int place)
    {
        var (displaced, from) = (Nodes[place], PlaceOf[node]);
        (Nodes[from], PlaceOf[displaced]) = (displaced, from);
        (Nodes[place], PlaceOf[node]) = (node, place);
    }

    /// <summary>
    /// The nodes of the first smallest cell, among the first places, that has several. Empty if there is none.
    /// </summary>
    public ReadOnlySpan<int> SmallestTiedCell(int places)
    {
        ReadOnlySpan<int> smallest = [];
        for (var cell = 0; cell < places && smallest.Length != 2; cell = EndOf[cell])
        {
            var length = EndOf[cell] - cell;
            if (length > 1 && (smallest.IsEmpty || length < smallest.Length))
                smallest = Nodes.AsSpan(cell, length);
        }

        return smallest;
    }
}
