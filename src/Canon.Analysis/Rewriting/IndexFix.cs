using Canon.Analysis.Checking;
using Canon.Analysis.Findings;
using Canon.Analysis.Indices.Accounting;
using Canon.Analysis.Indices.Counts;

namespace Canon.Analysis.Rewriting;

/// <summary>Turns renamings into a fix, if they leave nothing wrong with the indices of their statement.</summary>
/// <remarks>One that mends only a part may well spoil a right letter, and hide the real mistake.</remarks>
internal static class IndexFix
{
    // Each fix reads the formula again, and one with more faults or wrong letters than this was not typed by hand.
    private const int MaxFaults = 32;
    private const int MaxLetters = 256;

    /// <param name="renamings">What to change.</param>
    /// <param name="ledger">Their statement.</param>
    /// <param name="account">The formula as it stands.</param>
    /// <returns>Null if a letter cannot be changed where it was typed, or a fault would be left.</returns>
    public static Fix? Of(IReadOnlyList<Renaming> renamings, Ledger ledger, IndexAccount account)
    {
        var formula = account.Context.Formula;
        var changes = renamings.SelectMany(renaming => renaming.Slots.Select(slot => (slot.Tokens, renaming.Letter)));
        if (account.Ledgers.Where(other => other.Faults > 0).Skip(MaxFaults).Any()
            || ledger.Faults > MaxFaults
            || changes.Skip(MaxLetters).Any()
            || IndexEdits.Replace(formula, changes) is not [_, ..] edits)
            return null;

        // A statement has no ledger once none of its letters is sure to be an index.
        var after = account.After(formula.After(edits));
        var statement = account.Reading.Statements.Zip(after.Reading.Statements)
            .FirstOrDefault(pair => ReferenceEquals(pair.First, ledger.Statement)).Second;
        var mended = after.Ledgers.FirstOrDefault(other => ReferenceEquals(other.Statement, statement));
        var balances = mended is null
            || (mended.Faults == 0 && LevelPairs(mended, account.Premises) <= LevelPairs(ledger, account.Premises));
        var title = string.Join(
            " and ",
            renamings.Select(renaming => $"{renaming.Uses[0].Letter} with {renaming.Letter}"));
        return balances ? new Fix($"Replace {title}", FixKind.Correction, edits) : null;
    }

    /// <summary>A pair at one height raises no warning, so a repair that makes one only hides the fault.</summary>
    private static int LevelPairs(Ledger ledger, Premises premises) =>
        ledger.RepeatedLetters.Count(repeat =>
            repeat is { IsBound: false, Uses: [{ IsSure: true } first, { IsSure: true } second] }
            && first.IsLevelWith(second)
            && premises.PairsByHeight(first.First));
}
