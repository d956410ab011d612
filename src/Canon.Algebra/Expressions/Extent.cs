namespace Canon.Algebra.Expressions;

/// <summary>
/// The tag by which a reader finds a node's source again. The algebra carries it along and never interprets it.
/// </summary>
internal readonly record struct Extent(int Start, int End)
{
    public int Length => End - Start;

    public Extent Through(Extent last) => new(Start, last.End);

    public bool Contains(Extent other) => Start <= other.Start && other.End <= End;

    public bool Overlaps(Extent other) => Start < other.End && other.Start < End;
}
