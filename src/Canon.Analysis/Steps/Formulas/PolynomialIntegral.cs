using Canon.Algebra.Expressions;

namespace Canon.Analysis.Steps.Formulas;

/// <summary>A definite integral whose integrand is spelled out as a polynomial in its variable.</summary>
/// <param name="Variable">The letter after the d.</param>
/// <param name="Integrand">The factors but for the measure.</param>
/// <param name="Lower">The lower limit.</param>
/// <param name="Upper">The upper limit.</param>
internal sealed record PolynomialIntegral(string Variable, Expression[] Integrand, Expression Lower, Expression Upper)
{
    public const int MaxDegree = 9;

    /// <returns>Null for any other integral, and for one whose integrand does not show its variable.</returns>
    public static PolynomialIntegral? Of(Expression expression)
    {
        if (
            expression is not Integral { Name: @"\int", Limits: { Lower: { } lower, Upper: { } upper } } integral
            || Array.FindAll(integral.Body.Factors, factor => factor is Differential)
                is not [Differential { Operator.IsBare: true, Operand: Quantity { IsBare: true, Name: var x } }]
            || DegreeOf(lower, x) != 0
            || DegreeOf(upper, x) != 0)
        {
            return null;
        }

        var integrand = Array.FindAll(integral.Body.Factors, factor => factor is not Differential);
        return DegreeOfProduct(integrand, x) is > 0 and <= MaxDegree ? new(x, integrand, lower, upper) : null;
    }

    /// <returns>Null if it is no polynomial, or holds anything but numbers and plain letters.</returns>
    private static int? DegreeOf(Expression expression, string x) => expression switch
    {
        Numeral => 0,
        Quantity { Name: not @"\infty", Scripts.Labels: [] } letter when letter.Scripts.Marks.All(mark => mark.IsDigit)
            => letter.Name == x && letter.IsBare ? 1 : 0,
        Bracketed { Enclosure: Enclosure.Round or Enclosure.Square or Enclosure.Unprinted } bracket =>
            DegreeOf(bracket.Content, x),
        Addition sum => sum.Terms.Select(term => DegreeOfProduct(term.Factors, x))
            .Aggregate((int?)0, (highest, degree) => highest is null || degree < highest ? highest : degree),
        Quotient quotient when DegreeOf(quotient.Denominator, x) == 0 => DegreeOf(quotient.Numerator, x),
        Exponentiation { Exponent: Numeral { Digits: [var digit] } } power =>
            DegreeOf(power.Base, x) is <= MaxDegree and var degree ? degree * (digit - '0') : null,
        _ => null,
    };

    private static int? DegreeOfProduct(Expression[] factors, string x) =>
        factors.Aggregate((int?)0, (degree, factor) => degree + DegreeOf(factor, x));
}
