using System.Numerics;

namespace Canon.Algebra.Evaluation.Numbers;

/// <summary>
/// The numbers that an evaluation computes with. Their default value is zero. Every operation gives the same bits on
/// every platform.
/// </summary>
internal interface IScalar<T>
    : IAdditionOperators<T, T, T>, ISubtractionOperators<T, T, T>, IMultiplyOperators<T, T, T>,
        IUnaryNegationOperators<T, T>
    where T : struct, IScalar<T>
{
    static abstract T One { get; }

    static abstract T I { get; }

    static abstract T Pi { get; }

    /// <summary>It cannot be told from zero.</summary>
    bool IsZero { get; }

    /// <summary>It is zero without any error, so that a product with it may be skipped.</summary>
    bool IsBlank { get; }

    /// <summary>Roughly its modulus; 1 for any exact number but zero.</summary>
    double Size { get; }

    /// <summary>A bound on its rounding error.</summary>
    double Error { get; }

    bool IsNegative { get; }

    static abstract T Of(long value);

    /// <summary>A random number from random bits, real and positive where that has a meaning.</summary>
    static abstract T Positive(ulong bits);

    /// <summary>The same with either sign, and at most 1 in size.</summary>
    static abstract T Signed(ulong bits);

    /// <summary>Adds a multiple of one row to the start of another: the innermost loop of sums and products.</summary>
    static abstract void AddMultiple(Span<T> into, ReadOnlySpan<T> from, T factor);

    /// <summary>Only for a number that is not zero.</summary>
    T Inverse();

    /// <returns>Null if it has no root among these numbers.</returns>
    T? SquareRoot();

    T Exp();

    /// <summary>The principal value. Only for a number that is not zero.</summary>
    T Log();

    /// <returns>Null unless it is a whole number of at most four digits.</returns>
    int? AsSmallInteger();
}
