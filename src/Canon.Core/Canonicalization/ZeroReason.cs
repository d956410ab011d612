namespace Canon.Core;

/// <summary>A slot of an input term.</summary>
/// <param name="Factor">The position of the factor in the term, from 0.</param>
/// <param name="Position">The position of the slot in the factor, from 0.</param>
public readonly record struct Slot(int Factor, int Position);

/// <summary>Why a term vanishes.</summary>
/// <remarks>
/// Two slots of a symmetric or antisymmetric pair lie on one factor, or on two copies of one vector: commuting copies
/// are symmetric and anticommuting copies antisymmetric.
/// </remarks>
public enum ZeroReason
{
    /// <summary>The coefficient is zero. No factors or slots.</summary>
    ZeroCoefficient,

    /// <summary>The symmetry of one factor holds minus the identity. No slots.</summary>
    VanishingTensor,

    /// <summary>Two factors are the same anticommuting scalar. No slots.</summary>
    RepeatedAnticommutingScalar,

    /// <summary>The two slots are antisymmetric and hold the same component.</summary>
    EqualComponents,

    /// <summary>
    /// The two slots are antisymmetric and contracted with each other through a symmetric or euclidean metric.
    /// </summary>
    AntisymmetricTrace,

    /// <summary>The two slots are symmetric and contracted with each other through an antisymmetric metric.</summary>
    SymmetricTrace,

    /// <summary>
    /// Four slots: an antisymmetric pair, then the symmetric pair that it is contracted with, end for end.
    /// </summary>
    OppositeSymmetries,

    /// <summary>Some other symmetry turns the term into its negative. The slots are those that it moves.</summary>
    SignReversal,
}
