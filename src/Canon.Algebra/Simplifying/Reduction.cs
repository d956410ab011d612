using Canon.Algebra.Canonical;
using Canon.Algebra.Limits;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Simplifying;

/// <summary>Reduces sums modulo the cyclic identity, the declared ones and the laws of standard objects.</summary>
/// <remarks>
/// It gathers every relation that holds a monomial of the sum, then those of the monomials that these bring in, and so
/// on. That closure is the same from whichever of its monomials it starts, so a monomial reduces alike alone and in any
/// sum.
/// </remarks>
internal sealed class Reduction
{
    private const int StepsForMultiplication = 6;

    private readonly Simplifier _simplifier;
    private readonly IReadOnlyList<IdentityPattern> _patterns;
    private readonly List<IRelationSource> _sources;
    private readonly bool _sortsDerivatives;
    private readonly LinearRelations _relations;
    private readonly Dictionary<Monomial, (NormalForm.Nonzero Form, (int, (int, int)) Weight)> _seen = [];
    private readonly Queue<NormalForm.Nonzero> _pending = [];
    private readonly WorkForecast _forecast = new();

    public Reduction(Simplifier simplifier, IReadOnlyList<IdentityPattern> patterns, params IRelationSource[] others)
    {
        (_simplifier, _patterns, _sources) = (simplifier, patterns, [.. SourcesOf(simplifier), .. others]);
        _sortsDerivatives = _sources.Exists(source => source is RicciIdentity);
        _relations = new LinearRelations(Comparer<Monomial>.Create((left, right) =>
            _seen[left].Weight.CompareTo(_seen[right].Weight) is not 0 and var order ? order : left.CompareTo(right)));
    }

    /// <summary>False if no identity can apply to the term, or to any part of it.</summary>
    public static bool MayApply(BoundTerm term, IReadOnlyList<IdentityPattern> patterns) =>
        term.Descendants.Any(HasCyclicIdentity) || patterns.Any(pattern => pattern.MayApply(term));

    public static bool HasCyclicIdentity(BoundFactor factor) =>
        factor is TensorFactor { Declaration.RiemannSlots.IsEmpty: false, IsFamilyMember: false };

    public NormalSum Reduce(NormalSum sum)
    {
        var terms = sum.Terms.Select(term => term.Form.Encoding.Term);
        if (!terms.Any(term => MayApply(term, _patterns) || _sources.Exists(source => source.MayApply(term))))
            return sum;

        // The sum's own monomials need have nothing in common, so they stay out of the forecast.
        var monomials = Note(sum, isRelation: false);
        while (_pending.TryDequeue(out var form))
            AddRelationsOf(form);

        return NormalSum.Of(
            _relations.Reduce(monomials).ToSortedTerms().Select(term => (term.Coefficient, _seen[term.Monomial].Form)));
    }

    /// <summary>The vanishing sums in which a monomial occurs.</summary>
    public IEnumerable<NormalSum> RelationsOf(NormalForm.Nonzero form)
    {
        var term = form.Encoding.Term;
        var cyclic = _simplifier.Theory.CyclicRelations.Get(form, _simplifier, () =>
            [
                .. Rotations(term)
                    .Select(others => NormalSum.Collect(others.SelectMany(_simplifier.FormsOf).Prepend(form))),
            ]);
        var declared = _patterns
            .Select(pattern => new PatternSearch(pattern, pattern.Prepare(term), _simplifier.Fresh, _simplifier.Budget))
            .SelectMany(search => search.Zeros())
            .Select(zero => _simplifier.CollectInOrder(BoundSum.Of(zero)));
        return cyclic.Concat(declared).Where(relation => relation.Terms.Any(one => one.Form.Key.Equals(form.Key)))
            .Concat(_sources.Where(source => source.MayApply(term)).SelectMany(source => source.RelationsOf(form)));
    }

    private static IEnumerable<IRelationSource> SourcesOf(Simplifier simplifier)
    {
        if (!simplifier.KnowsStandardObjects)
            yield break;

        yield return new TraceCycles(simplifier);
        yield return new DimensionIdentities(simplifier, DimensionIdentities.IsCurvatureScalar);
        foreach (var algebra in simplifier.DiracAlgebras.Where(algebra => algebra.Sorts))
            yield return new DiracExchanges(simplifier, algebra);

        var sign = simplifier.Theory.SignOf("riemann");
        foreach (var space in sign == 0 ? [] : simplifier.Theory.CurvedSpaces)
            yield return new RicciIdentity(simplifier, space, sign);
    }

    /// <summary>The term with the last three of four slots rotated once, and twice.</summary>
    private static IEnumerable<BoundTerm[]> Rotations(BoundTerm term)
    {
        for (var position = 0; position < term.Factors.Length; position++)
        {
            var factor = term.Factors[position];
            if (factor.Innermost() is not TensorFactor { Readings: [] } tensor
                || !HasCyclicIdentity(tensor)
                || term.IsBesideInfix(position))
                continue;

            foreach (var group in tensor.Declaration!.RiemannSlots)
            {
                var slots = group.Select(slot => tensor.Slots[slot]).ToList();
                if (slots.TrueForAll(slot =>
                        slot.Symmetrizer is null && (!tensor.IsFixed || slot.Height == slots[0].Height)))
                    yield return [Rotated(1), Rotated(2)];

                BoundTerm Rotated(int steps)
                {
                    var rotated = tensor.Slots.ToBuilder();
                    for (var i = 0; i < 3; i++)
                        rotated[group[1 + i]] = slots[1 + i].Holding(slots[1 + ((i + steps) % 3)]);

                    return term.With(position, tensor.WithSlots(rotated.ToImmutable()).Under(factor.Row()));
                }
            }
        }
    }

    private void AddRelationsOf(NormalForm.Nonzero form)
    {
        var (budget, left, eliminating) = (_simplifier.Budget, _simplifier.Budget.Left, 0L);
        foreach (var relation in RelationsOf(form))
        {
            var before = _relations.Steps;
            _relations.Add(Note(relation, isRelation: true));
            var steps = StepsForMultiplication * (_relations.Steps - before);
            budget.Spend(steps);
            eliminating += steps;
        }

        // Finding relations costs about the same for kindred monomials. Eliminating does not.
        _forecast.Finish(form.Key, left - budget.Left - eliminating);
        budget.Expect(_forecast.Steps);
    }

    private MonomialSum Note(NormalSum sum, bool isRelation)
    {
        var monomials = new MonomialSum();
        foreach (var (coefficient, form) in sum.Terms)
        {
            monomials.Add(coefficient, form.Key);
            if (_seen.ContainsKey(form.Key))
                continue;

            // Curvature has more slots than the two derivatives that it replaces.
            var term = form.Encoding.Term;
            var derivatives = _sortsDerivatives ? term.Factors.Sum(factor => factor.Row().Count) : 0;
            _seen[form.Key] = (form, (derivatives, Weight.Of(term, _simplifier.Theory.Invariants)));
            _pending.Enqueue(form);
            if (isRelation)
                _forecast.Add(form.Key);
        }

        return monomials;
    }
}
