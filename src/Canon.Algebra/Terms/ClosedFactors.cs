using Canon.Algebra.Symbols;
using Canon.Core;

namespace Canon.Algebra.Terms;

/// <summary>A factor without slots. It closes its dummies, and a letter that is free in it never moves.</summary>
internal abstract record ClosedFactor(Mobility Mobility) : BoundFactor(Mobility);

/// <summary>A power with a number for its exponent, such as a root or a reciprocal.</summary>
internal sealed record PowerFactor(BoundFactor Base, Rational Exponent)
    : ClosedFactor(
        Base.Mobility == Mobility.Anticommuting ? Mobility.Noncommuting : Mobilities.OfProduct([Base.Mobility]))
{
    public override IEnumerable<BoundFactor> Parts => [Base];

    public override BoundFactor MapParts(Func<BoundFactor, BoundFactor> map) =>
        new PowerFactor(map(Base), Exponent) { Source = Source };
}

/// <summary>A power of a commuting scalar whose exponent is one too: <c>\phi^{m-1}</c>, <c>e^{2\phi}</c>.</summary>
/// <param name="Base">Null for Euler's number.</param>
/// <param name="Exponent">The exponent.</param>
internal sealed record ExponentialFactor(BracketFactor? Base, BracketFactor Exponent)
    : ClosedFactor(Mobilities.OfProduct([Base?.Mobility ?? Mobility.Constant, Exponent.Mobility]))
{
    /// <summary>The letter e is declared as something else, so that Euler's number needs <c>\exp</c>.</summary>
    public bool NeedsFunctionName { get; init; }

    public override IEnumerable<BoundFactor> Parts => Base is null ? [Exponent] : [Base, Exponent];

    /// <summary>The same base with another exponent.</summary>
    public ExponentialFactor To(BoundSum exponent) =>
        new(Base, new BracketFactor(exponent)) { NeedsFunctionName = NeedsFunctionName };

    public override BoundFactor MapParts(Func<BoundFactor, BoundFactor> map) =>
        new ExponentialFactor(Base is null ? null : (BracketFactor)map(Base), (BracketFactor)map(Exponent))
        {
            NeedsFunctionName = NeedsFunctionName,
        };
}

/// <summary>An elementary function of a commuting scalar.</summary>
internal sealed record FunctionFactor(ElementaryFunction Function, BracketFactor Argument)
    : ClosedFactor(Argument.Mobility)
{
    public override IEnumerable<BoundFactor> Parts => [Argument];

    public override BoundFactor MapParts(Func<BoundFactor, BoundFactor> map) =>
        new FunctionFactor(Function, (BracketFactor)map(Argument));
}

/// <summary>Each has a LaTeX command of its name.</summary>
internal enum ElementaryFunction
{
    Ln,
    Log,
    Sin,
    Cos,
    Tan,
    Cot,
    Sec,
    Csc,
    Sinh,
    Cosh,
    Tanh,
    Coth,
    Arcsin,
    Arccos,
    Arctan,
}

/// <summary>The dot product of two commuting vectors that are written without an index.</summary>
/// <param name="Left">The vector whose name sorts first.</param>
/// <param name="Right">The other.</param>
/// <param name="Contraction">The same with an index; null if the dot may sum over fewer values, as in a paper.</param>
internal sealed record DotProductFactor(Head Left, Head Right, BoundTerm? Contraction)
    : ClosedFactor(Mobility.Commuting);
