using Canon.Algebra.Evaluation.Numbers;
using Canon.Algebra.Evaluation.Values;

namespace Canon.Algebra.Evaluation.Models;

/// <summary>
/// The metric of a space. A curved one is <c>L \eta L^T</c> at the point, for a random triangular <c>L</c>, so that it
/// has the right signature and its determinant has a root. Its derivatives are random.
/// </summary>
internal sealed class MetricField(IndexSpace space) : Field(SlotsIn(space, 2))
{
    public Field Inverse => field ??= new InverseField(this);

    /// <summary>The root of the modulus of its determinant.</summary>
    public Field Volume => field ??= new VolumeField(this);

    public override int Weight => 0;

    private IndexSpace Space => space;

    public override Value<T> Compute<T>(World<T> world, int order)
    {
        var (calculator, flat) = (world.ValueAlgebra, Flat(world));
        return space.IsCurved
            ? calculator.Add(Sandwich(calculator, Frame(world), flat), Change(world, order), T.One, order)
            : flat;
    }

    private static Value<T> Product<T>(ValueAlgebra<T> calculator, Value<T> left, Value<T> right, int order)
        where T : struct, IScalar<T> =>
        calculator.Multiply(left.WithLetters(0, 2), right.WithLetters(2, 1), order);

    private static Value<T> Sandwich<T>(ValueAlgebra<T> calculator, Value<T> outer, Value<T> inner)
        where T : struct, IScalar<T> =>
        calculator.Multiply(Product(calculator, outer, inner, 0).WithLetters(0, 2), outer.WithLetters(1, 2), 0);

    private Value<T> Matrix<T>(World<T> world, Func<int, int, T> entry)
        where T : struct, IScalar<T>
    {
        var (matrix, size) = (
            world.ValueAlgebra.Blank(AxesIn(world.Model), Value<T>.OnlyUnit, 1),
            world.Model.SizeOf(space));
        for (var i = 0; i < matrix.Data.Length; i++)
            matrix.Data[i] = entry(i / size, i % size);

        return matrix;
    }

    private Value<T> Flat<T>(World<T> world)
        where T : struct, IScalar<T> =>
        Matrix(world, (row, column) => row == column ? T.Of(world.Model.FlatSign(space, row)) : default);

    private Value<T> Frame<T>(World<T> world)
        where T : struct, IScalar<T>
    {
        var (random, quarter) = (world.Random.For(space.Name), T.Of(4).Inverse());
        return Matrix(world, (row, column) => row < column
            ? default
            : T.Signed(random.For(row).For(column).Bits) * quarter + (row == column ? T.One : default));
    }

    /// <summary>The metric less its value at the point.</summary>
    private Value<T> Change<T>(World<T> world, int order)
        where T : struct, IScalar<T>
    {
        var (size, width) = (world.Model.SizeOf(space), world.ValueAlgebra.WidthAt(order));
        var change = world.ValueAlgebra.Blank(AxesIn(world.Model), Value<T>.OnlyUnit, width);
        for (var i = 0; i < size * size; i++)
        {
            var (row, column) = Math.DivRem(i, size);
            var random = world.Random.For(space.Name).For(Math.Min(row, column)).For(Math.Max(row, column));
            for (var m = 1; m < width; m++)
                change.Data[i * width + m] = T.Signed(random.For(m).Bits);
        }

        return change;
    }

    private sealed class InverseField(MetricField metric) : Field(SlotsIn(metric.Space, 2, areUpper: true))
    {
        public override int Weight => 0;

        public override Value<T> Compute<T>(World<T> world, int order)
        {
            var (calculator, flat) = (world.ValueAlgebra, metric.Flat(world));
            if (!metric.Space.IsCurved)
                return flat;

            var atThePoint = Sandwich(calculator, TransposedInverse(world), flat);
            var (ratio, inverse) = (Product(calculator, atThePoint, metric.Change(world, order), order), atThePoint);

            // Each round of 1/(g + h) = 1/g - (1/g) h / (g + h) gains an order.
            for (var k = 1; k <= order; k++)
                inverse = calculator.Add(atThePoint, Product(calculator, ratio, inverse, k), -T.One, k);

            return inverse;
        }

        private Value<T> TransposedInverse<T>(World<T> world)
            where T : struct, IScalar<T>
        {
            var (frame, size) = (metric.Frame(world).Data, world.Model.SizeOf(metric.Space));
            var result = metric.Matrix<T>(world, (_, _) => default);
            for (var row = 0; row < size; row++)
            {
                var pivot = frame[row * size + row].Inverse();
                for (var column = 0; column <= row; column++)
                {
                    var rest = row == column ? T.One : default;
                    for (var k = column; k < row; k++)
                        rest -= frame[row * size + k] * result.Data[column * size + k];

                    result.Data[column * size + row] = rest * pivot;
                }
            }

            return result;
        }
    }

    private sealed class VolumeField(MetricField metric) : Field([])
    {
        public override bool IsDensity => true;

        public override Value<T> Compute<T>(World<T> world, int order)
        {
            if (!metric.Space.IsCurved)
                return Value<T>.Of(T.One);

            var (calculator, size) = (world.ValueAlgebra, world.Model.SizeOf(metric.Space));
            var (frame, atThePoint) = (metric.Frame(world).Data, T.One);
            for (var i = 0; i < size; i++)
                atThePoint *= frame[i * size + i];

            // The root of det(1 + x) is the exponential of half the trace of log(1 + x).
            var inverse = metric.Inverse.Compute(world, 0);
            var ratio = Product(calculator, inverse, metric.Change(world, order), order);
            var (power, logarithm) = (ratio, Value<T>.Zero);
            for (var k = 1; k <= order; k++, power = Product(calculator, power, ratio, order))
            {
                var trace = calculator.Select(power, [new Pick(0, 0, size), new Pick(0, 0, size)]);
                logarithm = calculator.Add(logarithm, trace, T.Of(k % 2 == 0 ? -2 * k : 2 * k).Inverse(), order);
            }

            return calculator.Scale(calculator.Exp(logarithm, order), atThePoint);
        }
    }
}
