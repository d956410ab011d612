using Canon.Algebra.Limits;
using Canon.Core;

namespace Canon.Algebra.Coefficients;

/// <summary>The polynomials in some numbered variables. Their arithmetic is paid for from one budget.</summary>
internal sealed record PolynomialRing(int Variables, Budget Budget)
{
    public Polynomial One => Constant(GaussianRational.One);

    public Polynomial Constant(GaussianRational value) => new(this, [(new int[Variables], value)]);

    public Polynomial Power(int variable, int exponent)
    {
        var exponents = new int[Variables];
        exponents[variable] = exponent;
        return new(this, [(exponents, GaussianRational.One)]);
    }
}

/// <summary>A polynomial in several variables over the rationals with i. Immutable.</summary>
internal sealed class Polynomial
{
    private const int StepsForTerm = 40;

    private static readonly Comparer<int[]> Descending =
        Comparer<int[]>.Create((left, right) => right.AsSpan().SequenceCompareTo(left));

    public Polynomial(PolynomialRing ring, IEnumerable<(int[] Exponents, GaussianRational Coefficient)> terms)
    {
        var collected = new SortedDictionary<int[], GaussianRational>(Descending);
        foreach (var (exponents, coefficient) in terms)
        {
            ring.Budget.Spend(StepsForTerm + ring.Variables + coefficient.Real.Numerator.GetByteCount());
            collected[exponents] = collected.GetValueOrDefault(exponents) + coefficient;
        }

        Ring = ring;
        Terms = [.. collected.Where(term => !term.Value.IsZero).Select(term => (term.Key, term.Value))];
    }

    public PolynomialRing Ring { get; }

    /// <summary>In lexicographic order, the highest first.</summary>
    public (int[] Exponents, GaussianRational Coefficient)[] Terms { get; }

    public bool IsZero => Terms.Length == 0;

    public bool IsConstant => !Variables.Any();

    public GaussianRational Leading => Terms[0].Coefficient;

    /// <summary>The variables that occur in it.</summary>
    public IEnumerable<int> Variables => Enumerable.Range(0, Ring.Variables).Where(variable => Degree(variable) > 0);

    public static Polynomial operator +(Polynomial left, Polynomial right) =>
        new(left.Ring, left.Terms.Concat(right.Terms));

    public static Polynomial operator -(Polynomial left, Polynomial right) => left + right * new Rational(-1);

    public static Polynomial operator *(Polynomial left, GaussianRational right) =>
        new(left.Ring, left.Terms.Select(term => (term.Exponents, term.Coefficient * right)));

    public static Polynomial operator *(Polynomial left, Polynomial right) => new(
        left.Ring,
        from first in left.Terms
        from second in right.Terms
        select (Combine(first.Exponents, second.Exponents, 1), first.Coefficient * second.Coefficient));

    /// <summary>Divides by a polynomial that is known to be a factor.</summary>
    public static Polynomial operator /(Polynomial dividend, Polynomial divisor)
    {
        var quotient = new List<(int[], GaussianRational)>();
        while (!dividend.IsZero)
        {
            var exponents = Combine(dividend.Terms[0].Exponents, divisor.Terms[0].Exponents, -1);
            quotient.Add((exponents, dividend.Leading * divisor.Leading.Reciprocal));
            dividend -= divisor * new Polynomial(divisor.Ring, [quotient[^1]]);
        }

        return new(divisor.Ring, quotient);
    }

    /// <summary>The monic greatest common divisor, by Euclid's algorithm on primitive parts.</summary>
    public static Polynomial Gcd(Polynomial first, Polynomial second)
    {
        if (first.IsZero || second.IsZero)
            return (first + second).Monic();

        if (first.IsConstant || second.IsConstant)
            return first.Ring.One;

        if (first.Terms.Length == 1 || second.Terms.Length == 1)
        {
            var lowest = first.Terms.Concat(second.Terms).Select(term => term.Exponents)
                .Aggregate((left, right) => [.. left.Zip(right, Math.Min)]);
            return new(first.Ring, [(lowest, GaussianRational.One)]);
        }

        // A common factor lacks any variable that one of them lacks.
        if (first.Variables.Except(second.Variables).ToList() is [var own, ..])
            return first.CoefficientsOf(own).Aggregate(second, Gcd);

        if (second.Variables.Except(first.Variables).Any())
            return Gcd(second, first);

        var variable = first.Variables.First();
        var content = Gcd(first.Content(variable), second.Content(variable));
        (first, second) = (first.Primitive(variable), second.Primitive(variable));
        while (!second.IsZero)
            (first, second) = (second, first.PseudoRemainder(second, variable).Primitive(variable));

        return first * content;
    }

    public int Degree(int variable) => IsZero ? -1 : Terms.Max(term => term.Exponents[variable]);

    public Polynomial Monic() => IsZero ? this : this * Leading.Reciprocal;

    /// <summary>The greatest factor in which a variable does not occur.</summary>
    public Polynomial Content(int variable) => CoefficientsOf(variable).Aggregate(Gcd).Monic();

    public Polynomial Derivative(int variable) => new(
        Ring,
        from term in Terms
        let degree = term.Exponents[variable]
        where degree > 0
        select (With(term.Exponents, variable, degree - 1), term.Coefficient * new Rational(degree)));

    private static int[] Combine(int[] left, int[] right, int sign) =>
        [.. left.Zip(right, (first, second) => first + sign * second)];

    private static int[] With(int[] exponents, int variable, int exponent) =>
        [.. exponents[..variable], exponent, .. exponents[(variable + 1)..]];

    private Polynomial Primitive(int variable) => IsZero ? this : (this / Content(variable)).Monic();

    private IEnumerable<Polynomial> CoefficientsOf(int variable) =>
        Terms.Select(term => term.Exponents[variable]).Distinct().Select(degree => CoefficientOf(variable, degree));

    private Polynomial CoefficientOf(int variable, int degree) => new(
        Ring,
        Terms.Where(term => term.Exponents[variable] == degree)
            .Select(term => (With(term.Exponents, variable, 0), term.Coefficient)));

    private Polynomial PseudoRemainder(Polynomial divisor, int variable)
    {
        var (rest, degree) = (this, divisor.Degree(variable));
        var leading = divisor.CoefficientOf(variable, degree);
        while (rest.Degree(variable) is var top && top >= degree)
            rest = rest * leading - divisor * rest.CoefficientOf(variable, top) * Ring.Power(variable, top - degree);

        return rest;
    }
}
