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

    /// <summary>An edit must leave it where it stands, as the divisor after a slash.</summary>
    public bool IsPinned { get; init; }

    /// <summary>The factors that lie directly within it.</summary>
    public virtual IEnumerable<BoundFactor> Parts => [];

    public IEnumerable<BoundFactor> AndDescendants() => AddTo([]);

    /// <summary>Adds itself and all that lies within it to a list, in reading order.</summary>
    public List<BoundFactor> AddTo(List<BoundFactor> all)
    {
        all.Add(this);
        foreach (var part in Parts)
            part.AddTo(all);
        return all;
    }

    /// <summary>The number of factors in it, itself included.</summary>
    public int Size() => this is TensorFactor ? 1 : 1 + Parts.Sum(part => part.Size());

    /// <summary>The same factor with each of its parts changed. A bracket must stay a bracket.</summary>
    public virtual BoundFactor MapParts(Func<BoundFactor, BoundFactor> map) => this;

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
    public OpaqueFactor? Arguments { get; private init; }

    /// <summary>
    /// If its scripts are stacked in no known order: the tensor in each order that they allow. Otherwise empty.
    /// </summary>
    public ImmutableArray<TensorFactor> Readings { get; init; } = [];

    /// <summary>A vector has the same head, so that an exponent would look like a component.</summary>
    public bool HasVectorNamesake { get; init; }

    /// <summary>It is the letter i, which no declaration claims and which is not used as anything else.</summary>
    public bool IsImaginaryUnit =>
        Mobility == Mobility.Constant && Declaration is null && Head.Symbol is "i" or @"\mathrm{i}";

    /// <summary>True if its symmetry makes all readings equal, as for <c>h^a_b</c> with a symmetric h.</summary>
    public bool HasEqualReadings()
    {
        var sources = Readings[0].Slots.Select(slot => slot.Source).ToList();
        return Readings.All(reading => Readings[0].Symmetry.Contains(
            new SignedPermutation([.. reading.Slots.Select(slot => sources.IndexOf(slot.Source))])));
    }

    /// <summary>The tensor with the bracket of its arguments.</summary>
    public TensorFactor At(OpaqueFactor arguments, Mobility mobility) => this with
    {
        Arguments = arguments,
        Mobility = mobility,
        Readings = [.. Readings.Select(reading => reading.At(arguments, mobility))],

        // The metric at one point does not move the indices of that at another.
        IsFixed = IsFixed || (Declaration?.Traits & (Traits.Metric | Traits.Constant)) == Traits.Metric,
    };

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
