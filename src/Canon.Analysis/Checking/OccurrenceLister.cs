using Canon.Analysis.Indices;
using Canon.Analysis.Indices.Accounting;
using Canon.Analysis.Indices.Inference;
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
        var (ground, whole) = (account.Ground, statement.Tokens);
        var summed = new Dictionary<Slot, (IndexRole Role, TokenRange Scope)>();
        foreach (var meeting in ledger?.Meetings ?? [])
        {
            foreach (var slot in meeting.Uses.SelectMany(use => use.Slots))
            {
                if (RoleOf(meeting) is { } role)
                    summed.TryAdd(slot, (role, meeting.Term.Tokens));
            }
        }

        // A doubtful letter is shown as an index if the statement surely has an index of that name.
        var free = (ledger?.Terms ?? []).SelectMany(term => term.Free).ToList();
        var sure = free.Where(use => use.IsSure).Select(use => use.Letter).ToHashSet();
        var freeSlots = free.Where(use => sure.Contains(use.Letter)).SelectMany(use => use.Slots).ToHashSet();
        foreach (var slot in statement.Slots.Where(slot => ground.StandingOf(slot) != Standing.NoIndex))
        {
            var (role, scope) = summed.GetValueOrDefault(
                slot,
                (freeSlots.Contains(slot) ? IndexRole.Free : IndexRole.Unknown, whole));
            var height = slot.Height ?? (slot.IsRaised ? Height.Upper : Height.Lower);
            var reason = Explanation.Of(slot, ground.VerdictOn(slot));
            yield return new IndexOccurrence(
                slot.Letter,
                slot.Tokens,
                ground.Tree.SpanOf(slot.Tokens),
                height,
                role,
                scope,
                slot.Carrier.Node,
                reason);
        }
    }

    private static IndexRole? RoleOf(Meeting meeting) =>
        meeting switch
        {
            { IsBound: true } => IndexRole.Bound,
            { Uses: [var first, var second] }
                when (first.IsOpposite(second) ? first.IsSure || second.IsSure : first.IsSure && second.IsSure) =>
                IndexRole.Dummy,
            _ => meeting.Uses.Count(use => use.IsSure) > 2 ? IndexRole.Repeated : null,
        };
}
