namespace Canon.Algebra.Expressions;

/// <summary>Digits, perhaps with a decimal point.</summary>
internal sealed record Numeral(string Digits, Extent Extent) : Expression(Extent);

/// <summary>A sum of any number of terms. It has none where a side of an equation is empty.</summary>
internal sealed record Addition(Summand[] Terms, Extent Extent) : Expression(Extent)
{
    public override Expression[] Parts => Terms;

    /// <summary>Its one factor, if it is nothing else and has no minus sign.</summary>
    public Expression? OnlyFactor => Terms is [{ Sign: TermSign.Plus, Factors: [var only] }] ? only : null;

    public bool IsZero => OnlyFactor is Numeral { Digits: "0" };
}

/// <summary>A term of a sum. Its extent leaves out the sign, and it has no factors only after a dangling one.</summary>
internal sealed record Summand(TermSign Sign, Extent SignExtent, Expression[] Factors, Extent Extent)
    : Expression(Extent)
{
    /// <summary>The layout leaves open whether it goes on in another row.</summary>
    public bool MayBeFragment { get; init; }

    /// <summary>It stands for terms that are not written out, as dots and "h.c." do.</summary>
    public bool StandsForOthers { get; init; }

    public override Expression[] Parts => Factors;
}

internal enum TermSign : byte
{
    Plus,
    Minus,

    /// <summary><c>\pm</c>, <c>\mp</c>, or a minus that may only be repeated after a row break.</summary>
    Either,
}

/// <summary>Factors that an operator takes together without a bracket, as in <c>\cos 2 \theta</c>.</summary>
internal sealed record Multiplication(Expression[] Factors, Extent Extent) : Expression(Extent)
{
    public override Expression[] Parts => Factors;
}

/// <summary>A fraction, or a factor with what follows its slash.</summary>
internal sealed record Quotient(Expression Numerator, Expression Denominator, Extent Extent) : Expression(Extent)
{
    public bool IsSlashed { get; init; }

    public override Expression[] Parts => [Numerator, Denominator];
}

/// <summary>A power with any exponent. That of <c>\sin^2 x</c> has the whole function for its base.</summary>
internal sealed record Exponentiation(Expression Base, Expression Exponent, Extent Extent) : Expression(Extent)
{
    public override Expression[] Parts => [Base, Exponent];
}

/// <summary>A square root, or a root of another degree.</summary>
internal sealed record Radical(Expression Radicand, bool HasDegree, Extent Extent) : Expression(Extent)
{
    public override Expression[] Parts => [Radicand];
}

/// <summary><c>n!</c>, or with two marks <c>n!!</c>.</summary>
internal sealed record Factorial(Expression Operand, int Marks, Extent Extent) : Expression(Extent)
{
    public override Expression[] Parts => [Operand];
}

/// <summary>
/// Neighbours that one kind of sign joins: <c>p \cdot q</c>, <c>dx \wedge dy</c>. Between scalars, a dot or a cross
/// is a plain product.
/// </summary>
internal sealed record InfixProduct(InfixKind Kind, Expression[] Operands, Extent Extent) : Expression(Extent)
{
    public override Expression[] Parts => Operands;
}

internal enum InfixKind : byte
{
    Dot,
    Cross,
    Wedge,
    Tensor,
}

/// <summary><c>[A, B]</c>, or with curly brackets the anticommutator.</summary>
internal sealed record Commutator(Addition Left, Addition Right, bool IsAnticommutator, Extent Extent)
    : Expression(Extent)
{
    public override Expression[] Parts => [Left, Right];
}
