using Canon.Algebra.Evaluation.Numbers;
using Canon.Algebra.Evaluation.Values;
using Canon.Algebra.Limits;

namespace Canon.Algebra.Evaluation.Models;

/// <summary>What an integral runs over: some components of a direction.</summary>
internal sealed record Domain(Direction Direction, int First = 0)
{
    public int[] AxesIn<T>(World<T> world)
        where T : struct, IScalar<T> =>
        [.. Enumerable.Range(world.StartOf(Direction) + First, world.Model.SizeOf(Direction) - First)];
}

/// <summary>
/// An integrand up to a divergence. Two differ by one just if they give the same Euler-Lagrange equations and agree for
/// constant fields. This is a random combination of those.
/// </summary>
internal sealed class UpToDivergence : Computation
{
    public static readonly Direction Probe = new("probe");

    private readonly (Domain[] Domains, Direction Variation, Predicate<Field> Varies) _how;

    /// <param name="integrand">It depends on the point only through its fields.</param>
    /// <param name="domains">What is integrated over.</param>
    /// <param name="variation">
    /// One in which the integrand is linear, which is far cheaper, or <see cref="Probe"/>.
    /// </param>
    /// <param name="varies">The fields that this variation changes.</param>
    public UpToDivergence(Computation integrand, Domain[] domains, Direction variation, Predicate<Field> varies)
        : base(integrand.Free, variation == Probe ? [new RateOf(Probe, integrand), integrand] : [integrand]) =>
        (_how, Slots, OddFactors) = ((domains, variation, varies), integrand.Slots, integrand.OddFactors);

    /// <summary>
    /// Euler's operator on a variation <c>\sum_a A_a \partial^a \eta</c>, which is <c>\sum_a (-\partial)^a A_a</c>.
    /// With <c>\eta = x^b</c> the coefficient of <c>x^b</c> is a binomial sum of those terms, which this inverts.
    /// </summary>
    public static Value<T> Euler<T>(World<T> world, Computation variation, Bump bump, ulong probed)
        where T : struct, IScalar<T>
    {
        var (sum, depth, axes) = (Value<T>.Zero, variation.Depth, bump.Axes.Length);
        if (depth > Monomials.MaxOrder / 2)
            throw new LimitException($"An integrand with derivatives of order {depth} is past the limit for a step.");

        foreach (var shape in Bump.Shapes(axes, depth))
        {
            var (shaped, degree) = (bump with { Shape = shape }, shape.Sum());
            var value = world.Evaluate(variation, degree, probed, shaped);
            var (place, term) =
                (shaped.PlaceOfShape(world, degree, 0), world.ValueAlgebra.Blank(value.Axes, value.Blades, 1));
            for (var series = 0; place < value.Width && series < term.Data.Length; series++)
                term.Data[series] = value.Data[series * value.Width + place];

            var binomial = Monomials.CountOf(degree + axes, depth - degree);
            sum = world.ValueAlgebra.Add(sum, term, T.Of(degree % 2 == 0 ? binomial : -binomial), 0);
        }

        return sum;
    }

    public override Value<T> Compute<T>(World<T> world, int order, ulong probed)
    {
        var bump =
            new Bump(_how.Variation, [.. _how.Domains.SelectMany(domain => domain.AxesIn(world))], null, _how.Varies);
        var euler = Euler(world, Parts[0], bump, probed);
        return Parts is [_, var integrand]
            ? world.ValueAlgebra.Add(
                euler, world.Evaluate(integrand, 0, probed, bump), T.Positive(world.Random.For("constant").Bits), 0)
            : euler;
    }
}

/// <summary>What a derivative is taken by.</summary>
internal enum FieldDerivative : byte
{
    /// <summary><c>\partial L / \partial \phi</c>, at a fixed gradient.</summary>
    Value,

    /// <summary><c>\partial L / \partial (\partial_a \phi)</c>.</summary>
    Gradient,

    /// <summary><c>\delta S / \delta \phi</c>.</summary>
    Functional,
}

/// <summary>
/// The derivative of an expression by a field. Its slots are the expression's free indices, then those of the field
/// and of its gradient, at the opposite heights.
/// </summary>
internal sealed class DerivativeByField(Computation operand, Field target, FieldDerivative by, Domain domain)
    : Field(SlotsOf(operand, target, by, domain))
{
    // Letters that neither a formula nor a derivative uses.
    private const int FirstSpare = SpaceIndex.MaxLetters + 3;

    private readonly RateOf _variation = new(UpToDivergence.Probe, operand);

    public override bool IsMatrix => operand.IsMatrix;

    public override bool IsInexact => operand.IsInexact;

    public override int Depth => (by == FieldDerivative.Functional ? 2 : 1) * operand.Depth;

    public override Value<T> Compute<T>(World<T> world, int order)
    {
        if (by == FieldDerivative.Functional && order > 0)
            throw new LimitException("A derivative of a functional derivative is past the limit for a step.");

        var (axes, own) = (AxesIn(world.Model), operand.Free.Length);
        Axis[] lettered =
        [
            .. axes.Select(axis =>
                axis with { Letter = axis.Letter < own ? operand.Free[axis.Letter].Letter : FirstSpare + axis.Letter }),
        ];
        var ofGradient = lettered[(own + target.Slots.Length)..];
        var table = TableField.Assemble(
            world,
            lettered[own..(own + target.Slots.Length)],
            order,
            component => ByComponent(world, component, ofGradient, order));
        if (table.Blades.Length == 0)
            return world.ValueAlgebra.Blank(axes, [], 1);

        table = world.ValueAlgebra.Arrange(table, lettered);
        return new Value<T>(axes, table.Blades, table.Width, table.Data);
    }

    private static SpaceIndex[] SlotsOf(Computation operand, Field target, FieldDerivative by, Domain domain) =>
    [
        .. operand.Free,
        .. target.Slots.Select(slot => slot with { IsUpper = !slot.IsUpper }),
        .. by == FieldDerivative.Gradient && domain.Direction.Coordinates is { } space
            ? SlotsIn(space, 1, areUpper: true)
            : [],
    ];

    private Value<T> ByComponent<T>(World<T> world, int component, Axis[] ofGradient, int order)
        where T : struct, IScalar<T>
    {
        var axes = domain.AxesIn(world);
        var bump = new Bump(UpToDivergence.Probe, axes, new int[axes.Length], field => field == target)
        {
            Component = component,
        };
        if (by == FieldDerivative.Functional)
            return UpToDivergence.Euler(world, _variation, bump, 0);

        // The change x^a moves the gradient by 1, and the field itself by x^a.
        var byValue = world.Evaluate(_variation, order, 0, bump);
        return by == FieldDerivative.Value ? byValue : TableField.Assemble(world, ofGradient, order, along =>
        {
            var sloped = bump with { Shape = [.. axes.Select((_, i) => i == along ? 1 : 0)] };
            var offset = new Coordinate(domain.Direction, along) { IsSmall = true }.Compute(world, order);
            var ofValue = world.ValueAlgebra.Multiply(offset, byValue, order);
            return world.ValueAlgebra.Add(world.Evaluate(_variation, order, 0, sloped), ofValue, -T.One, order);
        });
    }
}
