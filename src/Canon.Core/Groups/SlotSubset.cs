namespace Canon.Core;

/// <summary>
/// A maximal set of two or more slots in which a tensor is totally symmetric or totally antisymmetric.
/// </summary>
public sealed class SlotSubset
{
    internal SlotSubset(ImmutableArray<int> slots, int sign)
    {
        Slots = slots;
        Sign = sign;
    }

    /// <summary>The slots, in rising order.</summary>
    public ImmutableArray<int> Slots { get; }

    /// <summary>The sign of exchanging two of them: 1 if symmetric, -1 if antisymmetric.</summary>
    public int Sign { get; }
}
