using Canon.Algebra.Symbols;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Simplifying;

/// <summary>Tells the factors on which the Levi-Civita connection of one set acts, and no other connection.</summary>
internal static class TensorFields
{
    public static bool IsCovariant(this DerivativeFactor derivative, LetterSet set) =>
        derivative is { Derivative.Kind: DerivativeKind.Covariant, Index: { } index } && IsPlainIndex(index, set);

    public static bool IsPlainIndex(BoundSlot slot, LetterSet set) =>
        slot is { Symmetrizer: null, Letter.CanPair: true } && Invariants.IsIndexOf(slot.Letter, set);

    /// <summary>
    /// False with a hidden index, one of another set, or arguments, and for a fixed tensor, which may be a connection.
    /// </summary>
    public static bool IsTensorField(this BoundFactor factor, LetterSet set) =>
        factor.Row().TrueForAll(derivative =>
            derivative.IsCovariant(set) || derivative is { Derivative.IsVariation: true, Index: null })
        && factor.Innermost() is TensorFactor
        {
            Declaration: { } declared, IsFixed: false, Arguments: null, Readings: [],
            Mobility: Mobility.Commuting or Mobility.Anticommuting,
        } tensor
        && !declared.Has(Traits.Connection | Traits.Position)
        && tensor.Slots.All(slot => IsPlainIndex(slot, set));

    /// <summary>Each index of a factor, and the factor with another letter in its place, at the same height.</summary>
    public static IEnumerable<(BoundSlot Index, BoundFactor Factor)> WithEachIndex(
        this BoundFactor factor, Letter other)
    {
        return factor.AndDescendants().SelectMany(inner => inner.OwnSlots).Select((slot, i) => (slot, Replaced(i)));

        BoundFactor Replaced(int place) => factor.MapSlots(slot => place-- == 0 ? slot with { Letter = other } : slot);
    }

    public static BoundSlot Opposite(this BoundSlot slot) =>
        new(slot.Letter, slot.Height == Height.Upper ? Height.Lower : Height.Upper);
}
