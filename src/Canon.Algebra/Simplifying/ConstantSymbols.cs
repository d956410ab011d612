using System.Numerics;
using Canon.Algebra.Coefficients;
using Canon.Algebra.Limits;
using Canon.Algebra.Symbols;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Simplifying;

/// <summary>Turns constant factors into rational functions of the symbols in them, and back.</summary>
internal sealed class ConstantSymbols
{
    private const int MaxExponent = 100;

    private readonly List<TensorFactor> _variables;
    private readonly TensorFactor? _imaginaryUnit;
    private readonly PolynomialRing _ring;

    /// <param name="factors">All factors that it will be asked about.</param>
    /// <param name="budget">Pays for the arithmetic.</param>
    public ConstantSymbols(IEnumerable<BoundFactor> factors, Budget budget)
    {
        var symbols = factors.SelectMany(factor => factor.AndDescendants()).OfType<TensorFactor>()
            .DistinctBy(symbol => symbol.Head).OrderBy(symbol => symbol.Head.Latex, StringComparer.Ordinal).ToList();
        _variables = symbols.FindAll(symbol => !symbol.IsImaginaryUnit);
        _imaginaryUnit = symbols.Find(symbol => symbol.IsImaginaryUnit);
        _ring = new PolynomialRing(_variables.Count, budget);
    }

    /// <summary>True if it is made of constant symbols by sums, products and whole powers alone.</summary>
    public static bool IsRational(BoundFactor factor) => factor.Mobility == Mobility.Constant && factor switch
    {
        NumberFactor or TensorFactor { Slots: [] } or BracketFactor { IsPlain: true } => factor.Parts.All(IsRational),
        PowerFactor { Exponent.IsInteger: true } power => IsRational(power.Base)
            && (Rational.Abs(power.Exponent) <= MaxExponent || power.Base is TensorFactor { IsImaginaryUnit: true }),
        _ => false,
    };

    /// <returns>Null if it divides by zero.</returns>
    public RationalFunction? ValueOf(BoundTerm term) => term.Factors.Select(ValueOf).Aggregate(
        (RationalFunction?)RationalFunction.Of(_ring.Constant(term.Coefficient)),
        (product, factor) => product is null || factor is null ? null : product * factor);

    /// <summary>
    /// One factored quotient if a sum is left in the denominator, as in <c>\frac{2}{(D - 1) (D - 2)}</c>. Otherwise
    /// a term for each monomial, as everywhere in the simplified form.
    /// </summary>
    public IEnumerable<BoundTerm> Spell(RationalFunction value)
    {
        if (value.Denominator.Terms is [var (divisor, _)])
            return Monomials(value.Numerator, divisor);

        var (above, below) = (Factorization.Of(value.Numerator).ToList(), Factorization.Of(value.Denominator).ToList());
        var number = above.Select(factor => factor.Leading.Reciprocal).Concat(below.Select(factor => factor.Leading))
            .Aggregate(value.Numerator.Leading, (product, factor) => product * factor);
        return
        [
            new BoundTerm(
                Rational.One,
                [
                    .. above.Prepend(_ring.Constant(number)).Select(Bracket),
                    .. below.Select(factor => new PowerFactor(Bracket(factor), -1)),
                ]),
        ];
    }

    private RationalFunction? ValueOf(BoundFactor factor) => factor switch
    {
        NumberFactor number => RationalFunction.Of(_ring.Constant(number.Value)),
        TensorFactor { IsImaginaryUnit: true } => RationalFunction.Of(_ring.Constant(new GaussianRational(0, 1))),
        TensorFactor symbol =>
            RationalFunction.Of(_ring.Power(_variables.FindIndex(one => one.Head == symbol.Head), 1)),
        PowerFactor { Base: TensorFactor { IsImaginaryUnit: true } } power =>
            ValueOf(power.Base)?.Pow((int)BigInteger.Remainder(power.Exponent.Numerator, 4)),
        PowerFactor power => ValueOf(power.Base)?.Pow((int)power.Exponent.Numerator),
        _ => ((BracketFactor)factor).Content.Terms.Select(ValueOf).Aggregate(
            (RationalFunction?)RationalFunction.Of(_ring.Constant(default)),
            (sum, term) => sum is null || term is null ? null : sum + term),
    };

    private BracketFactor Bracket(Polynomial polynomial) =>
        Factors.Bracket(Monomials(polynomial, new int[_ring.Variables]));

    private IEnumerable<BoundTerm> Monomials(Polynomial polynomial, int[] divisor)
    {
        foreach (var (exponents, coefficient) in polynomial.Terms)
        {
            var powers = _variables.Select((symbol, i) => new PowerFactor(symbol, exponents[i] - divisor[i]))
                .Where(power => !power.Exponent.IsZero).ToList();
            if (!coefficient.Real.IsZero)
                yield return new BoundTerm(coefficient.Real, [.. powers]);

            if (!coefficient.Imaginary.IsZero)
                yield return new BoundTerm(coefficient.Imaginary, [_imaginaryUnit!, .. powers]);
        }
    }
}
