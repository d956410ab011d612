using System.Globalization;
using System.Numerics;
using Canon.Core;

namespace Canon.Ide.Describing.Components;

/// <summary>A polynomial in one variable, with its coefficients from the constant upward.</summary>
internal sealed class CountFormula(IReadOnlyList<Rational> coefficients)
{
    private readonly Rational[] _coefficients =
    [
        .. coefficients.Reverse().SkipWhile(coefficient => coefficient.IsZero).Reverse(),
    ];

    /// <summary>The one of least degree with these values at 0, 1, 2, ..., by Newton's forward differences.</summary>
    public static CountFormula Through(BigInteger[] values)
    {
        var sum = new Rational[values.Length];
        Rational[] binomial = [1];
        for (var k = 0; k < sum.Length; k++)
        {
            for (var power = 0; power <= k; power++)
                sum[power] += binomial[power] * values[0];

            values = [.. values.Skip(1).Zip(values, BigInteger.Subtract)];
            binomial =
            [
                .. binomial.Prepend(0).Zip(binomial.Append(0), (shifted, same) => (shifted - same * k) / (k + 1)),
            ];
        }

        return new CountFormula(sum);
    }

    public Rational At(int value) =>
        _coefficients.Reverse().Aggregate(Rational.Zero, (sum, coefficient) => sum * value + coefficient);

    /// <summary>Writes it with its small whole roots split off, as in N²(N − 1)(N + 1)/12.</summary>
    public string Write(string variable)
    {
        var (rest, factors) = (this, "");
        foreach (
            var root in Enumerable.Range(0, _coefficients.Length).SelectMany(size => new[] { size, -size }).Distinct())
        {
            var multiplicity = 0;
            for (; rest._coefficients.Length > 1 && rest.At(root).IsZero; multiplicity++)
                rest = rest.DividedBy(root);

            factors += Power(
                root == 0 ? variable : $"({new CountFormula([-root, 1]).Expanded(variable)})", multiplicity);
        }

        var denominator = rest._coefficients.Aggregate(BigInteger.One, (common, coefficient) =>
            common * (coefficient * common).Denominator);
        var whole = new CountFormula([.. rest._coefficients.Select(one => one * denominator)]).Expanded(
            variable);
        var numerator =
            rest._coefficients.Length > 1 ? $"{factors}({whole})"
            : whole == "1" && factors.Length > 0 ? factors
            : whole + factors;
        return denominator.IsOne ? numerator : $"{numerator}/{denominator.ToString(CultureInfo.InvariantCulture)}";
    }

    private static string Power(string basis, int exponent) =>
        exponent == 0 ? ""
        : exponent == 1 ? basis
        : basis + Glyphs.Raised(exponent.ToString(CultureInfo.InvariantCulture));

    private CountFormula DividedBy(int root)
    {
        var quotient = _coefficients[1..];
        for (var power = quotient.Length - 2; power >= 0; power--)
            quotient[power] += quotient[power + 1] * root;

        return new CountFormula(quotient);
    }

    /// <summary>Its leading coefficient is positive, as that of a count is.</summary>
    private string Expanded(string variable) => _coefficients.Length == 0 ? "0" : string.Concat(
        from term in _coefficients.Index().Reverse()
        where !term.Item.IsZero
        let size = Rational.Abs(term.Item)
        select (term.Index == _coefficients.Length - 1 ? "" : term.Item.Sign < 0 ? " − " : " + ")
            + (size == 1 && term.Index > 0 ? "" : size.ToString()) + Power(variable, term.Index));
}
