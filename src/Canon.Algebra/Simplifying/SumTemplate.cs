using System.Collections.Immutable;
using Canon.Algebra.Symbols;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Simplifying;

/// <summary>
/// The expansion of a definition, or the vanishing sum of an identity, ready to take other free indices.
/// </summary>
internal sealed class SumTemplate
{
    private readonly Theory _theory;
    private readonly List<BoundTerm> _terms;
    private readonly ImmutableArray<BoundSlot> _free;

    // For each free index, where it stands in each term. A site is missing if it lies in a bracket.
    private readonly List<(BoundTerm Term, SlotSite Site)>[] _sites;

    private SumTemplate(Theory theory, List<BoundTerm> terms, ImmutableArray<BoundSlot> free)
    {
        (_theory, _terms, _free) = (theory, terms, free);
        _sites =
        [
            .. free.Select(slot =>
                terms.ConvertAll(term => (term, SlotSite.In(term).FirstOrDefault(site => site.Holds(slot.Letter))))),
        ];
    }

    /// <summary>
    /// It only permutes the slots of one tensor, so that heights go with their letters even where no metric is known.
    /// </summary>
    private bool IsPermutation =>
        _terms.Count > 1
        && _terms.TrueForAll(term =>
            term.Factors is [TensorFactor tensor]
            && tensor.Slots.Length == _free.Length
            && tensor.Head == (_terms[0].Factors[0] as TensorFactor)?.Head);

    /// <returns>Null unless each term has just these free indices.</returns>
    public static SumTemplate? Of(Theory theory, List<BoundTerm> terms, ImmutableArray<BoundSlot> free)
    {
        var names = free.Select(slot => slot.Letter.Name).ToHashSet();
        return terms.TrueForAll(term =>
            names.SetEquals(IndexCensus.Of(term, LetterRules.None).Free.Select(slot => slot.Letter.Name)))
            ? new SumTemplate(theory, terms, free)
            : null;
    }

    public bool HasHeightsOf(IEnumerable<BoundSlot> indices) =>
        _free.Zip(indices).All(pair => pair.First.Height == pair.Second.Height || pair.First.Letter.Set.IsEuclidean);

    /// <summary>
    /// The sum in a bracket with other free indices, after a metric for each whose height cannot simply be changed.
    /// </summary>
    /// <returns>
    /// Null if the statement says nothing about these indices, or if no metric is declared to write it with.
    /// </returns>
    public BoundTerm? With(IReadOnlyList<BoundSlot> indices, FreshLetters fresh)
    {
        var incoming = indices.Select(index => index.Letter.Name).ToHashSet();
        var (map, metrics) = (new Dictionary<string, Replacement>(), new List<BoundFactor>());
        for (var i = 0; i < _free.Length; i++)
        {
            var (own, index, set) = (_free[i], indices[i], _free[i].Letter.Set);
            if (!Covers(set, index.Letter))
                return null;

            if (set.IsEuclidean || own.Height == index.Height || IsMovable(i))
            {
                Height? height = !set.IsEuclidean ? index.Height : index.Letter.CanPair ? null : Height.Lower;
                if (!_sites[i].TrueForAll(place => Takes(place.Site, set, index.Letter, height ?? own.Height)))
                    return null;

                map[own.Letter.Name] = new Replacement(index.Letter, height);
            }
            else if (set is { Metric: Metric.Symmetric, MetricTensor: not null }
                && Invariants.IsIndexOf(index.Letter, set))
            {
                var dummy = fresh.Take(index.Letter, incoming);
                metrics.Add(_theory.Invariants.Between(set, index, new BoundSlot(dummy, index.Height)));
                map[own.Letter.Name] = new Replacement(dummy);
            }
            else
            {
                return null;
            }
        }

        var substitution = new Substitution(_theory.Declarations, LetterRules.None);
        var terms = _terms.Select(term => substitution.ReplaceFree(fresh.Avoid(term, incoming, LetterRules.None), map));
        return new BoundTerm(Rational.One, [.. metrics, Factors.Bracket(terms)]);
    }

    private bool Covers(LetterSet set, Letter letter) =>
        set.IsImplicit
        || (letter.Role == LetterRole.Component && !IsAboveDimension(letter, set))
        || _theory.Declarations.StepsUp(letter.Set, set.Name) is not null;

    private static bool IsAboveDimension(Letter letter, LetterSet set) =>
        letter.Name is [>= '0' and <= '9' and var digit] && digit - '0' > set.Declaration?.Dimension?.Number;

    private bool Takes(SlotSite site, LetterSet set, Letter letter, Height height) =>
        site.Owner is null ? Invariants.IsIndexOf(letter, set) : site.Takes(letter, height, _theory.Declarations);

    private bool IsMovable(int index)
    {
        var set = _free[index].Letter.Set;
        return (set.Metric != Metric.None || (set.IsImplicit && IsPermutation))
            && _sites[index]
                .TrueForAll(place =>
                    place.Site.IsMovable && (set.IsFlat || place.Term.IsOutsideOperators(place.Site.Factor)));
    }
}
