using System.Globalization;
using Canon.Algebra.Expressions;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Reading;

// Quotients and derivatives, each with a bar or a slash.
internal sealed partial class ProductReader
{
    // What stands between the sign and the slash of a derivative is a field, perhaps with an operator and arguments.
    private const int MaxNodesBeforeSlash = 4;

    private Expression ReadFraction(Fraction fraction)
    {
        var extent = fraction.Tokens.ToExtent();
        var above = fraction.Numerator.OnlySum?.Terms is [var term] ? term : null;
        if (fraction.Denominator.OnlySum?.Terms is not [{ Sign: Sign.Plus, Factors: [var first, _, ..] below }]
            || Signs.KindBelowBar(first) is not { } kind
            || (kind != LeibnizKind.Partial && above?.Factors.Any(Signs.MayStandAboveBar) != true))
        {
            return new Quotient(reader.Read(fraction.Numerator), reader.Read(fraction.Denominator), extent);
        }

        if (above?.Factors.FirstOrDefault(Signs.IsSignAboveBar) is not { } signNode)
        {
            var numerator = reader.Read(fraction.Numerator);
            return new DerivativeBy(kind, null, numerator, new ProductReader(reader, below).ReadVariables(), extent)
            {
                Fraction = extent,
            };
        }

        var top = new ProductReader(reader, above.Factors);
        var before = top.ReadFactorsUpTo(above.Factors.TakeWhile(node => !ReferenceEquals(node, signNode)).Count());
        var sign = ScriptedReader.ReadOperator(reader, above.Factors[top._position++], Signs.NameOf(signNode)!);
        var operand = top.Next is null ? null : Together(top.ReadFactors(), 0);
        var variables = new ProductReader(reader, below).ReadVariables(hasOrder: !sign.IsBare);
        var isOperator = operand is null;
        operand ??= ReadOperandOfDerivative(fraction);
        Expression derivative = new DerivativeBy(kind, sign, operand, variables, extent = From(fraction))
        {
            Fraction = fraction.Tokens.ToExtent(),
        };
        if (before.Length > 0 || above.Sign != Sign.Plus)
        {
            var signed = reader.Read(above with { Factors = [] }) with
            {
                Factors = [.. before, derivative],
                Extent = extent,
            };
            derivative = new Bracketed(Enclosure.Unprinted, new Addition([signed], extent), extent);
        }

        return isOperator ? derivative : WithArguments(derivative, fraction);
    }

    /// <summary>Reads all of <c>\partial x^a \partial y</c>.</summary>
    private DerivativeVariable[] ReadVariables(bool hasOrder = false)
    {
        var variables = new List<DerivativeVariable>();
        while (Next is { } sign)
        {
            // The variable may itself start with a sign, as in \partial \partial_a \phi.
            var end = Math.Min(++_position + 1, _end);
            while (end < _end && Signs.NameOf(nodes[end]) is var name
                && !(name == Signs.NameOf(sign) && Signs.KindBelowBar(nodes[end]) is not null))
            {
                end++;
            }

            variables.Add(Variable(sign, Together(ReadFactorsUpTo(end), sign.Tokens.End), hasOrder));
        }

        return [.. variables];
    }

    /// <summary>
    /// Under <c>d^2 f</c> the square of <c>dx^2</c> is an order. Under <c>df</c> it is part of the variable.
    /// </summary>
    private static DerivativeVariable Variable(Node sign, Expression variable, bool hasOrder) =>
        sign is Scripted { Scripts: [{ Items: [var digit] }] } ? new(variable, digit.Text[0] - '0')
        : hasOrder && variable is Exponentiation { Exponent: Numeral { Digits.Length: 1 } order } power
            ? new(power.Base, int.Parse(order.Digits, CultureInfo.InvariantCulture))
        : new(variable, 1);

    /// <summary>
    /// Where the slash of <c>\partial f / \partial x</c> stands, if the node just read is its first sign.
    /// </summary>
    private int? SlashOfDerivative(Node sign)
    {
        if (!Signs.IsSignAboveBar(sign))
            return null;

        for (var position = _position; position + 2 < _end && position <= _position + MaxNodesBeforeSlash; position++)
        {
            if (nodes[position] is Operator { Name: "/" })
                return Signs.KindBelowBar(nodes[position + 1]) is null ? null : position;

            if (nodes[position] is Operator || Signs.KindBelowBar(nodes[position]) is not null)
                break;
        }

        return null;
    }

    private DerivativeBy ReadSlashedDerivative(Node node, string name, int slash)
    {
        var sign = ScriptedReader.ReadOperator(reader, node, name);
        var operand = slash == _position ? null : Together(ReadFactorsUpTo(slash), 0);
        var kind = Signs.KindBelowBar(nodes[++_position])!.Value;
        var variables = ReadSlashedVariables(hasOrder: !sign.IsBare);
        return new DerivativeBy(kind, sign, operand ?? ReadOperandOfDerivative(node), variables, From(node));
    }

    private DerivativeVariable[] ReadSlashedVariables(bool hasOrder)
    {
        var variables = new List<DerivativeVariable>();
        do
        {
            var sign = nodes[_position++];
            variables.Add(Variable(sign, ReadFactor(), hasOrder));
        }
        while (HasFurtherVariable());

        return [.. variables];

        // In dx/dt dy, and in \partial f/\partial x \partial g/\partial y, the next sign starts a factor.
        bool HasFurtherVariable() =>
            Next is Symbol { Name: @"\partial" }
            && StartsOperand(_position + 1)
            && !(_position + 2 < _end && nodes[_position + 2] is Operator { Name: "/" });
    }

    private Expression ReadQuotient(Expression numerator)
    {
        var slash = nodes[_position++];
        if (Signs.KindBelowBar(Next) is LeibnizKind.Partial && StartsOperand(_position + 1))
        {
            var variables = ReadSlashedVariables(hasOrder: false);
            return new DerivativeBy(
                LeibnizKind.Partial,
                null,
                numerator,
                variables,
                numerator.Extent.Through(From(slash)));
        }

        // In 1/2 m the half is a coefficient.
        var first = ReadFactor();
        var isCoefficient = numerator is Numeral && first is Numeral && Next is not Symbol { Name: @"\pi" };
        var reach = first is Numeral or Quantity && !isCoefficient ? ReachOverBareLetters() : Choice.NextFactor;
        var denominator = Extend(first, slash, reach);
        return new Quotient(numerator, denominator, numerator.Extent.Through(denominator.Extent)) { IsSlashed = true };
    }
}
