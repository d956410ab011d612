using Canon.Algebra.Canonical;
using Canon.Algebra.Simplifying;
using Canon.Algebra.Symbols;
using Canon.Algebra.Terms;

namespace Canon.Algebra.Shortening;

/// <summary>Finds a short way to write a sum, as an author would. Equal sums need not get the same one.</summary>
internal static class ShortForm
{
    private const int MaxTermsToThin = 40;

    /// <param name="sum">The sum as it was typed.</param>
    /// <param name="simplified">Its simplified form, which wins a tie.</param>
    /// <param name="simplifier">What made that form.</param>
    /// <param name="allowsDots">A dot between vectors sums over their whole set, which in a paper it need not.</param>
    /// <param name="worksOut">Dirac matrices are contracted and variations taken, even where that is longer.</param>
    public static NormalSum Of(
        BoundSum sum, NormalSum simplified, Simplifier simplifier, bool allowsDots, bool worksOut = false)
    {
        if (simplified.Terms.Count == 0)
            return simplified;

        var folding = new Folding(simplifier, sum, allowsDots);
        NormalSum?[] others =
        [
            simplifier.Try(part => Thinned(part.Collect(sum), part)),
            simplifier.TryWithoutDefinitions(part => Thinned(part.Simplify(sum), part)),
            simplifier.TryWithoutDefinitions(part => Thinned(part.Collect(sum), part)),
        ];
        return others.OfType<NormalSum>()
            .Where(other => !worksOut || other.Terms.All(term => IsWorkedOut(term.Form, simplifier)))
            .Prepend(simplifier.Try(part => Thinned(simplified, part)) ?? simplified)
            .DistinctBy(candidate => candidate.Key(1))
            .Select(Finish)
            .MinBy(Length)!;

        NormalSum Finish(NormalSum candidate)
        {
            var named = folding.NameTraces(candidate);
            return folding.RestoreNotation(
                simplifier.TryWithoutDefinitions(part => Shortened(named, new Regrouping(part, sum).RelationsOf))
                    ?? named);
        }
    }

    /// <summary>
    /// How many symbols and indices it shows. Numbers and brackets do not count, nor do traces of the curvature, which
    /// have names.
    /// </summary>
    public static int Length(BoundSum sum) => sum.Terms.SelectMany(term => term.Descendants)
        .Where(factor => factor is not (NumberFactor or BracketFactor { IsPlain: true } or PowerFactor))
        .Sum(factor => factor is TensorFactor tensor && tensor.Declaration?.Has(Traits.Curvature) == true
            ? 1 + tensor.Slots.CountBy(slot => slot.Letter.Name).Count(letter => letter.Value == 1)
            : 1 + factor.OwnSlots.Length);

    public static int Length(NormalSum sum) => Length(sum.AsGiven());

    private static bool IsWorkedOut(NormalForm.Nonzero form, Simplifier simplifier) =>
        !simplifier.DiracAlgebras.Any(algebra =>
            algebra.Sorts && DiracProduct.In(form, algebra).Any(product => product.HasContraction))
        && !form.Encoding.Term.Descendants.Any(factor =>
            factor is DerivativeFactor { Derivative.IsVariation: true } && factor.Innermost() is TensorFactor tensor
            && simplifier.Theory.DefinitionOf(tensor) is not null);

    /// <summary>Adds identities to a sum while that shortens it: two terms of Bianchi's become the third.</summary>
    private static NormalSum Thinned(NormalSum sum, Simplifier simplifier) =>
        simplifier.CollectCoefficients(
            Shortened(sum, form => new Reduction(simplifier, simplifier.Patterns).RelationsOf(form)));

    /// <summary>Adds multiples of vanishing sums, each of which cancels a term, while that shortens the sum.</summary>
    private static NormalSum Shortened(NormalSum sum, Func<NormalForm.Nonzero, IEnumerable<NormalSum>> relationsOf)
    {
        while (sum.Terms.Count <= MaxTermsToThin)
        {
            var others =
                from term in sum.Terms
                from relation in relationsOf(term.Form)
                from own in relation.Terms
                from same in sum.Terms
                where own.Form.Key.Equals(same.Form.Key)
                select sum.Plus(-same.Coefficient / own.Coefficient, relation);
            if (others.MinBy(Length) is not { } shorter || Length(shorter) >= Length(sum))
                break;

            sum = shorter;
        }

        return sum;
    }
}
