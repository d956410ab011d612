using Canon.Algebra.Symbols;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Simplifying;

/// <summary>A slot of a tensor or a derivative in a term. Slots within brackets and powers have no site.</summary>
/// <param name="Factor">The position of its factor in the term.</param>
/// <param name="Depth">How many derivatives of that factor it lies inside.</param>
/// <param name="Owner">The tensor or derivative.</param>
/// <param name="Position">Which slot of its owner it is.</param>
/// <param name="IsMovable">A metric that stands just before the factor could raise or lower it.</param>
internal readonly record struct SlotSite(int Factor, int Depth, BoundFactor Owner, int Position, bool IsMovable)
{
    public BoundSlot Slot => Owner.OwnSlots[Position];

    public bool Holds(Letter letter) => Slot.Letter.Name == letter.Name;

    public static IEnumerable<SlotSite> In(BoundTerm term) =>
        Enumerable.Range(0, term.Factors.Length).SelectMany(position => In(term, position));

    public static IEnumerable<SlotSite> In(BoundTerm term, int position)
    {
        var row = term.Factors[position].Row();
        for (var depth = 0; depth <= row.Count; depth++)
        {
            var owner = depth < row.Count ? row[depth] : term.Factors[position].Innermost();
            var slots = owner.OwnSlots;
            for (var slot = 0; slot < slots.Length; slot++)
            {
                var set = slots[slot].Letter.Set;
                var isMovable = owner is not TensorFactor { IsFixed: true } && slots[slot].Symmetrizer is null
                    && (depth == 0 || PassMetric(row.Take(depth), set));
                yield return new SlotSite(position, depth, owner, slot, isMovable);
            }
        }
    }

    /// <summary>The first site of a letter outside one factor.</summary>
    public static SlotSite? Of(Letter letter, BoundTerm term, int except)
    {
        for (var position = 0; position < term.Factors.Length; position++)
        {
            if (position == except || (term.Factors[position] is TensorFactor tensor && !HasLetter(tensor, letter)))
                continue;

            foreach (var site in In(term, position))
            {
                if (site.Holds(letter))
                    return site;
            }
        }

        return null;
    }

    private static bool PassMetric(IEnumerable<DerivativeFactor> row, LetterSet set) =>
        row.All(derivative => PassesMetric(derivative, set));

    private static bool HasLetter(TensorFactor tensor, Letter letter)
    {
        foreach (ref readonly var slot in tensor.Slots.AsSpan())
        {
            if (slot.Letter.Name == letter.Name)
                return true;
        }

        return false;
    }

    /// <summary>True if the metric of a set may be taken through a derivative.</summary>
    public static bool PassesMetric(DerivativeFactor derivative, LetterSet set) =>
        set.IsFlat
        || (derivative is { Derivative.Kind: DerivativeKind.Covariant, Index.Letter: { CanPair: true } index }
            && index.Set.Name == set.Name);

    /// <summary>True if, with another index here, the factor would still be read as the same tensor.</summary>
    public bool Takes(Letter letter, Height height, DeclarationSet declarations)
    {
        if (letter.Role == Slot.Letter.Role
            && letter.Role != LetterRole.Component
            && letter.Set.Name == Slot.Letter.Set.Name)
            return true;

        // An upper digit may be read as a power.
        if (height == Height.Upper && letter.Name[0] is >= '2' and <= '9')
            return false;

        if (Owner is not TensorFactor tensor)
            return letter.Set.Metric != Metric.Antisymmetric;

        var namesakes = declarations.TensorsNamed(tensor.Declaration?.Head ?? tensor.Head)
            .Count(other => other.Rank == tensor.Slots.Length);
        if (tensor.Declaration is not { } declared)
            return namesakes == 0;

        var slots = tensor.Readings.IsEmpty ? [declared.Slots[Position]] : declared.Slots;
        return slots.All(slot => letter.Role == LetterRole.Index
            ? TakesIndex(slot)
            : namesakes == 1 && declarations.MayFill(letter, declared, slot));

        bool TakesIndex(DeclaredSlot slot) =>
            letter.Set.Name == slot.Set
            || (namesakes == 1 && slot.Set is null)
            || (declarations.StepsUp(letter.Set, declarations.HomeOf(slot).Name) is not null
                && !HasNamesakeIn(letter.Set));

        bool HasNamesakeIn(LetterSet set) =>
            declarations.TensorsNamed(declared.Head)
                .Any(other => other.Rank == declared.Rank && other.Slots.Any(slot => slot.Set == set.Name));
    }

    /// <summary>The term with another index in this slot.</summary>
    public BoundTerm Put(BoundTerm term, Letter letter, Height height)
    {
        var slot = Slot.Holding(new BoundSlot(letter, height));
        var owner = Owner is TensorFactor tensor
            ? tensor.WithSlots(tensor.Slots.SetItem(Position, slot))
            : (BoundFactor)((DerivativeFactor)Owner with { Index = slot });
        return term.With(Factor, Depth == 0 ? owner : owner.Under(term.Factors[Factor].Row().Take(Depth)));
    }
}
