using System.Collections.Immutable;
using Canon.Core;

namespace Canon.Algebra.Terms;

/// <summary>
/// A product whose scripts have been given their meaning. Numbers stay among the factors until it is flattened.
/// </summary>
internal sealed record BoundTerm(Rational Coefficient, ImmutableArray<BoundFactor> Factors)
{
    public Mobility Mobility => Mobilities.OfProduct(this.WithoutDots().Factors.Select(factor => factor.Mobility));

    public bool IsPlainZero =>
        Coefficient.IsZero || Factors.Any(factor => factor is NumberFactor { Value.IsZero: true });

    /// <summary>Its factors and all that lie within them.</summary>
    public IEnumerable<BoundFactor> Descendants =>
        Factors.Aggregate(new List<BoundFactor>(Factors.Length), static (all, factor) => factor.AddTo(all));

    /// <summary>The number of its factors at any depth.</summary>
    public int Size()
    {
        var size = 0;
        foreach (var factor in Factors)
            size += factor.Size();
        return size;
    }

    public static BoundTerm Of(BoundFactor factor) => new(Rational.One, [factor]);

    public override string ToString() => TermPrinter.Print(this);
}

internal sealed record BoundSum(ImmutableArray<BoundTerm> Terms)
{
    public Mobility Mobility => Mobilities.OfSum(Terms.Select(term => term.Mobility));

    public static BoundSum Of(BoundTerm term) => new([term]);

    public override string ToString() => TermPrinter.Print(this);
}
