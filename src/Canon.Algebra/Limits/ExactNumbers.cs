using System.Globalization;
using System.Numerics;
using Canon.Core;

namespace Canon.Algebra.Limits;

/// <summary>Reads and multiplies out exact numbers, within the limit on their digits.</summary>
internal static class ExactNumbers
{
    public const int MaxDigits = 10_000;

    private const long MaxBits = 33_220;

    public static Rational Read(string digits)
    {
        var point = digits.IndexOf('.', StringComparison.Ordinal);
        if (digits.Length - (point < 0 ? 0 : 1) > MaxDigits)
            throw TooLong();

        var whole = BigInteger.Parse(point < 0 ? digits : digits.Remove(point, 1), CultureInfo.InvariantCulture);
        return point < 0 ? whole : new Rational(whole, BigInteger.Pow(10, digits.Length - point - 1));
    }

    public static bool Fits(Rational value) => Bits(value) <= MaxBits;

    public static Rational Checked(Rational value) => Fits(value) ? value : throw TooLong();

    public static Rational Pow(Rational value, BigInteger exponent) =>
        Bits(value) <= 1 ? (exponent.IsEven && !value.IsZero ? Rational.One : value)
        : (Bits(value) - 1) * BigInteger.Abs(exponent) > MaxBits ? throw TooLong()
        : Checked(Rational.Pow(value, (int)exponent));

    public static Rational Factorial(BigInteger number)
    {
        var product = Rational.One;
        for (var factor = 2; factor <= number; factor++)
            product = Checked(product * factor);

        return product;
    }

    private static long Bits(Rational value) =>
        Math.Max(BigInteger.Abs(value.Numerator).GetBitLength(), value.Denominator.GetBitLength());

    private static LimitException TooLong() =>
        new(string.Create(CultureInfo.InvariantCulture, $"A number has more than the limit of {MaxDigits:N0} digits."));
}
