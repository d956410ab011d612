namespace Canon.Analysis.Notation;

internal enum Standing : byte
{
    Index,

    /// <summary>A finding must hold whether it is an index or not.</summary>
    Doubtful,

    NoIndex,
}

/// <summary>Why a letter in a script is, may be or is not an index.</summary>
internal enum Reason : byte
{
    DeclaredSet,
    DeclaredTensor,
    TensFile,
    PresetTensor,
    Contracted,
    OnDerivative,
    AmongIndices,
    OnTensor,
    Matched,
    Customary,

    /// <summary>It is alone in a script, on a head with further indices. A label may stand there too.</summary>
    BesideIndices,
    Corroborated,

    /// <summary>The paper sums such letters, but never on this head.</summary>
    UnknownHead,

    /// <summary>The paper does not sum such letters without a sum sign.</summary>
    UnknownLetter,

    /// <summary>See the slot's doubt.</summary>
    Layout,

    /// <summary>The paper often gives this head this letter, and never as an index.</summary>
    SteadyName,

    /// <summary>Several formulas balance only if it is no index.</summary>
    RepeatedOddity,

    /// <summary>An entry of the lore takes it for something else.</summary>
    Lore,

    /// <summary>Another factor of its formula takes the letter for the name of a particle.</summary>
    SameParticle,
    /// <summary>It is a field or a quantity of its formula, and stands on a head that has no index elsewhere.</summary>
    Coupling,

    StatedCoordinate,
    Variable,
    Direction,
    Unsummed,

    /// <summary>An entry of the lore is certain that it is something else.</summary>
    CertainLore,
    DeclaredName,
}

/// <param name="Reason">What decides.</param>
/// <param name="Lore">The entry that decides, if one does.</param>
/// <param name="Oddity">The kind of the repeated oddity that decides, if one does.</param>
internal readonly record struct SlotVerdict(Reason Reason, LoreEntry? Lore = null, ClueKind? Oddity = null)
{
    public Standing Standing => Reason switch
    {
        <= Reason.Corroborated => Standing.Index,
        >= Reason.CertainLore => Standing.NoIndex,
        _ => Standing.Doubtful,
    };

    /// <summary>
    /// It is an index, or one of the paper's index letters on a head that the paper says nothing about.
    /// </summary>
    public bool IsLikely => Reason <= Reason.UnknownHead;

    /// <summary>It is an index, or nothing is known for or against that.</summary>
    public bool HasNoOtherMeaning => Reason <= Reason.UnknownLetter;

    public static implicit operator SlotVerdict(Reason reason) => new(reason);
}
