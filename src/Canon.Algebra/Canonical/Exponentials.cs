using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Canonical;

/// <summary>Gathers the powers of one base, if one of them has an exponent that is no number.</summary>
internal static class Exponentials
{
    public static BoundTerm Gather(BoundTerm term, Normalizer normalizer)
    {
        if (!term.Factors.Any(factor => factor is ExponentialFactor))
            return term;

        var factors = term.Factors.Select(BoundFactor? (factor) => factor).ToArray();
        foreach (var same in Powers(term, normalizer).GroupBy(power => (power.Run, power.Base)))
        {
            if (same.Select(power => term.Factors[power.Position]).OfType<ExponentialFactor>().FirstOrDefault()
                is not { } model)
                continue;

            foreach (var power in same)
                factors[power.Position] = null;

            var exponent = normalizer.Normalize(new BoundSum([.. same.SelectMany(power => power.Exponent.Terms)]));
            var place = same.MaxBy(power => term.Factors[power.Position].Mobility).Position;
            factors[place] = exponent.AsGiven() switch
            {
                { Terms: [] } => null,
                { Terms: [{ Factors: [] } number] } when model.Base is { } basis =>
                    new PowerFactor(basis, number.Coefficient),
                var sum => model.To(sum),
            };
        }

        return term with { Factors = [.. factors.OfType<BoundFactor>()] };
    }

    /// <summary>The commuting scalars that no operator takes alone. Those of one run may be exchanged.</summary>
    private static IEnumerable<(int Position, int Run, string Base, BoundSum Exponent)> Powers(
        BoundTerm term, Normalizer normalizer)
    {
        var (run, runOfConstants) = (0, 0);
        foreach (var (position, factor) in term.Factors.Index())
        {
            run += factor.Mobility.IsKnown() ? 0 : 1;
            runOfConstants = factor.Mobility >= Mobility.Wall ? run : runOfConstants;
            var isConstant = factor.Mobility == Mobility.Constant;
            if (!factor.Mobility.Commutes() || (isConstant ? term.IsBesideInfix(position) : term.IsOperand(position)))
                continue;

            var (basis, exponent) = factor switch
            {
                ExponentialFactor power => (power.Base, power.Exponent.Content),
                PowerFactor power => (BracketFactor.Of(power.Base), BoundSum.Of(new BoundTerm(power.Exponent, []))),
                _ => (BracketFactor.Of(factor), BoundSum.Of(new BoundTerm(Rational.One, []))),
            };
            if (factor is TensorFactor { Slots: [] } or ClosedFactor or BracketFactor)
                yield return (position, isConstant ? runOfConstants : run, NameOf(basis, normalizer), exponent);
        }
    }

    private static string NameOf(BracketFactor? basis, Normalizer normalizer) =>
        basis is null ? "e" : $"({normalizer.Normalize(basis.Content).Key(1)})";
}
