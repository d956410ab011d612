namespace Canon.Algebra.Evaluation.Models;

/// <summary>The signs on which authors differ. A flag is set where the convention is <c>-</c>.</summary>
[Flags]
internal enum Convention
{
    None = 0,

    /// <summary><c>+</c> is mostly plus.</summary>
    Signature = 1,

    /// <summary><c>+</c> is <c>[\nabla_a, \nabla_b] V^c = R^c{}_{dab} V^d</c>.</summary>
    Riemann = 2,

    /// <summary><c>+</c> is <c>R_{ab} = R^c{}_{acb}</c>.</summary>
    Ricci = 4,

    /// <summary><c>+</c> is a positive <c>\epsilon^{0123}</c>.</summary>
    Epsilon = 8,

    /// <summary><c>+</c> is <c>\{\gamma^a, \gamma^b\} = 2 \eta^{ab}</c>.</summary>
    Clifford = 16,

    /// <summary><c>+</c> is <c>\gamma_5 = i \gamma^0 \gamma^1 \gamma^2 \gamma^3</c>.</summary>
    Gamma5 = 32,
}

/// <summary>
/// A way in which fields vary: along the coordinates of a space, or with one variable, a parameter or a variation.
/// </summary>
internal sealed record Direction(string Name, IndexSpace? Coordinates = null)
{
    /// <summary>Coordinates and variables change along it too, as they do along a path or under a variation.</summary>
    public bool MovesThePoint { get; init; }
}

/// <summary>All that is settled before fields get random values.</summary>
internal sealed record Model
{
    public IReadOnlyList<Direction> Directions { get; init; } = [];

    /// <summary>The dimension of each space that has none of its own.</summary>
    public int Dimension { get; init; } = 4;

    /// <summary>The N of SU(N); 0 if there is no such group.</summary>
    public int Colours { get; init; }

    /// <summary>The conventions that are <c>-</c>.</summary>
    public Convention Minus { get; init; }

    /// <summary>The space of the Dirac matrices, if there are any.</summary>
    public IndexSpace? DiracSpace { get; init; }

    /// <summary>The other sectors of <see cref="Values.Blades"/> that a standard object uses.</summary>
    public int Sectors { get; init; }

    /// <summary>The most anticommuting factors that a term has.</summary>
    public int OddFactors { get; init; }

    /// <summary>Each matrix of unknown kind is a plain number, which is a special case and far cheaper.</summary>
    public bool AreMatricesNumbers { get; init; }

    /// <summary>Free indices take values that differ from each other.</summary>
    public bool IsOffDiagonal { get; init; }

    public int SizeOf(IndexSpace space) => space.Whole is { } whole
        ? SizeOf(whole) - 1
        : space.Size?.Invoke(this) ?? space.Dimension ?? Dimension + space.Surplus;

    public int SizeOf(Direction direction) => direction.Coordinates is { } space ? SizeOf(space) : 1;

    public int SignOf(Convention convention) => (Minus & convention) == 0 ? 1 : -1;

    /// <summary>An entry on the diagonal of the flat metric that a space has at best.</summary>
    public int FlatSign(IndexSpace space, int component) =>
        !space.IsLorentzian ? 1 : SignOf(Convention.Signature) * (component == 0 ? -1 : 1);
}
