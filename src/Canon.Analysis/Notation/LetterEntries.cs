using Canon.Algebra.Symbols;
using Canon.Analysis.Findings;
using Canon.Analysis.Reading;

namespace Canon.Analysis.Notation;

/// <summary>Puts the verdict on a script letter into words, with the place that shows it.</summary>
internal static class LetterEntries
{
    /// <summary>A clause about the letter.</summary>
    public static string ReasonFor(ScriptSlot slot, SlotVerdict verdict) => Explain(slot, verdict).Reason;

    public static NotationEntry Of(ScriptSlot slot, SlotVerdict verdict, Evidence evidence, DeclarationSet declarations)
    {
        var (meaning, ground, reason, clue) = Explain(slot, verdict);
        var letter = declarations.LetterOf(slot.Letter);
        if (verdict.Reason == Reason.DeclaredName && letter.Role == LetterRole.Component)
            meaning = Meaning.Coordinate;

        var place = clue is null ? null : evidence.PlaceOf(clue.Value);
        if (clue?.Kind == ClueKind.RunSummed && place is null)
            (ground, reason) = (Ground.Usual, Lore.For(slot)?.Reason ?? reason);

        return new NotationEntry(slot.Letter, meaning, Describe(meaning, letter.Set), ground, reason)
        {
            Tokens = slot.Tokens,
            Place = place,
            Range = clue is null ? null : evidence.RangeOf(clue.Value),
            Origin = verdict.Reason == Reason.DeclaredSet ? letter.Set.Declaration?.Origin : null,
            Corrections = ground == Ground.Declared ? [] : Corrections(slot, meaning),
        };
    }

    private static string Describe(Meaning meaning, LetterSet set) =>
        meaning switch
        {
            Meaning.Index => set.IsImplicit ? "an index" : $"an index of the set {set.Name}",
            Meaning.Coordinate => "a coordinate",
            Meaning.Label => "a label",
            Meaning.Power => "a power",
            _ => "an index or a label",
        };

    private static OfferedDeclaration[] Corrections(ScriptSlot slot, Meaning meaning) =>
        meaning switch
        {
            Meaning.Index when slot.IsLone => [DeclarationOffers.Label(slot), DeclarationOffers.Coordinate(slot)],
            Meaning.Index => [DeclarationOffers.Coordinate(slot), DeclarationOffers.Label(slot)],
            Meaning.Unknown => [DeclarationOffers.Index(slot), DeclarationOffers.NoIndex(slot)],

            // No declaration makes an index of a letter whose layout leaves it in doubt.
            _ => slot.Doubt == Doubt.None ? [DeclarationOffers.Index(slot)] : [],
        };

    private static (Meaning, Ground, string Reason, Clue?) Explain(ScriptSlot slot, SlotVerdict verdict)
    {
        var head = slot.Carrier.Head == "()" ? "a bracket" : slot.Carrier.Head;
        var (ofRun, core) = (new Clue(ClueKind.RunSummed, slot.Shape.Run), slot.Shape.Core);
        const string AsIndices = "the paper uses such letters as indices";
        return verdict.Reason switch
        {
            Reason.DeclaredSet => Declared(Meaning.Index, "it belongs to a declared set"),
            Reason.DeclaredTensor or Reason.PresetTensor =>
                Declared(Meaning.Index, "it fills a slot of a declared tensor"),
            Reason.TensFile => Declared(
                Meaning.Index,
                "every letter in a script of a .tens file is one, unless it is declared otherwise"),
            Reason.Unsummed => Declared(Meaning.Label, "its tensor is declared unsummed"),
            Reason.DeclaredName => Declared(Meaning.Label, "it is declared as part of a name or as a component"),

            Reason.Contracted => Shown(Meaning.Index, "it stands once up and once down in this term"),
            Reason.OnDerivative => Shown(Meaning.Index, $"it stands on a derivative, and {AsIndices}", ofRun),
            Reason.AmongIndices or Reason.BesideIndices =>
                Shown(Meaning.Index, $"it stands among other indices, and {AsIndices}", ofRun),
            Reason.OnTensor => Shown(Meaning.Index, $"{AsIndices} of {head}", Clue.OnHead(ClueKind.HeadSummed, slot)),
            Reason.Matched =>
                Shown(Meaning.Index, "its statement has the same letter on a derivative or among other indices"),
            Reason.Corroborated =>
                Shown(Meaning.Index, "the terms of this statement share their letters as tensors do"),
            Reason.SteadyName => Shown(
                Meaning.Label,
                $"the paper often writes it on {head} and never sums it",
                Clue.OnName(ClueKind.NameSeen, slot)),
            Reason.RepeatedOddity => Shown(
                slot.IsLone ? Meaning.Label : Meaning.Coordinate,
                "several formulas balance only if it is not counted"
                    + (verdict.Oddity is ClueKind.OddName or ClueKind.OddWeight ? $" on {head}" : ""),
                OtherMeanings.OddityOf(verdict.Oddity!.Value, slot)),
            Reason.StatedCoordinate =>
                (Meaning.Coordinate, Ground.Stated, "the paper names it as one", new(ClueKind.LetterCoordinate, core)),

            Reason.Customary =>
                (Meaning.Index, Ground.Usual, "it is a customary index, and the paper gives it no other meaning", null),
            Reason.Lore or Reason.CertainLore =>
                (verdict.Lore!.Meaning, Ground.Usual, verdict.Lore.Reason, Lore.ClueFor(verdict.Lore, slot)),

            Reason.Variable =>
                (Meaning.Coordinate, Ground.Possible, "it may name a coordinate", new(ClueKind.LetterVaried, core)),
            Reason.Direction =>
                Possible(Meaning.Coordinate, "it may name the vector or the variable that the derivative is taken by"),
            Reason.SameParticle => Possible(Meaning.Label, "it names a particle elsewhere in this formula"),
            Reason.Coupling => Possible(Meaning.Label, $"it may say which symbol of this formula {head} belongs to"),
            Reason.UnknownHead => Possible(
                Meaning.Unknown,
                $"the paper never sums an index of {head}, so it may be a {(slot.MayBePower ? "power" : "label")}"),
            Reason.UnknownLetter => Possible(
                Meaning.Unknown,
                "the paper does not sum such letters without a sum sign, so it may be a label"),
            _ => OfLayout(slot),
        };
    }

    private static (Meaning, Ground, string, Clue?) OfLayout(ScriptSlot slot) =>
        slot.Doubt switch
        {
            Doubt.Word => Possible(Meaning.Label, "its script may be a word"),
            Doubt.Squared => Possible(Meaning.Unknown, "its factor may be raised to a power"),
            Doubt.Measure => Possible(Meaning.Label, "it stands in a measure"),
            Doubt.VariableRank => Possible(Meaning.Unknown, "dots stand for further indices"),
            Doubt.Spelling => Possible(Meaning.Unknown, "a prime or a conjugation may turn it into another letter"),
            Doubt.Constrained => Possible(Meaning.Label, "a condition speaks of its value"),
            Doubt.Name => Possible(Meaning.Label, "it may name the state of an average, or one vector of a basis"),
            Doubt.Function => Possible(Meaning.Label, "it takes an argument"),
            _ => Possible(slot.IsRaised ? Meaning.Power : Meaning.Label, "its script may be arithmetic"),
        };

    private static (Meaning, Ground, string, Clue?) Declared(Meaning meaning, string reason) =>
        (meaning, Ground.Declared, reason, null);

    private static (Meaning, Ground, string, Clue?) Shown(Meaning meaning, string reason, Clue? clue = null) =>
        (meaning, Ground.ShownByUse, reason, clue);

    private static (Meaning, Ground, string, Clue?) Possible(Meaning meaning, string reason) =>
        (meaning, Ground.Possible, reason, null);
}
