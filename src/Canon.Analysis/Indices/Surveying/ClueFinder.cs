using Canon.Analysis.Indices.Accounting;
using Canon.Analysis.Notation;
using Canon.Analysis.Reading;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Indices.Surveying;

/// <summary>Takes every script letter of a formula for an index, and notes what speaks for or against that.</summary>
internal static class ClueFinder
{
    /// <returns>Each clue once, so that a count is a number of formulas.</returns>
    public static Clue[] Find(Formula tree, FormulaReading reading)
    {
        var clues = new HashSet<Clue>(reading.Slots is [] ? PlainLetters(tree) : []);
        foreach (var name in UsualConstants.Names)
        {
            if (UsualConstants.IsMentioned(name, tree) && UsualConstants.IsField(name, reading.Equations))
                clues.Add(new(ClueKind.UsedAsField, name));
        }

        if (LoneWord.Of(tree) is { } word)
            clues.Add(word);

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
                SumClues.Find(ledger, clues);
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
            // Only beside indices does a bare symbol say something about its own.
            if (use == SymbolUse.Bare && reading.Slots is [])
                continue;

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

    private static void Find(ScriptSlot slot, HashSet<Clue> clues)
    {
        var core = slot.Shape.Core;
        if (slot.IsAlsoSymbol && Conventions.IsSpacetimeLetter(core))
            clues.Add(new(ClueKind.LetterPlain, core));
        if (slot is { SharesScript: true, Carrier.Head: "Y" or @"\mathcal{Y}", Family: Family.Latin })
            clues.Add(new(ClueKind.LetterHarmonic, core));
        if (!slot.SharesScript && (slot.Doubt is Doubt.None or Doubt.Squared || slot.StandsBesideNumberedLetter))
            clues.Add(Clue.OnName(ClueKind.NameSeen, slot));
        if (slot.Doubt != Doubt.None)
            return;

        if (slot.SharesScript)
            clues.Add(Clue.OnName(ClueKind.NameShared, slot));
        if (ShowsFlatSpace(slot) || IsSpinComponent(slot))
            clues.Add(new(ClueKind.SetFlat, slot.Shape.Set));
        if (slot is { Letter: @"\mu" or @"\tau", Carrier.Slots: [{ Letter: "e" }, _] or [_, { Letter: "e" }] }
            && slot.Carrier.Slots[0].IsRaised == slot.Carrier.Slots[1].IsRaised)
        {
            clues.UnionWith([new(ClueKind.LetterFlavour, @"\mu"), new(ClueKind.LetterFlavour, @"\tau")]);
        }

        clues.Add(Clue.OnHead(ClueKind.HeadSeen, slot));
        if (slot.SharesScript || Conventions.IsDerivative(slot.Carrier.Head))
            clues.Add(new(ClueKind.LetterAnchored, slot.Letter));
        if (slot is { IsAnchored: true, SharesScript: false })
            clues.Add(Clue.OnName(ClueKind.NameSummed, slot));
        if (slot.IsAnchored && Conventions.IsSpacetimeLetter(core) && !OtherMeanings.NamesParticle(slot))
            clues.Add(Clue.OnHead(ClueKind.HeadSummed, slot));
        if (slot.SharesScript && StandsAsComponent(slot))
            clues.Add(new(ClueKind.LetterComponent, core));
        if (Lore.For(slot) is not null)
            clues.Add(new(ClueKind.RunTypical, slot.Shape.Run));
    }

    /// <summary>True for the letters of <c>\delta_{ij}</c>, <c>\epsilon_{ijk}</c> and <c>h_{0i}</c>.</summary>
    private static bool ShowsFlatSpace(ScriptSlot slot) =>
        slot is { Family: Family.Latin, SharesScript: true }
        && (slot.Carrier.Head == @"\delta" ? slot.Rank == 2
            : Conventions.IsEpsilon(slot) ? slot.Rank == 3
            : ScriptKinds.CountComponents(slot.Carrier.Node) > 0);

    /// <summary>True for the letters of <c>\epsilon_{\alpha\beta\gamma}</c>.</summary>
    private static bool IsSpinComponent(ScriptSlot slot) =>
        Conventions.IsEpsilon(slot)
        && Array.TrueForAll(slot.Carrier.Slots, other => other.Letter is @"\alpha" or @"\beta" or @"\gamma");

    /// <summary>True for the letters of <c>g_{\rho\rho}</c> and <c>g_{t\rho}</c>.</summary>
    private static bool StandsAsComponent(ScriptSlot slot) =>
        Array.Exists(slot.Carrier.Slots, other =>
            other != slot
            && other.IsRaised == slot.IsRaised
            && (other.Letter == slot.Letter || Lore.IsCoordinate(other.Letter)));
}
