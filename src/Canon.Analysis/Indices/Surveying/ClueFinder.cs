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
    public static Clue[] Find(Formula tree, FormulaReading reading) =>
    [
        .. IndexClues(tree, reading),
        .. UsualConstants.Names
            .Where(name => UsualConstants.IsMentioned(name, tree) && UsualConstants.IsField(name, reading.Equations))
            .Select(name => new Clue(ClueKind.UsedAsField, name)),
    ];

    private static Clue[] IndexClues(Formula tree, FormulaReading reading)
    {
        if (reading is { Slots: [], Counters: [], Variables: [] })
            return PlainLetters(tree);

        var clues = new HashSet<Clue>(reading.Slots is [] ? PlainLetters(tree) : []);
        foreach (var letter in reading.Counters)
        {
            clues.Add(new(ClueKind.LetterCounted, LetterShape.Of(letter).Core));
            clues.Add(new(ClueKind.RunCounted, LetterShape.Of(letter).Run));
        }

        foreach (var letter in reading.Variables)
            clues.Add(new(ClueKind.LetterVaried, letter));

        foreach (var slot in reading.Slots)
        {
            if (!slot.Carrier.IsTooLarge)
                Find(slot, clues);
        }

        foreach (var statement in reading.Statements)
        {
            if (statement is { Obstacle: null, IsTooLarge: false, Slots.Count: > 1 })
                Find(Accountant.AtFaceValue(statement, tree), clues);
            if (OwnBrackets.AreDefinedIn(statement.Chain))
                clues.Add(OwnBrackets.Clue);
        }

        return [.. clues];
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

        if (slot is { SharesScript: true, Carrier.Head: "Y" or @"\mathcal{Y}" } && Conventions.MayNumberHarmonic(slot))
            clues.Add(new(ClueKind.LetterHarmonic, core));

        if (slot.Doubt != Doubt.None)
            return;

        if (slot.Rank == 1)
            clues.Add(Clue.OnHead(ClueKind.HeadSeen, slot));

        if (!slot.SharesScript)
            clues.Add(Clue.OnName(ClueKind.NameSeen, slot));

        if (!slot.SharesScript && slot.IsAnchored)
            clues.Add(Clue.OnName(ClueKind.NameSummed, slot));

        if (
            slot is { IsAnchored: true, Family: Family.Greek }
            && Conventions.IsSpacetimeLetter(core)
            && !Conventions.MayNameParticle(slot))
            clues.Add(Clue.OnHead(ClueKind.HeadSummed, slot));

        if (
            slot.SharesScript
            && Array.Exists(slot.Carrier.Slots, other =>
                other != slot
                && other.IsRaised == slot.IsRaised
                && (other.Letter == slot.Letter || Conventions.IsCoordinate(other.Letter))))
        {
            clues.Add(new(ClueKind.LetterComponent, core));
        }

        if (slot.Letter == "e" && Conventions.MayNameLeptons(slot))
            clues.Add(new(ClueKind.HeadOfElectron, slot.Carrier.Head));
        if (IsTypical(slot))
            clues.Add(new(ClueKind.RunTypical, slot.Shape.Run));
    }

    private static bool IsTypical(Slot slot)
    {
        var (core, carrier) = (slot.Shape.Core, slot.Carrier);
        if (Conventions.IsSpacetimeLetter(core))
        {
            return carrier.IsDerivative ? Conventions.IsDerivative(carrier.Head) || slot.IsRaised
                : slot.SharesScript && Array.Exists(carrier.Slots, other =>
                    other.Shape.Core != core && Conventions.IsSpacetimeLetter(other.Shape.Core));
        }

        if (slot.Letter is @"\dot{\alpha}" or @"\dot{\beta}")
            return slot.SharesScript;

        return Conventions.IsUsualIndex(core)
            && (slot is { Rank: > 2, Carrier.Head: @"\Gamma" or "R" } or { Rank: 3, IsRaised: true, Carrier.Head: "f" }
                || (Conventions.IsDerivative(carrier.Head) && slot is { Family: Family.Latin, IsAlsoSymbol: false })
                || (slot.Rank > 1 && carrier.Node.Scripts is [_, { IsStaggered: true }, ..])
                || IsCommaDivergence(slot));
    }

    /// <summary>
    /// True for the last letter of <c>\sigma_{ij,j}</c>. With one letter before the comma it may be a diagonal element.
    /// </summary>
    private static bool IsCommaDivergence(Slot slot) =>
        slot.Carrier.Node.Scripts is [{ Items: [_, _, .., var comma, var last] items }]
        && comma.Kind is ScriptItemKind.Comma or ScriptItemKind.Semicolon
        && last.Tokens == slot.Tokens
        && items[1].Kind == ScriptItemKind.Letter
        && items.Count(item => item.Text == slot.Letter) == 2;

    private static void Find(Ledger ledger, HashSet<Clue> clues)
    {
        foreach (var repeat in ledger.RepeatedLetters)
        {
            if (!repeat.IsBound && repeat.Uses.Length > 1 && Array.TrueForAll(repeat.Uses, use => use.IsSure))
                NoteRepeat(repeat, ledger, clues);
        }

        // On its own, an epsilon with three letters may be the error term of a statistical model.
        foreach (var term in ledger.Terms)
        {
            if (
                term.IndexedFactors > 1
                && term.Uses.Find(use => use.IsSure && Conventions.IsEpsilon(use.First)) is { } epsilon)
                clues.Add(new(ClueKind.RunTypical, epsilon.First.Shape.Run));
        }

        foreach (var group in ledger.Groups)
            Corroboration.Mark(group, ledger);
    }

    private static void NoteRepeat(RepeatedLetter repeat, Ledger ledger, HashSet<Clue> clues)
    {
        var (uses, first) = (repeat.Uses, repeat.Uses[0].First);
        var isOpposite = Array.Exists(uses, use => use.IsOpposite(uses[0]));
        var isOneFactor = Array.TrueForAll(uses, use => use.First.Carrier == first.Carrier);
        var onTensor = Array.Exists(uses, use =>
            use.First.Carrier.IsDerivative || use.First.SharesScript || (isOpposite && use.First.Rank > 1));
        var (isFreeElsewhere, isAbsentElsewhere) = Elsewhere(repeat, ledger);
        var isSummed = !isFreeElsewhere
            && (isOpposite ? onTensor || !LooksLikePower(uses) : isAbsentElsewhere || Array.Exists(uses, IsDivergence));
        if (!isSummed)
            return;

        foreach (var use in uses)
        {
            foreach (var slot in use.Slots)
            {
                clues.Add(Clue.OnHead(ClueKind.HeadSummed, slot));
                slot.IsContracted |= isOpposite;
                if (!slot.SharesScript && (isOpposite || onTensor))
                    clues.Add(Clue.OnName(ClueKind.NameSummed, slot));
            }
        }

        // A diagonal element and a product of two numbered things are too common elsewhere to show the summation
        // convention.
        if (isOpposite ? onTensor || !isOneFactor : onTensor && !isOneFactor)
        {
            clues.Add(new(ClueKind.LetterSummed, first.Shape.Core));
            if (!Conventions.IsCoordinate(first.Shape.Core))
                clues.Add(new(ClueKind.RunSummed, first.Shape.Run));
            clues.Add(new(isOpposite ? ClueKind.RunOpposite : ClueKind.RunLevel, first.Shape.Run));
        }
    }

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
