using Canon.Analysis.Declarations;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Binding;

/// <summary>
/// Recognises the notation of calculus: measures, roots of determinants and derivatives written as fractions.
/// </summary>
internal static class Calculus
{
    /// <summary>True for the first node of <c>d^4x</c> or, under an integral sign, of <c>dx</c>.</summary>
    public static bool StartsMeasure(Node node, Node? next, bool underIntegral, DeclarationSet declarations) =>
        next is Symbol variable
        && !IsDifferential(variable)
        && variable.Name is not (@"\partial" or @"\nabla")
        && node switch
        {
            Symbol d => underIntegral && IsUndeclaredDifferential(d, declarations),
            Scripted { Base: Symbol d, LeftScripts: [], Scripts: [{ IsUpper: true, Items: [var first, ..] }] } =>
                IsUndeclaredDifferential(d, declarations)
                    && (first.Kind == ScriptItemKind.Digit
                        || first.Text is "d" or "D"
                        || (underIntegral && first.Text is "n" or "N" or "p")),
            _ => false,
        };

    /// <summary>
    /// True for <c>\sqrt{-g}</c>, <c>\sqrt{|h|}</c>, <c>\sqrt{\det \gamma}</c>, and <c>\sqrt{g}</c> of a metric.
    /// </summary>
    public static bool IsRootOfDeterminant(Root root, DeclarationSet declarations)
    {
        if (root.HasDegree || root.Radicand.OnlySum?.Terms is not [var term])
            return false;

        return term.Factors switch
        {
            [Word { Text: "det" }, _]
            or [Fenced { Fence: Fence.Bars, OnlySum.Terms: [{ Factors: [Symbol] or [Word { Text: "det" }, _] }] }] =>
                true,
            [Symbol symbol]
                when declarations.TensorsNamed(new Head(symbol.Name)) is var tensors
                    && !tensors.Any(tensor => tensor.Rank == 0) => symbol.Name == "g"
                || tensors.Any(tensor => tensor.Has(Traits.Metric))
                || (term.Sign == Sign.Minus && Alphabet.Split(symbol.Name).Core is "g" or "h" or "G" or @"\gamma"),
            _ => false,
        };
    }

    /// <summary>True for <c>\frac{\partial f}{\partial x}</c> and its kin, which are no quotients.</summary>
    public static bool IsDerivative(Fraction fraction, DeclarationSet declarations) =>
        fraction.Denominator.OnlySum?.Terms is [{ Factors: [var first, _, ..] }]
        && ((first as Scripted)?.Base ?? first) is Symbol symbol
        && (IsDifferential(symbol)
            || symbol.Name is @"\partial" or @"\delta"
            || declarations.DerivativeNamed(new Head(symbol.Name)) is not null);

    /// <summary>True for the <c>d</c> of <c>dx</c> or of <c>d^4x</c>.</summary>
    public static bool IsDifferential(Node node) =>
        ((node as Scripted)?.Base ?? node) is Symbol { Name: "d" or @"\mathrm{d}" };

    private static bool IsUndeclaredDifferential(Symbol symbol, DeclarationSet declarations) =>
        IsDifferential(symbol) && !declarations.TensorsNamed(new Head(symbol.Name)).Any(tensor => tensor.Rank <= 1);
}
