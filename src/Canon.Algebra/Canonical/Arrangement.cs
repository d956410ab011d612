using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Canonical;

/// <summary>A shape in its place.</summary>
/// <param name="Shape">The shape.</param>
/// <param name="Commutation">What the canonicalizer may move past it.</param>
/// <param name="Reach">Shapes with the same number lie inside the same operators; 0 is outside all.</param>
internal readonly record struct Placed(Shape Shape, Commutation Commutation, int Reach);

/// <summary>
/// Decides which factors of a term may be exchanged, brings constants to the front and gathers equal scalars.
/// </summary>
internal static class Arrangement
{
    public static List<Placed> Of(List<Shape> shapes, bool gathersPowers)
    {
        var (placed, constants) = (new List<Placed>(shapes.Count), new List<Shape>());
        var (front, reach, isAfterOperator) = (0, 0, false);
        for (var i = 0; i < shapes.Count; i++)
        {
            var shape = shapes[i];
            var isBesideInfix =
                (i > 0 && shapes[i - 1].Mobility == Mobility.Infix)
                || (i + 1 < shapes.Count && shapes[i + 1].Mobility == Mobility.Infix);
            if (shape is { Mobility: Mobility.Constant, Slots: [], IsPinned: false } && !isBesideInfix)
            {
                constants.Add(shape);
                continue;
            }

            // The factor after an operator may be its whole operand, and so has a reach of its own.
            var isOperand = isAfterOperator || isBesideInfix;
            reach += isOperand ? 1 : 0;
            placed.Add(
                new Placed(
                    shape,
                    isOperand || shape.IsPinned ? Commutation.Barrier : CommutationOf(shape.Mobility),
                    reach));
            reach += isOperand || !shape.Mobility.IsKnown() ? 1 : 0;
            isAfterOperator = shape.Mobility == Mobility.Unknown;
            if (shape.Mobility > Mobility.Unknown || isBesideInfix || shape.IsPinned)
                front = PlaceConstants(placed, front, constants, gathersPowers);
        }

        PlaceConstants(placed, front, constants, gathersPowers);
        return gathersPowers ? GatherScalars(placed) : placed;
    }

    private static Commutation CommutationOf(Mobility mobility) => mobility switch
    {
        Mobility.Constant or Mobility.Commuting => Commutation.Commuting,
        Mobility.Anticommuting => Commutation.Anticommuting,
        Mobility.Noncommuting => Commutation.Noncommuting,
        _ => Commutation.Barrier,
    };

    /// <returns>Where the next constants go.</returns>
    private static int PlaceConstants(List<Placed> placed, int front, List<Shape> constants, bool gathersPowers)
    {
        if (constants.Count > 0)
        {
            var sorted = (gathersPowers ? Gather(constants) : constants).OrderBy(
                shape => shape.Name,
                StringComparer.Ordinal);
            placed.InsertRange(front, [.. sorted.Select(shape => new Placed(shape, Commutation.Barrier, 0))]);
            constants.Clear();
        }

        return placed.Count;
    }

    private static List<Placed> GatherScalars(List<Placed> placed)
    {
        if (placed.Count(IsScalar) < 2
            && !placed.Exists(one => one.Shape is PowerShape { Exponent.Numerator.IsOne: true }))
            return placed;

        var gathered = new List<Placed>(placed.Count);
        for (var start = 0; start < placed.Count;)
        {
            var barrier = placed.FindIndex(start, one => one.Commutation == Commutation.Barrier);
            var run = placed[start..(barrier < 0 ? placed.Count : barrier + 1)];
            gathered.AddRange(
                Gather(run.Where(IsScalar).Select(one => one.Shape))
                    .Select(shape => new Placed(shape, Commutation.Commuting, 0)));
            gathered.AddRange(run.Where(one => !IsScalar(one)));
            start += run.Count;
        }

        return gathered;

        static bool IsScalar(Placed one) => one is { Commutation: Commutation.Commuting, Shape.Slots: [] };
    }

    private static IEnumerable<Shape> Gather(IEnumerable<Shape> scalars) =>
        from scalar in scalars
        group scalar by BaseOf(scalar).Name into same
        let exponent = same.Aggregate(Rational.Zero, (sum, scalar) =>
            sum + ((scalar as PowerShape)?.Exponent ?? Rational.One))
        where !exponent.IsZero
        select exponent == 1
            ? BaseOf(same.First())
            : new PowerShape(BaseOf(same.First()), exponent, same.First().Mobility);

    private static Shape BaseOf(Shape scalar) => (scalar as PowerShape)?.Base ?? scalar;
}
