using Canon.Algebra.Limits;
using Canon.Algebra.Symbols;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Simplifying;

/// <summary>Takes one derivative into the sums, products and powers of its operand.</summary>
internal sealed class ProductRule(Simplifier simplifier, DerivativeFactor derivative)
{
    private Invariants Invariants => simplifier.Theory.Invariants;

    public List<BoundTerm> Apply()
    {
        if (SymmetrizerMarks.IsSymmetrized(derivative) || Operators.IsOperator(derivative.Operand))
            return [BoundTerm.Of(derivative)];

        var open = SymmetrizerMarks.SlotsOf(derivative.Operand).Select(slot => slot.Letter.Name).ToHashSet();
        var own = derivative.OwnSlots.Select(slot => slot.Letter.Name).Except(open).ToHashSet();
        var terms = new List<BoundTerm>();
        foreach (
            var term in simplifier.Expander.Expand(derivative.Operand).Select(term => simplifier.Fresh.Avoid(term, own))
        )
        {
            terms.AddRange(
                term.IsPlainProduct() && !SumsOverSubrange(term, open)
                    ? Enumerable.Range(0, term.Factors.Length).SelectMany(position => Differentiate(term, position))
                    : [new BoundTerm(term.Coefficient, [Of(Factors.Bracket(term with { Coefficient = Rational.One }))])]
            );
            TermCount.Check(terms.Count);
        }

        if (terms.Count == 0)
            simplifier.Log?.Add(null);

        return terms;
    }

    private DerivativeFactor Of(BoundFactor operand) => new(derivative.Derivative, derivative.Index, operand);

    /// <summary>
    /// A sum over a subrange is no contraction of tensors, so the connection terms of its factors would not cancel.
    /// </summary>
    private bool SumsOverSubrange(BoundTerm term, HashSet<string> open) =>
        derivative.Derivative.Kind == DerivativeKind.Covariant
        && IndexCensus.Of(term, simplifier.Rules)
            .Dummies.Any(dummy =>
                dummy.Set.Declaration?.Parent is not null
                && !open.Contains(dummy.Name)
                && (dummy.Set.Metric == Metric.None || dummy.Set.Name != derivative.Index?.Letter.Set.Name));

    private List<BoundTerm> Differentiate(BoundTerm term, int position)
    {
        var factor = term.Factors[position];
        simplifier.Budget.Spend(term.Factors.Length);
        if (factor.Mobility == Mobility.Constant || Passes(factor))
            return [];

        return (ChainRule(factor) ?? InverseMetricRule(factor)) is { } inner
            ? simplifier.Expander.Expand(term.With(position, Factors.Bracket(inner)))
            : [term.With(position, Of(factor))];
    }

    private bool Passes(BoundFactor factor) => Invariants.KindOf(factor) switch
    {
        Invariant.None => false,
        Invariant.Kronecker => true,
        _ => Invariants.SetOf(factor) is var set && SlotSite.PassesMetric(derivative, set)
            && (set.IsFlat || factor.OwnSlots.All(slot => slot.Letter.CanPair)),
    };

    private BoundTerm? ChainRule(BoundFactor factor) =>
        factor is PowerFactor power && power.Base.Mobility.Commutes() && Powers.IsClosed(power.Base, simplifier.Rules)
            ? new BoundTerm(
                power.Exponent,
                power.Exponent == 1
                    ? [Of(power.Base)]
                    : [new PowerFactor(power.Base, power.Exponent - 1), Of(power.Base)])
            : null;

    private BoundTerm? InverseMetricRule(BoundFactor factor)
    {
        if (!simplifier.KeepsIndicesLower || Invariants.KindOf(factor) != Invariant.Metric
            || !factor.OwnSlots.All(slot => slot is { Height: Height.Upper, Letter.CanPair: true }))
        {
            return null;
        }

        var (set, slots, taken) = (Invariants.SetOf(factor), factor.OwnSlots, Factors.Letters([Of(factor)]));
        var (first, second) = (
            simplifier.Fresh.Take(slots[0].Letter, taken),
            simplifier.Fresh.Take(slots[0].Letter, taken));
        return new BoundTerm(
            -1,
            [
                Invariants.Between(set, slots[0], new(first, Height.Upper)),
                Invariants.Between(set, slots[1], new(second, Height.Upper)),
                Of(Invariants.Between(set, new(first, Height.Lower), new(second, Height.Lower))),
            ]);
    }
}
