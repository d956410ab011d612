using Canon.Algebra.Evaluation.Models;
using Canon.Algebra.Evaluation.Numbers;
using Canon.Algebra.Evaluation.Values;
using Canon.Algebra.Limits;

namespace Canon.Algebra.Evaluation.Trials;

/// <summary>A numbered term of a claim.</summary>
/// <param name="IsOnTheRight">Its side.</param>
/// <param name="Trials">
/// The factors to try on it if the claim is not linear in it, as within a power; null if it is.
/// </param>
/// <param name="IsWholeSide">It is a side with several terms.</param>
/// <param name="Sum">The same for all terms of one sum.</param>
internal readonly record struct TermRole(bool IsOnTheRight, Constant[]? Trials, bool IsWholeSide, int Sum);

/// <summary>
/// A factor on one term that makes a false claim true: a number, or else a power of one of its scalars.
/// </summary>
internal sealed record Mend(int Term, Constant Number, int Scalar = -1, int Power = 0)
{
    /// <summary>A second scalar to divide by, so that the first takes its place.</summary>
    public int Replaced { get; init; } = -1;

    public bool IsSign => Scalar < 0 && Number is { Numerator: -1, Denominator: 1, IsImaginary: false };

    public bool IsSameAs(Mend other) =>
        this with { Number = other.Number } == other
        && (Number.Numerator, Number.Denominator, Number.IsImaginary)
            == (other.Number.Numerator, other.Number.Denominator, other.Number.IsImaginary);

    public Reweighting On(IReadOnlyList<Computation> scalars) => new(
        Term,
        Scalar < 0 ? Number
        : Replaced < 0 ? new PowerOf(scalars[Scalar], Power)
        : new ProductOf(scalars[Scalar], new PowerOf(scalars[Replaced], -1)));
}

/// <summary>What one draw suggests about a false claim. Each mend has yet to be confirmed in other draws.</summary>
/// <param name="Mends">The candidates.</param>
/// <param name="DropsTerms">Whether it is true but for some whole terms of one side, which the other lacks.</param>
internal sealed record Diagnosis(List<Mend> Mends, Func<bool> DropsTerms);

/// <summary>
/// Finds the small factors that would make a false claim true. The difference of the sides is linear in most terms, at
/// any depth, so leaving a term out once tells the one factor that it lacks.
/// </summary>
internal static class Mender
{
    // Later draws than those that confirm a mend.
    private const int FirstDraw = 1000;
    private const int MaxDenominator = 120;
    private const int MaxDropped = 4;
    private const int MaxDroppable = 24;

    public static Diagnosis Diagnose(
        Claim claim,
        IReadOnlyList<TermRole> terms,
        IReadOnlyList<Computation> scalars,
        Budget budget) =>
        claim.HasFreeMatrices && Trial.Decide(claim.WithNumbers, budget) == Outcome.Different
            ? Diagnose(claim.WithNumbers, terms, scalars, budget)
        : claim.IsInexact ? Diagnose<Ball>(claim, terms, scalars, budget)
        : Diagnose<Residue>(claim, terms, scalars, budget);

    private static Diagnosis Diagnose<T>(
        Claim claim, IReadOnlyList<TermRole> terms, IReadOnlyList<Computation> scalars, Budget budget)
        where T : struct, IScalar<T>
    {
        var mends = new List<Mend>();
        if (Trial.Draws<T>(claim, budget, FirstDraw, 1, remembers: true).FirstOrDefault().World is not { } world)
            return new Diagnosis(mends, () => false);

        var (difference, shares) = (Difference(world, claim, null), new T[terms.Count]);
        T[] values = [.. scalars.Select(scalar => world.Evaluate(scalar, 0).Leading)];
        for (var term = 0; term < terms.Count; term++)
        {
            foreach (var trial in terms[term].Trials ?? [])
            {
                if (Difference(world, claim, new Reweighting(term, trial)).IsZero && !world.IsSpoiled)
                    mends.Add(new Mend(term, trial));
            }

            if (terms[term].Trials is not null)
                continue;

            var rest = Difference(world, claim, new Reweighting(term, Constant.Zero));
            shares[term] = difference - rest;
            if (
                !shares[term].IsZero
                && !rest.IsZero
                && Recognise(term, -rest * shares[term].Inverse(), values) is { } mend)
                mends.Add(mend);
        }

        return new Diagnosis(mends, () => DropsTerms(terms, shares, difference));
    }

    /// <summary>Left minus right as one number, in which each blade has a random weight.</summary>
    private static T Difference<T>(World<T> world, Claim claim, Reweighting? change)
        where T : struct, IScalar<T>
    {
        (world.Reweighting, world.IsSpoiled) = (change, false);
        return Collapse(world.Evaluate(claim.Left, 0, ulong.MaxValue))
            - Collapse(world.Evaluate(claim.Right, 0, ulong.MaxValue));

        T Collapse(Value<T> value)
        {
            var sum = default(T);
            for (var i = 0; i < value.Blades.Length; i++)
                sum += value.Data[i] * T.Positive(world.Random.For("blade").For(value.Blades[i]).Bits);

            return sum;
        }
    }

    private static Mend? Recognise<T>(int term, T factor, T[] scalars)
        where T : struct, IScalar<T>
    {
        if (AsFraction(factor) is { } real)
            return new Mend(term, real);

        if ((factor * T.I).AsSmallInteger() is { } sign and (1 or -1))
            return new Mend(term, new Constant(-sign, 1, isImaginary: true));

        for (var i = 0; i < scalars.Length; i++)
        {
            var (scalar, square) = (scalars[i], scalars[i] * scalars[i]);
            var power = (factor - scalar).IsZero ? 1
                : (factor - square).IsZero ? 2
                : (factor * scalar - T.One).IsZero ? -1
                : (factor * square - T.One).IsZero ? -2
                : 0;
            if (power != 0)
                return new Mend(term, Constant.One, i, power);

            if (Array.FindIndex(scalars, other => (factor * other - scalar).IsZero) is >= 0 and var replaced)
                return new Mend(term, Constant.One, i, 1) { Replaced = replaced };
        }

        return null;
    }

    private static Constant? AsFraction<T>(T number)
        where T : struct, IScalar<T>
    {
        var multiple = number;
        for (var denominator = 1; denominator <= MaxDenominator; denominator++, multiple += number)
        {
            if (multiple.AsSmallInteger() is { } numerator)
                return numerator == 0 ? null : new Constant(numerator, denominator);
        }

        return null;
    }

    private static bool DropsTerms<T>(IReadOnlyList<TermRole> terms, T[] shares, T difference)
        where T : struct, IScalar<T>
    {
        var counted = Enumerable.Range(0, terms.Count).Where(i => !terms[i].IsWholeSide && !shares[i].IsZero).ToList();
        return counted
            .GroupBy(i => (terms[i].IsOnTheRight, terms[i].Sum))
            .Any(sum =>
            {
                // A term that stays on the other side, with another coefficient, was not left out.
                T[] overOthers =
                [
                    .. counted
                        .Where(i => terms[i].IsOnTheRight != sum.Key.IsOnTheRight)
                        .Select(i => shares[i].Inverse()),
                ];
                T[] gone =
                [
                    .. sum.Select(i => shares[i])
                        .Where(share => Array.TrueForAll(overOthers, over => AsFraction(share * over) is null)),
                ];
                return AddUpTo(gone.AsSpan(0, Math.Min(gone.Length, MaxDroppable)), difference, MaxDropped);
            });
    }

    private static bool AddUpTo<T>(ReadOnlySpan<T> shares, T total, int count)
        where T : struct, IScalar<T>
    {
        for (var i = 0; count > 0 && i < shares.Length; i++)
        {
            if ((total - shares[i]).IsZero || AddUpTo(shares[(i + 1)..], total - shares[i], count - 1))
                return true;
        }

        return false;
    }
}
