using Canon.Algebra.Expressions;
using Canon.Core;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Binding;

/// <summary>Reads the numbers that exponents and fractions spell.</summary>
internal static class Numbers
{
    /// <summary>
    /// The value of an exponent such as <c>2</c>, <c>-1</c>, <c>3/2</c> or <c>\frac12</c>; null for any other script.
    /// </summary>
    public static Rational? Exponent(Formula formula, Script script)
    {
        if (!script.IsUpper
            || script.Items is not [{ Kind: ScriptItemKind.Digit } or { Text: "-" or "-1" or @"\frac" }, ..]
            || formula.ReadAsExpression(script).OnlySum?.Terms is not [{ Sign: not Sign.Either } term])
        {
            return null;
        }

        var value = term.Factors switch
        {
            [Number number] => ExactNumbers.Read(number.Digits),
            [Number above, Operator { Name: "/" }, Number below] =>
                Divide(ExactNumbers.Read(above.Digits), ExactNumbers.Read(below.Digits)),
            [Fraction fraction] => Of(fraction),
            _ => null,
        };
        return term.Sign == Sign.Minus ? -value : value;
    }

    /// <summary>The value of a fraction of two plain numbers.</summary>
    public static Rational? Of(Fraction fraction) =>
        Of(fraction.Numerator) is { } above && Of(fraction.Denominator) is { } below ? Divide(above, below) : null;

    /// <summary>The value of a numeral, of a quotient of two, or of a bracket around either with its sign.</summary>
    public static Rational? Of(Expression expression) => expression switch
    {
        Numeral number => ExactNumbers.Read(number.Digits),
        Quotient quotient => Of(quotient.Numerator) is { } above && Of(quotient.Denominator) is { } below
            ? Divide(above, below)
            : null,
        Bracketed { Enclosure: Enclosure.Unprinted, Content.Terms: [{ Factors: [var only] } term] } =>
            term.Sign switch { TermSign.Plus => Of(only), TermSign.Minus => -Of(only), _ => null },
        _ => null,
    };

    private static Rational? Of(Fenced group) =>
        group.OnlySum?.Terms is [{ Sign: not Sign.Either, Factors: [Number number] } term]
            ? (term.Sign == Sign.Minus ? -ExactNumbers.Read(number.Digits) : ExactNumbers.Read(number.Digits))
            : null;

    private static Rational? Divide(Rational above, Rational below) => below.IsZero ? null : above / below;
}
