using Canon.Core;

namespace Canon.Ide.Proposing;

internal enum ClaimKind
{
    /// <summary>An equation or a sentence says so.</summary>
    Stated,

    /// <summary>A sentence calls the tensor a metric.</summary>
    Metric,

    /// <summary>It follows from the equation that introduces the tensor.</summary>
    Defined,

    /// <summary>It is stated or defined after an "if".</summary>
    Conditional,

    /// <summary>It follows from a later equation, which may be a special case.</summary>
    Incidental,

    /// <summary>The paper writes something that would be pointless if the symmetry held, with either sign.</summary>
    Doubted,
}

/// <summary>What one place in a paper says about one permutation of a tensor's slots.</summary>
internal sealed record SymmetryClaim(TensorUse Tensor, SignedPermutation Move, ClaimKind Kind)
{
    public bool IsFirm => Kind <= ClaimKind.Defined;
}
