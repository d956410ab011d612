using Canon.Analysis.Checking;
using Canon.Analysis.Findings;
using Canon.Analysis.Indices.Counts;
using Canon.Analysis.Notation;
using Canon.Analysis.Reading;

namespace Canon.Analysis.Rules;

/// <summary>Finds the one declaration under which a formula with a warning would be right.</summary>
internal static class ClearingDeclaration
{
    // Each try counts the formula again, and one with more faults than this has no single cause.
    private const int MaxFaults = 8;

    /// <param name="accused">The uses of the letters that the warning is about.</param>
    /// <param name="account">The formula as it stands.</param>
    /// <returns>Null for a plain typo, which no one declaration clears, and for a letter that is declared.</returns>
    public static OfferedDeclaration? For(IEnumerable<Use> accused, IndexAccount account)
    {
        var slots = accused.Select(use => use.First).ToList();
        if (slots.Exists(slot => slot.Letter != slots[0].Letter || account.Premises.IsDeclared(slot))
            || slots is []
            || account.Faults > MaxFaults)
        {
            return null;
        }

        // The least that would do comes first: a weight leaves the letter an index on all other symbols.
        foreach (var slot in slots.Count > 1 ? slots.Where(account.Premises.MayBeLabel) : [])
        {
            if (DeclarationOffers.Unsummed(slot) is { } weight && Clears(other => IsSameName(other, slot)))
                return weight;
        }

        return !account.Premises.Notation!.IsSurelyIndex(slots[0]) && Clears(other => other.Letter == slots[0].Letter)
            ? DeclarationOffers.NoIndex(slots.Find(slot => !slot.IsLone) ?? slots[0])
            : null;

        bool Clears(Predicate<ScriptSlot> isNoIndex) => account.Without(isNoIndex).Faults < account.Faults;
    }

    private static bool IsSameName(ScriptSlot slot, ScriptSlot other) =>
        slot.Carrier.Name == other.Carrier.Name && slot.Carrier.Slots.Length == 1;
}
