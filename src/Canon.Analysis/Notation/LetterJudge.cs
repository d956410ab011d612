using Canon.Algebra.Symbols;
using Canon.Analysis.Declarations;
using Canon.Analysis.Reading;

namespace Canon.Analysis.Notation;

/// <summary>
/// Decides which letters of a formula are indices: by the declarations, or else by how its paper uses them.
/// </summary>
internal sealed class LetterJudge(
    ScriptSlot[] slots,
    DeclarationSet declarations,
    PaperNotation notation,
    bool inTensFile)
{
    private readonly OtherMeanings _otherMeanings = new(slots, notation);

    /// <returns>A verdict for each slot of the formula, by its number.</returns>
    public SlotVerdict[] Judge()
    {
        var verdicts = new SlotVerdict[slots.Length];
        var (carrier, declared) = ((Carrier?)null, default(DeclaredCarrier));
        foreach (var slot in slots)
        {
            if (slot.Carrier != carrier)
                (carrier, declared) = (slot.Carrier, DeclaredCarrier.Of(slot.Carrier, declarations));
            verdicts[slot.Number] = slot.Carrier.IsTooLarge ? Reason.AmongIndices
                : ByDeclarations(slot, declared) is { } reason ? reason
                : _otherMeanings.Of(slot) ?? _otherMeanings.ByOddities(slot) ?? ByUse(slot, declared);
        }

        return verdicts;
    }

    /// <summary>A declared letter still serves as a power or in a name, as in <c>x^n</c> or <c>\nu_\mu</c>.</summary>
    private static bool MayBeName(ScriptSlot slot) => OtherMeanings.NamesParticle(slot)
        || (slot.MayBePower && !slot.IsContracted && (slot.Letter == "n" || slot.Carrier.Head is "e" or "()"));

    private static bool IsOfOneRun(ScriptSlot slot) =>
        Array.TrueForAll(slot.Carrier.Slots, other => other.Family != slot.Family || other.Shape.Run == slot.Shape.Run);

    private Reason? ByDeclarations(ScriptSlot slot, DeclaredCarrier carrier)
    {
        var letter = declarations.LetterOf(slot.Letter);
        if (letter.Role is LetterRole.Label or LetterRole.Component || carrier.IsPartOfName(slot))
            return Reason.DeclaredName;
        if (carrier.Tensor?.Has(Traits.Unsummed) == true)
            return Reason.Unsummed;

        var fillsSlot = carrier.Tensor is not null && slot.Doubt is Doubt.None or Doubt.Word or Doubt.Arithmetic;
        if (slot.Doubt != Doubt.None && !fillsSlot && !(slot.Doubt == Doubt.Constrained && inTensFile))
            return SpellsWordByChance(slot) ? Reason.AmongIndices : Reason.Layout;

        // A preset says what is usual in a field, and knows nothing of the labels of one paper.
        if (
            !inTensFile
            && (fillsSlot ? carrier.Tensor!.Origin : letter.Set.Declaration?.Origin) is { IsPreset: true })
            return slot.Doubt == Doubt.None ? null : Reason.Layout;
        if (!letter.Set.IsImplicit)
            return fillsSlot || inTensFile || !MayBeName(slot) ? Reason.DeclaredSet : Reason.UnknownHead;
        if (!fillsSlot && !inTensFile)
            return null;
        return letter.Role == LetterRole.IndexOrComponent ? Reason.Variable
            : fillsSlot ? Reason.DeclaredTensor
            : Reason.TensFile;
    }

    /// <summary>True for <c>\delta_{in}</c> beside another <c>i</c>, if the paper sums two letters on it.</summary>
    private bool SpellsWordByChance(ScriptSlot slot) =>
        slot is { Doubt: Doubt.Word, Carrier.Slots: [var first, var second] }
        && first.Shape.Run == second.Shape.Run
        && first.Occurrences + second.Occurrences > 2
        && first.Occurrences != second.Occurrences
        && notation.Shows(new(ClueKind.HeadSummed, slot.Carrier.Head, slot.Shape.Run, Rank: 2, IsShared: true));

    private Reason ByUse(ScriptSlot slot, DeclaredCarrier carrier)
    {
        if (
            carrier.Tensor is not null
            && slot.Rank > 1
            && slot.SharesScript
            && !declarations.LetterOf(slot.Letter).Set.IsImplicit)
            return Reason.PresetTensor;
        if (slot.IsCorroborated)
            return Reason.Corroborated;
        if (!notation.UsesRun(slot))
            return StandsAmongIndexLetters(slot) ? Reason.AmongIndices
                : IsCustomary(slot) ? Reason.Customary
                : Reason.UnknownLetter;
        return slot.IsContracted ? Reason.Contracted
            : slot.SharesScript ? InSharedScript(slot)
            : Conventions.IsDerivative(slot.Carrier.Head) ? OnDerivative(slot)
            : AloneInScript(slot);
    }

    private Reason InSharedScript(ScriptSlot slot) =>
        notation.SumsOnHead(slot) && (IsIndexLetter(slot) || StandsAmongIndexLetters(slot)) ? Reason.OnTensor
        : !IsIndexLetter(slot) ? Reason.UnknownLetter
        : AllAreIndexLetters(slot) ? Reason.AmongIndices
        : Reason.UnknownHead;

    private Reason OnDerivative(ScriptSlot slot) =>
        !notation.KnowsLetter(slot) || (slot.IsAlsoSymbol && !Lore.IsUsualIndex(slot.Shape.Core))
            ? Reason.Variable
        : IsIndexLetter(slot) ? Reason.OnDerivative
        : Reason.UnknownHead;

    /// <summary>
    /// This is where labels stand, so the letter, the head and the two together must all speak for an index.
    /// </summary>
    private Reason AloneInScript(ScriptSlot slot)
    {
        var isKnown = notation.KnowsLetter(slot);
        if (isKnown && slot is { Family: Family.Greek, IsAnchored: true, Carrier.Head: not "e" })
            return Reason.Matched;
        if (slot.Shape.Core is not (@"\mu" or "i" or "j") && notation.Shows(Clue.OnName(ClueKind.NameSeen, slot)))
            return Reason.SteadyName;

        var isOnTensor = notation.SumsOnHead(slot) && !IsCounter(slot);
        if (!isKnown || !IsIndexLetter(slot))
            return isOnTensor && !slot.IsAlsoSymbol ? Reason.UnknownHead : Reason.UnknownLetter;
        if (isOnTensor)
            return Reason.OnTensor;
        if (IsCustomary(slot))
            return Reason.Customary;
        if (slot is { Rank: > 1, Carrier.IsStaggered: true } && IsOfOneRun(slot))
            return Reason.AmongIndices;
        if (
            slot is { Rank: > 1, IsAlsoSymbol: false }
            && (slot.IsAnchored || notation.SumsLetter(slot))
            && IsOfOneRun(slot))
            return slot.IsAnchored ? Reason.Matched : Reason.BesideIndices;
        return slot is { MayBePower: true, Carrier.Head: "e" } ? Reason.UnknownLetter : Reason.UnknownHead;
    }

    /// <summary>Readers take μ and ν for indices unless the author has given them another meaning.</summary>
    private bool IsCustomary(ScriptSlot slot)
    {
        if (!Conventions.IsSpacetimeLetter(slot.Letter) || slot.Carrier.Head == "e")
            return false;
        if (!notation.UsesRun(slot))
            return !StandsAsSymbol(@"\mu") && !StandsAsSymbol(@"\nu");
        return slot.Letter == @"\mu"
            ? slot.IsRaised || !slot.IsAlsoSymbol
            : !slot.IsAlsoSymbol && (slot.IsRaised || !StandsAsSymbol(slot.Letter));
    }

    private bool StandsAsSymbol(string letter) => notation.Shows(new(ClueKind.LetterPlain, letter));

    private bool IsCounter(ScriptSlot slot) =>
        slot is { Family: not Family.Greek, Rank: 1 } && notation.OfLetter(ClueKind.LetterCounted, slot);

    private bool IsIndexLetter(ScriptSlot slot) => notation.UsesRun(slot) && slot.Family switch
    {
        Family.Greek => true,
        Family.Latin => slot.Rank > 1 || notation.KnowsLetter(slot),
        _ => notation.SumsLetter(slot),
    };

    /// <summary>
    /// A letter that the paper never sums is still an index in the middle of others, on a head that it does sum.
    /// </summary>
    private bool StandsAmongIndexLetters(ScriptSlot slot) =>
        slot.SharesScript
        && Array.Exists(slot.Carrier.Slots, other =>
            other.Family == slot.Family
            && other.IsRaised == slot.IsRaised
            && other.Doubt == Doubt.None
            && other.Letter.Length == slot.Letter.Length
            && IsIndexLetter(other)
            && notation.SumsOnHead(other));

    private bool AllAreIndexLetters(ScriptSlot slot) => Array.TrueForAll(slot.Carrier.Slots, other =>
        other.Family != slot.Family || other.Doubt != Doubt.None || !other.SharesScript
        || IsIndexLetter(other) || Lore.IsCoordinate(other.Shape.Core));
}
