using Canon.Algebra.Evaluation.Numbers;
using Canon.Algebra.Evaluation.Values;

namespace Canon.Algebra.Evaluation.Models;

/// <summary>
/// A variation with a chosen shape: along one direction, fields change by a multiple of one monomial in some others.
/// Comparing several shapes tells how an expression depends on a field and on each of its derivatives.
/// </summary>
/// <param name="Variation">The direction of the change.</param>
/// <param name="Axes">The places of those others among all directions.</param>
/// <param name="Shape">The monomial's exponents; null if nothing varies along the axes at all.</param>
/// <param name="Varies">Which fields change.</param>
internal sealed record Bump(Direction Variation, int[] Axes, int[]? Shape, Predicate<Field> Varies)
{
    /// <summary>If set, only this component of a field changes, and by just the monomial.</summary>
    public int? Component { get; init; }

    /// <summary>All exponents of some variables up to a degree.</summary>
    public static IEnumerable<int[]> Shapes(int variables, int degree) => variables == 0
        ? [[]]
        : from first in Enumerable.Range(0, degree + 1)
          from rest in Shapes(variables - 1, degree - first)
          select (int[])[first, .. rest];

    /// <summary>What each Taylor coefficient of a field is drawn for; null where it is zero.</summary>
    public long?[] SeedsOf<T>(Field field, World<T> world, int order)
        where T : struct, IScalar<T>
    {
        var (monomials, along) = (world.ValueAlgebra.MonomialsAt(order), world.StartOf(Variation));
        var (seeds, isRandom) = (new long?[monomials.Count], Component is null && Varies(field));
        for (var m = 0; m < seeds.Length; m++)
        {
            seeds[m] = Shape is null ? (Array.TrueForAll(Axes, axis => monomials.ExponentOf(m, axis) == 0) ? m : null)
                : monomials.ExponentOf(m, along) == 0 ? m
                : isRandom && HasShape(monomials, m) ? ~CodeBesideTheAxes(monomials, m)
                : null;
        }

        return seeds;
    }

    /// <summary>Where the monomial stands, times a power of the variation; -1 if the order is too low.</summary>
    public int PlaceOfShape<T>(World<T> world, int order, int power)
        where T : struct, IScalar<T>
    {
        var (monomials, along) = (world.ValueAlgebra.MonomialsAt(order), world.StartOf(Variation));
        return Enumerable.Range(0, monomials.Count).FirstOrDefault(
            m => monomials.DegreeOf(m) == Shape!.Sum() + power
                && monomials.ExponentOf(m, along) == power
                && HasShape(monomials, m),
            -1);
    }

    private bool HasShape(Monomials monomials, int monomial)
    {
        for (var i = 0; i < Axes.Length; i++)
        {
            if (monomials.ExponentOf(monomial, Axes[i]) != Shape![i])
                return false;
        }

        return true;
    }

    // All shapes get the same random multiples, so that their effects can be added up.
    private long CodeBesideTheAxes(Monomials monomials, int monomial) => Enumerable
        .Range(0, Monomials.MaxDirections)
        .Where(axis => !Axes.Contains(axis))
        .Aggregate(0L, (code, axis) => code * (Monomials.MaxOrder + 1) + monomials.ExponentOf(monomial, axis));
}
