using Canon.Algebra.Symbols;

namespace Canon.Algebra.Terms;

/// <summary>Puts back the brackets and bars of a term's symmetrizers while its slots are printed in order.</summary>
internal sealed class SymmetrizerMarks
{
    private readonly List<BoundSlot> _slots;
    private int _next;

    private SymmetrizerMarks(List<BoundSlot> slots) => _slots = slots;

    /// <returns>Null if the term has no symmetrizer of its own.</returns>
    public static SymmetrizerMarks? Of(BoundTerm term)
    {
        foreach (var factor in term.Factors)
        {
            if (IsSymmetrized(factor))
                return new SymmetrizerMarks([.. term.Factors.SelectMany(SlotsOf)]);
        }

        return null;
    }

    /// <summary>The slots of a tensor and of the derivatives on it, outermost first.</summary>
    public static IEnumerable<BoundSlot> SlotsOf(BoundFactor factor) =>
        factor is DerivativeFactor derivative ? factor.OwnSlots.Concat(SlotsOf(derivative.Operand)) : factor.OwnSlots;

    public static bool IsSymmetrized(BoundFactor factor)
    {
        foreach (ref readonly var slot in factor.OwnSlots.AsSpan())
        {
            if (slot.Symmetrizer is not null)
                return true;
        }

        return factor is DerivativeFactor derivative && IsSymmetrized(derivative.Operand);
    }

    /// <summary>The next slot's letter with the marks around it.</summary>
    public string Around(BoundSlot slot)
    {
        var position = _next++;
        var before = _slots
            .Take(position)
            .Where(other => other.Height == slot.Height)
            .Select(other => other.Symmetrizer)
            .ToList();
        var after = _slots
            .Skip(position + 1)
            .Where(other => other.Height == slot.Height)
            .Select(other => other.Symmetrizer)
            .ToList();
        var own = slot.Symmetrizer;
        var (opens, closes) = (own is not null && !before.Contains(own), own is not null && !after.Contains(own));

        // A bar stands where the slots of an open bracket give way to others, and where they go on.
        var isFirstExcluded = before is [.., { } left] && left != own && after.Contains(left);
        var isLastExcluded = after is [{ } right, ..] && right != own && before.Contains(right);
        return slot.Punctuation + (isFirstExcluded ? "|" : "") + (opens ? (own!.Sign > 0 ? "(" : "[") : "")
            + slot.Letter.Name + (closes ? (own!.Sign > 0 ? ")" : "]") : "") + (isLastExcluded ? "|" : "");
    }
}
