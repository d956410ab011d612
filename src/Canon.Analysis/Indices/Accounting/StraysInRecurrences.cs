using Canon.Algebra.Expressions;
using Canon.Analysis.Indices.Counts;
using Canon.Analysis.Notation;
using Canon.Analysis.Reading;

namespace Canon.Analysis.Indices.Accounting;

/// <summary>
/// Finds the <c>j</c> of <c>w_i = u_{j+1} - 2 u_i + u_{i-1} + u_{i-2}</c>: a statement steps through one list with
/// one letter, and takes another for a single element.
/// </summary>
internal static class StraysInRecurrences
{
    /// <summary>A cheap test. Letters in arithmetic count among the counters of their formula.</summary>
    public static bool MayFindOneIn(StatementReading statement) =>
        statement.Formula.Counters.Length > 0 && statement.Slots.Any(slot => MeantFor(slot, statement) is not null);

    public static StrayLetter? Find(StatementReading statement, Premises premises)
    {
        if (!MayFindOneIn(statement)
            || !Array.TrueForAll(statement.Equation.Links, link => link.Equates)
            || !UnusedSums.RelatesMoreThanNumbers(statement.Equation)
            || statement.Equation.AndDescendants().Exists(part => part is Omission { Order: null } or Phrase))
        {
            return null;
        }

        return (
            from slot in statement.Slots
            let meant = MeantFor(slot, statement)
            where meant is not null && IsAlone(slot, premises)
            select new StrayLetter(slot.Tokens, slot.Letter, StrayKind.OddOneOut, meant)).FirstOrDefault();
    }

    /// <returns>The letter that opens all other subscripts of the same symbol, if there are enough of them.</returns>
    private static string? MeantFor(ScriptSlot slot, StatementReading statement)
    {
        // An n is as often the end of the list.
        if (slot is not { Occurrences: 1, IsPlain: true, Letter: not "n" } || !OpensSubscript(slot))
            return null;

        var others = statement.Slots
            .Where(other => other != slot && other.Carrier.Name == slot.Carrier.Name && OpensSubscript(other))
            .ToList();
        return others is [var first, _, _, ..]
            && others.TrueForAll(other => other.Letter == first.Letter)
            && others.Exists(other => other.Doubt == Doubt.Arithmetic)
            && first.Shape.IsNear(slot.Shape)
            && !Array.Exists(slot.Carrier.Slots, other => other.Letter == first.Letter)
                ? first.Letter
                : null;
    }

    private static bool OpensSubscript(ScriptSlot slot) =>
        slot is { IsRaised: false, Doubt: Doubt.None or Doubt.Arithmetic, Family: Family.Greek or Family.Latin }
        && slot.Carrier.Head != "()"
        && slot.Carrier.Node.Scripts.Any(script =>
            script.Items is [var only] ? only.Tokens == slot.Tokens
            : script.Items is [var first, { Text: "+" or "-" or "-1" }, ..] && first.Tokens == slot.Tokens);

    /// <summary>The formula has the letter nowhere else, and the text names no element with it.</summary>
    private static bool IsAlone(ScriptSlot slot, Premises premises) =>
        !slot.IsAlsoSymbol
        && !Lore.IsCoordinate(slot.Letter)
        && premises.StandingOf(slot) != Standing.NoIndex
        && UnusedSums.PlacesOf(slot.Letter, premises.Tree) is [_]
        && !premises.Notation!.IsSeenNearby(
            Clue.OnName(ClueKind.NameSeen, slot),
            times: slot.Doubt == Doubt.None ? 2 : 1);
}
