using Canon.Algebra.Evaluation.Numbers;
using Canon.Algebra.Evaluation.Values;

namespace Canon.Algebra.Evaluation.Models;

/// <summary>A real scalar that owes nothing to any other, but for the coordinates that it depends on.</summary>
/// <param name="name">It tells one from another in the random draws.</param>
internal abstract class ChartField(string name) : Field([])
{
    public string Name => name;

    /// <summary>Between 1/2 and 3/2.</summary>
    protected static T NearOne<T>(ulong bits)
        where T : struct, IScalar<T> => T.One + T.Signed(bits) * T.Of(2).Inverse();
}

/// <summary>One coordinate of a space, or the variable of a direction.</summary>
internal sealed class Coordinate(Direction direction, int component) : ChartField($"{direction.Name} {component}")
{
    /// <summary>It lies between 1/2 and 3/2, where its sine and its cosine are positive.</summary>
    public bool IsAngle { get; init; }

    /// <summary>It is 0 at the point, as the parameter of an expansion is.</summary>
    public bool IsSmall { get; init; }

    public override Value<T> Compute<T>(World<T> world, int order)
    {
        var value = world.ValueAlgebra.Blank([], Value<T>.OnlyUnit, world.ValueAlgebra.WidthAt(order));
        var bits = world.Random.For(Name).Bits;
        value.Data[0] = IsSmall ? default : IsAngle ? NearOne<T>(bits) : T.Positive(bits);
        if (order > 0)
            value.Data[Monomials.PositionOf(world.StartOf(direction) + component)] = T.One;

        return value;
    }
}

/// <summary>Any positive function of some of the coordinates, such as <c>a(t)</c>.</summary>
internal sealed class FunctionOfCoordinates(string name, Direction direction, int[] components) : ChartField(name)
{
    public override Value<T> Compute<T>(World<T> world, int order)
    {
        var value = world.ValueAlgebra.Blank([], Value<T>.OnlyUnit, world.ValueAlgebra.WidthAt(order));
        var (monomials, start) = (world.ValueAlgebra.MonomialsAt(order), world.StartOf(direction));
        var random = world.Random.For(Name);
        value.Data[0] = NearOne<T>(random.For(0).Bits);
        for (var m = 1; m < value.Width; m++)
        {
            if (monomials.DegreeOf(m) == components.Sum(component => monomials.ExponentOf(m, start + component)))
                value.Data[m] = T.Signed(random.For(m).Bits);
        }

        return value;
    }
}
