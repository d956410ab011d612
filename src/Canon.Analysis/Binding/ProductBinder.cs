using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using Canon.Core;
using Canon.Analysis.Declarations;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Binding;

/// <summary>
/// Reads the nodes of one product from left to right, giving operators their operands and heads their arguments.
/// </summary>
internal sealed class ProductBinder(Binder binder, Product product, Chain chain)
{
    private readonly SymmetrizerTracker _symmetrizers = new();
    private int _position;
    private int _depth;
    private bool _underIntegral;
    private bool _followsOperator;

    private IReadOnlyList<Node> Nodes => product.Factors;

    private BracketReading Brackets => field ??= new BracketReading(binder, product, chain);

    private Node? Next => _position < Nodes.Count ? Nodes[_position] : null;

    public BoundTerm Bind()
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (Nodes.Count == 0)
            throw new BindingException(product.SignTokens, "nothing stands after the sign");

        var factors = ImmutableArray.CreateBuilder<BoundFactor>(Nodes.Count);
        while (Next is not null)
        {
            // The thin space in 10\,000 leaves no node.
            if (Next is Number && _position > 0 && Nodes[_position - 1] is Number)
                throw new BindingException(Next.Tokens, "two numbers stand side by side");

            factors.Add(BindFactor());
            _followsOperator = factors[^1].Mobility == Mobility.Unknown;
        }

        _symmetrizers.Finish(product.Tokens);
        return new BoundTerm(product.Sign == Sign.Minus ? -1 : 1, factors.DrainToImmutable());
    }

    private BoundFactor BindFactor()
    {
        var node = Nodes[_position++];
        var factor = ((node as Scripted)?.Base ?? node) switch
        {
            Symbol or Word => BindHead(node),
            BigOperator big => BindBigOperator(node, big.Name),
            Operator sign => BindOperator(node, sign.Name),
            Ellipsis => binder.Opaque(node, Mobility.Infix),
            _ => binder.BindCompound(node),
        };
        if (_symmetrizers.IsTaking
            && factor is not (TensorFactor or DerivativeFactor)
            && binder.Formula.LettersInScripts(factor.Tokens).Any())
            throw new BindingException(factor.Tokens, "a symmetrization bracket reaches into another bracket");

        return Next is Operator { Name: "!" } ? Factorial(factor) : factor;
    }

    private BoundFactor Factorial(BoundFactor factor)
    {
        var tokens = factor.Tokens.Through(Nodes[_position++].Tokens);
        if (factor is NumberFactor { Value.IsInteger: true } number && Next is not Operator { Name: "!" })
            return new NumberFactor(ExactNumbers.Factorial(number.Value.Numerator)) { Source = tokens.Tag() };

        while (Next is Operator { Name: "!" })
            tokens = tokens.Through(Nodes[_position++].Tokens);

        return OpaqueFactor.Of(binder.Formula, tokens, factor.Mobility.Commutes() ? factor.Mobility : Mobility.Unknown);
    }

    private OpaqueFactor BindBigOperator(Node node, string name)
    {
        var isIntegral = name.EndsWith("int", StringComparison.Ordinal);
        _underIntegral |= isIntegral;
        return isIntegral || name == @"\sum" ? binder.Opaque(node, Mobility.Wall) : Rest(node, Mobility.Wall);
    }

    private OpaqueFactor BindOperator(Node node, string name) =>
        name switch
        {
            "/" => Rest(node, Mobility.Infix),

            // In \star R_{abcd} the indices may belong to the dual.
            "*" or @"\star" or @"\ast" when Next is Scripted => Join(node, Nodes[_position++], Mobility.Infix),
            @"\cdot" or @"\times" or @"\wedge" or @"\land" or @"\otimes" or "*" or @"\star" or @"\ast" or "|" =>
                binder.Opaque(node, Mobility.Infix),
            _ => throw new BindingException(node.Tokens, $"{name} is not known to be a product"),
        };

    /// <summary>A function or a slash may take all the rest of the term, and need not be linear in it.</summary>
    private OpaqueFactor Rest(Node first, Mobility mobility)
    {
        if (Nodes.Skip(_position).AndDescendants().OfType<Unread>().FirstOrDefault() is { } unread)
            throw new BindingException(unread.Tokens, unread.Reason);

        _position = Nodes.Count;
        return Join(first, Nodes[^1], mobility);
    }

    private OpaqueFactor Join(Node first, Node last, Mobility mobility) =>
        OpaqueFactor.Of(binder.Formula, first.Tokens.Through(last.Tokens), mobility);

    private BoundFactor BindHead(Node node)
    {
        if (ItalicWords.At(binder, Nodes, _position - 1) is { } letters)
            return letters is "Tr" or "tr"
                ? Join(node, Nodes[_position++], Mobility.Unknown)
                : Rest(node, Mobility.Wall);

        // A measure after the integrand may be where the integral ends.
        if (Calculus.StartsMeasure(node, Next, _underIntegral, binder.Declarations))
            return Join(node, Nodes[_position++], _underIntegral ? Mobility.Wall : Mobility.Commuting) with
            {
                IsDensity = true,
            };

        var head = new HeadBinder(binder, _symmetrizers) { FollowsOperator = _followsOperator }.Bind(node);
        if (Next is Fenced { IsArgument: true })
            return node is Word { Text: "Tr" or "tr" }
                ? Join(node, Nodes[_position++], Mobility.Unknown)
                : Rest(node, Mobility.Wall);

        if (head.Mobility == Mobility.Unknown && ((node as Scripted)?.Base ?? node) is Word word)
            return word.Text is "Tr" or "tr" && node is Word
                ? binder.Opaque(node, Mobility.Unknown)
                : Rest(node, Mobility.Wall);

        if (head is TensorFactor { Declaration: null, Slots.Length: <= 1 } symbol
            && binder.Declarations.DerivativeNamed(symbol.Head) is { } derivative)
            return BindDerivative(symbol, derivative);

        if (DimensionSymbols.AsDimension(head, binder, isLast: Next is null) is { } dimension)
            return dimension;

        while (Next is Fenced or Scripted { Base: Fenced } && Brackets.IsArgument(Next))
            head = WithArguments(head, Nodes[_position++]);

        return head;
    }

    private BoundFactor BindDerivative(TensorFactor symbol, DerivativeDeclaration derivative)
    {
        BoundSlot? index = symbol.Slots is [var only] ? only : null;
        var mayBeOdd = index?.Letter.Set.Metric == Metric.Antisymmetric;
        if (mayBeOdd || index?.Punctuation is not null || (index is null && derivative.Kind != DerivativeKind.Plain))
            return symbol;

        if (++_depth > FormulaParser.MaxNesting)
            throw new LimitException(FormulaParser.NestingMessage);

        var start = _position;
        var operand = Next is null ? new OpaqueFactor("", Mobility.Unknown) { Source = symbol.Source } : BindFactor();
        _depth--;
        if (operand.Mobility < Mobility.Wall && !(Next is not null && IsUnlikelyOperand(derivative, operand)))
            return new DerivativeFactor(derivative, index, operand) { Source = symbol.Source.Through(operand.Source) };

        if (operand is not (OpaqueFactor or NumberFactor)
            && operand.AndDescendants().Any(factor => factor.OwnSlots.Any(slot => slot.Symmetrizer is not null)))
            throw new BindingException(operand.Tokens, "it is not clear what the derivative acts on");

        _position = start;
        return symbol with { Mobility = Mobility.Infix };
    }

    /// <summary>
    /// Authors who write <c>\partial_a \frac12 \phi^2</c> do not mean the derivative of a half. In a paper the same
    /// goes for <c>\partial_a \sqrt{-g} g^{ab} p_b</c>, and for a metric or an epsilon whose derivative would plainly
    /// be zero.
    /// </summary>
    private bool IsUnlikelyOperand(DerivativeDeclaration derivative, BoundFactor operand) =>
        operand.Mobility == Mobility.Constant
        || (binder.IsPaper
            && derivative.Kind != DerivativeKind.Plain
            && operand switch
            {
                OpaqueFactor opaque => opaque.IsDensity,
                TensorFactor { Declaration: { } tensor, IsFamilyMember: false } => tensor.Has(Traits.Metric)
                    ? derivative.Kind == DerivativeKind.Covariant || binder.Declarations.HomeOf(tensor.Slots[0]).IsFlat
                    : tensor.Has(Traits.Epsilon | Traits.Delta),
                _ => false,
            });

    private BoundFactor WithArguments(BoundFactor head, Node node)
    {
        var bracket = (Fenced)((node as Scripted)?.Base ?? node);
        var source = head.Tokens.Through(node.Tokens);
        var isList = bracket.Items.All(item =>
            item.Members
                is [
                {
                    Terms: [
                    {
                        Factors: [
                                    Number
                                    or Symbol { Name: not (@"\Box" or @"\square" or @"\nabla" or @"\partial") },
                                ]
                    },
                        ]
                },
                ]);
        var arguments = binder.Opaque(bracket, Mobility.Unknown);
        var exponent = node is Scripted { LeftScripts: [], Scripts: [var script] }
            ? Numbers.Exponent(binder.Formula, script)
            : null;
        var applied = Applied(head, arguments with { Held = arguments.Mentioned }, isList);
        if (applied is not null && node is Fenced)
            return applied with { Source = source.Tag() };

        if (applied is TensorFactor { Slots: [], Mobility: Mobility.Commuting } && exponent is { IsZero: false } power)
            return new PowerFactor(applied, power) { Source = source.Tag() };

        return head.AndDescendants().Any(factor => factor.OwnSlots.Any(slot => slot.Symmetrizer is not null))
            ? throw new BindingException(source, "a symmetrization bracket stands on a function")
            : OpaqueFactor.Of(binder.Formula, source, Mobility.Unknown);
    }

    /// <summary>
    /// A constant is spelled exactly as declared, and an argument that is more than a list may be an operator.
    /// </summary>
    private static BoundFactor? Applied(BoundFactor head, OpaqueFactor arguments, bool isList) =>
        head switch
        {
            TensorFactor { Arguments: null, Mobility: not (Mobility.Constant or Mobility.Infix) } tensor => tensor with
            {
                Arguments = arguments,

                // The metric at one point does not move the indices of that at another.
                IsFixed =
                    tensor.IsFixed
                    || (tensor.Declaration is { } declared
                        && declared.Has(Traits.Metric)
                        && !declared.Has(Traits.Constant)),
                Mobility = isList ? tensor.Mobility : Mobility.Unknown,
                Readings = [.. tensor.Readings.Select(reading => (TensorFactor)Applied(reading, arguments, isList)!)],
            },
            DerivativeFactor derivative when Applied(derivative.Operand, arguments, isList) is { } operand =>
                new DerivativeFactor(derivative.Derivative, derivative.Index, operand),
            PowerFactor { Exponent: { IsInteger: true, Sign: > 0 } } power
                when isList && Applied(power.Base, arguments, isList) is { } basis => new PowerFactor(
                basis,
                power.Exponent),
            _ => null,
        };
}
