using System.Collections.Immutable;
using System.Text;
using Canon.Core;

namespace Canon.Algebra.Symbols;

[Flags]
internal enum Traits
{
    None = 0,
    Fixed = 1,
    Family = 2,
    Unsummed = 4,
    Metric = 8,

    /// <summary>It passes every operator: a constant scalar, or a constant metric.</summary>
    Constant = 16,

    Delta = 32,
    Epsilon = 64,

    /// <summary>It obeys the cyclic identity on <see cref="TensorDeclaration.RiemannSlots"/>.</summary>
    Riemann = 128,

    // The standard objects.
    Connection = 1 << 8,

    /// <summary>By its rank: the Riemann tensor, the Ricci tensor or the curvature scalar.</summary>
    Curvature = 1 << 9,

    Einstein = 1 << 10,
    Weyl = 1 << 11,
    Dirac = 1 << 12,
    Chirality = 1 << 13,
    Pauli = 1 << 14,
    Position = 1 << 15,
    Generator = 1 << 16,
    Structure = 1 << 17,

    /// <summary>A matrix whose entries commute, so that a trace of such is cyclic.</summary>
    Matrix = 1 << 18,
}

/// <summary>One slot of a declared tensor.</summary>
/// <param name="Letter">The letter that it was declared with.</param>
/// <param name="Height">The height that it was declared at.</param>
/// <param name="Set">The set of that letter then, or null if it had none, so that the slot takes any index.</param>
/// <param name="Punctuation">A comma, semicolon or bar before it, or nothing.</param>
internal readonly record struct DeclaredSlot(string Letter, Height Height, string? Set, string Punctuation);

/// <summary>A declared tensor, scalar or constant.</summary>
internal sealed record TensorDeclaration(Head Head, ImmutableArray<DeclaredSlot> Slots, Origin Origin)
{
    private readonly string _key =
        Head.Latex
        + string.Concat(
            Slots.Select(slot => $"\u0001{slot.Set ?? Alphabet.ImplicitSetOf(slot.Letter)}{slot.Punctuation}"));

    public int Rank => Slots.Length;

    /// <summary>Tells it from other tensors of the same head and rank, and sorts by the head.</summary>
    public string Key =>
        IsBoundToHeights ? _key + string.Concat(Slots.Select(slot => slot.Height == Height.Upper ? '^' : '_')) : _key;

    public SlotSymmetry Symmetry { get; init; } = SlotSymmetry.None(Slots.Length);

    public Commutation Commutation { get; init; }

    public Traits Traits { get; init; }

    /// <summary>Groups of slots, any two of which have no trace.</summary>
    public ImmutableArray<ImmutableArray<int>> TracelessSlots { get; init; } = [];

    /// <summary>Groups of four slots with the symmetries of the Riemann tensor.</summary>
    public ImmutableArray<ImmutableArray<int>> RiemannSlots { get; init; } = [];

    /// <summary>It was declared with one script above another, which gives such spellings their slot order.</summary>
    public bool IsStacked { get; init; }

    /// <summary>Where the declarations that this one replaced were made.</summary>
    public ImmutableStack<Origin> Replaced { get; init; } = [];

    /// <summary>Set if two files disagree on the tensor: what to tell a third, which gets neither.</summary>
    public string? Conflict { get; init; }

    /// <summary>A fixed tensor that was declared with both heights matches only those heights.</summary>
    public bool IsBoundToHeights =>
        Has(Traits.Fixed) && !Has(Traits.Delta) && Slots.Any(slot => slot.Height != Slots[0].Height);

    public bool Has(Traits trait) => (Traits & trait) != 0;

    public bool SaysTheSameAs(TensorDeclaration other) =>
        Symmetry.Equals(other.Symmetry) && Commutation == other.Commutation && Traits == other.Traits
        && TracelessSlots.Length == other.TracelessSlots.Length
        && TracelessSlots.All(slots => other.TracelessSlots.Any(others => others.Order().SequenceEqual(slots.Order())));

    // Two declarations are one only if they are the same statement.
    public bool Equals(TensorDeclaration? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => HashCode.Combine(Head, Origin);

    public override string ToString()
    {
        var scripts = new ScriptWriter(new StringBuilder(Head.Latex), Head);
        foreach (var slot in Slots)
            scripts.Add(slot.Punctuation + slot.Letter, slot.Height, IsStacked);

        return scripts.Finish().ToString();
    }
}
