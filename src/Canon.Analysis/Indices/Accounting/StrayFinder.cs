using Canon.Algebra.Expressions;
using Canon.Analysis.Indices.Counts;
using Canon.Analysis.Indices.Excuses;
using Canon.Analysis.Notation;
using Canon.Analysis.Reading;

namespace Canon.Analysis.Indices.Accounting;

/// <summary>
/// Finds a letter that its formula has only once, where another letter would make all indices agree. The statement
/// itself shows that something is wrong then, so the paper need not show that each of its letters is an index.
/// </summary>
internal static class StrayFinder
{
    // The search is cubic, and a statement with more slots was not typed by hand.
    private const int MaxSlots = 200;

    /// <summary>A cheap test that spares most statements of a paper the count.</summary>
    public static bool MayFindOneIn(StatementReading statement) =>
        statement.Slots.Count is > 1 and <= MaxSlots
        && (statement.Equation.Members.Length > 1 || statement.Equation.Members[0].Terms.Length > 1)
        && (statement.Slots.Any(slot => IsOnlyOne(slot, statement) && HasNeighbour(slot, statement))
            || UnusedSums.MayFindOneIn(statement)
            || StraysInRecurrences.MayFindOneIn(statement));

    /// <param name="ledger">The statement under the likeliest reading of its brackets.</param>
    /// <param name="premises">What is known of its letters.</param>
    public static StrayLetter? Find(Ledger ledger, Premises premises)
    {
        var statement = ledger.Statement;
        if (!MayFindOneIn(statement) || premises.SaysNoSum)
            return null;

        foreach (var slot in statement.Slots.Where(slot => IsOnlyOne(slot, statement)).Reverse())
        {
            if (!MayBeSlip(slot, premises) || Array.Exists(statement.Formula.Slots, one => Repeats(one, slot)))
                continue;

            var terms = ledger.AllTerms.FindAll(term => term.FreeUseOf(slot.Letter) is not null);
            var stray = terms.Select(term => new StraysInTerms(slot, term, statement, premises).Find())
                .FirstOrDefault(found => found is not null);
            stray ??= InDerivationOfZero(slot, ledger, premises)
                ?? new StraysFromHabits(slot, terms, ledger, premises).Find()
                ?? new StraysInDefinitions(slot, ledger, premises).Find();
            if (stray is not null)
                return stray;
        }

        return new UnusedSums(ledger, premises).Find() ?? StraysInRecurrences.Find(statement, premises);
    }

    /// <summary>
    /// The sides of a chain that ends in zero may be separate claims. But sides that are built of the same symbols are
    /// the steps of one calculation, and half a pair is as wrong there as anywhere.
    /// </summary>
    private static StrayLetter? InDerivationOfZero(ScriptSlot slot, Ledger ledger, Premises premises)
    {
        var statement = ledger.Statement;
        if (Leniency.ForSides(statement.Equation, premises) is null
            || Array.Exists(statement.Equation.Links, link => link.Kind is LinkKind.Inequality or LinkKind.Arrow)
            || ledger.Terms.Find(term => term.FreeUseOf(slot.Letter) is not null) is not { } odd)
        {
            return null;
        }

        var others = ledger.Terms.FindAll(term => Math.Abs(term.Member - odd.Member) == 1 && !term.IsOpen);
        var strays = new StraysInTerms(slot, odd, statement, premises) { Others = others };
        return others.SelectMany(SymbolsOf).Intersect(SymbolsOf(odd)).Any() ? strays.FindInDerivation() : null;

        static IEnumerable<string> SymbolsOf(TermIndices term) =>
            term.Term.AndDescendants().OfType<Quantity>().Select(symbol => Carrier.HeadOf(symbol.Name))
                .Where(head => !Conventions.IsDerivative(head) && !Signs.IsSmallD(head) && head != "i");
    }

    /// <summary>True for the same letter with other marks, and for <c>f_b</c> beside <c>b</c>.</summary>
    private static bool Repeats(ScriptSlot other, ScriptSlot slot) =>
        other != slot
        && (other.Shape.Core == slot.Letter
            || (other.Shape.HasVariableNumber && other.Letter.EndsWith($"_{slot.Letter}", StringComparison.Ordinal)));

    private static bool IsOnlyOne(ScriptSlot slot, StatementReading statement) =>
        slot is { Occurrences: 1, IsPlain: true, Family: Family.Greek or Family.Latin }
        && (slot.Doubt is Doubt.None or Doubt.Squared or Doubt.Word || slot.StandsBesideNumberedLetter)
        && !Lore.IsCoordinate(slot.Letter)
        && !statement.Formula.Counters.Contains(slot.Letter);

    private static bool HasNeighbour(ScriptSlot slot, StatementReading statement) =>
        statement.Formula.Counters.Length > 0
        || statement.Slots.Any(other => other != slot && other.Shape.IsNear(slot.Shape))
        || slot.Carrier.Slots.Length > 1;

    /// <summary>False for a letter of a word, and for one that a declaration or the lore is sure is no index.</summary>
    private static bool MayBeSlip(ScriptSlot slot, Premises premises) =>
        premises.VerdictOn(slot) is { Standing: not Standing.NoIndex, Reason: not Reason.Unsummed } verdict
        && (slot.Doubt != Doubt.Word || verdict.Standing == Standing.Index);
}
