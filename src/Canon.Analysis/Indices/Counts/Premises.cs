using Canon.Analysis.Declarations;
using Canon.Analysis.Notation;
using Canon.Analysis.Reading;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Indices.Counts;

/// <summary>What the account of a formula takes as given.</summary>
/// <param name="Tree">The formula.</param>
/// <param name="Verdicts">
/// By slot. Null takes every letter at face value and finds no fault, which is how clues are gathered.
/// </param>
internal sealed record Premises(Formula Tree, SlotVerdict[]? Verdicts)
{
    /// <summary>The formula means exactly what it says, as in a .tens file.</summary>
    public bool IsStrict { get; init; }

    public DeclarationSet Declarations { get; init; } = DeclarationSet.Empty;

    /// <summary>Null if there are no verdicts.</summary>
    public PaperNotation? Notation { get; init; }

    public bool SaysNoSum { get; init; }

    public bool Compares => Verdicts is not null;

    public SlotVerdict VerdictOn(ScriptSlot slot) => Verdicts![slot.Number];

    public Standing StandingOf(ScriptSlot slot) =>
        Verdicts?[slot.Number].Standing ?? (slot.Doubt == Doubt.None ? Standing.Index : Standing.Doubtful);

    public bool IsDeclared(ScriptSlot slot) =>
        Verdicts?[slot.Number].Reason is Reason.DeclaredSet or Reason.DeclaredTensor or Reason.TensFile;

    /// <summary>
    /// The index is sure enough to accuse a term that lacks it. A label may pass for one that is not.
    /// </summary>
    public bool IsFirm(ScriptSlot slot) =>
        IsDeclared(slot)
        || slot.IsCorroborated
        || (VerdictOn(slot) is { Standing: Standing.Index, Reason: not Reason.BesideIndices }
            && Notation!.KnowsLetter(slot));

    /// <summary>
    /// The letter is alone in its script, and neither its statement nor its paper shows an index in that place.
    /// </summary>
    public bool MayBeLabel(ScriptSlot slot) => slot.IsLone && !IsDeclared(slot) && !Notation!.SumsOnHead(slot);

    /// <summary>
    /// Something speaks against an index here: the paper's use, the lore, or a symbol of the same name beside it, as
    /// in <c>T^\nu \bar\nu \nu</c>.
    /// </summary>
    public bool MayMeanSomethingElse(ScriptSlot slot) =>
        (VerdictOn(slot) is { HasNoOtherMeaning: false, Reason: not Reason.Layout } && !FillsOnlySlot(slot))
        || (slot is { IsAlsoSymbol: true, IsLone: true, Letter: not "i" } && !Notation!.SumsOnHead(slot));

    /// <summary>True for <c>\gamma^\rho</c>, which as a name would leave its head without its index.</summary>
    private bool FillsOnlySlot(ScriptSlot slot) =>
        slot is { IsRaised: true, Family: Family.Greek, Carrier.Slots: [_] }
        && VerdictOn(slot).Reason == Reason.SteadyName
        && Notation!.SumsOnHead(slot);

    /// <summary>The paper never sums the letter, and it is none that readers would take for an index anyway.</summary>
    public bool MayBeCoordinate(ScriptSlot slot) =>
        !IsDeclared(slot) && !Notation!.SumsSpelling(slot) && !Lore.IsFirstIndex(slot.Letter);

    public bool PairsByHeight(ScriptSlot slot) => Notation?.PairsByHeight(slot) == true;

    /// <summary>True if the set of one letter is declared within that of the other.</summary>
    public bool AreNested(string first, string second)
    {
        var (one, other) = (Declarations.LetterOf(first).Set, Declarations.LetterOf(second).Set);
        return Declarations.StepsUp(one, other.Name) > 0 || Declarations.StepsUp(other, one.Name) > 0;
    }

    /// <summary>In <c>W_{aa} = \lambda_a</c> a pair at one height is no sum.</summary>
    public bool MayBeUnsummed(Use first, Use second) =>
        Compares && (SaysNoSum || (!IsStrict && !first.IsOpposite(second)));
}
