using Canon.Analysis.Indices;
using Canon.Analysis.Indices.Counts;
using Canon.Analysis.Notation;
using Canon.Analysis.Reading;
using Canon.Syntax.Formulas;
using Height = Canon.Core.Height;

namespace Canon.Analysis.Checking;

/// <summary>Turns the ledgers of a formula into one role and one scope for each letter.</summary>
internal static class OccurrenceLister
{
    public static IReadOnlyList<IndexOccurrence> List(IndexAccount account)
    {
        var ledgers = account.Ledgers.ToDictionary(ledger => ledger.Statement.Slots.Offset);
        return [.. account.Reading.Statements
            .SelectMany(statement => List(account, statement, ledgers.GetValueOrDefault(statement.Slots.Offset)))
            .OrderBy(index => index.Tokens.Start)];
    }

    private static IEnumerable<IndexOccurrence> List(IndexAccount account, StatementReading statement, Ledger? ledger)
    {
        var (premises, whole) = (account.Premises, statement.Tokens);
        var summed = new Dictionary<ScriptSlot, (IndexRole Role, TokenRange Scope)>();
        foreach (var repeat in ledger?.RepeatedLetters ?? [])
        {
            foreach (var slot in repeat.Uses.SelectMany(use => use.Slots))
            {
                if (RoleOf(repeat) is { } role)
                    summed.TryAdd(slot, (role, repeat.Term.Tokens));
            }
        }

        // A doubtful letter is shown as an index if the statement surely has an index of that name.
        var free = (ledger?.Terms ?? []).SelectMany(term => term.Free).ToList();
        var sure = free.Where(use => use.IsSure).Select(use => use.Letter).ToHashSet();
        var freeSlots = free.Where(use => sure.Contains(use.Letter)).SelectMany(use => use.Slots).ToHashSet();
        foreach (var slot in statement.Slots.Where(slot => premises.StandingOf(slot) != Standing.NoIndex))
        {
            var (role, scope) = summed.GetValueOrDefault(
                slot,
                (freeSlots.Contains(slot) ? IndexRole.Free : IndexRole.Unknown, whole));
            var height = slot.Height ?? (slot.IsRaised ? Height.Upper : Height.Lower);
            var reason = LetterEntries.ReasonFor(slot, premises.VerdictOn(slot));
            yield return new IndexOccurrence(
                slot.Letter,
                slot.Tokens,
                premises.Tree.SpanOf(slot.Tokens),
                height,
                role,
                scope,
                slot.Carrier.Node,
                reason);
        }
    }

    private static IndexRole? RoleOf(RepeatedLetter repeat) =>
        repeat switch
        {
            { IsBound: true } => IndexRole.Bound,
            { Uses: [var first, var second] }
                when (first.IsOpposite(second) ? first.IsSure || second.IsSure : first.IsSure && second.IsSure) =>
                IndexRole.Dummy,
            _ => repeat.Uses.Count(use => use.IsSure) > 2 ? IndexRole.Repeated : null,
        };
}
