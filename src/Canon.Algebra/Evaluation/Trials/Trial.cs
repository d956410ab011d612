using System.Globalization;
using Canon.Algebra.Evaluation.Models;
using Canon.Algebra.Evaluation.Numbers;
using Canon.Algebra.Evaluation.Values;
using Canon.Algebra.Limits;

namespace Canon.Algebra.Evaluation.Trials;

/// <summary>
/// Decides a claim by evaluating both sides in random worlds: exactly, unless it needs floating point.
/// </summary>
internal static class Trial
{
    private const int InexactDraws = 3;
    private const int DrawsWithBranches = 12;
    private const int TriesForADraw = 6;

    // A difference that the rounding error could hide proves nothing.
    private const double MaxRelativeError = 1e-9;

    /// <exception cref="LimitException">The claim is too large.</exception>
    public static Outcome Decide(Claim claim, Budget budget) =>
        claim.HasFreeMatrices && Decide(claim.WithNumbers, budget) == Outcome.Different ? Outcome.Different
        : claim.IsInexact ? Decide<Ball>(claim, budget)
        : Decide<Residue>(claim, budget);

    /// <summary>
    /// Both sides in one draw, with a random vector on each free index; null if they are equal in it.
    /// </summary>
    public static (string Left, string Right)? Example(Claim claim, Budget budget)
    {
        foreach (var (world, left, right) in Draws<Ball>(claim, budget, first: 0, count: 1))
        {
            var difference = world.ValueAlgebra.Add(left, right, -Ball.One, 0);
            if (difference.Largest is >= 0 and var place)
                return (Show(left.At(difference, place)), Show(right.At(difference, place)));
        }

        return null;
    }

    /// <summary>
    /// Up to so many usable worlds, with the values of both sides. Every second has one dimension more.
    /// </summary>
    public static IEnumerable<(World<T> World, Value<T> Left, Value<T> Right)> Draws<T>(
        Claim claim,
        Budget budget,
        int first,
        int count,
        bool remembers = false)
        where T : struct, IScalar<T>
    {
        for (int draw = first, found = 0; found < count && draw < first + (found + 2) * TriesForADraw; draw++)
        {
            var model = claim.HasOpenDimension
                ? claim.Model with
                {
                    Dimension = claim.FirstDimension + found % 2,
                }
                : claim.Model;
            model = claim.HasOpenColours ? model with { Colours = SpecialUnitary.FirstOpenColours + found % 2 } : model;
            var world = new World<T>(model, draw, budget) { OpenLetters = claim.OpenLetters };
            var solved =
                claim.Conditions.Count == 0 ? Solution.Found : new ConditionSolver<T>(world, claim, found).Solve();
            if (solved == Solution.None)
                break;

            if (solved == Solution.NotInThisDraw)
                continue;

            if (remembers)
                world.Remember();

            world.Reweighting = claim.Reweighting;
            var (left, right) = (
                world.Evaluate(claim.Left, 0, ulong.MaxValue),
                world.Evaluate(claim.Right, 0, ulong.MaxValue));
            if (world.IsSpoiled || !IsPrecise(left, right))
                continue;

            found++;
            yield return (world, left, right);
        }
    }

    private static Outcome Decide<T>(Claim claim, Budget budget)
        where T : struct, IScalar<T>
    {
        if (claim.HasOpenDimension && claim.FirstDimension >= Claim.MaxDimension)
            throw new LimitException($"So many indices need more dimensions than the limit of {Claim.MaxDimension}.");

        // A condition may have two roots, and the second draw takes the other.
        var wanted = claim.HasBranches ? DrawsWithBranches
            : claim.IsInexact || claim.Model.IsOffDiagonal ? InexactDraws
            : claim.HasOpenDimension || claim.HasOpenColours || claim.Conditions.Count > 0 ? 2
            : 1;
        var (equal, different, areZero) = (0, 0, true);
        foreach (var (world, left, right) in Draws<T>(claim, budget, 0, wanted))
        {
            var isEqual = world.ValueAlgebra.Add(left, right, -T.One, 0).IsZero;
            (equal, different) = isEqual ? (equal + 1, different) : (equal, different + 1);
            areZero &= left.IsZero;
            if (different > 0 && (equal > 0 || !claim.HasBranches || different == InexactDraws))
                return equal > 0 && claim.HasBranches ? Outcome.Undecided : Outcome.Different;
        }

        return equal < wanted ? Outcome.Undecided : areZero ? Outcome.BothZero : Outcome.Equal;
    }

    private static bool IsPrecise<T>(Value<T> left, Value<T> right)
        where T : struct, IScalar<T>
    {
        var (size, error) = (1.0, 0.0);
        foreach (var side in (ReadOnlySpan<Value<T>>)[left, right])
        {
            foreach (var entry in side.Data)
                (size, error) = (Math.Max(size, entry.Size), Math.Max(error, entry.Error));
        }

        return double.IsFinite(size) && error <= MaxRelativeError * size;
    }

    private static string Show(Ball number)
    {
        var (re, im) = (Math.Abs(number.Re) > number.Error, Math.Abs(number.Im) > number.Error);
        return re && im ? $"{Digits(number.Re)} {(number.Im < 0 ? '-' : '+')} {Digits(Math.Abs(number.Im))}i"
            : im ? $"{Digits(number.Im)}i"
            : Digits(re ? number.Re : 0);

        static string Digits(double value) => value.ToString("G4", CultureInfo.InvariantCulture);
    }
}
