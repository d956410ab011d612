namespace Canon.Algebra.Coefficients;

/// <summary>A quotient of polynomials in lowest terms, whose denominator is monic.</summary>
internal sealed class RationalFunction
{
    public RationalFunction(Polynomial numerator, Polynomial denominator)
    {
        var common = Polynomial.Gcd(numerator, denominator) * denominator.Leading;
        (Numerator, Denominator) = (numerator / common, denominator / common);
    }

    public Polynomial Numerator { get; }

    public Polynomial Denominator { get; }

    public bool IsZero => Numerator.IsZero;

    public static RationalFunction Of(Polynomial polynomial) => new(polynomial, polynomial.Ring.One);

    public static RationalFunction operator +(RationalFunction left, RationalFunction right)
    {
        var common = Polynomial.Gcd(left.Denominator, right.Denominator);
        var (ofLeft, ofRight) = (left.Denominator / common, right.Denominator / common);
        return new(left.Numerator * ofRight + right.Numerator * ofLeft, left.Denominator * ofRight);
    }

    public static RationalFunction operator *(RationalFunction left, RationalFunction right) =>
        new(left.Numerator * right.Numerator, left.Denominator * right.Denominator);

    /// <returns>Null for a negative power of zero.</returns>
    public RationalFunction? Pow(int exponent)
    {
        var (above, below) = (Numerator.Ring.One, Numerator.Ring.One);
        for (var done = 0; done < Math.Abs(exponent); done++)
            (above, below) = (above * Numerator, below * Denominator);

        return exponent >= 0 ? new(above, below) : above.IsZero ? null : new(below, above);
    }
}
