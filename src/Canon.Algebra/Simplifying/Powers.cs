using Canon.Algebra.Canonical;
using Canon.Algebra.Limits;
using Canon.Algebra.Symbols;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Simplifying;

/// <summary>Multiplies out whole positive powers, and simplifies the base of any other.</summary>
internal sealed class Powers(Simplifier simplifier)
{
    public List<BoundTerm> Expand(PowerFactor power)
    {
        if (!power.Base.Mobility.IsKnown())
            return [BoundTerm.Of(power)];

        if (SplitDenominator(power) is { } reciprocals)
            return simplifier.Expander.Expand(reciprocals);

        var terms = simplifier.Expander.Expand(power.Base);
        if (terms is [{ Factors: [TensorFactor { Slots: [], Mobility: <= Mobility.Commuting } scalar] } only]
            && only.Coefficient == 1)
            return [BoundTerm.Of(ReferenceEquals(scalar, power.Base) ? power : power.MapParts(_ => scalar))];

        var basis = Factors.Bracket(terms);
        var isScalarProduct =
            terms is [var term] && term.Mobility.Commutes() && term.Descendants.All(factor => factor.OwnSlots.IsEmpty);
        if (power.Exponent is { IsInteger: true, Sign: > 0 } && !isScalarProduct
            && IndexCensus.IsClosed(basis, simplifier.Rules))
            return Repeat(basis, power.Exponent);

        return [Flatten(new PowerFactor(simplifier.SimplifyWithin(basis), power.Exponent))];
    }

    /// <summary>Cancels a bracket against a power of itself, before it is multiplied out.</summary>
    public BoundTerm Cancel(BoundTerm term)
    {
        if (!term.Factors.Any(factor => factor is PowerFactor { Base: BracketFactor, Exponent.Sign: < 0 })
            || !term.Mobility.IsKnown())
            return term;

        var flat = new Flattener(simplifier.Normalizer).Flatten(term);
        return
            flat.Factors.Count(IsSum) > 1
            && simplifier.Normalizer.Normalize(flat) is NormalForm.Nonzero form
            && form.Spell(simplifier.Rules.Restricted) is var gathered
            && gathered.Factors.Count(IsSum) < flat.Factors.Count(IsSum)
            ? gathered
            : term;

        static bool IsSum(BoundFactor factor) => factor is BracketFactor or PowerFactor { Base: BracketFactor };
    }

    /// <summary>
    /// The sum times the first bracket that divides one of its terms, so that it cancels; null if none does.
    /// </summary>
    public BoundSum? ClearDenominator(NormalSum sum)
    {
        var terms = simplifier.Spell(sum).Terms;
        var divisor = terms
            .SelectMany(term => term.Factors)
            .OfType<PowerFactor>()
            .Where(power =>
                power is { Base: BracketFactor { Content.Terms.Length: > 0 }, Exponent.Sign: < 0 }
                && power.Mobility.Commutes())
            .Where(power => IndexCensus.IsClosed(power.Base, simplifier.Rules))
            .MinBy(power => power.Exponent);
        if (divisor is null)
            return null;

        var multiplier = new PowerFactor(divisor.Base, -divisor.Exponent);
        var products = terms.Select(term =>
            simplifier.Normalizer.Normalize(term with { Factors = term.Factors.Insert(0, multiplier) }));
        return simplifier.Spell(NormalSum.Collect(products));
    }

    private BoundTerm Flatten(PowerFactor power) => new Flattener(simplifier.Normalizer).Flatten(BoundTerm.Of(power));

    /// <summary>
    /// A denominator keeps its factors: <c>\frac{1}{(a + b)^2 c}</c> is a product of two powers. Null if it is one.
    /// </summary>
    private BoundTerm? SplitDenominator(PowerFactor power)
    {
        if (power is not { Base: BracketFactor, Exponent: { IsInteger: true, Sign: < 0 } })
            return null;

        var flat = Flatten(power);
        return flat.Factors is [PowerFactor same] && same.Exponent == power.Exponent ? null : flat;
    }

    private List<BoundTerm> Repeat(BracketFactor basis, Rational exponent)
    {
        // With k terms, the steps up to the power n make at least k C(n + k - 1, k) products.
        var (count, times) = (basis.Content.Terms.Length, (double)exponent.Numerator);
        TermCount.Check(
            Enumerable.Range(1, count).Aggregate((double)count, (products, i) => products * (times + i - 1) / i));

        var terms = basis.Content.Terms.ToList();
        var product = terms;
        for (var done = 1; done < times && product.Count > 0; done++)
        {
            TermCount.Check((double)product.Count * count);
            var pairs = from first in product
                        from second in terms
                        select new BoundTerm(Rational.One, [Factors.Bracket(first), Factors.Bracket(second)]);
            var forms = simplifier.Expander.Expand(new BoundSum([.. pairs])).Select(simplifier.Normalizer.Normalize);
            product = [.. NormalSum.Collect(forms).AsGiven().Terms];
        }

        return product;
    }
}
