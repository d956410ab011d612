using Canon.Analysis.Indices.Accounting;
using Canon.Analysis.Indices.Counts;
using Canon.Analysis.Notation;
using Canon.Analysis.Reading;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Indices.Surveying;

/// <summary>Takes every script letter of a formula for an index, and notes what speaks for or against that.</summary>
internal static class ClueFinder
{
    // A few terms tell as much as all those of a long sum.
    private const int MaxNeighbours = 16;

    /// <returns>Each clue once, so that a count is a number of formulas.</returns>
    public static Clue[] Find(Formula tree, FormulaReading reading)
    {
        var clues = new HashSet<Clue>(reading.Slots is [] ? PlainLetters(tree) : []);
        foreach (var name in UsualConstants.Names)
        {
            if (UsualConstants.IsMentioned(name, tree) && UsualConstants.IsField(name, reading.Equations))
                clues.Add(new(ClueKind.UsedAsField, name));
        }

        FindOutsideScripts(reading, clues);
        foreach (var slot in reading.Slots)
        {
            if (!slot.Carrier.IsTooLarge)
                Find(slot, clues);
        }

        var oddities = new OddityFinder(tree, clues);
        foreach (var statement in reading.Statements)
        {
            if (statement is { Obstacle: null, IsTooLarge: false, Slots.Count: > 1 })
            {
                var ledger = Accountant.AtFaceValue(statement, tree);
                Find(ledger, clues);
                oddities.Search(ledger);
            }

            if (OwnBrackets.AreDefinedIn(statement.Chain))
                clues.Add(OwnBrackets.Clue);
        }

        return [.. clues];
    }

    private static void FindOutsideScripts(FormulaReading reading, HashSet<Clue> clues)
    {
        foreach (var letter in reading.Counters)
        {
            clues.Add(new(ClueKind.LetterCounted, LetterShape.Of(letter).Core));
            clues.Add(new(ClueKind.RunCounted, LetterShape.Of(letter).Run));
        }

        foreach (var letter in reading.Variables)
            clues.Add(new(ClueKind.LetterVaried, letter));
        foreach (var letter in reading.Directions)
            clues.Add(new(ClueKind.Lattice, LetterShape.Of(letter).Run));

        foreach (var (name, use) in reading.Symbols)
        {
            var kind = use switch
            {
                SymbolUse.Bare => ClueKind.HeadBare,
                SymbolUse.Applied => ClueKind.HeadApplied,
                _ => ClueKind.HeadDifferentiated,
            };
            clues.Add(new(kind, Carrier.HeadOf(name)));
        }

        // A formula with no symbols was not worth reading, and names no coordinates.
        foreach (var statement in reading.Symbols is [] ? [] : reading.Equations)
        {
            foreach (var letter in StatedCoordinates.In(statement))
                clues.Add(new(ClueKind.LetterCoordinate, letter));
        }
    }

    private static Clue[] PlainLetters(Formula tree)
    {
        foreach (ref readonly var token in tree.Tokens)
        {
            if (Conventions.IsSpacetimeLetter(token.Text))
                return [new(ClueKind.LetterPlain, token.Text)];
        }

        return [];
    }

    private static void Find(Slot slot, HashSet<Clue> clues)
    {
        var core = slot.Shape.Core;
        if (slot.IsAlsoSymbol && Conventions.IsSpacetimeLetter(core))
            clues.Add(new(ClueKind.LetterPlain, core));
        if (slot is { SharesScript: true, Carrier.Head: "Y" or @"\mathcal{Y}", Family: Family.Latin })
            clues.Add(new(ClueKind.LetterHarmonic, core));
        if (!slot.SharesScript && slot.Doubt is Doubt.None or Doubt.Squared)
            clues.Add(Clue.OnName(ClueKind.NameSeen, slot));
        if (slot.Doubt != Doubt.None)
            return;

        clues.Add(Clue.OnHead(ClueKind.HeadSeen, slot));
        if (slot.SharesScript || Conventions.IsDerivative(slot.Carrier.Head))
            clues.Add(new(ClueKind.LetterAnchored, slot.Letter));
        if (slot is { IsAnchored: true, SharesScript: false })
            clues.Add(Clue.OnName(ClueKind.NameSummed, slot));
        if (slot.IsAnchored && Conventions.IsSpacetimeLetter(core) && !OtherMeanings.NamesParticle(slot))
            clues.Add(Clue.OnHead(ClueKind.HeadSummed, slot));
        if (slot.SharesScript && StandsAsComponent(slot))
            clues.Add(new(ClueKind.LetterComponent, core));
        if (slot is { Letter: "e", IsRaised: false, Carrier.IsDerivative: false } && HasOnlyLeptons(slot.Carrier))
            clues.Add(new(ClueKind.HeadOfElectron, slot.Carrier.Head));
        if (Lore.For(slot) is not null)
            clues.Add(new(ClueKind.RunTypical, slot.Shape.Run));
    }

    /// <summary>True for the letters of <c>g_{\rho\rho}</c> and <c>g_{t\rho}</c>.</summary>
    private static bool StandsAsComponent(Slot slot) =>
        Array.Exists(slot.Carrier.Slots, other =>
            other != slot
            && other.IsRaised == slot.IsRaised
            && (other.Letter == slot.Letter || Lore.IsCoordinate(other.Letter)));

    private static bool HasOnlyLeptons(Carrier carrier) =>
        Array.TrueForAll(carrier.Slots, slot => slot.IsRaised || slot.Letter is "e" or @"\mu" or @"\tau");

    private static void Find(Ledger ledger, HashSet<Clue> clues)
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
    private static bool StandsAmongItsRun(Slot slot) =>
        Array.Exists(slot.Carrier.Slots, other => other.Shape.Run == slot.Shape.Run && !Lore.IsCoordinate(other.Letter));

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
