namespace Canon.Algebra.Simplifying;

/// <summary>Why terms were dropped on the way, for a caller that must explain a zero.</summary>
internal sealed class ZeroLog
{
    /// <summary>Clauses that name a symmetry, a trace or a dimension.</summary>
    public List<string> Reasons { get; } = [];

    /// <summary>A term went for another reason, as the derivative of a constant does.</summary>
    public bool HasOthers { get; private set; }

    public void Clear()
    {
        Reasons.Clear();
        HasOthers = false;
    }

    public void Add(string? reason)
    {
        if (reason is null)
            HasOthers = true;
        else
            Reasons.Add(reason);
    }
}
