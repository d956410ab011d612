using Canon.Algebra.Expressions;
using Canon.Algebra.Symbols;
using Canon.Core;

namespace Canon.Algebra.Terms;

/// <summary>A slot and the index in it. When indices move, the letter and the height go and the rest stays.</summary>
internal readonly record struct BoundSlot(Letter Letter, Height Height)
{
    /// <summary>Where the slot's index was typed.</summary>
    public Extent Source { get; init; }

    /// <summary>The (anti)symmetrization bracket that the slot takes part in.</summary>
    public Symmetrizer? Symmetrizer { get; init; }

    /// <summary>A comma, semicolon or bar that stands before it as mere punctuation.</summary>
    public string? Punctuation { get; init; }

    /// <summary>It opens a script under or over the one before, in an order that is not known.</summary>
    public bool IsStacked { get; init; }

    public BoundSlot Holding(BoundSlot index) => this with { Letter = index.Letter, Height = index.Height };
}

/// <summary>
/// One pair of round or square brackets around indices, with weight 1/n!. Its slots share the instance.
/// </summary>
internal sealed class Symmetrizer(int sign)
{
    /// <summary>1 for round brackets, -1 for square ones.</summary>
    public int Sign { get; } = sign;
}
