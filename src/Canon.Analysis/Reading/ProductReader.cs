using Canon.Algebra.Expressions;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Reading;

/// <summary>
/// Reads the nodes of one product from left to right, giving operators their operands and heads their arguments.
/// </summary>
internal sealed partial class ProductReader(ExpressionReader reader, IReadOnlyList<Node> nodes)
{
    // Signs and arguments wrap what was read before them, so the limit on nesting does not count them.
    private const int MaxWraps = 4;

    private int _position;
    private int _end = nodes.Count;

    private Node? Next => _position < _end ? nodes[_position] : null;

    /// <summary>An operand may start here. A sign such as <c>\cdot</c> leaves the operator before it alone.</summary>
    private bool HasOperand => StartsOperand(_position);

    /// <summary>Reads all that is left.</summary>
    public Expression[] ReadFactors()
    {
        var (factors, wraps) = (new List<Expression>(_end - _position), 0);
        while (Next is { } node)
        {
            var joins = factors.Count > 0 && wraps < MaxWraps && StartsOperand(_position + 1);
            var joined = !joins ? null
                : node is Operator { Name: "/" } ? ReadQuotient(factors[^1])
                : Signs.InfixKindOf(node) is { } kind ? ReadInfix(factors[^1], kind)
                : null;
            wraps = joined is null ? 0 : wraps + 1;
            if (joined is null)
                factors.Add(ReadFactor());
            else
                factors[^1] = joined;
        }

        return [.. factors];
    }

    private static Expression Together(Expression[] factors, int placeIfEmpty) => factors switch
    {
        [] => new Multiplication([], new Extent(placeIfEmpty, placeIfEmpty)),
        [var only] => only,
        _ => new Multiplication(factors, factors[0].Extent.Through(factors[^1].Extent)),
    };

    private bool StartsOperand(int position) =>
        position < _end && (Signs.BaseOf(nodes[position]) is not Operator sign || Signs.IsHodgeStar(sign.Name));

    /// <summary>From a node to the last one that was read.</summary>
    private Extent From(Node first) => first.Tokens.Through(nodes[_position - 1].Tokens).ToExtent();

    private Expression[] ReadFactorsUpTo(int end)
    {
        var outer = _end;
        _end = end;
        var factors = ReadFactors();
        _end = outer;
        return factors;
    }

    private Expression ReadFactor(bool takesArguments = true)
    {
        var node = nodes[_position++];
        if (!reader.TryEnter())
        {
            _position = _end;
            return new Unreadable("it nests too deeply", From(node));
        }

        var factor = Signs.BaseOf(node) switch
        {
            Symbol symbol => ReadOperator(node, symbol.Name),
            Word word => ReadWord(node, word.Text),
            BigOperator sign => ReadBigOperation(node, sign.Name),
            Fraction fraction when node is Fraction => ReadFraction(fraction),
            _ => null,
        };
        factor ??= takesArguments && ArgumentBrackets.MayTakeArgument(node)
            ? WithArguments(ReadAtom(node), node)
            : ReadAtom(node);
        reader.Leave();
        return WithFactorial(factor);
    }

    /// <summary>Reads a node that takes nothing after it.</summary>
    private Expression ReadAtom(Node node)
    {
        var extent = node.Tokens.ToExtent();
        return Signs.BaseOf(node) switch
        {
            Symbol symbol => ScriptedReader.ReadQuantity(reader, node, symbol.Name),
            Word word => ScriptedReader.ReadQuantity(reader, node, word.Text),
            Operator sign => new OperatorSign(sign.Name, extent),
            Ellipsis => new Omission(null, extent),
            Unread unread => new Unreadable(unread.Reason, unread.Tokens.ToExtent()),
            var inner when node is Scripted scripted => ScriptedReader.Apply(reader, scripted, ReadAtom(inner!)),
            Number number => new Numeral(number.Digits, extent),
            Fenced fenced => reader.Read(fenced),
            Fraction => new ProductReader(reader, [node]).ReadFactor(),
            Root root => new Radical(reader.ReadContent(root.Radicand), root.HasDegree, extent),
            Decorated decorated => new Accented(decorated.Command, reader.Read(decorated.Body), extent),
            _ => new Unreadable("it is no factor", extent),
        };
    }

    private Expression WithArguments(Expression head, Node headNode)
    {
        for (var wraps = 0; wraps < MaxWraps && Signs.BaseOf(Next) is Fenced bracket; wraps++)
        {
            var node = Next!;
            if (!IsArgument(headNode, node, bracket))
                break;

            _position++;
            head = new Application(head, reader.ReadContent(bracket), head.Extent.Through(bracket.Tokens.ToExtent()));
            head = node is Scripted scripted ? ScriptedReader.Apply(reader, scripted, head) : head;
            headNode = node;
        }

        return head;
    }

    private bool IsArgument(Node head, Node node, Fenced bracket)
    {
        if (
            bracket.Fence is not (Fence.Round or Fence.Square or Fence.Curly)
            || node is Scripted { LeftScripts: not [] })
            return false;

        var likeliest = ArgumentBrackets.Likeliest(reader.Formula, head, node, bracket);
        if (ArgumentBrackets.MayBeFactor(bracket) && bracket.Fence != Fence.Curly)
            reader.DoubtfulBrackets.Add(new Ambiguity(AmbiguityKind.Bracket, head, bracket.Tokens, likeliest));

        var site = reader.HasChooser ? new BracketSite(node, nodes, reader.Chain) : null;
        return reader.Choose(AmbiguityKind.Bracket, head, bracket.Tokens, likeliest, site) == Choice.Argument;
    }

    private Expression WithFactorial(Expression factor)
    {
        var start = _position;
        while (Next is Operator { Name: "!" })
            _position++;

        return _position == start
            ? factor
            : new Factorial(factor, _position - start, factor.Extent.Through(nodes[_position - 1].Tokens.ToExtent()));
    }

    /// <summary>A dot binds less tightly than the other signs, so that <c>a \cdot b \times c</c> is a triple.</summary>
    private InfixProduct ReadInfix(Expression left, InfixKind kind)
    {
        var operands = new List<Expression> { left };
        while (NextInfix() == kind)
        {
            _position++;
            var right = ReadFactor();
            operands.Add(kind == InfixKind.Dot && NextInfix() is { } inner and not InfixKind.Dot
                ? ReadInfix(right, inner)
                : right);
        }

        return new InfixProduct(kind, [.. operands], left.Extent.Through(operands[^1].Extent));
    }

    private InfixKind? NextInfix() => StartsOperand(_position + 1) ? Signs.InfixKindOf(nodes[_position]) : null;
}
