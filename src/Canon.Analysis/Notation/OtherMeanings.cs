using Canon.Analysis.Reading;

namespace Canon.Analysis.Notation;

/// <summary>Recognises letters that stand where an index would, but are coordinates, particles or weights.</summary>
/// <param name="slots">All slots of the formula.</param>
/// <param name="notation">That of its paper.</param>
internal sealed class OtherMeanings(ScriptSlot[] slots, PaperNotation notation)
{
    private static readonly ClueKind[] LoneOddities = [ClueKind.OddLabel, ClueKind.OddName, ClueKind.OddWeight];
    private static readonly ClueKind[] OtherOddities = [ClueKind.OddComponent, ClueKind.OddName];

    private HashSet<string> Particles => field ??= [.. slots.Where(NamesParticle).Select(slot => slot.Letter)];

    /// <summary>True for the letter of a mass or a density, such as <c>m_\mu</c>.</summary>
    public static bool NamesParticle(ScriptSlot slot) =>
        slot.Family == Family.Greek && !slot.SharesScript && Lore.Against(slot, null)?.Meaning == Meaning.Label;

    /// <summary>The clue that a slot gives if it is all that keeps its formula from balancing.</summary>
    public static Clue OddityOf(ClueKind kind, ScriptSlot slot) =>
        kind switch
        {
            ClueKind.OddName => Clue.OnName(kind, slot),
            ClueKind.OddWeight => Clue.OnHead(kind, slot),
            _ => new(kind, slot.Letter),
        };

    /// <summary>The oddities that a slot may show, the most general first.</summary>
    public static ClueKind[] OdditiesOf(ScriptSlot slot) =>
        slot.IsLone ? LoneOddities : Lore.IsFirstIndex(slot.Letter) ? [] : OtherOddities;

    /// <returns>Null if nothing speaks against an index.</returns>
    public SlotVerdict? Of(ScriptSlot slot)
    {
        if (IsStatedCoordinate(slot))
            return Reason.StatedCoordinate;
        if (Lore.Against(slot, notation) is { } entry && !IsOverruled(entry, slot))
            return new SlotVerdict(entry.IsCertain ? Reason.CertainLore : Reason.Lore, entry);

        return IsVariable(slot) || IsOnWorldsheet(slot) ? Reason.Variable
            : IsDirection(slot) ? Reason.Direction
            : SharesParticle(slot) ? Reason.SameParticle
            : NamesCoupling(slot) ? Reason.Coupling
            : (SlotVerdict?)null;
    }

    /// <summary>What is repeated is notation. A letter that its own statement shows at work stays an index.</summary>
    /// <returns>Null unless the paper shows again and again that the letter is no index where it stands.</returns>
    public SlotVerdict? ByOddities(ScriptSlot slot)
    {
        if (!slot.IsDisputed && (slot.IsAnchored || slot.IsContracted))
            return null;

        foreach (var kind in OdditiesOf(slot))
        {
            if (notation.Shows(OddityOf(kind, slot)))
                return new SlotVerdict(Reason.RepeatedOddity, Oddity: kind);
        }

        return null;
    }

    /// <summary>
    /// True for the <c>k</c> of <c>\nabla_k k^a</c> and the <c>\mu</c> of <c>\partial_\mu (x - \mu)^2</c>.
    /// </summary>
    private static bool IsDirection(ScriptSlot slot) =>
        slot is { IsAlsoSymbol: true, IsContracted: false, IsRaised: false, Letter: not "i" }
        && (slot.IsOnlyOnDerivatives || slot is { FollowsComma: true, Family: not Family.Latin });

    /// <summary>In a paper that sums <c>r</c> as it does <c>p</c> and <c>q</c>, it is no radius.</summary>
    private bool IsOverruled(LoreEntry entry, ScriptSlot slot) =>
        entry.Meaning == Meaning.Coordinate
        && slot is { SharesScript: true, Family: Family.Latin }
        && notation.IsSeen(new(ClueKind.LetterSummed, slot.Letter), Thresholds.Repeated)
        && !notation.OfLetter(ClueKind.LetterCoordinate, slot)
        && !notation.OfLetter(ClueKind.LetterVaried, slot);

    /// <summary>A usual index that the paper also sums is the coordinate only beside another one.</summary>
    private bool IsStatedCoordinate(ScriptSlot slot) =>
        !slot.IsContracted
        && notation.OfLetter(ClueKind.LetterCoordinate, slot)
        && (!notation.SumsLetter(slot)
            || !(Lore.IsUsualIndex(slot.Shape.Core) || slot.Letter is @"\gamma" or @"\delta")
            || Array.Exists(slot.Carrier.Slots, other => Lore.IsCoordinate(other.Letter)));

    /// <summary>True for <c>\partial_\sigma</c> and <c>\partial_\tau</c>, where no tensor has either letter.</summary>
    private bool IsOnWorldsheet(ScriptSlot slot) =>
        slot is { Letter: @"\sigma" or @"\tau", IsOnlyOnDerivatives: true, IsContracted: false }
        && Array.Exists(slots, other =>
            other is { Letter: @"\sigma" or @"\tau", IsOnlyOnDerivatives: true, IsContracted: false }
            && other.Letter != slot.Letter)
        && !Array.Exists(slots, other => other is { Letter: @"\rho", Carrier.IsDerivative: true });

    private bool IsVariable(ScriptSlot slot)
    {
        if (!notation.OfLetter(ClueKind.LetterVaried, slot))
            return false;

        // A letter may serve as both. Then it is the variable where no tensor of its statement has it.
        var (core, isOnPartial) = (slot.Shape.Core, slot.Carrier.Head == @"\partial" && !slot.IsContracted);
        return notation.SumsLetter(slot)
            ? isOnPartial
                && slot is { IsOnlyOnDerivatives: true, Family: Family.Greek }
                && !Conventions.IsSpacetimeLetter(core)
            : isOnPartial || !Lore.IsUsualIndex(core) || notation.OfLetter(ClueKind.LetterComponent, slot);
    }

    /// <summary>True for the first letter of <c>d_\mu \bar\mu \sigma^{\mu\nu} \mu F_{\mu\nu}</c>.</summary>
    private bool NamesCoupling(ScriptSlot slot) =>
        slot is { IsAlsoSymbol: true, IsDisputed: true, Occurrences: > 2, Family: Family.Greek }
        && notation.MayLabelCoefficient(slot);

    /// <summary>
    /// In <c>(\rho_\nu + p_\nu) u^\nu</c> the density shows that the pressure, too, is that of a particle.
    /// </summary>
    private bool SharesParticle(ScriptSlot slot) =>
        slot is { IsRaised: false, IsLone: true, Family: Family.Greek }
        && (!slot.IsContracted || slot.Carrier.Head is "p" or "P" or "n")
        && Particles.Contains(slot.Letter);
}
