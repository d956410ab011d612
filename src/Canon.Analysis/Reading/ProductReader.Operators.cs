using Canon.Algebra.Expressions;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Reading;

// Operators before their operands, and how far they reach.
internal sealed partial class ProductReader
{
    /// <returns>Null if the symbol is no operator.</returns>
    private Expression? ReadOperator(Node node, string name)
    {
        if (Signs.IsOrderSymbol(node) && Next is Fenced { Fence: Fence.Round } order
            && IsOperator(node, Choice.Operator))
        {
            _position++;
            return new Omission(reader.ReadContent(order), From(node));
        }

        if (SlashOfDerivative(node) is { } slash)
            return ReadSlashedDerivative(node, name, slash);

        if (Signs.ItalicFunctionAt(nodes, _position - 1, _end) is { } function && IsOperator(node, Choice.Operator))
            return ReadItalicFunction(node, function);

        if (Signs.IsDerivativeOperator(name))
            return IsOperator(node, Choice.Operator) ? ReadDifferentiation(node, name) : null;

        if (!HasOperand)
            return null;

        if (IsDifferentialSign(node, name))
            return IsOperator(node, Choice.Operator) ? ReadDifferential(node, name) : null;

        if (node is Symbol { Name: @"\delta" })
            return IsOperator(node, Signs.BaseOf(Next) is Fenced ? Choice.Symbol : Choice.Operator)
                ? ReadVariation(node)
                : null;

        var likeliest = LooksLikeCovariantDerivative(node, name) ? Choice.Operator : Choice.Symbol;
        return IsOperator(node, likeliest) ? ReadDifferentiation(node, name) : null;
    }

    private bool IsOperator(Node node, Choice likeliest) =>
        reader.Choose(AmbiguityKind.Operator, node, node.Tokens, likeliest) == Choice.Operator;

    /// <summary>True for <c>D_\mu \phi</c>, but not for the propagator <c>D_F(x - y)</c>.</summary>
    private bool LooksLikeCovariantDerivative(Node node, string name) =>
        Signs.IsCapitalD(name)
        && node is Scripted { Scripts: [{ Items: [{ Kind: ScriptItemKind.Letter }] }] }
        && Signs.BaseOf(Next) is not Fenced;

    /// <summary>True for the first sign of <c>dx</c>, <c>d^4x</c> or <c>\int \mathcal{D}\phi</c>.</summary>
    private bool IsDifferentialSign(Node node, string name)
    {
        var operand = Signs.BaseOf(Next);
        if (Signs.IsCapitalD(name))
            return node is Symbol && reader.IsUnderIntegral && operand is Symbol;

        var hasOnlyOrder = node is Symbol
            || (node is Scripted { Scripts: [{ IsUpper: true } order] } scripted
                && ScriptKinds.Classify(order, scripted) is ScriptKind.Power or ScriptKind.Expression);
        return Signs.IsSmallD(name) && hasOnlyOrder && operand switch
        {
            Fenced => name != "d" || reader.IsUnderIntegral,
            Symbol or Word or Decorated => true,
            _ => false,
        };
    }

    private Differential ReadDifferential(Node node, string name)
    {
        var isVolume = Signs.BaseOf(Next) is not Fenced
            && (reader.IsUnderIntegral
                ? node is Scripted || Signs.IsCapitalD(name)
                : node is Scripted { Scripts: [{ Items: [{ Text: "3" or "4" }] }] });

        // In \int dx (a + b) the bracket is the integrand.
        var sign = ScriptedReader.ReadOperator(reader, node, name);
        return new Differential(sign, ReadFactor(takesArguments: !reader.IsUnderIntegral), From(node))
        {
            IsVolume = isVolume,
        };
    }

    private Variation ReadVariation(Node node) =>
        new(ScriptedReader.ReadOperator(reader, node, @"\delta"), ReadOperand(node, Choice.NextFactor), From(node));

    private Differentiation ReadDifferentiation(Node node, string name) =>
        new(ScriptedReader.ReadOperator(reader, node, name), ReadOperandOfDerivative(node), From(node));

    /// <summary>Authors who write <c>\partial_a \frac12 \phi^2</c> do not mean the derivative of a half.</summary>
    private Expression? ReadOperandOfDerivative(Node sign) =>
        HasOperand ? ReadOperand(sign, IsCoefficient(Next) ? Choice.UpToOperator : Choice.NextFactor) : null;

    private static bool IsCoefficient(Node? node) =>
        node is Number
        || (node is Fraction fraction
            && fraction.Numerator.OnlySum?.Terms is [{ Factors: [Number] }]
            && fraction.Denominator.OnlySum?.Terms is [{ Factors: [Number] }]);

    private Expression ReadOperand(Node sign, Choice likeliest) => Extend(ReadFactor(), sign, likeliest);

    /// <summary>Adds to the first factor of an operand those that the operator also reaches.</summary>
    private Expression Extend(Expression first, Node sign, Choice likeliest)
    {
        var reach = HasOperand ? reader.Choose(AmbiguityKind.Reach, sign, sign.Tokens, likeliest) : Choice.NextFactor;
        return reach == Choice.NextFactor
            ? first
            : Together([first, .. ReadFactorsUpTo(reach == Choice.RestOfTerm ? _end : NextOperator())], 0);
    }

    private int NextOperator()
    {
        var position = _position;
        while (position < _end && !Signs.StartsOperator(nodes[position])
            && Signs.ItalicFunctionAt(nodes, position, _end) is null)
        {
            position++;
        }

        return position;
    }

    /// <summary>Bare letters stay together, as in <c>\cos \omega t</c> and <c>p / 2 m</c>.</summary>
    private Choice ReachOverBareLetters()
    {
        for (var (position, end) = (_position, NextOperator()); position < end; position++)
        {
            if (nodes[position] is not (Symbol or Number))
                return Choice.NextFactor;
        }

        return Choice.UpToOperator;
    }

    private BigOperation ReadBigOperation(Node node, string name)
    {
        var (isIntegral, wasUnderIntegral) = (name.EndsWith("int", StringComparison.Ordinal), reader.IsUnderIntegral);
        var scripts = (node as Scripted)?.Scripts ?? [];
        var (lower, upper) = (scripts.FirstOrDefault(one => !one.IsUpper), scripts.FirstOrDefault(one => one.IsUpper));
        var limits = new OperatorLimits(
            lower is null ? null : reader.ReadAsFormula(lower),
            upper is null ? null : reader.ReadAsFormula(upper),
            node.Tokens.ToExtent());

        reader.IsUnderIntegral |= isIntegral;
        var body = new Multiplication(ReadFactors(), From(node) with { Start = node.Tokens.End });
        reader.IsUnderIntegral = wasUnderIntegral;
        return isIntegral
            ? new Integral(name, limits, body, From(node))
            : new Summation(name, limits, body, From(node)) { Letters = lower is null ? [] : LettersBelow(lower) };
    }

    private string[] LettersBelow(Script lower)
    {
        string[] letters = [.. reader.Formula.LettersIn(lower.Content)];
        var spellsWord = letters.Length > 3
            && Array.TrueForAll(lower.Items, item => item.Kind == ScriptItemKind.Letter)
            && letters.Distinct().Count() < letters.Length;
        return spellsWord ? [] : letters;
    }
}
