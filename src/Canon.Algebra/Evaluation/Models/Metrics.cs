using Canon.Algebra.Evaluation.Numbers;
using Canon.Algebra.Evaluation.Values;

namespace Canon.Algebra.Evaluation.Models;

/// <summary>
/// Any metric that a space may have. A curved one is <c>L \eta L^T</c> at the point, for a random triangular <c>L</c>,
/// so that it has the right signature and its determinant has a root. Its derivatives are random.
/// </summary>
internal sealed class RandomMetric(IndexSpace space) : MetricField(space)
{
    public override Value<T> Compute<T>(World<T> world, int order)
    {
        var flat = Matrix(world, (row, column) => row == column ? T.Of(world.Model.FlatSign(Space, row)) : default);
        if (!Space.IsCurved)
            return flat;

        var (calculator, frame) = (world.ValueAlgebra, Frame(world));
        var left = Product(calculator, frame, flat, 0).WithLetters(0, 2);
        var atThePoint = calculator.Multiply(left, frame.WithLetters(1, 2), 0);
        return calculator.Add(atThePoint, Derivatives(world, order), T.One, order);
    }

    protected override T VolumeAtThePoint<T>(World<T> world)
    {
        var (frame, size, volume) = (Frame(world).Data, world.Model.SizeOf(Space), T.One);
        for (var i = 0; i < size; i++)
            volume *= frame[i * size + i];

        return volume;
    }

    private Value<T> Frame<T>(World<T> world)
        where T : struct, IScalar<T>
    {
        var (random, quarter) = (world.Random.For(Space.Name), T.Of(4).Inverse());
        return Matrix(world, (row, column) => row < column
            ? default
            : T.Signed(random.For(row).For(column).Bits) * quarter + (row == column ? T.One : default));
    }

    private Value<T> Derivatives<T>(World<T> world, int order)
        where T : struct, IScalar<T>
    {
        var (size, width) = (world.Model.SizeOf(Space), world.ValueAlgebra.WidthAt(order));
        var change = world.ValueAlgebra.Blank(AxesIn(world.Model), Value<T>.OnlyUnit, width);
        var seeds = world.Bump?.SeedsOf(this, world, order);
        for (var i = 0; i < size * size; i++)
        {
            var (row, column) = Math.DivRem(i, size);
            var random = world.Random.For(Space.Name).For(Math.Min(row, column)).For(Math.Max(row, column));
            for (var m = 1; m < width; m++)
            {
                if ((seeds is null ? m : seeds[m]) is { } seed)
                    change.Data[i * width + m] = T.Signed(random.For(seed).Bits);
            }
        }

        // The metric stays symmetric, so each of two components takes half of the change.
        if (world.Bump is { Component: { } component } bump && bump.Varies(this)
            && bump.PlaceOfShape(world, order, 1) is >= 0 and var place)
        {
            change.Data[component * width + place] += T.Of(2).Inverse();
            change.Data[(component % size * size + component / size) * width + place] += T.Of(2).Inverse();
        }

        return change;
    }
}

/// <summary>A metric whose components are known, as those of a line element are.</summary>
internal sealed class GivenMetric(IndexSpace space, Field components) : MetricField(space)
{
    /// <summary>It is Minkowski's at the point, as that of a weak field is.</summary>
    public bool IsFlatAtThePoint { get; init; }

    protected override bool NeedsARoot => !IsFlatAtThePoint;

    public override Value<T> Compute<T>(World<T> world, int order) =>
        world.ValueAlgebra.Add(Matrix<T>(world, (_, _) => default), world.ValueOf(components, 0, order), T.One, order);

    protected override T VolumeAtThePoint<T>(World<T> world)
    {
        if (IsFlatAtThePoint)
            return T.One;

        var determinant = Invert(world).Determinant;
        return (determinant.IsNegative ? -determinant : determinant).SquareRoot() ?? default;
    }
}
