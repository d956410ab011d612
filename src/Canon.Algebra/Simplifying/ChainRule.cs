using Canon.Algebra.Terms;
using Canon.Core;
using static Canon.Algebra.Terms.ElementaryFunction;

namespace Canon.Algebra.Simplifying;

/// <summary>Differentiates powers, functions and traces.</summary>
internal static class ChainRule
{
    /// <returns>The terms of the derivative of a factor; null if the rule does not apply to it.</returns>
    public static BoundTerm[]? Apply(DerivativeFactor derivative, BoundFactor factor, LetterRules rules)
    {
        if (factor is BracketFactor { Operation: LinearOperation.Trace, Mobility: < Mobility.Unknown } trace)
            return [BoundTerm.Of(trace.Around(BoundSum.Of(BoundTerm.Of(Of(new BracketFactor(trace.Content))))))];

        if (factor is not ClosedFactor || !factor.Mobility.Commutes() || !IndexCensus.IsClosed(factor, rules))
            return null;

        return factor switch
        {
            PowerFactor power =>
                [Product(power.Exponent, new PowerFactor(power.Base, power.Exponent - 1), Of(power.Base))],
            FunctionFactor call => [Product(1, Factors.Bracket(OuterDerivative(call)), Of(call.Argument))],
            ExponentialFactor { Base: { } basis, Exponent: var exponent } power =>
            [
                Product(1, exponent, power.To(exponent.Content.Minus(BoundSum.Of(Product(1)))), Of(basis)),
                Product(1, new FunctionFactor(Ln, basis), power, Of(exponent)),
            ],
            ExponentialFactor power => [Product(1, power, Of(power.Exponent))],
            _ => null,
        };

        DerivativeFactor Of(BoundFactor operand) => derivative.Around(operand);
    }

    private static BoundTerm OuterDerivative(FunctionFactor call)
    {
        return call.Function switch
        {
            Ln or Log => Product(1, new PowerFactor(call.Argument, -1)),
            Sin => Product(1, Call(Cos)),
            Cos => Product(-1, Call(Sin)),
            Tan => Product(1, new PowerFactor(Call(Cos), -2)),
            Cot => Product(-1, new PowerFactor(Call(Sin), -2)),
            Sec => Product(1, call, Call(Tan)),
            Csc => Product(-1, call, Call(Cot)),
            Sinh => Product(1, Call(Cosh)),
            Cosh => Product(1, Call(Sinh)),
            Tanh => Product(1, new PowerFactor(Call(Cosh), -2)),
            Coth => Product(-1, new PowerFactor(Call(Sinh), -2)),
            Arcsin => Product(1, new PowerFactor(OnePlusSquare(-1), new Rational(-1, 2))),
            Arccos => Product(-1, new PowerFactor(OnePlusSquare(-1), new Rational(-1, 2))),
            Arctan => Product(1, new PowerFactor(OnePlusSquare(1), -1)),
            _ => throw new ArgumentOutOfRangeException(nameof(call)),
        };

        FunctionFactor Call(ElementaryFunction function) => new(function, call.Argument);

        BracketFactor OnePlusSquare(int sign) =>
            Factors.Bracket(Product(1), Product(sign, new PowerFactor(call.Argument, 2)));
    }

    private static BoundTerm Product(Rational number, params BoundFactor[] factors) =>
        new(number, [.. factors.Where(factor => factor is not PowerFactor { Exponent.IsZero: true })]);
}
