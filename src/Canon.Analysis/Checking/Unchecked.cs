using Canon.Analysis.Notation;
using Canon.Analysis.Reading;

namespace Canon.Analysis.Checking;

/// <summary>
/// Says why some indices of a formula were not accounted for, and what to declare if that would help.
/// </summary>
internal static class Unchecked
{
    /// <returns>
    /// Null if every letter is settled. A formula with no sure index has a reason if it has a letter that may be one.
    /// </returns>
    public static string? ReasonFor(IndexAccount account)
    {
        var isIndexed = account.IsIndexed;
        foreach (var statement in account.Reading.Statements)
        {
            if (ReasonFor(statement, account, isIndexed) is { } reason)
                return reason;
        }

        return account.RepeatedOddities is [var slot, ..]
            ? $"{slot.Letter} was not counted as an index: {Why(slot, account.Premises.VerdictOn(slot))}."
            : account.Ledgers.Where(ledger => ledger.Faults == 0).Select(ledger => ledger.Excuse)
                .FirstOrDefault(excuse => excuse is not null);
    }

    private static string? ReasonFor(StatementReading statement, IndexAccount account, bool isIndexed)
    {
        var holdsIndex = IndexAccount.HoldsIndex(statement, account.Premises);
        if (statement.Obstacle is { } unread && (holdsIndex || !isIndexed))
        {
            return unread.Extent.Length > 0 && account.Context.Tree.IsUnknownCommand(unread.Extent.Start)
                ? $"It could not be read: {unread.Reason}. "
                    + @"Define it with \newcommand in the preamble or in a .tens file."
                : $"It could not be read: {unread.Reason}.";
        }

        if (statement.IsTooLarge)
            return $"A term has more than {StatementReading.MaxSlots} slots.";

        foreach (var slot in statement.Slots)
        {
            if (slot.Doubt == Doubt.VariableRank && holdsIndex)
                return "Dots stand for some of its indices, so their number is not known.";

            var verdict = account.Premises.VerdictOn(slot);
            var isInDoubt = verdict.Reason == Reason.UnknownLetter
                ? !isIndexed
                : verdict.Reason == Reason.UnknownHead && !IsSettled(slot, statement, account);
            if (isInDoubt)
                return InDoubt(slot, verdict);
        }

        return null;
    }

    /// <summary>A doubtful letter is accounted for along with a sure index of the same name.</summary>
    private static bool IsSettled(ScriptSlot slot, StatementReading statement, IndexAccount account) =>
        statement.Slots.Any(other =>
            other.Letter == slot.Letter && account.Premises.StandingOf(other) == Standing.Index);

    private static string InDoubt(ScriptSlot slot, SlotVerdict verdict) =>
        $"{slot.Letter} was not counted as an index: {Why(slot, verdict)}. "
        + $"Declare \"{DeclarationOffers.Index(slot).Statement}\" if it is one, or "
        + $"\"{DeclarationOffers.Label(slot).Statement}\" if not.";

    private static string Why(ScriptSlot slot, SlotVerdict verdict) => LetterEntries.ReasonFor(slot, verdict);
}
