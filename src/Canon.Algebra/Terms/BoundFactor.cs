using System.Collections.Immutable;
using Canon.Algebra.Expressions;
using Canon.Algebra.Symbols;
using Canon.Core;

namespace Canon.Algebra.Terms;

/// <summary>A factor of a bound term.</summary>
internal abstract record BoundFactor(Mobility Mobility)
{
    /// <summary>Where it was typed.</summary>
    public Extent Source { get; init; }

    public IEnumerable<BoundFactor> AndDescendants() => this switch
    {
        DerivativeFactor derivative => derivative.Operand.AndDescendants().Prepend(this),
        BracketFactor bracket => bracket.Content.Terms.SelectMany(term => term.Descendants).Prepend(this),
        PowerFactor power => power.Base.AndDescendants().Prepend(this),
        _ => [this],
    };

    /// <summary>The number of factors in it, itself included.</summary>
    public int Size() => 1 + this switch
    {
        DerivativeFactor derivative => derivative.Operand.Size(),
        BracketFactor bracket => bracket.Content.Terms.Sum(term => term.Size()),
        PowerFactor power => power.Base.Size(),
        _ => 0,
    };

    /// <summary>The slots of this very factor, not of those within it.</summary>
    public ImmutableArray<BoundSlot> OwnSlots => this switch
    {
        TensorFactor tensor => tensor.Slots,
        DerivativeFactor { Index: { } index } => [index],
        _ => [],
    };

    public sealed override string ToString() => TermPrinter.Print(BoundTerm.Of(this));
}

internal sealed record NumberFactor(Rational Value) : BoundFactor(Mobility.Constant);

/// <summary>A head with its indices in slot order. Without a declaration it has no symmetry and is fixed.</summary>
internal sealed record TensorFactor(
    Head Head,
    TensorDeclaration? Declaration,
    ImmutableArray<BoundSlot> Slots,
    Mobility Mobility
) : BoundFactor(Mobility)
{
    public SlotSymmetry Symmetry { get; init; } = Declaration?.Symmetry ?? SlotSymmetry.None(Slots.Length);

    /// <summary>The metric does not move its indices.</summary>
    public bool IsFixed { get; init; } = Declaration is null;

    /// <summary>
    /// An accented, primed or labelled form, which has the declaration's slot symmetries and commutation only.
    /// </summary>
    public bool IsFamilyMember { get; init; }

    /// <summary>The bracket after it, such as <c>(x)</c>.</summary>
    public OpaqueFactor? Arguments { get; init; }

    /// <summary>
    /// If its scripts are stacked in no known order: the tensor in each order that they allow. Otherwise empty.
    /// </summary>
    public ImmutableArray<TensorFactor> Readings { get; init; } = [];

    /// <summary>A vector has the same head, so that an exponent would look like a component.</summary>
    public bool HasVectorNamesake { get; init; }

    /// <summary>True if its symmetry makes all readings equal, as for <c>h^a_b</c> with a symmetric h.</summary>
    public bool HasEqualReadings()
    {
        var sources = Readings[0].Slots.Select(slot => slot.Source).ToList();
        return Readings.All(reading => Readings[0].Symmetry.Contains(
            new SignedPermutation([.. reading.Slots.Select(slot => sources.IndexOf(slot.Source))])));
    }

    /// <summary>A declared tensor with the given indices.</summary>
    public static TensorFactor Of(
        TensorDeclaration tensor,
        ImmutableArray<BoundSlot> slots,
        DeclarationSet declarations) =>
        new(
            tensor.Head,
            tensor,
            slots,
            tensor.Rank == 0 && tensor.Has(Traits.Constant) ? Mobility.Constant : Mobilities.Of(tensor.Commutation))
        {
            IsFixed = declarations.IsFixed(tensor),
            HasVectorNamesake =
                tensor.Rank == 0 && declarations.TensorsNamed(tensor.Head).Any(other => other.Rank == 1),
        };
}

/// <summary>A derivative, in front or after a comma or semicolon, of one factor. A variation has no index.</summary>
internal sealed record DerivativeFactor(DerivativeDeclaration Derivative, BoundSlot? Index, BoundFactor Operand)
    : BoundFactor(Operand.Mobility.Commutes() ? Mobility.Commuting : Mobilities.OfProduct([Operand.Mobility]))
{
    /// <summary>The same derivative of another operand.</summary>
    public DerivativeFactor Around(BoundFactor operand) => new(Derivative, Index, operand) { Source = Source };
}

/// <summary>A sum in brackets.</summary>
/// <param name="Content">The sum. Its dummies are closed; its free indices are the bracket's slots.</param>
/// <param name="IsImplied">No brackets were typed, as around a numerator.</param>
/// <param name="Denominator">
/// What it is divided by, if that is not known to commute. Other denominators become powers.
/// </param>
internal sealed record BracketFactor(BoundSum Content, bool IsImplied = false, OpaqueFactor? Denominator = null)
    : BoundFactor(Denominator is null ? Content.Mobility : Mobility.Unknown);

/// <summary>
/// A power, a root or a reciprocal. It closes its dummies, and a letter that is free in it never moves.
/// </summary>
internal sealed record PowerFactor(BoundFactor Base, Rational Exponent)
    : BoundFactor(
        Base.Mobility == Mobility.Anticommuting ? Mobility.Noncommuting : Mobilities.OfProduct([Base.Mobility]));

/// <summary>Anything else. It is compared by its spelling and never looked into.</summary>
/// <param name="Latex">Its spelling, with macros expanded.</param>
/// <param name="Mobility">How it moves.</param>
internal sealed record OpaqueFactor(string Latex, Mobility Mobility) : BoundFactor(Mobility)
{
    /// <summary>The letters in its scripts, which the rest of the term must neither rename nor exchange.</summary>
    public ImmutableArray<string> Held { get; init; } = [];

    /// <summary>All its letters, which no dummy may take.</summary>
    public ImmutableArray<string> Mentioned { get; init; } = [];

    /// <summary>A measure or the root of a determinant, which authors write before other scalars.</summary>
    public bool IsDensity { get; init; }
}
