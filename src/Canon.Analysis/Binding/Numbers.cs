using System.Globalization;
using System.Numerics;
using Canon.Core;
using Canon.Analysis.Findings;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Binding;

/// <summary>Reads and multiplies out exact numbers, within the limit on their digits.</summary>
internal static class Numbers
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

    /// <summary>
    /// The value of an exponent such as <c>2</c>, <c>-1</c>, <c>3/2</c> or <c>\frac12</c>; null for any other script.
    /// </summary>
    public static Rational? Exponent(Formula formula, Script script)
    {
        if (
            !script.IsUpper
            || script.Items is not [{ Kind: ScriptItemKind.Digit } or { Text: "-" or "-1" or @"\frac" }, ..]
            || formula.ReadAsExpression(script).OnlySum?.Terms is not [{ Sign: not Sign.Either } term])
        {
            return null;
        }

        var value = term.Factors switch
        {
            [Number number] => Read(number.Digits),
            [Number above, Operator { Name: "/" }, Number below] => Quotient(Read(above.Digits), Read(below.Digits)),
            [Fraction fraction] => Of(fraction),
            _ => null,
        };
        return term.Sign == Sign.Minus ? -value : value;
    }

    /// <summary>The value of a fraction of two plain numbers.</summary>
    public static Rational? Of(Fraction fraction) =>
        Of(fraction.Numerator) is { } above && Of(fraction.Denominator) is { } below ? Quotient(above, below) : null;

    private static Rational? Of(Fenced group) =>
        group.OnlySum?.Terms is [{ Sign: not Sign.Either, Factors: [Number number] } term]
            ? (term.Sign == Sign.Minus ? -Read(number.Digits) : Read(number.Digits))
            : null;

    private static Rational? Quotient(Rational above, Rational below) => below.IsZero ? null : above / below;

    private static long Bits(Rational value) =>
        Math.Max(BigInteger.Abs(value.Numerator).GetBitLength(), value.Denominator.GetBitLength());

    private static LimitException TooLong() =>
        new(string.Create(CultureInfo.InvariantCulture, $"A number has more than the limit of {MaxDigits:N0} digits."));
}
