using Canon.Algebra.Canonical;
using Canon.Algebra.Simplifying;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Shortening;

/// <summary>Spells a short form so that the author knows it again: what did not change stays as it was typed.</summary>
internal static class AuthorsSpelling
{
    public static BoundSum Of(NormalSum result, BoundSum typed, Simplifier simplifier)
    {
        var typedAs = simplifier.Try(part => FirstOfEachForm(typed, part)) ?? [];
        var terms = result.Terms.Zip(simplifier.Spell(result).Terms, (term, spelled) =>
            typedAs.TryGetValue(term.Form.Key, out var own) && IsAsPlain(own.Form.Encoding.Term, spelled)
                ? (own.Place, Term: own.Form.Times(term.Coefficient / own.Form.Coefficient))
                : (Place: -1, Term: spelled)).ToList();
        if (terms.TrueForAll(term => term.Place >= 0))
            return new BoundSum([.. terms.OrderBy(term => term.Place).Select(term => term.Term)]);

        // Nobody opens a sum with a minus that another order would spare.
        var first = terms.FindIndex(term => term.Term.Coefficient.Sign > 0);
        return new BoundSum([.. terms.Index().OrderBy(term => term.Index != first).Select(term => term.Item.Term)]);
    }

    private static Dictionary<Monomial, (int Place, NormalForm.Nonzero Form)> FirstOfEachForm(
        BoundSum sum, Simplifier simplifier)
    {
        var forms = new Dictionary<Monomial, (int, NormalForm.Nonzero)>();
        foreach (var (place, term) in sum.Terms.Index())
        {
            if (simplifier.Normalizer.Normalize(term) is NormalForm.Nonzero form)
                forms.TryAdd(form.Key, (place, form));
        }

        return forms;
    }

    /// <summary>It has no bracket or repeated factor that the canonical term does without.</summary>
    private static bool IsAsPlain(BoundTerm typed, BoundTerm canonical) =>
        typed.Factors.All(factor => factor.Innermost() is TensorFactor { Readings: [] } or CommutatorFactor
            or PowerFactor { Base: TensorFactor })
        && typed.Factors.Length == canonical.Factors.Length
        && ShortForm.Length(BoundSum.Of(typed)) == ShortForm.Length(BoundSum.Of(canonical));
}
