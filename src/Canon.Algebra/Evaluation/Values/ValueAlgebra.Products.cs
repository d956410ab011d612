namespace Canon.Algebra.Evaluation.Values;

// Products, and the functions that are series of products.
internal sealed partial class ValueAlgebra<T>
{
    /// <summary>Sums over the letters that both have.</summary>
    public Value<T> Multiply(Value<T> left, Value<T> right, int order)
    {
        if (left is { Data.Length: 1, Axes: [], Commutes: true })
            return Scale(right, left.Data[0]);

        if (right is { Data.Length: 1, Axes: [], Commutes: true })
            return Scale(left, right.Data[0]);

        // It is a product of matrices, whose innermost loop runs along a row of the right one. So the left one gets
        // its own axes and then the shared ones, and the right one the shared ones and then its own.
        Span<Axis> axes = stackalloc Axis[left.Axes.Length + right.Axes.Length];
        var startOfShared = AppendAxes(axes, 0, left, right, areShared: false);
        var endOfShared = AppendAxes(axes, startOfShared, left, right, areShared: true);
        axes = axes[..AppendAxes(axes, endOfShared, right, left, areShared: false)];
        var open = axes.Length == endOfShared && startOfShared == endOfShared ? left.Axes
            : endOfShared == 0 ? right.Axes
            : [.. axes[..startOfShared], .. axes[endOfShared..]];

        var width = left.Width == 1 && right.Width == 1 ? 1 : WidthAt(order);
        var result = Blank(open, BladesOfProduct(left.Blades, right.Blades), width);
        (left, right) = (Arrange(left, axes[..endOfShared]), Arrange(right, axes[startOfShared..]));
        var inner = Value<T>.CountOf(axes[startOfShared..endOfShared]);
        var columns = Value<T>.CountOf(axes[endOfShared..]);
        var monomials = width == 1 ? null : MonomialsAt(order);
        for (var a = 0; a < left.Blades.Length; a++)
        {
            var work = 0L;
            for (var b = 0; b < right.Blades.Length; b++)
            {
                if (Blades.SignOfProduct(left.Blades[a], right.Blades[b]) is not (not 0 and var sign))
                    continue;

                var blade = result.PlaceOfBlade(left.Blades[a] ^ right.Blades[b]);
                work += MultiplyBlocks(
                    new Block(left.Data.AsSpan(a * left.Components * left.Width), left.Width),
                    new Block(right.Data.AsSpan(b * right.Components * right.Width), right.Width),
                    new Block(result.Data.AsSpan(blade * result.Components * width), width),
                    (left.Components / inner, inner, columns),
                    sign,
                    monomials);
            }

            budget.Spend(work);
        }

        return result;
    }

    /// <summary>
    /// A function of a plain number, from its Taylor coefficients at the number's value at the point.
    /// </summary>
    public Value<T> Compose(ReadOnlySpan<T> coefficients, Value<T> argument, int order)
    {
        if (order == 0 || argument.Width == 1)
            return Value<T>.Of(coefficients[0]);

        var change = Scale(argument, T.One);
        change.Data[0] = default;
        var result = Value<T>.Of(coefficients[order]);
        for (var k = order - 1; k >= 0; k--)
            result = Add(Multiply(result, change, order), Value<T>.Of(coefficients[k]), T.One, order);

        return result;
    }

    /// <summary>A power of a plain number that is not zero, given that power at the point.</summary>
    public Value<T> Power(Value<T> value, T exponent, T atThePoint, int order)
    {
        var coefficients = new T[value.Width == 1 ? 1 : order + 1];
        coefficients[0] = atThePoint;
        for (var k = 1; k < coefficients.Length; k++)
            coefficients[k] = coefficients[k - 1] * (exponent - T.Of(k - 1)) * (T.Of(k) * value.Leading).Inverse();

        return Compose(coefficients, value, order);
    }

    public Value<T> Inverse(Value<T> value, int order) => Power(value, -T.One, value.Leading.Inverse(), order);

    public Value<T> Exp(Value<T> value, int order)
    {
        var coefficients = new T[order + 1];
        coefficients[0] = value.Leading.IsBlank ? T.One : value.Leading.Exp();
        for (var k = 1; k <= order; k++)
            coefficients[k] = coefficients[k - 1] * T.Of(k).Inverse();

        return Compose(coefficients, value, order);
    }

    public Value<T> Log(Value<T> value, int order)
    {
        var (coefficients, power) = (new T[order + 1], -T.One);
        coefficients[0] = value.Leading.Log();
        for (var k = 1; k <= order; k++)
            coefficients[k] = (power *= -value.Leading.Inverse()) * T.Of(k).Inverse();

        return Compose(coefficients, value, order);
    }

    /// <returns>The new number of axes.</returns>
    private static int AppendAxes(Span<Axis> axes, int count, Value<T> value, Value<T> other, bool areShared)
    {
        foreach (var axis in value.Axes)
        {
            if (other.PositionOf(axis.Letter) >= 0 == areShared)
                axes[count++] = axis;
        }

        return count;
    }

    private static long MultiplyBlocks(
        Block left, Block right, Block result, (int Rows, int Inner, int Columns) size, int sign, Monomials? monomials)
    {
        var (work, leftWidth) = ((long)size.Rows * size.Inner, Math.Min(left.Width, result.Width));
        for (var row = 0; row < size.Rows; row++)
        {
            var into = result.Data.Slice(row * size.Columns * result.Width, size.Columns * result.Width);
            for (var k = 0; k < size.Inner; k++)
            {
                var from = right.Data.Slice(k * size.Columns * right.Width, size.Columns * right.Width);
                for (var m = 0; m < leftWidth; m++)
                {
                    var factor = left.Data[(row * size.Inner + k) * left.Width + m];
                    if (factor.IsBlank)
                        continue;

                    factor = sign < 0 ? -factor : factor;
                    if (m == 0 && right.Width == result.Width)
                    {
                        T.AddMultiple(into, from, factor);
                        work += from.Length;
                        continue;
                    }

                    var targets = monomials is null ? [0] : monomials.ProductsOf(m);
                    targets = targets[..Math.Min(targets.Length, right.Width)];
                    work += size.Columns * targets.Length;
                    for (var column = 0; column < size.Columns; column++)
                    {
                        for (var n = 0; n < targets.Length; n++)
                            into[column * result.Width + targets[n]] += from[column * right.Width + n] * factor;
                    }
                }
            }
        }

        return work;
    }

    private static bool IsClosedUnder(int[] all, int[] others) =>
        all is [.., var last] && others.Length > 0 && all.Length == 1 << int.PopCount(last)
        && (last & Blades.Grassmann) == 0 && AreWithin(all, last) && AreWithin(others, last);

    private static bool AreWithin(int[] blades, int generators)
    {
        var used = 0;
        foreach (var blade in blades)
            used |= blade;

        return (used & ~generators) == 0;
    }

    private int[] BladesOfProduct(int[] left, int[] right)
    {
        if (left is [Blades.Unit] || right is [Blades.Unit])
            return left is [Blades.Unit] ? right : left;

        budget.Spend(16L * left.Length * right.Length);

        // The blades of a general matrix are closed under products, which is the common case.
        if (IsClosedUnder(left, right) || IsClosedUnder(right, left))
            return IsClosedUnder(left, right) ? left : right;

        var blades = new HashSet<int>();
        foreach (var a in left)
        {
            foreach (var b in right)
            {
                if ((a & b & Blades.Grassmann) == 0)
                    blades.Add(a ^ b);
            }
        }

        int[] sorted = [.. blades];
        Array.Sort(sorted);
        return sorted;
    }

    /// <summary>The components of one blade.</summary>
    private readonly ref struct Block(Span<T> data, int width)
    {
        public Span<T> Data { get; } = data;

        public int Width { get; } = width;
    }
}
