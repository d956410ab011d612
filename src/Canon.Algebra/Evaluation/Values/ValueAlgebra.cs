using System.Runtime.CompilerServices;
using Canon.Algebra.Evaluation.Numbers;
using Canon.Algebra.Limits;

namespace Canon.Algebra.Evaluation.Values;

/// <summary>Computes with values, and counts the work. A result is right up to the order that is asked for.</summary>
internal sealed partial class ValueAlgebra<T>(int directions, Budget budget)
    where T : struct, IScalar<T>
{
    private const int MaxEntries = 1 << 22;
    private const int MaxWidth = 1400;
    private const int CostOfAValue = 120;

    private Monomials? _lastMonomials;

    public Budget Budget => budget;

    public int WidthAt(int order) =>
        order <= Monomials.MaxOrder && Monomials.CountOf(directions, order) is <= MaxWidth and var width
            ? width
            : throw new LimitException($"Derivatives of order {order} are past the limit for a step.");

    public Monomials MonomialsAt(int order) =>
        _lastMonomials is { } last && last.Order == order ? last : _lastMonomials = Monomials.Of(directions, order);

    public Value<T> Blank(Axis[] axes, int[] blades, int width)
    {
        var entries = (long)Value<T>.CountOf(axes) * Math.Max(blades.Length, 1) * width;
        if (entries > MaxEntries)
            throw new LimitException("A tensor here has more components than the limit for a step.");

        budget.Spend(CostOfAValue + entries * Unsafe.SizeOf<T>() / 4);
        return new Value<T>(axes, blades, width, new T[blades.Length == 0 ? 0 : entries]);
    }

    public Value<T> Scale(Value<T> value, T factor)
    {
        var result = Blank(value.Axes, value.Blades, value.Width);
        T.AddMultiple(result.Data, value.Data, factor);
        return result;
    }

    /// <summary>The first value plus a multiple of the second. Both have the same letters, or one is zero.</summary>
    public Value<T> Add(Value<T> left, Value<T> right, T factor, int order)
    {
        if (right.Blades.Length == 0)
            return left;

        var axes = left.Blades.Length == 0 ? right.Axes : left.Axes;
        var width = Math.Min(Math.Max(left.Width, right.Width), WidthAt(order));
        var blades = left.Blades.Length == 0 || left.Blades.AsSpan().SequenceEqual(right.Blades)
            ? right.Blades
            : [.. left.Blades.Union(right.Blades).Order()];
        var sum = Blank(axes, blades, width);
        Accumulate(sum, left, T.One);
        Accumulate(sum, Arrange(right, axes), factor);
        return sum;
    }

    /// <summary>Like <see cref="Add"/>, but in place once the sum is one that no one else holds.</summary>
    public Value<T> AddTo(Value<T> sum, ref bool isOwn, Value<T> term, T factor, int order)
    {
        if (isOwn && sum.Width >= term.Width && sum.Blades.AsSpan().SequenceEqual(term.Blades))
        {
            budget.Spend(term.Data.Length);
            Accumulate(sum, Arrange(term, sum.Axes), factor);
            return sum;
        }

        var result = Add(sum, term, factor, order);
        isOwn |= result != sum;
        return result;
    }

    public Value<T> Truncate(Value<T> value, int order) =>
        value.Width <= WidthAt(order) || value.Blades.Length == 0 ? value : Add(Value<T>.Zero, value, T.One, order);

    /// <summary>The derivatives in some directions in a row, as a new first axis.</summary>
    /// <param name="value">It is right up to one order more.</param>
    /// <param name="first">The first direction.</param>
    /// <param name="axis">The new axis.</param>
    /// <param name="order">The order of the result.</param>
    public Value<T> Gradient(Value<T> value, int first, Axis axis, int order)
    {
        if (value.Width == 1)
            return Blank([axis, .. value.Axes], [], 1);

        var (width, monomials) = (WidthAt(order), MonomialsAt(order + 1));
        var result = Blank([axis, .. value.Axes], value.Blades, width);
        for (var along = 0; along < axis.Size; along++)
        {
            var sources = monomials.ProductsOf(Monomials.PositionOf(first + along));
            for (var m = 0; m < width && sources[m] < value.Width; m++)
            {
                var exponent = T.Of(monomials.ExponentOf(sources[m], first + along));
                for (var blade = 0; blade < value.Blades.Length; blade++)
                {
                    var from = blade * value.Components * value.Width + sources[m];
                    var to = (blade * axis.Size + along) * value.Components * width + m;
                    for (var c = 0; c < value.Components; c++)
                        result.Data[to + c * width] = value.Data[from + c * value.Width] * exponent;
                }
            }
        }

        return result;
    }

    /// <summary>The part of a value that lies on the blades which pass a test.</summary>
    public Value<T> Keep(Value<T> value, Predicate<int> isKept)
    {
        var result = Blank(value.Axes, Array.FindAll(value.Blades, isKept), value.Width);
        Accumulate(result, value, T.One);
        return result;
    }

    private static void Accumulate(Value<T> sum, Value<T> part, T factor)
    {
        var (count, width) = (sum.Components, Math.Min(sum.Width, part.Width));
        for (var blade = 0; blade < part.Blades.Length; blade++)
        {
            if (sum.PlaceOfBlade(part.Blades[blade]) is not (>= 0 and var own))
                continue;

            var into = sum.Data.AsSpan(own * count * sum.Width);
            var from = part.Data.AsSpan(blade * count * part.Width, count * part.Width);
            if (sum.Width == part.Width)
                T.AddMultiple(into, from, factor);

            for (var c = 0; sum.Width != part.Width && c < count; c++)
                T.AddMultiple(into[(c * sum.Width)..], from.Slice(c * part.Width, width), factor);
        }
    }
}
