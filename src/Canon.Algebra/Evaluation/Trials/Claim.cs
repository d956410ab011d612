using Canon.Algebra.Evaluation.Models;

namespace Canon.Algebra.Evaluation.Trials;

/// <summary>Something that vanishes, and that the random fields must be made to obey.</summary>
/// <param name="Residual">What vanishes.</param>
/// <param name="IsAtAPoint">It holds at one point only, so that its derivatives need not vanish.</param>
internal sealed record Condition(Computation Residual, bool IsAtAPoint = false);

/// <summary>That two sides are equal in every world of a model that meets some conditions.</summary>
internal sealed record Claim(Computation Left, Computation Right, Model Model)
{
    public const int MaxDimension = 8;

    // Fewer dimensions have coincidences that no count of indices foretells, such as 4 - D = 0.
    private const int LeastDimension = 5;

    public IReadOnlyList<Condition> Conditions { get; init; } = [];

    /// <summary>A space has no dimension of its own.</summary>
    public bool HasOpenDimension { get; init; }

    /// <summary>The N of SU(N) is a letter.</summary>
    public bool HasOpenColours { get; init; }

    /// <summary>A metric, which any index may bring in, needs floating point.</summary>
    public bool HasInexactMetric { get; init; }

    /// <summary>A root or a logarithm has a sign that depends on the draw.</summary>
    public bool HasBranches { get; init; }

    /// <summary>It holds a matrix of unknown kind.</summary>
    public bool HasFreeMatrices { get; init; }

    /// <summary>The same with numbers for those matrices. If that is false, so is the claim.</summary>
    public Claim WithNumbers => this with { HasFreeMatrices = false, Model = Model with { AreMatricesNumbers = true } };

    public Reweighting? Reweighting { get; init; }

    public bool IsInexact =>
        HasInexactMetric || Left.IsInexact || Right.IsInexact || Conditions.Any(one => one.Residual.IsInexact);

    public ulong OpenLetters => Left.FreeLetters | Right.FreeLetters;

    /// <summary>
    /// The first of the two dimensions that are tried. An identity special to a dimension antisymmetrizes one index
    /// more than that, and so needs twice as many slots, each free index counted as a further one.
    /// </summary>
    public int FirstDimension =>
        Math.Max(LeastDimension, (Math.Max(Left.Slots, Right.Slots) + (int)ulong.PopCount(OpenLetters)) / 2);
}

internal enum Outcome : byte
{
    /// <summary>Equal in every draw.</summary>
    Equal,

    /// <summary>Equal, for both sides vanish.</summary>
    BothZero,

    Different,

    /// <summary>Equal in some draws and not in others, or no draw could be used.</summary>
    Undecided,
}
