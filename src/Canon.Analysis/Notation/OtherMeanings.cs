using Canon.Analysis.Reading;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Notation;

/// <summary>
/// Recognises letters that stand where an index would, but name a coordinate, a particle or a quantum number.
/// </summary>
/// <param name="slots">All slots of the formula.</param>
/// <param name="notation">Those of its paper.</param>
internal sealed class OtherMeanings(Slot[] slots, PaperNotation notation)
{
    private bool? _hasWorldSheet;

    private HashSet<string> Particles => field ??= [.. slots.Where(IsParticleQuantity).Select(slot => slot.Letter)];

    private bool HasWorldSheet => _hasWorldSheet ??=
        Array.Exists(slots, slot => slot is { Letter: @"\tau", Carrier.Head: @"\partial", IsContracted: false });

    /// <summary>
    /// True for a mass or a density that takes the name of a particle, unless its statement shows an index there.
    /// </summary>
    public static bool IsParticleQuantity(Slot slot) =>
        Conventions.MayNameParticle(slot)
        && (slot.Carrier.Head is "m" or @"\nu" or @"\rho"
            || slot.Carrier.IsDerivative
            || !(slot.IsAnchored || slot.IsContracted));

    /// <returns>Null if nothing speaks against an index.</returns>
    public Reason? Of(Slot slot)
    {
        if (IsCoordinate(slot))
            return Reason.Coordinate;
        if (IsDirection(slot))
            return Reason.Direction;
        if (NamesExchange(slot))
            return Reason.Exchange;
        if (NamesParticle(slot))
            return slot.Carrier is { Head: @"\nu", Node.Base: Symbol { Name: not @"\nu" } }
                ? Reason.Flavour
                : Reason.Particle;
        return NamesLepton(slot) || NamesCoupling(slot) ? Reason.Particle
            : NumbersHarmonic(slot) ? Reason.Harmonic
            : null;
    }

    /// <summary>
    /// True for the <c>k</c> of <c>\nabla_k k^a</c> and the <c>\mu</c> of <c>\partial_\mu (x - \mu)^2</c>.
    /// </summary>
    private static bool IsDirection(Slot slot) =>
        slot
            is { IsAlsoSymbol: true, IsOnlyOnDerivatives: true, IsContracted: false, IsRaised: false, Letter: not "i" };

    /// <summary>No one sums over a pion, so all of <c>g_{\rho\pi\pi}</c> is a name.</summary>
    private static bool NamesCoupling(Slot slot) => slot is { SharesScript: true, IsContracted: false }
        && Array.Exists(slot.Carrier.Slots, other => other.Letter == @"\pi" && other.IsRaised == slot.IsRaised);

    private bool IsCoordinate(Slot slot)
    {
        var core = slot.Shape.Core;
        if (Conventions.IsCoordinate(core))
            return true;

        var isOnPartial = slot.Carrier.Head == @"\partial" && !slot.IsContracted;
        if (isOnPartial && core is @"\sigma" or @"\tau" && HasWorldSheet)
            return true;
        if (!notation.OfLetter(ClueKind.LetterVaried, slot))
            return false;

        // A letter may serve as both. Then it is the coordinate where no tensor of its statement has it.
        return notation.SumsLetter(slot)
            ? isOnPartial
                && slot is { IsOnlyOnDerivatives: true, Family: Family.Greek }
                && !Conventions.IsSpacetimeLetter(core)
            : isOnPartial || !Conventions.IsUsualIndex(core) || notation.OfLetter(ClueKind.LetterComponent, slot);
    }

    /// <summary>
    /// In <c>(\rho_\nu + p_\nu) u^\nu</c> the density shows that the pressure, too, is that of a particle.
    /// </summary>
    private bool NamesParticle(Slot slot) =>
        slot is { IsRaised: false, SharesScript: false, Family: Family.Greek }
        && (IsParticleQuantity(slot) || (MayShareParticle(slot) && Particles.Contains(slot.Letter)));

    private static bool MayShareParticle(Slot slot) =>
        !slot.Carrier.IsDerivative && (!slot.IsContracted || slot.Carrier.Head is "p" or "P" or "n");

    /// <summary>
    /// A head that elsewhere takes the name of the electron, as in <c>P_{\mu e}</c>, takes those of its kin too.
    /// </summary>
    private bool NamesLepton(Slot slot) =>
        slot is { Letter: @"\mu" or @"\tau", IsContracted: false }
        && Conventions.MayNameLeptons(slot)
        && notation.Shows(new(ClueKind.HeadOfElectron, slot.Carrier.Head))
        && (slot.SharesScript || !(slot.IsAnchored || notation.SumsOnHead(slot)));

    /// <summary>
    /// True for the <c>P_{ab}</c> that exchanges two letters of what follows, which are free in other terms too.
    /// </summary>
    private bool NamesExchange(Slot slot) =>
        slot
            is
        {
            Family: Family.Latin,
            SharesScript: true,
            Carrier: { Head: "P" or @"\mathcal{P}", Slots: [var first, var second] }
        }
        && IsExchanged(first)
        && IsExchanged(second);

    private bool IsExchanged(Slot slot) =>
        slots.Count(other => other.Letter == slot.Letter && other.Carrier.Head != slot.Carrier.Head) > 2;

    private bool NumbersHarmonic(Slot slot) =>
        Conventions.MayNumberHarmonic(slot)
        && notation.OfLetter(ClueKind.LetterHarmonic, slot)
        && (slot.SharesScript || !slot.IsContracted);
}
