using Canon.Algebra.Evaluation.Numbers;
using Canon.Algebra.Evaluation.Values;

namespace Canon.Algebra.Evaluation.Models;

/// <summary>
/// An exponential. That of a sum of multiples of coordinates and of their functions, as in <c>\sin\theta</c> or
/// <c>e^{2\nu}</c>, is exact: no polynomial relates a variable to its exponential, so that may be drawn by itself.
/// </summary>
internal sealed class ExpOf : Computation
{
    // The exponential that is drawn is that of this fraction of a variable.
    private const int Shares = 12;

    public ExpOf(Computation operand)
        : base([], operand) => IsInexact = !IsLinear(operand);

    public override Value<T> Compute<T>(World<T> world, int order, ulong probed)
    {
        var (calculator, exponent) = (world.ValueAlgebra, world.Evaluate(Parts[0], order));
        if (T.Pi.Error > 0)
            return calculator.Exp(exponent, order);

        var change = calculator.Add(exponent, Value<T>.Of(exponent.Leading), -T.One, order);
        return calculator.Scale(calculator.Exp(change, order), AtThePoint(world, Parts[0], T.Of(Shares)));
    }

    private static bool IsFraction(Computation computation) =>
        computation is Constant
            || (computation is ProductOf or PowerOf && Array.TrueForAll(computation.Parts, IsFraction));

    private static bool IsLinear(Computation computation) => computation switch
    {
        FieldAt { Field: var field } => field is ChartField and not Coordinate { IsSmall: true },
        SumOf or NumberedTerm => Array.TrueForAll(computation.Parts, IsLinear),
        ProductOf => Array.FindAll(computation.Parts, part => !IsFraction(part)) is [var only] && IsLinear(only),
        _ => false,
    };

    private static T AtThePoint<T>(World<T> world, Computation term, T multiple)
        where T : struct, IScalar<T>
    {
        if (term is SumOf)
            return term.Parts.Aggregate(T.One, (product, part) => product * AtThePoint(world, part, multiple));

        var value = world.Evaluate(term, 0).Leading;
        if (term is not FieldAt)
        {
            var inner = Array.Find(term.Parts, part => !IsFraction(part))!;
            return AtThePoint(world, inner, multiple * value * world.Evaluate(inner, 0).Leading.Inverse());
        }

        var (real, imaginary) = (multiple.AsSmallInteger(), (-multiple * T.I).AsSmallInteger());
        world.IsSpoiled |= real is null && imaginary is null;
        var (power, times) = (T.One, real ?? imaginary ?? 0);
        var drawn =
            T.Positive(world.Random.For(((ChartField)((FieldAt)term).Field).Name).For(real is null ? 1 : 0).Bits);
        for (var k = 0; k < Math.Abs(times); k++)
            power *= drawn;

        return times < 0 ? power.Inverse() : power;
    }
}
