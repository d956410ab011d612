using Canon.Algebra.Canonical;
using Canon.Algebra.Coefficients;
using Canon.Algebra.Limits;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Simplifying;

/// <summary>
/// Collects the terms that differ only in their constants, whose coefficients are rational functions with i.
/// </summary>
internal sealed class LikeTerms(Simplifier simplifier)
{
    /// <summary>False if the coefficients are polynomials with no i squared, which canonical form collects.</summary>
    public static bool MayCollect(NormalSum sum) => sum.Terms.Any(term => NeedsArithmetic(term.Form.Encoding.Term));

    public NormalSum Collect(NormalSum sum)
    {
        var terms = simplifier.Spell(sum).Terms.Select(Split).ToList();
        var symbols = new ConstantSymbols(terms.SelectMany(term => term.Coefficient.Factors), simplifier.Budget);
        var collected = new List<BoundTerm>();
        foreach (var alike in terms.GroupBy(term => (Normalize(term.Remainder) as NormalForm.Nonzero)?.Key))
        {
            var values = alike.Select(term => symbols.ValueOf(term.Coefficient)).ToList();
            if (values.Contains(null))
                return sum;

            var remainder = alike.First().Remainder;
            collected.AddRange(symbols.Spell(values.OfType<RationalFunction>().Aggregate((left, right) => left + right))
                .Select(coefficient => remainder.Times(coefficient.Coefficient) with
                {
                    Factors = coefficient.Factors.AddRange(remainder.Factors),
                }));
        }

        return NormalSum.Collect(collected.Select(Normalize));
    }

    private static bool NeedsArithmetic(BoundTerm term)
    {
        var units = 0;
        foreach (var factor in term.Factors)
        {
            units += factor is TensorFactor { IsImaginaryUnit: true } ? 1 : 0;
            if (factor is PowerFactor { Mobility: Mobility.Constant } power
                && power.Base is BracketFactor or TensorFactor { IsImaginaryUnit: true })
                return true;
        }

        return units > 1;
    }

    /// <summary>Parts a canonical term into the rational constants that lead it, and a remainder.</summary>
    private (BoundTerm Coefficient, BoundTerm Remainder) Split(BoundTerm term)
    {
        var front = term.Factors
            .TakeWhile((factor, i) => factor.Mobility == Mobility.Constant && !term.IsBesideInfix(i)).ToList();
        var remainder = new BoundTerm(
            Rational.One,
            [.. front.Where(factor => !ConstantSymbols.IsRational(factor)), .. term.Factors.Skip(front.Count)]);

        // With its sign set right, the remainder is the very monomial that names its group.
        var sign = (Normalize(remainder) as NormalForm.Nonzero)?.Coefficient ?? Rational.One;
        return (
            new BoundTerm(term.Coefficient * sign, [.. front.Where(ConstantSymbols.IsRational)]),
            remainder with { Coefficient = 1 / sign });
    }

    private NormalForm Normalize(BoundTerm term) => simplifier.Normalizer.Normalize(term);
}
