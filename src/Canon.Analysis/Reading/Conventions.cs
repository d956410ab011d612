using System.Collections.Frozen;

namespace Canon.Analysis.Reading;

/// <summary>The habits of notation that hold across fields and authors.</summary>
internal static class Conventions
{
    private static readonly FrozenSet<string> LabelWords = Words(
        "in out min max kin pot eff int ext tot rel obs rad mat vac crit eq cl em gf ad adj ref ret adv reg ren net lab cm "
            + "ind inc el pl th dev vol mac mic mag elec had lep lin nl loc new old ini fin inf sup lim bg gh fl "
            + "diff dm cdm bh gw bdy");

    private static readonly FrozenSet<string> ClosingFunctions = Words(
        "sin cos tan cot sec csc sinh cosh tanh coth sech arcsin arccos arctan exp log ln lg det Det dim ker deg arg sgn sign "
            + "diag rank span Pf sen senh");

    private static readonly FrozenSet<string> Coordinates = Words(@"t r x y z \theta \vartheta \phi \varphi");

    private static readonly FrozenSet<string> UsualIndices = Words(
        @"\mu \nu \rho \sigma \alpha \beta \lambda \kappa a b c d i j k l");

    // A mass, a density, an energy, a width and so on: scalars that take the name of a particle or a frequency.
    private static readonly FrozenSet<string> Quantities = Words(@"m M E T N I \rho \Omega \tau \nu \mathcal{L}");

    public static bool IsLabelWord(string word) => LabelWords.Contains(word);

    /// <summary>
    /// True for a function whose argument is a closed scope. Indices pass through a trace or a real part.
    /// </summary>
    public static bool ClosesItsArgument(string function) => ClosingFunctions.Contains(function);

    public static bool IsCoordinate(string core) => Coordinates.Contains(core);

    /// <summary>True for the letters that are spacetime indices more often than anything else.</summary>
    public static bool IsSpacetimeLetter(string core) => core is @"\mu" or @"\nu";

    /// <summary>
    /// True for the letters that authors take first. Later ones are as often names, of a particle, a state or a number.
    /// </summary>
    public static bool IsUsualIndex(string core) => UsualIndices.Contains(core);

    /// <summary>True for the muon's mass <c>m_\mu</c> and the neutrino's momentum <c>p_\nu^\alpha</c>.</summary>
    public static bool MayNameParticle(Slot slot) =>
        slot is { IsRaised: false, SharesScript: false, Letter: @"\mu" or @"\nu" or @"\tau" or @"\gamma" }
        && (slot.Rank == 1
            ? Quantities.Contains(slot.Carrier.Head) && !HasComponent(slot.Carrier)
            : slot is { Rank: 2, Carrier.Head: "p" or "k" });

    /// <summary>True if a subscript holds nothing but the names of charged leptons.</summary>
    public static bool MayNameLeptons(Slot slot) => slot is { IsRaised: false, Carrier.IsDerivative: false }
        && Array.TrueForAll(slot.Carrier.Slots, other => other.IsRaised || other.Letter is "e" or @"\mu" or @"\tau");

    public static bool IsEpsilon(Slot slot) => slot is { Rank: > 2, Carrier.Head: @"\epsilon" or @"\varepsilon" };

    public static bool IsVector(string symbol) => symbol.Split('{')[0] is @"\vec" or @"\mathbf" or @"\boldsymbol";

    public static bool IsTrace(string function) => function is "tr" or "Tr" or "STr" or "Str";

    /// <summary>True for a word that acts on what follows it, where another word names a quantity.</summary>
    public static bool IsFunction(string word) => ClosesItsArgument(word) || IsTrace(word) || word is "Re" or "Im";

    public static bool IsDerivative(string symbol) => symbol is @"\partial" or @"\nabla";

    public static bool IsConjugation(string label) => label is "*" or @"\star" or @"\dagger" or @"\dag";

    /// <summary>
    /// True for a letter of <c>a_{\ell m}</c>, whose factor carries nothing but the quantum numbers of a harmonic.
    /// </summary>
    public static bool MayNumberHarmonic(Slot slot) =>
        slot.Family == Family.Latin
        && !slot.Carrier.IsDerivative
        && Array.TrueForAll(slot.Carrier.Slots, other =>
            other.Family != Family.Latin
            || other.IsRaised != slot.IsRaised
            || other.Shape.Core is "l" or @"\ell" or "m" or "n");

    private static bool HasComponent(Carrier carrier) =>
        carrier.Head != "m"
        && carrier.Node.Scripts.Any(script => script.Items.Any(item => item.Text is "0" or "i" or "j"));

    private static FrozenSet<string> Words(string words) => words.Split(' ').ToFrozenSet();
}
