using System.Collections.Immutable;

namespace Canon.Algebra.Terms;

/// <summary>
/// A factor that is printed and compared by its spelling, which is never looked into. Unless it is of one of the
/// kinds below, nothing else is known about it.
/// </summary>
/// <param name="Latex">Its spelling, with macros expanded.</param>
/// <param name="Mobility">How it moves.</param>
internal record OpaqueFactor(string Latex, Mobility Mobility) : BoundFactor(Mobility)
{
    /// <summary>The letters in its scripts, which the rest of the term must neither rename nor exchange.</summary>
    public ImmutableArray<string> Held { get; init; } = [];

    /// <summary>All its letters, which no dummy may take.</summary>
    public ImmutableArray<string> Mentioned { get; init; } = [];

    /// <summary>A measure or the root of a determinant, which authors write before other scalars.</summary>
    public bool IsDensity => this is Measure or RootOfDeterminant;
}

/// <summary>An integral sign with its limits. The integrand is the rest of the term.</summary>
internal sealed record IntegralSign : OpaqueFactor
{
    public IntegralSign(OpaqueFactor typed) : base(typed) { }
}

/// <summary>A sum sign with its limits. The summand is the rest of the term.</summary>
internal sealed record SumSign : OpaqueFactor
{
    public SumSign(OpaqueFactor typed) : base(typed) { }
}

/// <summary><c>d^4x</c>, or <c>dx</c> under an integral sign.</summary>
internal sealed record Measure : OpaqueFactor
{
    public Measure(OpaqueFactor typed) : base(typed) { }
}

/// <summary><c>\sqrt{-g}</c> and its kin.</summary>
internal sealed record RootOfDeterminant : OpaqueFactor
{
    public RootOfDeterminant(OpaqueFactor typed) : base(typed) { }
}

/// <summary>A dot or a cross, which is a plain product between scalars.</summary>
internal sealed record TimesSign : OpaqueFactor
{
    public TimesSign(OpaqueFactor typed) : base(typed) { }
}

/// <summary>Arguments that are plain letters and numbers, as those of <c>G(x, y)</c> are.</summary>
internal sealed record SymbolList : OpaqueFactor
{
    public SymbolList(OpaqueFactor typed) : base(typed) { }
}

/// <summary><c>[\nabla_a, \nabla_b]</c>, which is written out only once it acts on something.</summary>
internal sealed record DerivativeCommutator : OpaqueFactor
{
    public DerivativeCommutator(OpaqueFactor typed, BracketFactor writtenOut) : base(typed) => WrittenOut = writtenOut;

    public BracketFactor WrittenOut { get; }
}

/// <summary>What a derivative acts on if it stands alone, as in <c>(\partial_a + A_a)</c>.</summary>
internal sealed record MissingOperand() : OpaqueFactor("", Mobility.Unknown);
