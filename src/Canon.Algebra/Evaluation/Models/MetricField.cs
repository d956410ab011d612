using Canon.Algebra.Evaluation.Numbers;
using Canon.Algebra.Evaluation.Values;

namespace Canon.Algebra.Evaluation.Models;

/// <summary>The metric of a space with both indices below. Its inverse and its volume follow from that.</summary>
internal abstract class MetricField(IndexSpace space) : Field(SlotsIn(space, 2))
{
    public Field Inverse => field ??= new InverseField(this);

    /// <summary>The root of the modulus of its determinant.</summary>
    public Field Volume => field ??= new VolumeField(this);

    public override int Weight => 0;

    protected IndexSpace Space => space;

    /// <summary>Its volume at the point takes a root, which only floating point has.</summary>
    protected virtual bool NeedsARoot => false;

    protected static Value<T> Product<T>(ValueAlgebra<T> calculator, Value<T> left, Value<T> right, int order)
        where T : struct, IScalar<T> =>
        calculator.Multiply(left.WithLetters(0, 2), right.WithLetters(2, 1), order);

    protected abstract T VolumeAtThePoint<T>(World<T> world)
        where T : struct, IScalar<T>;

    protected Value<T> Matrix<T>(World<T> world, Func<int, int, T> entry)
        where T : struct, IScalar<T>
    {
        var matrix = world.ValueAlgebra.Blank(AxesIn(world.Model), Value<T>.OnlyUnit, 1);
        var size = world.Model.SizeOf(space);
        for (var i = 0; i < matrix.Data.Length; i++)
            matrix.Data[i] = entry(i / size, i % size);

        return matrix;
    }

    /// <summary>Its inverse and its determinant at the point, by Gauss and Jordan.</summary>
    protected (Value<T> Inverse, T Determinant) Invert<T>(World<T> world)
        where T : struct, IScalar<T>
    {
        var (size, determinant) = (world.Model.SizeOf(space), T.One);
        T[] rest = [.. world.ValueOf(this, 0, 0).Data];
        var inverse = Matrix(world, (row, column) => row == column ? T.One : default);
        for (var k = 0; k < size; k++)
        {
            var largest = k;
            for (var row = k + 1; row < size; row++)
                largest = rest[row * size + k].Size > rest[largest * size + k].Size ? row : largest;

            if (largest != k)
                AddRow(k, largest, T.One);

            world.IsSpoiled |= rest[k * size + k].IsZero;
            if (rest[k * size + k].IsZero)
                break;

            determinant *= rest[k * size + k];
            var pivot = rest[k * size + k].Inverse();
            for (var i = k * size; i < (k + 1) * size; i++)
                (rest[i], inverse.Data[i]) = (rest[i] * pivot, inverse.Data[i] * pivot);

            for (var row = 0; row < size; row++)
            {
                if (row != k && !rest[row * size + k].IsBlank)
                    AddRow(row, k, -rest[row * size + k]);
            }
        }

        return (inverse, determinant);

        void AddRow(int to, int from, T factor)
        {
            for (var column = 0; column < size; column++)
            {
                rest[to * size + column] += rest[from * size + column] * factor;
                inverse.Data[to * size + column] += inverse.Data[from * size + column] * factor;
            }
        }
    }

    /// <summary>The metric less its value at the point.</summary>
    private Value<T> Change<T>(World<T> world, int order)
        where T : struct, IScalar<T>
    {
        var change = world.ValueAlgebra.Scale(world.ValueOf(this, 0, order), T.One);
        for (var place = 0; place < change.Data.Length; place += change.Width)
            change.Data[place] = default;

        return change;
    }

    private sealed class InverseField(MetricField metric) : Field(SlotsIn(metric.Space, 2, areUpper: true))
    {
        public override int Weight => 0;

        public override Value<T> Compute<T>(World<T> world, int order)
        {
            if (metric.Space.Geometry is Geometry.Flat or Geometry.Euclidean or Geometry.None)
                return world.ValueOf(metric, 0, 0);

            var (calculator, atThePoint) = (world.ValueAlgebra, metric.Invert(world).Inverse);
            if (order == 0)
                return atThePoint;

            // Each round of 1/(g + h) = 1/g - (1/g) h / (g + h) gains an order.
            var (ratio, inverse) = (Product(calculator, atThePoint, metric.Change(world, order), order), atThePoint);
            for (var k = 1; k <= order; k++)
                inverse = calculator.Add(atThePoint, Product(calculator, ratio, inverse, k), -T.One, k);

            return inverse;
        }
    }

    private sealed class VolumeField(MetricField metric) : Field([])
    {
        public override bool IsDensity => true;

        public override bool IsInexact => metric.NeedsARoot;

        public override Value<T> Compute<T>(World<T> world, int order)
        {
            if (!metric.Space.IsCurved)
                return Value<T>.Of(T.One);

            // The root of det(1 + x) is the exponential of half the trace of log(1 + x).
            var (calculator, size) = (world.ValueAlgebra, world.Model.SizeOf(metric.Space));
            var ratio = Product(calculator, world.ValueOf(metric.Inverse, 0, 0), metric.Change(world, order), order);
            var (power, logarithm) = (ratio, Value<T>.Zero);
            for (var k = 1; k <= order; k++, power = Product(calculator, power, ratio, order))
            {
                var trace = calculator.Select(power, [new Pick(0, 0, size), new Pick(0, 0, size)]);
                logarithm = calculator.Add(logarithm, trace, T.Of(k % 2 == 0 ? -2 * k : 2 * k).Inverse(), order);
            }

            return calculator.Scale(calculator.Exp(logarithm, order), metric.VolumeAtThePoint(world));
        }
    }
}
