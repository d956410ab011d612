namespace Canon.Core;

/// <summary>The symmetries of a non-zero term that graph labelling found, as a later search can use them.</summary>
/// <remarks>
/// Until a search has placed an index of a connected component, the symmetries of that component and its exchange with
/// an equal one move nothing that is placed. So one way into it stands for all.
/// </remarks>
internal sealed class TermSymmetries(int slots, int components)
{
    /// <summary>The connected component of each slot.</summary>
    public int[] ComponentOf { get; } = new int[slots];

    /// <summary>For each slot, whether its subset is the first of its orbit.</summary>
    public bool[] LeadsOrbit { get; } = new bool[slots];

    /// <summary>For each component, whether it equals the one before it.</summary>
    public bool[] RepeatsPrevious { get; } = new bool[components];
}
