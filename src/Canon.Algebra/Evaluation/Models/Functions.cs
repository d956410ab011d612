using Canon.Algebra.Evaluation.Numbers;
using Canon.Algebra.Evaluation.Values;

namespace Canon.Algebra.Evaluation.Models;

/// <summary>A whole power of something without free indices. Only what commutes has a negative one.</summary>
internal sealed class PowerOf : Computation
{
    public const int MaxExponent = 1000;

    private readonly int _exponent;

    public PowerOf(Computation operand, int exponent)
        : base([], operand)
    {
        _exponent = exponent;
        Slots = Math.Min(operand.Slots * Math.Abs(exponent), short.MaxValue);
        OddFactors = Math.Min(operand.OddFactors * Math.Abs(exponent), short.MaxValue);
    }

    public override Value<T> Compute<T>(World<T> world, int order, ulong probed)
    {
        var (square, result) = (world.Evaluate(Parts[0], order), Value<T>.Of(T.One));
        if (_exponent < 0)
        {
            world.IsSpoiled |= square.Leading.IsZero;
            square = square.Leading.IsZero ? result : world.ValueAlgebra.Inverse(square, order);
        }

        for (var left = Math.Abs(_exponent); left > 0; left >>= 1)
        {
            result = (left & 1) == 0 ? result : world.ValueAlgebra.Multiply(result, square, order);
            square = left == 1 ? square : world.ValueAlgebra.Multiply(square, square, order);
        }

        return result;
    }
}

/// <summary>The principal logarithm, of which roots and powers are made.</summary>
internal sealed class LogOf : Computation
{
    private readonly bool _mayBeNegative;

    /// <param name="operand">A plain number.</param>
    /// <param name="mayBeNegative">False to use only the draws in which it is not negative.</param>
    public LogOf(Computation operand, bool mayBeNegative)
        : base([], operand) => (_mayBeNegative, IsInexact) = (mayBeNegative, true);

    public override Value<T> Compute<T>(World<T> world, int order, ulong probed)
    {
        var value = world.Evaluate(Parts[0], order);
        world.IsSpoiled |= value.Leading.IsZero || (value.Leading.IsNegative && !_mayBeNegative);
        return value.Leading.IsZero ? value : world.ValueAlgebra.Log(value, order);
    }
}

/// <summary>A derivative of a function of one number, of which nothing else is known.</summary>
/// <param name="name">The function with its argument. Another argument makes another function.</param>
/// <param name="primes">How often it is differentiated.</param>
/// <param name="argument">A plain number.</param>
internal sealed class AnyFunctionOf(string name, int primes, Computation argument) : Computation([], argument)
{
    public override Value<T> Compute<T>(World<T> world, int order, ulong probed)
    {
        var (coefficients, factorial) = (new T[order + 1], T.One);
        for (var k = 0; k <= order; k++, factorial *= T.Of(k))
            coefficients[k] = T.Positive(world.Random.For(name).For(primes + k).Bits) * factorial.Inverse();

        return world.ValueAlgebra.Compose(coefficients, world.Evaluate(Parts[0], order), order);
    }
}

/// <summary>
/// The trace over all hidden indices. That of the unit matrix is 4 beside Dirac matrices and 2 beside Pauli matrices,
/// and N for SU(N). Otherwise it is random, so that nothing special to one size of matrix holds.
/// </summary>
internal sealed class TraceOf : Computation
{
    public TraceOf(Computation operand)
        : base(operand.Free, operand) => IsMatrix = operand.OddFactors > 0;

    public override Value<T> Compute<T>(World<T> world, int order, ulong probed)
    {
        var ofUnit = (world.Model.DiracSpace is null, world.Model.Sectors) switch
        {
            (false, 0) => T.Of(4),
            (true, Blades.Inner) when world.Model.Colours > 0 => T.Of(4),
            (true, Blades.Pauli) => T.Of(2),
            _ => T.Positive(world.Random.For("trace").Bits),
        };
        var value = world.Evaluate(Parts[0], order, probed);
        if (world.Model.Colours > 0)
            value = world.ValueAlgebra.Multiply(value, world.ValueOf(SpecialUnitary.Unit, 0, 0), order);

        return world.ValueAlgebra.Scale(
            world.ValueAlgebra.Keep(value, blade => (blade & ~Blades.Grassmann) == 0),
            ofUnit);
    }
}
