using System.Text;
using Canon.Algebra.Symbols;
using Canon.Core;

namespace Canon.Algebra.Terms;

// Brackets, powers and functions, and what keeps them apart from the factor before.
internal static partial class TermPrinter
{
    private static string PrintCompound(BoundFactor factor) => factor switch
    {
        BracketFactor { Denominator: { } below } quotient => Fraction(Print(quotient.Content), below.Latex),
        BracketFactor { Operation: LinearOperation.Trace trace } bracket => $"{trace.Name}[{bracket.Content}]",
        BracketFactor bracket => $"({bracket.Content})",
        CommutatorFactor { IsAnticommutator: true } pair => $@"\{{{pair.Left.Content}, {pair.Right.Content}\}}",
        CommutatorFactor pair => $"[{pair.Left.Content}, {pair.Right.Content}]",
        PowerFactor power => Print(power),
        ExponentialFactor power => Print(power),
        FunctionFactor call => Print(call, ""),
        DotProductFactor product => $"({Print(product)})",
        _ => ((OpaqueFactor)factor).Latex,
    };

    private static string Print(DotProductFactor product) => $@"{product.Left} \cdot {product.Right}";

    private static string Print(FunctionFactor call, string exponent) =>
        $@"\{call.Function.ToString().ToLowerInvariant()}{Head.Script('^', exponent)}({call.Argument.Content})";

    private static string Print(ExponentialFactor power)
    {
        // e^2 would be the square of a charge, and e^i a frame.
        var exponent = power.Exponent.Content;
        var showsSymbol = power.Exponent.AndDescendants()
            .Any(factor => factor is TensorFactor { Declaration: not null });
        if (power.Base is not { } basis)
            return power.NeedsFunctionName || !showsSymbol ? $@"\exp({exponent})" : $"e^{{{exponent}}}";

        return $"{BareBase(basis) ?? $"({basis.Content})"}^{{{exponent}}}";
    }

    /// <summary>The base of a power, if it needs no bracket.</summary>
    private static string? BareBase(BracketFactor basis) => basis.Content.Terms switch
    {
        [{ Factors: [], Coefficient: { IsInteger: true, Sign: > 0 } }] => Print(basis.Content),
        [{ Factors: [TensorFactor { Slots: [], Head.UpperLabel: "", HasVectorNamesake: false, Arguments: null }] } term]
            when term.Coefficient == 1 => Print(term),
        _ => null,
    };

    private static bool IsPowerOfFunction(PowerFactor power) =>
        power is { Base: FunctionFactor, Exponent: { IsInteger: true, Sign: > 0 } };

    private static string Print(PowerFactor power)
    {
        if (power.Exponent.Sign < 0 && power.Mobility.Commutes())
            return Fraction("1", PartOfFraction(1, [Reciprocal(power)]));

        if (IsPowerOfFunction(power))
            return Print((FunctionFactor)power.Base, Print(power.Exponent));

        var basis = power.Base is BracketFactor { IsPlain: true } bracket
            ? Print(bracket.Content)
            : Print(BoundTerm.Of(power.Base));
        var exponent = power.Exponent.IsInteger
            ? Print(power.Exponent.Numerator)
            : $"{Print(power.Exponent.Numerator)}/{Print(power.Exponent.Denominator)}";
        return IsRoot(power)
            ? $"\\sqrt{{{basis}}}"
            : (TakesExponent(power) ? basis : $"({basis})") + Head.Script('^', exponent);
    }

    /// <summary>
    /// Without a dot, two numbers would run together, and a bracket with no index would become an argument.
    /// </summary>
    private static bool NeedsDot(StringBuilder text, BoundFactor? previous, BoundFactor factor)
    {
        if (previous is null or NumberFactor && factor is NumberFactor or OpaqueFactor or ExponentialFactor)
            return char.IsAsciiDigit(text[^1]) && char.IsAsciiDigit(factor.ToString().FirstOrDefault());

        // After a matrix a commutator is no argument, and a dot might join two vectors.
        if (factor is CommutatorFactor && previous?.Mobility == Mobility.Noncommuting)
            return false;

        return previous is not null && StartsWithBracket(factor) && EndsInHead(previous) && !ShowsIndex(factor);
    }

    private static bool ShowsIndex(BoundFactor factor) =>
        factor.AndDescendants().Any(inner => inner.OwnSlots.Any(slot => !char.IsAsciiDigit(slot.Letter.Name[0])));

    private static bool StartsWithBracket(BoundFactor factor) => factor switch
    {
        BracketFactor bracket => bracket.IsPlain,
        PowerFactor power => power.Exponent.Sign > 0 && !IsRoot(power) && !TakesExponent(power)
            && !IsPowerOfFunction(power),
        ExponentialFactor { Base: { } basis } => BareBase(basis) is null,
        CommutatorFactor or DotProductFactor => true,
        _ => false,
    };

    private static bool EndsInHead(BoundFactor factor) => factor switch
    {
        DerivativeFactor derivative => EndsInHead(derivative.Operand),
        PowerFactor power => power.Exponent.Sign > 0 && !IsRoot(power) && TakesExponent(power),
        OpaqueFactor opaque => opaque.Mobility.Commutes() && !opaque.IsDensity,
        ExponentialFactor => true,
        _ => factor is TensorFactor { Mobility: not Mobility.Infix },
    };

    private static bool IsRoot(PowerFactor power) => power.Exponent == new Rational(1, 2);

    /// <summary>False where an exponent on the bare base would collide with a label or read as a component.</summary>
    private static bool TakesExponent(PowerFactor power) =>
        power.Base is TensorFactor { Slots: [], Head.UpperLabel: "", HasVectorNamesake: false }
        && (power.Exponent < 10 || power.Mobility == Mobility.Constant);
}
