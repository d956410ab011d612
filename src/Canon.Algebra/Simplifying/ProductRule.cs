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

        if (derivative.Derivative.Square is var (single, letter))
            return simplifier.Expander.Expand(Twice(single, letter));

        var open = SymmetrizerMarks.SlotsOf(derivative.Operand).Select(slot => slot.Letter.Name).ToHashSet();
        var own = derivative.OwnSlots.Select(slot => slot.Letter.Name).Except(open).ToHashSet();
        var terms = new List<BoundTerm>();
        foreach (var expanded in simplifier.Expander.Expand(derivative.Operand))
        {
            var term = simplifier.Fresh.Avoid(expanded, own);
            if (term.IsPlainProduct() && !SumsOverSubrange(term, open))
                terms.AddRange(Enumerable.Range(0, term.Factors.Length).SelectMany(i => Differentiate(term, i)));
            else
                terms.Add(term with { Factors = [Of(Factors.Bracket(term with { Coefficient = Rational.One }))] });

            TermCount.Check(terms.Count);
        }

        if (terms.Count == 0)
            simplifier.Log?.Add(null);

        return terms;
    }

    /// <summary>Writes <c>\Box \phi</c> as <c>\nabla^a \nabla_a \phi</c>, with a letter that is closed in it.</summary>
    private BoundFactor Twice(DerivativeDeclaration single, Letter like)
    {
        var dummy = simplifier.Fresh.Take(like, Factors.Letters([derivative]));
        var inner = new DerivativeFactor(single, new BoundSlot(dummy, Height.Lower), derivative.Operand);
        return new DerivativeFactor(single, new BoundSlot(dummy, Height.Upper), inner);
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

        var inner = ChainRule.Apply(derivative, factor, simplifier.Rules) ?? Vary(factor) ?? InverseMetricRule(factor);
        return inner is not null
            ? simplifier.Expander.Expand(term.With(position, Factors.Bracket(inner)))
            : [term.With(position, Of(factor))];
    }

    private bool Passes(BoundFactor factor) => Invariants.KindOf(factor) switch
    {
        Invariant.None => PassesDiracMatrix(factor),
        Invariant.Kronecker => true,
        _ => Invariants.SetOf(factor) is var set && SlotSite.PassesMetric(derivative, set)
            && (set.IsFlat || factor.OwnSlots.All(slot => slot.Letter.CanPair)),
    };

    /// <summary>Those of a flat set are constant.</summary>
    private bool PassesDiracMatrix(BoundFactor factor) =>
        derivative.Derivative is { Kind: DerivativeKind.Partial } or { IsVariation: true }
        && simplifier.DiracAlgebras.Any(algebra =>
            algebra is { Set.IsFlat: true, Sign: not 0 } && algebra.Gamma.Has(Traits.Dirac) && algebra.Holds(factor));

    private BoundTerm[]? Vary(BoundFactor factor) =>
        derivative is { Derivative.IsVariation: true, Index: null } && simplifier.KnowsStandardObjects
            ? new Variations(simplifier, derivative.Derivative, factor).Apply()
            : null;

    private BoundTerm[]? InverseMetricRule(BoundFactor factor)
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
        var (left, right) = (new BoundSlot(first, Height.Upper), new BoundSlot(second, Height.Upper));
        var lowered = Invariants.Between(set, new(first, Height.Lower), new(second, Height.Lower));
        BoundFactor[] inverses = [Invariants.Between(set, slots[0], left), Invariants.Between(set, slots[1], right)];
        return [new BoundTerm(-1, [.. inverses, Of(lowered)])];
    }
}
