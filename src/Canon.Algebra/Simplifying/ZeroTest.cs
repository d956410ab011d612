using Canon.Algebra.Canonical;
using Canon.Algebra.Limits;
using Canon.Algebra.Symbols;
using Canon.Algebra.Terms;

namespace Canon.Algebra.Simplifying;

/// <summary>
/// Finds that a reduced sum is zero after all, by changes that would make any other sum harder to read.
/// </summary>
internal sealed class ZeroTest(Simplifier simplifier)
{
    public const int MaxTermsForDimension = 120;

    private const int MaxChanges = 12;

    public bool Vanishes(NormalSum sum) => Vanishes(sum, MaxChanges);

    /// <summary>True if it follows from the identities special to a dimension that hold one of its own terms.</summary>
    public bool VanishesInItsDimension(NormalSum sum)
    {
        var own = sum.Terms.Select(term => term.Form.Encoding.Term).ToHashSet(ReferenceEqualityComparer.Instance);
        var identities = new DimensionIdentities(simplifier, own.Contains);
        return sum.Terms.Any(term => identities.MayApply(term.Form.Encoding.Term))
            && new Reduction(simplifier, simplifier.Patterns, identities).Reduce(sum).Terms.Count == 0;
    }

    private bool Vanishes(BoundSum sum, int changes) =>
        Vanishes(simplifier.CollectCoefficients(simplifier.Reduce(simplifier.CollectInOrder(sum))), changes - 1);

    private bool Vanishes(NormalSum sum, int changes)
    {
        if (sum.Terms.Count == 0 || changes == 0)
            return sum.Terms.Count == 0;

        var given = sum.AsGiven();
        if (StackedReadings.Of(given).ToList() is [_, ..] readings)
            return readings.TrueForAll(reading => Vanishes(reading, changes));

        if (sum.Terms.Count == 1)
            return false;

        var factors = given.Terms.SelectMany(term => term.Factors).ToList();
        if (factors.Exists(factor => factor is PowerFactor)
            && new Powers(simplifier).ClearDenominator(sum) is { } cleared)
            return Vanishes(cleared, changes);

        if (factors.Exists(factor => AsPartial(factor) is not null))
            return Vanishes(new BoundSum([.. given.Terms.Select(WithPartials)]), changes);

        if (!factors.Exists(IndexLowering.HidesMetric))
            return false;

        var lower = new Simplifier(simplifier.Theory, simplifier.Rules, simplifier.Budget)
        {
            KeepsIndicesLower = true,
            IgnoresIdentities = simplifier.IgnoresIdentities,
        };
        var lowered = given.Terms.Select(new IndexLowering(simplifier.Theory.Invariants, simplifier.Fresh).Lower);
        return lower.CollectCoefficients(lower.Reduce(lower.Collect(new BoundSum([.. lowered])))).Terms.Count == 0;
    }

    private BoundTerm WithPartials(BoundTerm term) =>
        term with { Factors = [.. term.Factors.Select(factor => AsPartial(factor) ?? factor)] };

    /// <summary>The covariant derivative of a scalar as a partial one; null for any other factor.</summary>
    private DerivativeFactor? AsPartial(BoundFactor factor) =>
        factor is DerivativeFactor { Derivative.Kind: DerivativeKind.Covariant, Operand: TensorFactor scalar } nabla
        && DerivativeShape.IsScalar(scalar, simplifier.Rules)
        && simplifier.Theory.Declarations.DerivativeFor(",") is { } partial
            ? nabla with { Derivative = partial }
            : null;
}
