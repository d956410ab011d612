using Canon.Algebra.Evaluation.Numbers;
using Canon.Algebra.Evaluation.Values;

namespace Canon.Algebra.Evaluation.Models;

/// <summary>Terms with the same free letters. <see cref="Constant.Zero"/> may stand among them.</summary>
internal sealed class SumOf : Computation
{
    // In floating point, a term that is this much smaller than another would not be missed.
    private const double LeastShare = 1e-8;

    public SumOf(params Computation[] terms)
        : base(Array.Find(terms, term => term.Free.Length > 0)?.Free ?? [], terms)
    {
        (Slots, OddFactors) = (0, 0);
        foreach (var term in terms)
            (Slots, OddFactors) = (Math.Max(Slots, term.Slots), Math.Max(OddFactors, term.OddFactors));
    }

    public static SumOf Difference(Computation left, Computation right) =>
        new(left, new ProductOf(Constant.MinusOne, right));

    public override Value<T> Compute<T>(World<T> world, int order, ulong probed)
    {
        var (sum, least, most) = (Value<T>.Zero, double.MaxValue, 0.0);
        var isOwn = false;
        foreach (var term in Parts)
        {
            var value = world.Evaluate(term, order, probed);
            if (T.Pi.Error > 0 && value.Largest is >= 0 and var place)
                (least, most) = (Math.Min(least, value.Data[place].Size), Math.Max(most, value.Data[place].Size));

            sum = sum.Blades.Length == 0 ? value : world.ValueAlgebra.AddTo(sum, ref isOwn, value, T.One, order);
        }

        world.IsSpoiled |= least < LeastShare * most;
        return sum;
    }
}

/// <summary>A term that the search for slips may multiply by a factor.</summary>
internal sealed class NumberedTerm : Computation
{
    public const int MaxCount = 64;

    private readonly int _number;

    public NumberedTerm(int number, Computation term)
        : base(term.Free, term) => (_number, Terms) = (number, term.Terms | 1UL << number);

    public override Value<T> Compute<T>(World<T> world, int order, ulong probed)
    {
        var value = world.Evaluate(Parts[0], order, probed);
        return world.Reweighting is { } change && change.Term == _number
            ? world.ValueAlgebra.Multiply(world.Evaluate(change.Factor, order), value, order)
            : value;
    }
}
