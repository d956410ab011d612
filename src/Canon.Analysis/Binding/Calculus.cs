using Canon.Algebra.Expressions;
using Canon.Analysis.Reading;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Binding;

/// <summary>Looks up what the declarations make of measures, roots and fractions.</summary>
internal static class Calculus
{
    /// <summary>True for <c>d^4x</c> and, under an integral sign, for <c>dx</c> and <c>d^nx</c>.</summary>
    public static bool IsMeasure(Differential differential, Node sign, bool underIntegral) =>
        Signs.IsSmallD(differential.Operator.Name)
        && differential.Operand is Quantity { IsBare: true, IsWord: false } variable && !Signs.IsSmallD(variable.Name)
        && sign switch
        {
            Scripted { LeftScripts: [], Scripts: [{ Items: [var order, ..] }] } => order.Kind == ScriptItemKind.Digit
                || order.Text is "d" or "D" || (underIntegral && order.Text is "n" or "N" or "p"),
            _ => underIntegral,
        };

    /// <summary>
    /// True for <c>\sqrt{-g}</c>, <c>\sqrt{|h|}</c>, <c>\sqrt{\det \gamma}</c>, and <c>\sqrt{g}</c> of a metric.
    /// </summary>
    public static bool IsRootOfDeterminant(Radical root, DeclarationSet declarations)
    {
        if (root is not { HasDegree: false, Radicand: Bracketed { Content.Terms: [{ Factors: [var only] } term] } })
            return false;

        if (only is Bracketed { Enclosure: Enclosure.Bars, Content.Terms: [{ Factors: [var inside] }] })
            return inside is Quantity { IsBare: true } || IsDeterminant(inside);

        if (only is not Quantity { IsBare: true, IsWord: false } symbol)
            return IsDeterminant(only);

        var tensors = declarations.TensorsNamed(new Head(symbol.Name));
        return !tensors.Any(tensor => tensor.Rank == 0)
            && (symbol.Name == "g"
                || tensors.Any(tensor => tensor.Has(Traits.Metric))
                || (term.Sign == TermSign.Minus && Alphabet.Split(symbol.Name).Core is "g" or "h" or "G" or @"\gamma"));
    }

    /// <summary>True for <c>\frac{\partial f}{\partial x}</c> and its kin, which are no quotients.</summary>
    public static bool IsDerivative(Fraction fraction, DeclarationSet declarations) =>
        fraction.Denominator.OnlySum?.Terms is [{ Factors: [var first, _, ..] }]
        && Signs.NameOf(first) is { } name && MayStandBelowBar(name, declarations);

    public static bool MayStandBelowBar(string symbol, DeclarationSet declarations) =>
        Signs.IsSmallD(symbol) || symbol is @"\partial" or @"\delta" || declarations.NamesDerivative(symbol);

    /// <summary>True for the <c>d</c> of <c>dx</c> or of <c>d^4x</c>.</summary>
    public static bool IsDifferential(Node node) => Signs.IsSmallD(Signs.NameOf(node));

    private static bool IsDeterminant(Expression expression) =>
        expression is FunctionCall { Function: { Name: "det", IsBare: true }, Argument: not Multiplication };
}
