using Canon.Analysis.Checking;
using Canon.Analysis.Findings;
using Canon.Analysis.Indices.Accounting;
using Canon.Analysis.Indices.Counts;

namespace Canon.Analysis.Rewriting;

/// <summary>Turns renamings into a fix.</summary>
internal static class IndexFix
{
    // Each fix reads the formula again, and one with more faults or wrong letters than this was not typed by hand.
    private const int MaxFaults = 32;
    private const int MaxLetters = 256;

    /// <param name="renamings">What to change.</param>
    /// <param name="account">The formula as it stands.</param>
    /// <param name="faults">Counts the kind of fault that the fix is for.</param>
    /// <returns>Null if the letters cannot be changed where they were typed, or as many faults would be left.</returns>
    public static Fix? Of(IReadOnlyList<Renaming> renamings, IndexAccount account, Func<Ledger, int> faults)
    {
        if (account.Ledgers.Where(ledger => faults(ledger) > 0).Skip(MaxFaults).Any())
            return null;

        var (formula, before) = (account.Context.Formula, account.Ledgers.Sum(faults));
        var changes = renamings.SelectMany(renaming => renaming.Slots.Select(slot => (slot.Tokens, renaming.Letter)));
        if (
            before > MaxFaults
            || changes.Skip(MaxLetters).Any()
            || IndexEdits.Replace(formula, changes) is not [_, ..] edits)
            return null;

        var edited = formula.After(edits);
        var title = string.Join(
            " and ",
            renamings.Select(renaming => $"{renaming.Uses[0].Letter} with {renaming.Letter}"));
        return account.After(edited).Ledgers.Sum(faults) < before
            ? new Fix($"Replace {title}", FixKind.Correction, edits)
            : null;
    }
}
