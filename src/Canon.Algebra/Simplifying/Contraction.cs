using Canon.Algebra.Limits;
using Canon.Algebra.Symbols;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Simplifying;

/// <summary>Contracts the metrics and deltas of a term, wherever the pair could exchange heights.</summary>
/// <param name="theory">The declarations.</param>
/// <param name="rules">What the formula says about its letters.</param>
/// <param name="keepsPartialsLower">Never raises the index of a partial derivative that acts on another.</param>
internal sealed class Contraction(Theory theory, LetterRules rules, bool keepsPartialsLower)
{
    private const int StepsForFactor = 10;

    private readonly Invariants _invariants = theory.Invariants;
    private readonly Substitution _substitution = new(theory.Declarations, rules);

    /// <summary>Other factors may follow the terms.</summary>
    public bool IsInBracket { get; init; }

    public BoundTerm Contract(BoundTerm term, Budget budget)
    {
        IndexCensus? census = null;
        while (ContractOne(term, ref census) is { } contracted)
        {
            budget.Spend(StepsForFactor * term.Factors.Length);
            term = contracted;
        }

        return term;
    }

    /// <summary>
    /// The term with a trace of the identity as the dimension, or a component of it as 0 or 1; null if it has neither.
    /// </summary>
    public BoundTerm? Evaluate(BoundTerm term)
    {
        for (var i = 0; i < term.Factors.Length; i++)
        {
            if (_invariants.KindOf(term.Factors[i]) != Invariant.Kronecker || !term.MayBecomeConstant(i, IsInBracket))
                continue;

            var (first, second) = (term.Factors[i].OwnSlots[0].Letter, term.Factors[i].OwnSlots[1].Letter);

            // Two names, or a name and a digit, may be spellings of one component.
            if (first.Role == LetterRole.Component
                && (first.Name == second.Name || (IsDigit(first) && IsDigit(second))))
                return term.With(i, new NumberFactor(first.Name == second.Name ? 1 : 0));

            if (first.Name == second.Name && IndexCensus.Of(term, rules).UseOf(first) == IndexUse.Dummy
                && theory.Statements.DimensionOf(first.Set) is { } dimension)
            {
                return term.With(i, dimension);
            }
        }

        return null;
    }

    /// <param name="term">The term.</param>
    /// <param name="census">That of the term, if it is known. It mostly holds for the result too.</param>
    private BoundTerm? ContractOne(BoundTerm term, ref IndexCensus? census)
    {
        for (var i = 0; i < term.Factors.Length; i++)
        {
            var kind = _invariants.KindOf(term.Factors[i]);
            if (kind is not (Invariant.Kronecker or Invariant.Metric))
                continue;

            var (metric, set) = ((TensorFactor)term.Factors[i], _invariants.SetOf(term.Factors[i]));
            if (_invariants.Between(set, metric.Slots[0], metric.Slots[1]) is var usual
                && usual.Declaration != metric.Declaration)
                return term.With(i, usual);

            if (!term.MayBecomeConstant(i, IsInBracket) || metric.Slots[0].Letter.Name == metric.Slots[1].Letter.Name)
                continue;

            census ??= IndexCensus.Of(term, rules);
            foreach (var end in (ReadOnlySpan<int>)[1, 0])
            {
                var (dummy, survivor) = (metric.Slots[end].Letter, metric.Slots[1 - end]);
                if (census.UseOf(dummy) != IndexUse.Dummy)
                    continue;

                var site = SlotSite.Of(dummy, term, except: i);
                if (Absorb(term, i, kind, site, dummy, survivor) is not { } contracted)
                    continue;

                var keepsHeight = kind == Invariant.Metric || set.IsEuclidean || site?.Slot.Height == survivor.Height;
                census = site is not null && keepsHeight ? census : null;
                return contracted;
            }
        }

        return null;
    }

    private BoundTerm? Absorb(
        BoundTerm term, int metric, Invariant kind, SlotSite? otherEnd, Letter dummy, BoundSlot survivor)
    {
        if (otherEnd is not { } site)
        {
            // The other end lies in a bracket that could not be opened.
            var map = new Dictionary<string, Replacement> { [dummy.Name] = new(survivor.Letter) };
            return kind == Invariant.Kronecker && survivor.Letter.CanPair
                ? _substitution.Replace(Without(term, metric), map)
                : null;
        }

        if (kind == Invariant.Metric && !keepsPartialsLower)
            (term, site) = Outermost(term, site);

        var height = kind == Invariant.Kronecker ? site.Slot.Height : survivor.Height;
        var mayMove =
            kind == Invariant.Kronecker
            || (site.IsMovable
                && (dummy.Set.IsFlat || (term.ShareOperators(metric, site.Factor) && !StaysLower(site, height))));
        return mayMove && site.Takes(survivor.Letter, height, theory.Declarations)
            ? Without(site.Put(term, survivor.Letter, height), metric)
            : null;
    }

    /// <summary>Brings a partial derivative out past the others, all of which must be lower.</summary>
    private static (BoundTerm Term, SlotSite Site) Outermost(BoundTerm term, SlotSite site)
    {
        var outer = term.Factors[site.Factor].Row().Take(site.Depth).ToList();
        if (site.Owner is not DerivativeFactor { Derivative.Kind: DerivativeKind.Partial } own
            || !outer
                .Append(own)
                .All(one =>
                    one.Derivative == own.Derivative && one.Index is { Height: Height.Lower, Symmetrizer: null }))
        {
            return (term, site);
        }

        var moved = term.With(site.Factor, own.Operand.Under([own, .. outer]));
        return (moved, SlotSite.In(moved, site.Factor).First());
    }

    private bool StaysLower(SlotSite site, Height height) =>
        keepsPartialsLower
        && height == Height.Upper
        && site.Owner is DerivativeFactor { Derivative.Kind: DerivativeKind.Partial } outer
        && outer.Operand is DerivativeFactor { Derivative.Kind: DerivativeKind.Partial };

    private static bool IsDigit(Letter letter) => char.IsAsciiDigit(letter.Name[0]);

    private static BoundTerm Without(BoundTerm term, int position) =>
        term with { Factors = term.Factors.RemoveAt(position) };
}
