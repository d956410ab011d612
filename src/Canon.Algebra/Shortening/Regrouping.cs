using Canon.Algebra.Canonical;
using Canon.Algebra.Limits;
using Canon.Algebra.Simplifying;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Shortening;

/// <summary>
/// Finds single terms that stand for several: Dirac matrices in another order and, if the typed sum had them,
/// commutators and brackets on indices. Each comes as a sum that vanishes.
/// </summary>
internal sealed class Regrouping(Simplifier simplifier, BoundSum typed)
{
    // Of more matrices only the reverse order is tried, which is what a contraction around them leaves.
    private const int MaxPermuted = 3;

    private readonly List<bool> _areAnticommutators =
    [
        .. typed.Terms.SelectMany(term => term.Descendants).OfType<CommutatorFactor>()
            .Select(commutator => commutator.IsAnticommutator).Distinct(),
    ];

    private readonly List<(int Sign, HashSet<string> Letters)> _brackets =
    [
        .. typed.Terms.SelectMany(Symmetrization.BracketsOf)
            .Select(bracket => (bracket.Key.Sign, bracket.Select(site => site.Slot.Letter.Name).ToHashSet())),
    ];

    public IEnumerable<NormalSum> RelationsOf(NormalForm.Nonzero form) =>
        form.Encoding.Term is { } term && term.Mobility.IsKnown() && SymmetrizerMarks.Of(term) is null
            ? [.. Reorderings(term), .. Commutators(term), .. Symmetrizations(form)]
            : [];

    private IEnumerable<NormalSum> Reorderings(BoundTerm term)
    {
        foreach (var algebra in simplifier.DiracAlgebras.Where(algebra => algebra.Sorts))
        {
            var places = Enumerable.Range(0, term.Factors.Length).Where(i => algebra.IsGamma(term.Factors[i])).ToList();
            IEnumerable<IEnumerable<int>> orders = places.Count <= MaxPermuted
                ? TermCount.Orders(places.Count).Skip(1).Select(order => order.Images.Select(image => places[image]))
                : [Enumerable.Reverse(places)];
            foreach (var order in orders)
            {
                var other = places.Zip(order)
                    .Aggregate(term, (soFar, move) => soFar.With(move.First, term.Factors[move.Second]));
                yield return Difference(other, simplifier.CollectInOrder(BoundSum.Of(other)));
            }
        }
    }

    private IEnumerable<NormalSum> Commutators(BoundTerm term)
    {
        var ordered = term.Factors.Index().Where(one => !one.Item.Mobility.Commutes()).ToList();
        return
            from isAnticommutator in _areAnticommutators
            from pair in ordered.Zip(ordered.Skip(1))
            let left = pair.First
            let right = pair.Second
            where IsMatrix(left.Item) && IsMatrix(right.Item)
            let commutator =
                new CommutatorFactor(BracketFactor.Of(left.Item), BracketFactor.Of(right.Item), isAnticommutator)
            let exchanged = term.With(left.Index, right.Item).With(right.Index, left.Item).Times(commutator.Parity)
            select Difference(
                term with { Factors = term.Factors.SetItem(left.Index, commutator).RemoveAt(right.Index) },
                simplifier.Normalizer.Normalize(new BoundSum([term, exchanged])));

        static bool IsMatrix(BoundFactor factor) =>
            factor.Mobility == Mobility.Noncommuting && factor.Innermost() is TensorFactor or CommutatorFactor;
    }

    private IEnumerable<NormalSum> Symmetrizations(NormalForm.Nonzero form)
    {
        var term = form.Encoding.Term;
        var isPlain = term.Factors.All(factor => factor.Innermost() is TensorFactor { Readings: [] } or PowerFactor);
        foreach (var (sign, letters) in isPlain ? _brackets : [])
        {
            var sites = SlotSite.In(term).Where(site => letters.Contains(site.Slot.Letter.Name)).ToList();
            if (sites.Count != letters.Count || sites.Count < 2 || !sites.TrueForAll(site =>
                    form.Encoding.Census.UseOf(site.Slot.Letter) == IndexUse.Free
                    && site.Slot.Height == sites[0].Slot.Height))
                continue;

            var bracket = new Symmetrizer(sign);
            var other = term.MapSlots(slot =>
                letters.Contains(slot.Letter.Name) ? slot with { Symmetrizer = bracket } : slot);
            yield return Difference(other, simplifier.CollectInOrder(BoundSum.Of(other)));
        }
    }

    private NormalSum Difference(BoundTerm term, NormalSum value) =>
        simplifier.Normalizer.Normalize(BoundSum.Of(term)).Plus(-Rational.One, value);
}
