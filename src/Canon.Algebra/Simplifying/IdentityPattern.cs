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
    private const int MaxCopies = 8;

    /// <summary>
    /// The patterns of an identity. Of those that would always give the same relation, only one is listed.
    /// </summary>
    public static IEnumerable<IdentityPattern> Of(Identity identity, BoundSum sum, Simplifier simplifier)
    {
        var (theory, normalizer) = (simplifier.Theory, simplifier.Normalizer);
        var terms = simplifier.Collect(sum).AsGiven().Terms.Select(term => Unfolded(term, MaxCopies, _ => true))
            .ToList();
        var heaviest = terms.Select(term => Weight.Of(term, theory.Invariants)).DefaultIfEmpty().Max();
        var seen = new HashSet<string>();
        foreach (var term in terms.Where(term => Weight.Of(term, theory.Invariants) == heaviest && CanBeFound(term)))
        {
            foreach (var variant in Variants(term, 0, normalizer))
            {
                ImmutableArray<BoundSlot> free = [.. IndexCensus.Of(variant, LetterRules.None).Free];
                if (seen.Add(KeyOf(variant, free, terms, normalizer))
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

    /// <summary>A term with as many copies taken out of its powers as the pattern could match.</summary>
    public BoundTerm Prepare(BoundTerm term) => term.Factors.Any(factor => factor is PowerFactor)
        ? Unfolded(term, Term.Factors.Length, basis => Term.Factors.Any(own => PatternSearch.IsSameTensor(basis, own)))
        : term;

    /// <summary>Writes <c>\phi^3</c> as <c>\phi \phi \phi</c> or, with at most one copy, <c>\phi \phi^2</c>.</summary>
    private static BoundTerm Unfolded(BoundTerm term, int most, Func<BoundFactor, bool> isWanted)
    {
        return term with { Factors = [.. term.Factors.SelectMany(Copies)] };

        IEnumerable<BoundFactor> Copies(BoundFactor factor)
        {
            if (factor is not PowerFactor { Exponent: { IsInteger: true, Sign: > 0 }, Base: not BracketFactor } power
                || !isWanted(power.Base))
                return [factor];

            return power.Exponent <= most + 1
                ? Enumerable.Repeat(power.Base, (int)power.Exponent.Numerator)
                : Enumerable.Repeat(power.Base, most).Append(power with { Exponent = power.Exponent - most });
        }
    }

    private static bool CanBeFound(BoundTerm term) =>
        term.Factors.Length > 0
        && term.Factors.All(factor => !SymmetrizerMarks.IsSymmetrized(factor)
            && (factor.Innermost() is TensorFactor || IsPlainScalar(factor.Innermost())));

    private static bool IsPlainScalar(BoundFactor factor) =>
        factor.Mobility != Mobility.Infix && factor.AndDescendants().All(inner => inner.OwnSlots.IsEmpty);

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
        var named = normalizer.Substitution.Replace(variant with { Coefficient = Rational.One }, map);
        return $"{named}: {string.Join(" + ", relation)}";
    }
}
