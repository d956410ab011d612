using System.Collections.Immutable;
using Canon.Algebra.Canonical;
using Canon.Algebra.Symbols;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Simplifying;

/// <summary>
/// One of the heaviest terms of an identity, with its indices in one of the orders that its slot symmetries allow.
/// </summary>
/// <param name="Identity">The statement.</param>
/// <param name="Term">Tensors, perhaps under derivatives.</param>
/// <param name="Free">The term's free indices, in the order that the template takes them.</param>
/// <param name="Template">The sum that vanishes.</param>
internal sealed record IdentityPattern(
    Identity Identity, BoundTerm Term, ImmutableArray<BoundSlot> Free, SumTemplate Template)
{
    /// <summary>
    /// The patterns of an identity. Of those that would always give the same relation, only one is listed.
    /// </summary>
    public static IEnumerable<IdentityPattern> Of(Identity identity, BoundSum sum, Simplifier simplifier)
    {
        var (theory, normalizer) = (simplifier.Theory, simplifier.Normalizer);
        var terms = simplifier.Collect(sum).AsGiven().Terms.ToList();
        var heaviest = terms.Select(term => Weight.Of(term, theory.Invariants)).DefaultIfEmpty().Max();
        var seen = new HashSet<string>();
        foreach (var term in terms.Where(term => Weight.Of(term, theory.Invariants) == heaviest && CanBeFound(term)))
        {
            foreach (var variant in Variants(term, 0, normalizer))
            {
                ImmutableArray<BoundSlot> free = [.. IndexCensus.Of(variant, LetterRules.None).Free];
                if (
                    seen.Add(KeyOf(variant, free, terms, normalizer))
                    && SumTemplate.Of(theory, terms, free) is { } template)
                    yield return new IdentityPattern(identity, variant, free, template);
            }
        }
    }

    /// <summary>False if the identity cannot apply to the term, even once that is multiplied out.</summary>
    public bool MayApply(BoundTerm term) =>
        Term.Factors.All(wanted =>
            term.Descendants.Any(factor => PatternSearch.IsSameTensor(factor, wanted.Innermost()))
            && wanted
                .Row()
                .TrueForAll(own =>
                    term.Descendants.Any(factor => (factor as DerivativeFactor)?.Derivative == own.Derivative)));

    private static bool CanBeFound(BoundTerm term) =>
        term.Factors.Length > 0
        && term.Factors.All(factor => factor.Innermost() is TensorFactor && !SymmetrizerMarks.IsSymmetrized(factor));

    private static IEnumerable<BoundTerm> Variants(BoundTerm term, int position, Normalizer normalizer)
    {
        if (position == term.Factors.Length)
            return [term];

        var (factor, shape) = (term.Factors[position], normalizer.ShapeOf(term.Factors[position]));
        return Subgroups.Sample(shape.Symmetry).Select(Permuted).Prepend(factor)
            .SelectMany(permuted => Variants(term.With(position, permuted), position + 1, normalizer));

        BoundFactor Permuted(SignedPermutation order)
        {
            var next = 0;
            return factor.MapSlots(slot => slot.Holding(shape.Slots[order.Images[next++]].Slot));
        }
    }

    /// <summary>The variant and the identity, up to a number, with the free indices named after their places.</summary>
    private static string KeyOf(
        BoundTerm variant,
        ImmutableArray<BoundSlot> free,
        List<BoundTerm> terms,
        Normalizer normalizer)
    {
        var map = free.Index()
            .ToDictionary(
                slot => slot.Item.Letter.Name,
                slot => new Replacement(new Letter($"#{slot.Index}", LetterRole.Index, slot.Item.Letter.Set)));
        var sum = NormalSum
            .Collect(terms.Select(term => normalizer.Normalize(normalizer.Substitution.Replace(term, map))))
            .Terms;
        var relation = sum.Select(term => $"{term.Coefficient / sum[0].Coefficient} {term.Form.Key}");
        return $"{normalizer.Substitution.Replace(variant with { Coefficient = Rational.One }, map)}: {string.Join(" + ", relation)}";
    }
}
