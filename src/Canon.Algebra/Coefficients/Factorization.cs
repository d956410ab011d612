using System.Numerics;
using Canon.Core;

namespace Canon.Algebra.Coefficients;

/// <summary>
/// Splits off the factors of a polynomial that lack a variable, that are repeated, or that give a small rational root.
/// What is left need not be irreducible, but equal polynomials always split alike.
/// </summary>
internal static class Factorization
{
    private const int LargestPartOfRoot = 64;

    /// <summary>The factors, each as often as it occurs and with whole coefficients. A number is left over.</summary>
    public static IEnumerable<Polynomial> Of(Polynomial polynomial) =>
        polynomial.IsConstant ? []
        : ProperFactor(polynomial) is { } factor ? Of(factor).Concat(Of(polynomial / factor))
        : [WithWholeCoefficients(polynomial)];

    private static Polynomial? ProperFactor(Polynomial polynomial)
    {
        var variables = polynomial.Variables.ToList();
        if (variables.Select(polynomial.Content).FirstOrDefault(factor => !factor.IsConstant) is { } content)
            return content;

        // Every factor now holds every variable, so one of degree 1 leaves room for only one.
        if (variables.Exists(variable => polynomial.Degree(variable) == 1))
            return null;

        var repeated = Polynomial.Gcd(polynomial, polynomial.Derivative(variables[0]));
        return !repeated.IsConstant ? repeated : variables is [var only] ? LinearFactor(polynomial, only) : null;
    }

    /// <summary>A root p/q has a p that divides the last coefficient, and a q that divides the first.</summary>
    private static Polynomial? LinearFactor(Polynomial polynomial, int variable)
    {
        var (terms, ring) = (WithWholeCoefficients(polynomial).Terms, polynomial.Ring);
        var roots =
            from above in Divisors(terms[^1].Coefficient.Real.Numerator)
            from below in Divisors(terms[0].Coefficient.Real.Numerator)
            from sign in (int[])[1, -1]
            select new Rational(sign * above, below);
        return roots.Prepend(Rational.Zero).Where(IsRoot)
            .Select(root => ring.Power(variable, 1) - ring.Constant(root)).FirstOrDefault();

        bool IsRoot(Rational value) => new Polynomial(
            ring,
            terms.Select(term =>
                (new int[ring.Variables], term.Coefficient * Rational.Pow(value, term.Exponents[variable])))).IsZero;
    }

    private static IEnumerable<int> Divisors(BigInteger number) =>
        Enumerable.Range(1, LargestPartOfRoot).Where(divisor => (number % divisor).IsZero);

    private static Polynomial WithWholeCoefficients(Polynomial polynomial)
    {
        var monic = polynomial.Monic();
        var multiple = monic.Terms
            .SelectMany(term => new[] { term.Coefficient.Real.Denominator, term.Coefficient.Imaginary.Denominator })
            .Aggregate((left, right) => left * right / BigInteger.GreatestCommonDivisor(left, right));
        return monic * new Rational(multiple);
    }
}
