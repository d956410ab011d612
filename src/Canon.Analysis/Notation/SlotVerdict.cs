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
    Label,

    Particle,
    Harmonic,
    Coordinate,
    Direction,
    Exchange,
    Unsummed,

    /// <summary>The flavour of an antineutrino.</summary>
    Flavour,

    DeclaredName,
}

internal readonly record struct SlotVerdict(Reason Reason)
{
    public Standing Standing => Reason switch
    {
        <= Reason.Corroborated => Standing.Index,
        >= Reason.Flavour => Standing.NoIndex,
        _ => Standing.Doubtful,
    };

    /// <summary>
    /// It is an index, or one of the paper's index letters on a head that the paper says nothing about.
    /// </summary>
    public bool IsLikely => Reason <= Reason.UnknownHead;
}
