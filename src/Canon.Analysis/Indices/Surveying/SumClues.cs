using Canon.Analysis.Indices.Counts;
using Canon.Analysis.Notation;
using Canon.Analysis.Reading;

namespace Canon.Analysis.Indices.Surveying;

/// <summary>Notes which letters and heads a statement sums, and how.</summary>
internal static class SumClues
{
    // A few terms tell as much as all those of a long sum.
    private const int MaxNeighbours = 16;

    public static void Find(Ledger ledger, HashSet<Clue> clues)
    {
        foreach (var repeat in ledger.RepeatedLetters)
        {
            // A third use may be a weight or a label, and then shows no sum.
            if (repeat is { IsBound: false, Uses.Length: > 1 }
                && Array.TrueForAll(repeat.Uses, use => use.IsSure)
                && (repeat.Uses.Length == 2 || repeat.LeavesAnotherLetterWrong(use => use.IsSure)))
            {
                NotePair(repeat, ledger, clues);
            }
        }

        foreach (var term in ledger.Terms)
        {
            // On its own, an epsilon with three letters may be the error term of a statistical model.
            if (term.IndexedFactors > 1
                && term.Uses.Find(use => use.IsSure && Conventions.IsEpsilon(use.First)) is { } epsilon)
            {
                clues.Add(new(ClueKind.RunTypical, epsilon.First.Shape.Run));
            }
        }

        if (ledger.Terms is [{ Uses: [] } side, _, ..] && BareSymbols.AloneOnSide(side) is { } scalar
            && ledger.Terms.TrueForAll(term => term.Free is []) && ledger.Terms.Exists(term => term.Dummies.Count > 0))
        {
            clues.Add(new(ClueKind.HeadScalar, Carrier.HeadOf(scalar.Name)));
        }

        foreach (var group in ledger.Groups)
            Corroboration.Mark(group, ledger);
    }

    private static void NotePair(RepeatedLetter pair, Ledger ledger, HashSet<Clue> clues)
    {
        var (uses, first) = (pair.Uses, pair.Uses[0].First);
        var isOpposite = Array.Exists(uses, uses[0].IsOpposite);
        var isOneFactor = Array.TrueForAll(uses, use => use.First.Carrier == first.Carrier);
        var onTensor = Array.Exists(uses, use => !use.First.IsLone || (isOpposite && use.First.Rank > 1));
        var (isFreeElsewhere, isAbsentElsewhere) = Elsewhere(pair, ledger);
        var isSummed = !isFreeElsewhere
            && (isOpposite ? onTensor || !LooksLikePower(uses) : isAbsentElsewhere || Array.Exists(uses, IsDivergence));
        if (!isSummed)
            return;

        foreach (var slot in uses.SelectMany(use => use.Slots))
        {
            clues.Add(Clue.OnHead(ClueKind.HeadSummed, slot));
            slot.IsContracted |= isOpposite;
            if (isOpposite)
                clues.Add(new(ClueKind.HeadOpposite, slot.Carrier.Head, slot.Shape.Run));
            if (isOpposite || onTensor)
                clues.Add(Clue.OnName(ClueKind.NameSummed, slot));
        }

        // A diagonal element and a product of two numbered things are too common elsewhere to show the summation
        // convention.
        if (isOpposite ? !onTensor && isOneFactor : !onTensor || isOneFactor)
            return;

        var isCoordinate = Lore.IsCoordinate(first.Shape.Core);
        if (!isCoordinate || Array.TrueForAll(uses, use => StandsAmongItsRun(use.First)))
        {
            clues.Add(new(ClueKind.LetterSummed, first.Shape.Core));
            clues.Add(new(ClueKind.LetterSummed, first.Letter));
        }

        if (!isCoordinate)
            clues.Add(new(ClueKind.RunSummed, first.Shape.Run));
        clues.Add(new(isOpposite ? ClueKind.RunOpposite : ClueKind.RunLevel, first.Shape.Run));
        if (isOpposite && !isCoordinate)
            clues.Add(new(ClueKind.SetOpposite, first.Shape.Set));
    }

    /// <summary>True for the <c>r</c> of <c>v_{pqrs}</c>.</summary>
    private static bool StandsAmongItsRun(ScriptSlot slot) =>
        Array.Exists(slot.Carrier.Slots, other =>
            other.Shape.Run == slot.Shape.Run && !Lore.IsCoordinate(other.Letter));

    private static bool IsDivergence(Use use) => use.First.Carrier.IsDerivative || Conventions.IsEpsilon(use.First);

    /// <summary>True for <c>a_n x^n</c> and <c>x_k^k</c>.</summary>
    private static bool LooksLikePower(Use[] uses) =>
        uses[0].First.Carrier == uses[1].First.Carrier || uses[0].Letter == "n";

    private static (bool IsFree, bool IsAbsent) Elsewhere(RepeatedLetter repeat, Ledger ledger)
    {
        var (isFree, isAbsent) = (false, false);
        foreach (var term in ledger.Terms.Take(MaxNeighbours))
        {
            if (term.Tokens.Contains(repeat.Term.Tokens) || term.IsOpen)
                continue;

            var free = term.FreeUseOf(repeat.Letter);
            isFree |= free is not null;
            isAbsent |= free is null && !term.Uses.Exists(use => use.Letter == repeat.Letter);
        }

        return (
            isFree,
            isAbsent && Array.TrueForAll(ledger.Statement.Equation.Links, link => link.Equates));
    }
}
