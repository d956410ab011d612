using Canon.Algebra.Evaluation.Numbers;
using Canon.Algebra.Evaluation.Values;

namespace Canon.Algebra.Evaluation.Models;

/// <summary>A fraction, perhaps times the imaginary unit.</summary>
internal sealed class Constant(long numerator, long denominator = 1, bool isImaginary = false) : Computation([])
{
    public static readonly Constant Zero = new(0);
    public static readonly Constant One = new(1);
    public static readonly Constant MinusOne = new(-1);
    public static readonly Constant Half = new(1, 2);
    public static readonly Constant I = new(1, 1, isImaginary: true);

    public long Numerator => numerator;

    public long Denominator => denominator;

    public bool IsImaginary => isImaginary;

    public override Value<T> Compute<T>(World<T> world, int order, ulong probed)
    {
        var number = denominator == 1 ? T.Of(numerator) : T.Of(numerator) * T.Of(denominator).Inverse();
        return numerator == 0 ? Value<T>.Zero : Value<T>.Of(isImaginary ? number * T.I : number);
    }
}

internal sealed class Pi() : Computation([])
{
    public override Value<T> Compute<T>(World<T> world, int order, ulong probed) => Value<T>.Of(T.Pi);
}

/// <summary>A whole number that the model gives, such as a dimension or the sign of a convention.</summary>
internal sealed class ModelNumber(Func<Model, int> number) : Computation([])
{
    public static ModelNumber SignOf(Convention convention) => new(model => model.SignOf(convention));

    public override Value<T> Compute<T>(World<T> world, int order, ulong probed) =>
        Value<T>.Of(T.Of(number(world.Model)));
}
