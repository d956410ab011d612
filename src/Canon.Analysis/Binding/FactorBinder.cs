using System.Collections.Frozen;
using Canon.Algebra.Expressions;
using Canon.Analysis.Reading;
using Canon.Core;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Binding;

/// <summary>Lowers an expression that is one factor wherever it stands: a bracket, a fraction, a power.</summary>
internal sealed class FactorBinder(Binder binder)
{
    private static readonly FrozenDictionary<string, ElementaryFunction> Functions =
        Enum.GetValues<ElementaryFunction>().ToFrozenDictionary(function => function.ToString().ToLowerInvariant());

    public BoundFactor Bind(Expression factor) => factor switch
    {
        Numeral number => new NumberFactor(ExactNumbers.Read(number.Digits)) { Source = factor.Extent },
        Omission => binder.Opaque(factor, Mobility.Infix),
        Bracketed when OnlyGroups(factor) && BindBracket(factor) is { } bracket => bracket,
        Bracketed { Enclosure: Enclosure.Bars }
            when BindBracket(factor) is { Mobility: <= Mobility.Commuting } inside =>
            binder.Opaque(factor, inside.Mobility),
        Quotient { IsSlashed: false } fraction => BindFraction(fraction),
        Radical root when Calculus.IsRootOfDeterminant(root, binder.Declarations) =>
            new RootOfDeterminant(binder.Opaque(factor, Mobility.Commuting)),
        Radical { HasDegree: false } root when BindBracket(root.Radicand) is { } radicand =>
            Power(radicand, new Rational(1, 2), factor),
        Exponentiation power => BindPower(power),
        Commutator pair when BindCommutator(pair) is { } commutator => commutator,
        Commutator { IsAnticommutator: false } pair when BindDerivatives(pair) is { } writtenOut =>
            new DerivativeCommutator(binder.Opaque(factor, Mobility.Unknown), writtenOut),
        _ => binder.Opaque(factor, Mobility.Unknown),
    };

    /// <returns>Null unless it is an elementary function of a commuting scalar.</returns>
    public BoundFactor? BindFunction(FunctionCall call)
    {
        var isElementary = Functions.TryGetValue(call.Function.Name, out var function);
        if (!call.Function.IsBare || !(isElementary || call.Function.Name == "exp")
            || TryBindScalar(call.Argument) is not { } argument)
            return null;

        return isElementary ? new FunctionFactor(function, argument) : Exponential(argument);
    }

    /// <returns>Null unless it commutes and has no free index.</returns>
    public BracketFactor? TryBindScalar(Expression expression) =>
        TryBindSum(expression) is { Mobility: <= Mobility.Commuting } sum && IndexCensus.IsClosed(sum, LetterRules.None)
            ? sum
            : null;

    /// <summary>Binds an argument or an exponent. Null if it cannot be read, and must stay as it was typed.</summary>
    public BracketFactor? TryBindSum(Expression expression)
    {
        try
        {
            return OnlyGroups(expression)
                ? BindBracket(expression)
                : new BracketFactor(BoundSum.Of(TermBinder.Bind(binder, expression)), IsImplied: true);
        }
        catch (BindingException)
        {
            return null;
        }
    }

    private static bool OnlyGroups(Expression expression) => expression
        is Bracketed { Enclosure: Enclosure.Round or Enclosure.Square or Enclosure.Curly or Enclosure.Unprinted };

    private ExponentialFactor Exponential(BracketFactor exponent) =>
        new(null, exponent) { NeedsFunctionName = !binder.Declarations.TensorsNamed(new Head("e")).IsEmpty };

    /// <returns>Null unless it holds one sum that is written out in full.</returns>
    private BracketFactor? BindBracket(Expression expression) =>
        expression is Bracketed bracket && BindSum(bracket.Content) is { } content
            ? new BracketFactor(content, bracket.Enclosure == Enclosure.Unprinted) { Source = bracket.Extent }
            : null;

    private BoundSum? BindSum(Addition sum)
    {
        if (sum.Terms.Any(term => term.Sign == TermSign.Either || term.StandsForOthers))
            return null;

        return new BoundSum([.. sum.Terms.Select(term => TermBinder.Bind(binder, term))]);
    }

    /// <summary>Between other things than matrices it may be a Lie or a Poisson bracket, or an interval.</summary>
    private CommutatorFactor? BindCommutator(Commutator pair) =>
        TryBindSum(new Bracketed(Enclosure.Unprinted, pair.Left, pair.Left.Extent))
            is { Mobility: Mobility.Noncommuting } left
        && TryBindSum(new Bracketed(Enclosure.Unprinted, pair.Right, pair.Right.Extent))
            is { Mobility: Mobility.Noncommuting } right
            ? new CommutatorFactor(left, right, pair.IsAnticommutator) { Source = pair.Extent }
            : null;

    /// <summary>Writes out the commutator of two derivatives that act on nothing yet; null for any other.</summary>
    private BracketFactor? BindDerivatives(Commutator pair)
    {
        return Side(pair.Left) is { } left && Side(pair.Right) is { } right
            ? Factors.Bracket(BoundTerm.Of(left.Around(right)), BoundTerm.Of(right.Around(left)).Times(-1))
            : null;

        DerivativeFactor? Side(Addition side) =>
            TryBindSum(new Bracketed(Enclosure.Unprinted, side, side.Extent))?.Content.Terms
                is [{ Factors: [DerivativeFactor { Operand: MissingOperand } derivative] } term]
            && term.Coefficient == 1
                ? derivative
                : null;
    }

    private BoundFactor BindPower(Exponentiation power)
    {
        if (power.Base is Quantity head)
            return BindPowerOfHead(head, power) ?? new HeadBinder(binder, new()).Bind(binder.SpellingOf(head));

        if (Numbers.Of(power.Exponent) is { } number)
            return number.IsZero ? binder.Opaque(power, Mobility.Unknown) : Power(Bind(power.Base), number, power);

        return TryBindScalar(power.Exponent) is { } exponent && TryBindScalar(power.Base) is { } basis
            ? new ExponentialFactor(basis, exponent) { Source = power.Extent }
            : binder.Opaque(power, Mobility.Unknown);
    }

    /// <summary>A declared e may be a charge in one place and Euler's number in the next.</summary>
    private ExponentialFactor? BindPowerOfHead(Quantity head, Exponentiation power)
    {
        var typed = (Scripted)binder.SpellingOf(head);
        var labels = typed.Scripts.Where(script => !script.Tokens.Overlaps(power.Exponent.Extent.ToTokens()));
        var scalar = HeadBinder.LabelledScalar(binder.Declarations, typed with { Scripts = [.. labels] });
        var isEuler = head is { Name: "e" or @"\mathrm{e}", IsBare: true };
        if ((isEuler ? scalar is not null : scalar is null) || scalar is { Commutation: not Commutation.Commuting }
            || HeadBinder.LabelledScalar(binder.Declarations, typed) is not null
            || TryBindScalar(power.Exponent) is not { } exponent)
            return null;

        if (scalar is null)
            return Exponential(exponent) with { Source = power.Extent };

        // \Gamma^\pi is the width of a pion.
        var basis = BracketFactor.Of(TensorFactor.Of(scalar, [], binder.Declarations));
        return exponent.AndDescendants().Any(factor => factor is TensorFactor { Declaration: not null })
            ? new ExponentialFactor(basis, exponent) { Source = power.Extent }
            : null;
    }

    private BoundFactor Power(BoundFactor basis, Rational exponent, Expression whole) => basis switch
    {
        NumberFactor { Value.IsZero: false } number when exponent.IsInteger =>
            new NumberFactor(ExactNumbers.Pow(number.Value, exponent.Numerator)) { Source = whole.Extent },
        NumberFactor or OpaqueFactor { Mobility: >= Mobility.Unknown } => binder.Opaque(whole, basis.Mobility),
        _ => new PowerFactor(basis, exponent) { Source = whole.Extent },
    };

    private BoundFactor BindFraction(Quotient fraction)
    {
        if (Numbers.Of(fraction) is { } value)
            return new NumberFactor(value) { Source = fraction.Extent };

        if (MayBeDerivative(fraction) || BindBracket(fraction.Numerator) is not { } above)
            return binder.Opaque(fraction, Mobility.Unknown);

        if (BindBracket(fraction.Denominator) is { Mobility: <= Mobility.Commuting } below)
        {
            var quotient = new BoundTerm(Rational.One, [above, new PowerFactor(below, -1) { Source = below.Source }]);
            return new BracketFactor(BoundSum.Of(quotient), IsImplied: true) { Source = fraction.Extent };
        }

        var denominator = binder.Opaque(fraction.Denominator, Mobility.Unknown);
        var latex = denominator.Latex is ['{', .. var inside, '}'] ? inside : denominator.Latex;
        var division = new LinearOperation.Division(denominator with { Latex = latex });
        return new BracketFactor(above.Content, IsImplied: true, division) { Source = fraction.Extent };
    }

    /// <summary>True for <c>\frac{f}{dx}</c>, but not for <c>\frac{1}{d (d - 1)}</c> in d dimensions.</summary>
    private bool MayBeDerivative(Quotient fraction)
    {
        var sign = (fraction.Denominator as Bracketed)?.Content.Terms switch
        {
            [{ Factors: [Differentiation { Operand: not null } derivative, ..] }] => derivative.Operator,
            [{ Factors: [Variation variation, ..] }] => variation.Operator,
            [{ Factors: [Differential differential, ..] }] => differential.Operator,
            [{ Factors: [Quantity first, _, ..] }] => first,
            _ => null,
        };
        return sign is not null && Calculus.MayStandBelowBar(sign.Name, binder.Declarations)
            && (binder.IsPaper || DimensionSymbols.Named(new Head(sign.Name), binder.Declarations) is null);
    }
}
