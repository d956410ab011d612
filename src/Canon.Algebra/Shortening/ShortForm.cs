using Canon.Algebra.Canonical;
using Canon.Algebra.Simplifying;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Shortening;

/// <summary>Finds a short way to write a sum, as an author would. Equal sums need not get the same one.</summary>
internal static class ShortForm
{
    private const int MaxTermsToThin = 40;

    /// <param name="sum">The sum as it was typed.</param>
    /// <param name="simplified">Its simplified form, which wins a tie.</param>
    /// <param name="simplifier">What made that form.</param>
    /// <param name="allowsDots">A dot between vectors sums over their whole set, which in a paper it need not.</param>
    public static NormalSum Of(BoundSum sum, NormalSum simplified, Simplifier simplifier, bool allowsDots)
    {
        if (simplified.Terms.Count == 0)
            return simplified;

        var folding = new Folding(simplifier, sum, allowsDots);
        NormalSum?[] candidates =
        [
            simplifier.Try(part => Thinned(simplified, part)) ?? simplified,
            simplifier.Try(part => Thinned(part.Collect(sum), part)),
            simplifier.TryWithoutDefinitions(part => Thinned(part.Simplify(sum), part)),
            simplifier.TryWithoutDefinitions(part => Thinned(part.Collect(sum), part)),
        ];
        return candidates.OfType<NormalSum>().Select(folding.Fold).MinBy(Length)!;
    }

    /// <summary>How many symbols and indices it shows. Numbers and brackets do not count.</summary>
    public static int Length(BoundSum sum) => sum.Terms.SelectMany(term => term.Descendants)
        .Where(factor => factor is not (NumberFactor or BracketFactor { IsPlain: true } or PowerFactor))
        .Sum(factor => 1 + factor.OwnSlots.Length);

    public static int Length(NormalSum sum) => Length(sum.AsGiven());

    /// <summary>Adds identities to a sum while that shortens it: two terms of Bianchi's become the third.</summary>
    private static NormalSum Thinned(NormalSum sum, Simplifier simplifier)
    {
        while (sum.Terms.Count is > 1 and <= MaxTermsToThin)
        {
            var (reduction, length) = (new Reduction(simplifier, simplifier.Patterns), Length(sum));
            var others =
                from term in sum.Terms
                from relation in reduction.RelationsOf(term.Form)
                from own in relation.Terms
                where own.Form.Key.Equals(term.Form.Key)
                select Plus(sum, -term.Coefficient / own.Coefficient, relation);
            if (others.MinBy(Length) is not { } shorter || Length(shorter) >= length)
                break;

            sum = shorter;
        }

        return simplifier.CollectCoefficients(sum);
    }

    private static NormalSum Plus(NormalSum sum, Rational multiple, NormalSum other) => NormalSum.Of(
        from term in sum.Terms.Concat(other.Terms.Select(term => (Coefficient: multiple * term.Coefficient, term.Form)))
        group term by term.Form.Key into equal
        select (equal.Aggregate(Rational.Zero, (total, term) => total + term.Coefficient), equal.First().Form));
}
