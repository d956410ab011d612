using Canon.Analysis.Reading;

namespace Canon.Analysis.Notation;

internal enum ClueKind : byte
{
    /// <summary>A letter of a run such as <c>i..n</c> is summed with no sum sign.</summary>
    RunSummed,

    /// <summary>A letter of a run is summed with a sum sign, or counted with as in <c>x_{n+1}</c>.</summary>
    RunCounted,

    /// <summary>A factor is written as only tensors are, such as <c>\partial_\mu</c> or <c>F_{\mu\nu}</c>.</summary>
    RunTypical,

    /// <summary>A letter of a run is summed once up and once down.</summary>
    RunOpposite,

    /// <summary>A letter of a run is summed at one height.</summary>
    RunLevel,

    /// <summary>Like <see cref="RunOpposite"/>, for an implicit set such as <c>\kappa..\omega</c>.</summary>
    SetOpposite,

    /// <summary>A set belongs to flat space or a group, as <c>\delta_{ij}</c> and <c>h_{0i}</c> show.</summary>
    SetFlat,

    /// <summary>A point is shifted along a direction, as in <c>x + \hat\mu</c>.</summary>
    Lattice,

    LetterSummed,
    LetterCounted,

    /// <summary>The letter shares a script or stands on a derivative, which labels do not.</summary>
    LetterAnchored,

    /// <summary>A derivative or an integral is taken by the letter itself.</summary>
    LetterVaried,

    /// <summary>A line element, a list of coordinates or the prose names the letter as one.</summary>
    LetterCoordinate,

    /// <summary>The letter is a quantity or a particle of its own.</summary>
    LetterPlain,

    /// <summary>A Greek letter stands outside any slot. Only edits ask for this.</summary>
    LetterIsSymbol,

    /// <summary>The letter stands where only the name of a coordinate does, as in <c>g_{\rho\rho}</c>.</summary>
    LetterComponent,

    /// <summary>The letter is a quantum number of a spherical harmonic.</summary>
    LetterHarmonic,

    /// <summary>The letter shares a script with the <c>e</c> of an electron, as in <c>m_{e\mu}</c>.</summary>
    LetterFlavour,

    /// <summary>A head carries a summed letter.</summary>
    HeadSummed,

    /// <summary>A head carries a letter of a run that is summed once up and once down.</summary>
    HeadOpposite,

    /// <summary>A head carries some number of letters of a run.</summary>
    HeadSeen,

    /// <summary>A head carries no letter.</summary>
    HeadBare,

    /// <summary>A head without letters is set equal to terms in which all indices are summed.</summary>
    HeadScalar,

    /// <summary>A head takes arguments.</summary>
    HeadApplied,

    /// <summary>A derivative with an index acts on a head.</summary>
    HeadDifferentiated,

    /// <summary>A head carries one letter as an index: summed, or matched by a sure one.</summary>
    NameSummed,

    /// <summary>A head carries one letter alone in a script.</summary>
    NameSeen,

    /// <summary>A head carries one letter among others in a script.</summary>
    NameShared,

    /// <summary>A formula is just this word.</summary>
    WordAlone,

    /// <summary>The paper gives brackets on indices a meaning of its own.</summary>
    OwnBrackets,

    /// <summary>A letter that is usually a number, such as <c>\pi</c>, is differentiated or has a point.</summary>
    UsedAsField,

    /// <summary>An equation or a sentence gives a tensor a symmetry.</summary>
    SymmetryStated,

    /// <summary>A formula would be pointless or wrong if a tensor had a symmetry.</summary>
    SymmetryDoubted,

    // The oddities: each would be a mistake if every letter were an index.

    /// <summary>A formula balances but for one letter that stands alone in its scripts.</summary>
    OddLabel,

    /// <summary>A formula balances but for one letter that stands among others or on a derivative.</summary>
    OddComponent,

    /// <summary>A formula balances but for one letter on one head.</summary>
    OddName,

    /// <summary>A formula balances but for the lone letter of one head, whichever letter that is.</summary>
    OddWeight,

    /// <summary>A letter of a run occurs three times or more in a product.</summary>
    OddRepeat,

    /// <summary>Terms differ in their letters of a run by more than one wrong letter would explain.</summary>
    OddRank,

    /// <summary>A head has no indices where the other terms have some.</summary>
    OddBareHead,

    /// <summary>A letter of an implicit set is summed at one height, or changes its height.</summary>
    OddHeight,

    /// <summary>The same, on one head.</summary>
    OddHeightOnHead,
}

/// <summary>One thing that a formula shows about a run of letters, a letter or a head.</summary>
/// <param name="Kind">What it shows.</param>
/// <param name="Subject">The run, the letter or the head.</param>
/// <param name="Carried">For a head, the run or the letter meant.</param>
/// <param name="Rank">For a head, how many of those it carries.</param>
/// <param name="IsShared">
/// For a head, the letter has neighbours in its script. Evidence on those says nothing of a lone one.
/// </param>
internal readonly record struct Clue(
    ClueKind Kind,
    string Subject,
    string Carried = "",
    int Rank = 0,
    bool IsShared = false)
{
    // Every edit sums the clues of a whole paper again, so their strings are hashed only once.
    private readonly int _hashOfNames = HashCode.Combine(Subject, Carried);

    public string Subject { get; } = Subject;

    public string Carried { get; } = Carried;

    /// <summary>For an oddity, a hash of the term that shows it. A typo that was copied whole counts once.</summary>
    public int Fingerprint { get; init; }

    public bool IsOddity => Kind >= ClueKind.OddLabel;

    public override int GetHashCode() =>
        _hashOfNames + (((Rank << 8) + ((int)Kind << 1) + (IsShared ? 1 : 0)) * 31) + Fingerprint;

    public static Clue OnHead(ClueKind kind, ScriptSlot slot) =>
        new(kind, slot.Carrier.Head, slot.Shape.Run, slot.Rank, slot.SharesScript);

    public static Clue OnName(ClueKind kind, ScriptSlot slot) => new(kind, slot.Carrier.Head, slot.Letter);
}
