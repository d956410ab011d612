using System.Runtime.CompilerServices;

namespace Canon.Algebra.Evaluation.Numbers;

/// <summary>
/// An exact number: a residue modulo a prime near 2^62, kept in Montgomery's form. A rational function that is not
/// zero vanishes at a random point with a chance of at most its degree over that prime.
/// </summary>
internal readonly partial record struct Residue : IScalar<Residue>
{
    // It is 5 modulo 8, so that -1 has a root and Atkin's formula finds roots. No short formula spells it.
    private const ulong Prime = 4123456789012346101;
    private const ulong InverseOfPrime = 14286960105662519133;
    private const ulong SquareOfRadix = 381168768673736533;
    private const ulong Radix = 1952916917660167212;
    private const ulong MaxSmallInteger = 9999;

    private readonly ulong _scaled;

    private Residue(ulong scaled) => _scaled = scaled;

    public static Residue One => new(Radix);

    public static Residue I { get; } = Of(2).Power((Prime - 1) / 4);

    /// <summary>No polynomial tells pi from any other number.</summary>
    public static Residue Pi => new(3141592653589793238);

    public bool IsZero => _scaled == 0;

    public bool IsBlank => _scaled == 0;

    public double Size => _scaled == 0 ? 0 : 1;

    public double Error => 0;

    public bool IsNegative => false;

    public static Residue operator +(Residue left, Residue right) => Wrap(left._scaled + right._scaled - Prime);

    public static Residue operator -(Residue left, Residue right) => Wrap(left._scaled - right._scaled);

    public static Residue operator -(Residue value) => Wrap(0 - value._scaled);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Residue operator *(Residue left, Residue right)
    {
        var high = Math.BigMul(left._scaled, right._scaled, out var low);
        return Wrap(high - Math.BigMul(low * InverseOfPrime, Prime, out _));
    }

    public static Residue Of(long value) =>
        Wrap((ulong)(value % (long)Prime)) * new Residue(SquareOfRadix);

    public static Residue Positive(ulong bits) => new(bits % Prime);

    public static Residue Signed(ulong bits) => new(bits % Prime);

    public Residue Inverse()
    {
        var (remainder, next, factor, nextFactor) = ((long)Prime, (long)Plain(), 0L, 1L);
        while (next != 0)
        {
            var quotient = remainder / next;
            (remainder, next) = (next, remainder - quotient * next);
            (factor, nextFactor) = (nextFactor, factor - quotient * nextFactor);
        }

        return Of(factor);
    }

    public Residue? SquareRoot()
    {
        var twice = this + this;
        var power = twice.Power((Prime - 5) / 8);
        var root = this * power * (twice * power * power - One);
        return root * root == this ? root : null;
    }

    public Residue Exp() => throw new NotSupportedException("A residue has no exponential.");

    public Residue Log() => throw new NotSupportedException("A residue has no logarithm.");

    public int? AsSmallInteger() => Plain() switch
    {
        <= MaxSmallInteger and var small => (int)small,
        >= Prime - MaxSmallInteger and var large => -(int)(Prime - large),
        _ => null,
    };

    private static Residue Wrap(ulong mayBeNegative) =>
        new(mayBeNegative + ((ulong)((long)mayBeNegative >> 63) & Prime));

    private ulong Plain() => (this * new Residue(1))._scaled;

    private Residue Power(ulong exponent)
    {
        var result = One;
        for (var square = this; exponent > 0; exponent >>= 1, square *= square)
            result = (exponent & 1) == 0 ? result : result * square;

        return result;
    }
}
