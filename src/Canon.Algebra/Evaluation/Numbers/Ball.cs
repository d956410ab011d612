using System.Runtime.CompilerServices;

namespace Canon.Algebra.Evaluation.Numbers;

/// <summary>
/// A complex number in floating point, with a bound on its rounding error. It uses only the operations that IEEE 754
/// fixes to the last bit, for the platforms' own exponentials and logarithms differ.
/// </summary>
internal readonly record struct Ball(double Re, double Im, double Error) : IScalar<Ball>
{
    private const double Rounding = 4.5e-16;
    private const int SeriesTerms = 14;
    private const int MaxHalvings = 60;

    public static Ball One => new(1, 0, 0);

    public static Ball I => new(0, 1, 0);

    public static Ball Pi => Rounded(Math.PI, 0, 0);

    public double Size => Math.Abs(Re) + Math.Abs(Im);

    public bool IsZero => Size <= Error;

    public bool IsBlank => Re == 0 && Im == 0 && Error == 0;

    public bool IsNegative => Re < -Error && Math.Abs(Im) <= Error;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Ball operator +(Ball left, Ball right) =>
        Rounded(left.Re + right.Re, left.Im + right.Im, left.Error + right.Error);

    public static Ball operator -(Ball left, Ball right) => left + -right;

    public static Ball operator -(Ball value) => new(-value.Re, -value.Im, value.Error);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Ball operator *(Ball left, Ball right) => new(
        left.Re * right.Re - left.Im * right.Im,
        left.Re * right.Im + left.Im * right.Re,
        left.Size * (right.Error + Rounding * right.Size) + left.Error * (right.Size + right.Error));

    public static Ball Of(long value) => Math.Abs(value) < 1L << 53 ? new(value, 0, 0) : Rounded(value, 0, 0);

    /// <summary>Between 1/8 and 8, as often small as large.</summary>
    public static Ball Positive(ulong bits) => new(Math.ScaleB(1 + Fraction(bits), (int)(bits % 6) - 3), 0, 0);

    public static Ball Signed(ulong bits) => new(2 * Fraction(bits) - 1, 0, 0);

    public static void AddMultiple(Span<Ball> into, ReadOnlySpan<Ball> from, Ball factor)
    {
        for (var i = 0; i < from.Length; i++)
            into[i] += from[i] * factor;
    }

    public Ball Inverse()
    {
        var square = Re * Re + Im * Im;
        var least = Math.Max(Math.Sqrt(square) - Error, 0);
        return Rounded(Re / square, -Im / square, 2 * Error / (least * least));
    }

    public Ball? SquareRoot() => Root();

    public Ball Exp()
    {
        var halvings = 0;
        while (Math.ScaleB(Size, -halvings) > 0.25 && halvings < MaxHalvings)
            halvings++;

        var (small, sum) = (Scaled(-halvings), One);
        for (var k = SeriesTerms; k > 0; k--)
            sum = One + small * sum * Rounded(1.0 / k, 0, 0);

        for (var k = 0; k < halvings; k++)
            sum *= sum;

        return sum;
    }

    public Ball Log()
    {
        var (near, roots) = (this, 0);
        for (; (near - One).Size > 0.3 && roots < MaxHalvings; roots++)
            near = near.Root();

        // log x = 2 artanh((x - 1) / (x + 1))
        var ratio = (near - One) * (near + One).Inverse();
        var sum = default(Ball);
        for (var k = SeriesTerms; k >= 0; k--)
            sum = Rounded(1.0 / (2 * k + 1), 0, 0) + ratio * ratio * sum;

        return (ratio * sum).Scaled(roots + 1);
    }

    public int? AsSmallInteger() => Math.Round(Re) is > -10_000 and < 10_000 and var whole && Error < 1e-6
        && (this - new Ball(whole, 0, 0)).IsZero
            ? (int)whole
            : null;

    private static double Fraction(ulong bits) => (long)(bits >> 12) * (1.0 / (1L << 52));

    private static Ball Rounded(double re, double im, double error) =>
        new(re, im, error + Rounding * (Math.Abs(re) + Math.Abs(im)));

    private Ball Scaled(int powerOfTwo) =>
        new(Math.ScaleB(Re, powerOfTwo), Math.ScaleB(Im, powerOfTwo), Math.ScaleB(Error, powerOfTwo));

    private Ball Root()
    {
        if (IsZero)
            return new Ball(0, 0, 2 * Math.Sqrt(Error));

        var modulus = Math.Sqrt(Re * Re + Im * Im);
        var large = Math.Sqrt((modulus + Math.Abs(Re)) / 2);
        var (small, error) = (Math.Abs(Im) / (2 * large), Error / Math.Sqrt(modulus) + Rounding * large);

        // Rounding must not carry a negative number across the cut.
        var sign = Im < 0 && !IsNegative ? -1 : 1;
        return Re >= 0 ? Rounded(large, sign * small, error) : Rounded(small, sign * large, error);
    }
}
