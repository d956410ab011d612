using Canon.Algebra.Expressions;
using Canon.Analysis.Steps.Frameworks;

namespace Canon.Analysis.Steps.Translating;

/// <summary>The ways in which a reading of a step may depart from the one that its paper best supports.</summary>
[Flags]
internal enum Departures
{
    None = 0,

    /// <summary>Only what is declared counts, and nothing that is merely usual.</summary>
    NoLore = 1,

    /// <summary>Height means nothing in an undeclared set.</summary>
    Euclidean = 2,

    /// <summary>An undeclared metric is constant.</summary>
    Flat = 4,

    /// <summary>A letter without an index is never a vector.</summary>
    NoHiddenIndices = 8,

    /// <summary>All undeclared symbols commute.</summary>
    AllCommute = 16,

    /// <summary>No symbol commutes that might not.</summary>
    FewCommute = 32,

    /// <summary>Every undeclared symbol is constant that the step does not differentiate by itself.</summary>
    MostAreConstant = 64,

    AllReal = 128,

    /// <summary>Brackets on indices sum without dividing.</summary>
    PlainBrackets = 256,

    /// <summary>A derivative within an operator also acts on what follows the operator.</summary>
    DerivativesActThrough = 512,

    /// <summary>An exchange of indices repeats only the term before it.</summary>
    ExchangeTakesOneTerm = 1024,

    /// <summary>No letter stands for the dimension.</summary>
    NoDimensionLetter = 2048,

    OffDiagonal = 4096,
}

/// <summary>One reading of a step.</summary>
internal sealed record Interpretation(Departures Departures = Departures.None)
{
    /// <summary>The dimension of undeclared sets, in place of the usual one.</summary>
    public int? Dimension { get; init; }

    /// <summary>A tensor that is taken as symmetric (1) or antisymmetric (-1).</summary>
    public (string Key, int Sign)? Symmetry { get; init; }

    /// <summary>A symbol that is taken for the Dirac matrices.</summary>
    public string? Dirac { get; init; }

    /// <summary>Two indices of the step that change places.</summary>
    public (ScriptMark First, ScriptMark Second)? Exchange { get; init; }

    public Framework? Framework { get; init; }

    public bool Has(Departures departure) => (Departures & departure) != 0;

    public Interpretation With(Departures departure) => this with { Departures = Departures | departure };
}
