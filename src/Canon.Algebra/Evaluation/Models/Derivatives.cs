using Canon.Algebra.Evaluation.Numbers;
using Canon.Algebra.Evaluation.Values;

namespace Canon.Algebra.Evaluation.Models;

/// <summary>The derivative along a direction that has no index: by time, by a variable, or a variation.</summary>
internal sealed class RateOf : Computation
{
    public RateOf(Direction direction, Computation operand)
        : base(operand.Free, operand)
    {
        Direction = direction;
        Depth += direction.MovesThePoint || direction == UpToDivergence.Probe ? 0 : 1;
    }

    public Direction Direction { get; }

    public override Value<T> Compute<T>(World<T> world, int order, ulong probed)
    {
        var value = world.Evaluate(Parts[0], order + 1, probed);
        var rate = world.ValueAlgebra.Gradient(value, world.StartOf(Direction), new Axis(Pick.NoLetter, 1), order);
        return new Value<T>(value.Axes, rate.Blades, rate.Width, rate.Data);
    }
}

/// <summary>A partial derivative by the coordinates, or the covariant one of their metric.</summary>
internal sealed class GradientOf : Computation
{
    // Letters that no formula uses.
    private const int Along = SpaceIndex.MaxLetters + 1;
    private const int Summed = SpaceIndex.MaxLetters + 2;

    private readonly Direction _direction;
    private readonly SpaceIndex _index;
    private readonly bool _isCovariant;

    public GradientOf(Direction direction, SpaceIndex index, Computation operand, bool isCovariant = false)
        : base(SpaceIndex.Unpaired([index, .. operand.Free]), operand)
    {
        (_direction, _index, _isCovariant) = (direction, index, isCovariant && index.Space.IsCurved);
        (Slots, Depth, IsNoTensor) = (Slots + 1, Depth + 1, IsNoTensor || index.IsPartOfCurved);
    }

    public SpaceIndex Index => _index;

    public bool IsCovariant => _isCovariant;

    public override Value<T> Compute<T>(World<T> world, int order, ulong probed)
    {
        var (space, calculator) = (_index.Space.Root, world.ValueAlgebra);
        var operand = world.Evaluate(Parts[0], order + 1, _isCovariant ? 0 : probed);
        if (operand.Blades.Length == 0)
            return Value<T>.Zero;

        var along = new Axis(Along, world.Model.SizeOf(space));
        var gradient = calculator.Gradient(operand, world.StartOf(_direction), along, order);
        foreach (var index in _isCovariant ? Parts[0].Free : [])
        {
            if (index.Space == space)
                gradient = calculator.Add(gradient, Turn(world, operand, index, order), Sign(index), order);
        }

        if (_index.IsUpper && space.Geometry is not (Geometry.Euclidean or Geometry.None))
        {
            var inverse = world.ValueOf(space.Metric.Inverse, 0, order).WithLetters(Summed, Along);
            gradient = calculator.Multiply(inverse, gradient, order);
        }

        var picks = Array.ConvertAll(gradient.Axes, axis =>
            axis.Letter >= Along ? world.PickOf(_index, space) : new Pick(axis.Letter, 0, axis.Size));
        return calculator.Select(gradient, picks);

        static T Sign(SpaceIndex index) => index.IsUpper ? T.One : -T.One;
    }

    /// <summary>The connection acting on one index.</summary>
    private static Value<T> Turn<T>(World<T> world, Value<T> operand, SpaceIndex index, int order)
        where T : struct, IScalar<T>
    {
        var connection = world.ValueOf(index.Space.Curvature.Connection, 0, order);
        var letters = Array.ConvertAll(operand.Axes, axis => axis.Letter == index.Letter ? Summed : axis.Letter);
        return world.ValueAlgebra.Multiply(
            index.IsUpper
                ? connection.WithLetters(index.Letter, Along, Summed)
                : connection.WithLetters(Summed, Along, index.Letter),
            operand.WithLetters(letters),
            order);
    }
}
