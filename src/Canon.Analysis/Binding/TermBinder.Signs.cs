using Canon.Algebra.Expressions;
using Canon.Analysis.Reading;
using Canon.Core;

namespace Canon.Analysis.Binding;

// Signs between factors: dots, wedges, stars and slashes.
internal sealed partial class TermBinder
{
    private void AddSign(OperatorSign sign, Expression? next)
    {
        if (sign.Name == "/")
        {
            TakeRest(sign.Extent.Start, Mobility.Infix);
        }
        else if (Signs.IsHodgeStar(sign.Name) && next is not (null or Bracketed or OperatorSign)
            && binder.Formula.LettersInScripts(next.Extent.ToTokens()).Any())
        {
            // In \star R_{abcd} the indices may belong to the dual.
            Binder.CheckReadable(next);
            Take(sign.Extent.Start, next.Extent.End, Mobility.Infix);
        }
        else if (Signs.IsHodgeStar(sign.Name) || sign.Name == "|" || Signs.InfixKindOf(sign.Name) is not null)
        {
            var typedSign = binder.Opaque(sign, Mobility.Infix);
            Emit(typedSign.Latex is @"\cdot" or @"\times" ? new TimesSign(typedSign) : typedSign);
        }
        else
        {
            throw new BindingException(sign.Extent.ToTokens(), $"{sign.Name} is not known to be a product");
        }
    }

    private void AddInfix(InfixProduct product, Expression? next)
    {
        if (product is { Kind: InfixKind.Dot, Operands: [Quantity left, Quantity right] }
            && DotProduct(left, right) is { } scalar)
        {
            Emit(scalar with { Source = product.Extent });
            return;
        }

        foreach (var operand in product.Operands[..^1])
        {
            var sign = SignAfter(operand, name => Signs.InfixKindOf(name) is not null);
            Add(operand, sign);
            Add(sign, null);
        }

        Add(product.Operands[^1], next);
    }

    private OperatorSign SignAfter(Expression operand, Func<string, bool> isWanted)
    {
        var token = operand.Extent.End;
        while (!isWanted(binder.Formula.Tokens[token].Text))
            token++;

        return new OperatorSign(binder.Formula.Tokens[token].Text, new Extent(token, token + 1));
    }

    /// <summary>The <c>p \cdot q</c> of two declared vectors of one set with a metric; null for any other.</summary>
    private DotProductFactor? DotProduct(Quantity left, Quantity right)
    {
        if (VectorNamed(left) is not { } first || VectorNamed(right) is not { } second
            || Declarations.HomeOf(first.Slots[0]) is not { Metric: Metric.Symmetric or Metric.Euclidean } set
            || Declarations.HomeOf(second.Slots[0]) != set || set.Letters is not [var name, ..])
            return null;

        if (string.CompareOrdinal(first.Head.Latex, second.Head.Latex) > 0)
            (first, second) = (second, first);

        var letter = Declarations.LetterOf(name);
        BoundTerm contraction = new(
            Rational.One,
            [
                TensorFactor.Of(first, [new BoundSlot(letter, Height.Lower)], Declarations),
                TensorFactor.Of(second, [new BoundSlot(letter, Height.Upper)], Declarations),
            ]);
        return new DotProductFactor(first.Head, second.Head, binder.IsPaper ? null : contraction);
    }

    private TensorDeclaration? VectorNamed(Quantity quantity) =>
        quantity is { IsBare: true, IsWord: false }
        && Declarations.TensorsNamed(new Head(quantity.Name))
            is [{ Rank: 1, Commutation: Commutation.Commuting, Conflict: null } vector]
        && !Declarations.IsFixed(vector)
            ? vector
            : null;

    private void AddSlashed(Quotient quotient, Expression? next)
    {
        var slash = SignAfter(quotient.Numerator, name => name == "/");
        Add(quotient.Numerator, slash);
        if (_takenUpTo >= End)
            return;

        // In a / b c and a / b / c it is not sure where the denominator ends.
        var source = slash.Extent.Through(quotient.Extent);
        var divisor = next is null && quotient.Denominator is not (Multiplication or Quotient { IsSlashed: true })
            ? new FactorBinder(binder).TryBindScalar(quotient.Denominator)
            : null;
        if (divisor is null || !DividesTheTerm(divisor) || Numbers.Of(quotient.Denominator) is { IsZero: true })
            TakeRest(source.Start, Mobility.Infix);
        else if (Numbers.Of(quotient.Denominator) is { } number)
            Emit(new NumberFactor(1 / number) { Source = source, IsPinned = true });
        else
            Emit(new PowerFactor(divisor, -1) { Source = source, IsPinned = true });
    }

    /// <summary>False for <c>\partial_a \phi / \chi</c>, where the derivative may act on the quotient.</summary>
    private bool DividesTheTerm(BracketFactor divisor) => divisor.Mobility == Mobility.Constant
        ? _factors[^1].Mobility != Mobility.Infix
        : _factors.TrueForAll(factor => factor.Mobility.IsKnown()) && _factors[^1] is not DerivativeFactor;
}
