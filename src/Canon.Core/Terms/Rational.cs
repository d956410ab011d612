using System.Globalization;
using System.Numerics;

namespace Canon.Core;

/// <summary>An exact fraction in lowest terms. The default value is zero.</summary>
public readonly struct Rational : IEquatable<Rational>, IComparable<Rational>
{
    // Zero for an integer, so that the default value is valid and integer arithmetic needs no division.
    private readonly BigInteger _denominator;

    /// <summary>Creates an integer.</summary>
    public Rational(BigInteger value) => Numerator = value;

    /// <summary>Creates a fraction and reduces it.</summary>
    /// <exception cref="DivideByZeroException">The denominator is zero.</exception>
    public Rational(BigInteger numerator, BigInteger denominator)
    {
        if (denominator.IsZero)
            throw new DivideByZeroException("The denominator of a fraction cannot be zero.");

        var divisor = BigInteger.GreatestCommonDivisor(numerator, denominator) * denominator.Sign;
        Numerator = numerator / divisor;
        _denominator = denominator == divisor ? BigInteger.Zero : denominator / divisor;
    }

    private Rational(BigInteger numerator, Rational withDenominatorOf)
    {
        Numerator = numerator;
        _denominator = withDenominatorOf._denominator;
    }

    /// <summary>The number 0.</summary>
    public static Rational Zero => default;

    /// <summary>The number 1.</summary>
    public static Rational One => new(BigInteger.One);

    /// <summary>The numerator, which carries the sign.</summary>
    public BigInteger Numerator { get; }

    /// <summary>The denominator, which is always positive.</summary>
    public BigInteger Denominator => IsInteger ? BigInteger.One : _denominator;

    /// <summary>Whether the denominator is 1.</summary>
    public bool IsInteger => _denominator.IsZero;

    /// <summary>Whether this is 0.</summary>
    public bool IsZero => Numerator.IsZero;

    /// <summary>-1, 0 or 1.</summary>
    public int Sign => Numerator.Sign;

    /// <summary>Converts an integer.</summary>
    public static implicit operator Rational(long value) => new(value);

    /// <summary>Converts an integer.</summary>
    public static implicit operator Rational(BigInteger value) => new(value);

    /// <summary>Negates a number.</summary>
    public static Rational operator -(Rational value) => new(-value.Numerator, withDenominatorOf: value);

    /// <summary>Adds two numbers.</summary>
    public static Rational operator +(Rational left, Rational right) =>
        left.IsInteger && right.IsInteger
            ? new(left.Numerator + right.Numerator)
            : new(
                left.Numerator * right.Denominator + right.Numerator * left.Denominator,
                left.Denominator * right.Denominator);

    /// <summary>Subtracts one number from another.</summary>
    public static Rational operator -(Rational left, Rational right) => left + -right;

    /// <summary>Multiplies two numbers.</summary>
    public static Rational operator *(Rational left, Rational right) => left.IsInteger && right.IsInteger
        ? new(left.Numerator * right.Numerator)
        : new(left.Numerator * right.Numerator, left.Denominator * right.Denominator);

    /// <summary>Divides one number by another.</summary>
    /// <exception cref="DivideByZeroException"><paramref name="right"/> is zero.</exception>
    public static Rational operator /(Rational left, Rational right) =>
        new(left.Numerator * right.Denominator, left.Denominator * right.Numerator);

    /// <summary>Compares two numbers.</summary>
    public static bool operator ==(Rational left, Rational right) => left.Equals(right);

    /// <summary>Compares two numbers.</summary>
    public static bool operator !=(Rational left, Rational right) => !left.Equals(right);

    /// <summary>Compares two numbers.</summary>
    public static bool operator <(Rational left, Rational right) => left.CompareTo(right) < 0;

    /// <summary>Compares two numbers.</summary>
    public static bool operator >(Rational left, Rational right) => left.CompareTo(right) > 0;

    /// <summary>Compares two numbers.</summary>
    public static bool operator <=(Rational left, Rational right) => left.CompareTo(right) <= 0;

    /// <summary>Compares two numbers.</summary>
    public static bool operator >=(Rational left, Rational right) => left.CompareTo(right) >= 0;

    /// <summary>The absolute value.</summary>
    public static Rational Abs(Rational value) => value.Sign < 0 ? -value : value;

    /// <summary>Raises a number to an integer power.</summary>
    /// <exception cref="DivideByZeroException">Zero is raised to a negative power.</exception>
    public static Rational Pow(Rational value, int exponent)
    {
        var numerator = BigInteger.Pow(value.Numerator, Math.Abs(exponent));
        var denominator = BigInteger.Pow(value.Denominator, Math.Abs(exponent));
        return exponent < 0 ? new(denominator, numerator) : new(numerator, denominator);
    }

    /// <inheritdoc/>
    public int CompareTo(Rational other) => (Numerator * other.Denominator).CompareTo(other.Numerator * Denominator);

    /// <inheritdoc/>
    public bool Equals(Rational other) => Numerator == other.Numerator && _denominator == other._denominator;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Rational other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Numerator, _denominator);

    /// <summary>Writes <c>-3</c> or <c>1/2</c>.</summary>
    public override string ToString() => IsInteger
        ? Numerator.ToString(CultureInfo.InvariantCulture)
        : string.Create(CultureInfo.InvariantCulture, $"{Numerator}/{_denominator}");
}
