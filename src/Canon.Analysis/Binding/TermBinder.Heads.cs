using Canon.Algebra.Expressions;
using Canon.Analysis.Reading;
using Canon.Core;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Binding;

// Symbols with their scripts, their arguments and, for derivatives, their operands.
internal sealed partial class TermBinder
{
    private int _derivatives;

    private BoundFactor BindHead(Quantity quantity) =>
        new HeadBinder(binder, _symmetrizers) { FollowsOperator = _factors is [.., { Mobility: Mobility.Unknown }] }
            .Bind(binder.SpellingOf(quantity));

    /// <summary>Adds a symbol, and the operand that the reader gave it.</summary>
    private void AddHead(Quantity quantity, Expression? operand, Expression? next)
    {
        var head = BindHead(quantity);
        if (quantity.IsWord && head.Mobility == Mobility.Unknown)
        {
            TakeRest(quantity.Extent.Start, Mobility.Wall);
        }
        else if (DerivativeOf(quantity, head) is { } derivative)
        {
            AddDerivative(head, derivative, operand, next);
        }
        else
        {
            Emit(DimensionSymbols.AsDimension(head, binder, isLast: (operand ?? next) is null) ?? head);
            if (operand is not null)
                Add(operand, next);
        }
    }

    private DerivativeDeclaration? DerivativeOf(Quantity quantity, BoundFactor head)
    {
        if (head is not TensorFactor { Declaration: null, Slots.Length: <= 1 } symbol
            || !Declarations.NamesDerivative(quantity.Name)
            || Declarations.DerivativeNamed(symbol.Head) is not { } derivative)
        {
            return Signs.IsDerivativeOperator(quantity.Name)
                ? Laplacians.Named(binder.SpellingOf(quantity), binder)
                : null;
        }

        // One with a spinor index may be odd, and only a variation goes without an index.
        var isSure = symbol.Slots is [var index]
            ? index is { Punctuation: null, Letter.Set.Metric: not Metric.Antisymmetric }
            : derivative.Kind == DerivativeKind.Plain;
        return isSure ? derivative : null;
    }

    private void AddDerivative(
        BoundFactor sign, DerivativeDeclaration derivative, Expression? operand, Expression? next)
    {
        if (++_derivatives > FormulaParser.MaxNesting)
            throw new LimitException(FormulaParser.NestingMessage);

        var start = _factors.Count;
        if (operand is not null)
            Add(operand, next);
        else if (next is null)
            _factors.Add(new MissingOperand { Source = sign.Source });

        _derivatives--;
        if (_factors.ElementAtOrDefault(start) is { Mobility: < Mobility.Wall } first
            && (first.Source.End == End || !IsUnlikelyOperand(derivative, first)))
        {
            _factors[start] = new DerivativeFactor(derivative, sign.OwnSlots is [var index] ? index : null, first)
            {
                Source = sign.Source.Through(first.Source),
            };
        }
        else
        {
            _factors.Insert(start, sign with { Mobility = Mobility.Infix });
        }
    }

    /// <summary>
    /// Authors who write <c>\partial_a \frac12 \phi^2</c> do not mean the derivative of a half. In a paper the same
    /// goes for <c>\partial_a \sqrt{-g} g^{ab} p_b</c>, and for a tensor whose derivative would plainly be zero.
    /// </summary>
    private bool IsUnlikelyOperand(DerivativeDeclaration derivative, BoundFactor operand) =>
        operand.Mobility == Mobility.Constant
        || (binder.IsPaper && derivative.Kind != DerivativeKind.Plain && operand switch
        {
            OpaqueFactor opaque => opaque.IsDensity,
            TensorFactor { Declaration: { } tensor, IsFamilyMember: false } => tensor.Has(Traits.Metric)
                ? derivative.Kind == DerivativeKind.Covariant || Declarations.HomeOf(tensor.Slots[0]).IsFlat
                : tensor.Has(Traits.Epsilon | Traits.Delta),
            _ => false,
        });

    /// <summary>A measure after the integrand may be where the integral ends.</summary>
    private void AddDifferential(Differential differential, Expression? next)
    {
        if (Calculus.IsMeasure(differential, binder.SpellingOf(differential.Operator), _underIntegral))
            Emit(new Measure(binder.Opaque(differential, _underIntegral ? Mobility.Wall : Mobility.Commuting)));
        else
            AddHead(differential.Operator, differential.Operand, next);
    }

    /// <summary>Adds a head with its arguments, and with the scripts on their bracket.</summary>
    private void AddApplication(Expression whole)
    {
        var call = (Application)((whole as Exponentiation)?.Base ?? (whole as ScriptedExpression)?.Base ?? whole);
        var quantity = call.Head.AndDescendants().OfType<Quantity>()
            .FirstOrDefault(first => first.Extent.Start == whole.Extent.Start);
        var head = quantity is null ? null : BindHead(quantity);
        if (quantity is { IsWord: true } && head?.Mobility == Mobility.Unknown)
        {
            TakeRest(whole.Extent.Start, Mobility.Wall);
            return;
        }

        var applied = call.Head is Quantity && head is not null ? Applied(head, ArgumentsOf(call)) : null;
        if (applied is not null && whole is Application)
            Emit(applied with { Source = whole.Extent });
        else if (applied is TensorFactor { Slots: [], Mobility: Mobility.Commuting }
            && whole is Exponentiation power && Numbers.Of(power.Exponent) is { IsZero: false } exponent)
            Emit(new PowerFactor(applied, exponent) { Source = whole.Extent });
        else if (head is not null && SymmetrizerMarks.IsSymmetrized(head))
            throw new BindingException(whole.Extent.ToTokens(), "a symmetrization bracket stands on a function");
        else
            Emit(binder.Opaque(whole, Mobility.Unknown));
    }

    /// <summary>An argument that is more than a list may be an operator, as in <c>\phi (\Box + m^2) \phi</c>.</summary>
    private OpaqueFactor ArgumentsOf(Application call)
    {
        var items = call.Arguments is Bracketed one ? [one.Content] : call.Arguments.Parts;
        var terms = items.Select(item => (item is Equation { Members: [var only] } ? only : item) as Addition)
            .Select(sum => sum?.Terms is [var term] ? term : null).ToList();
        var isList = terms.TrueForAll(term => term?.Factors is [Numeral] || (term?.Factors is [Quantity symbol]
            && symbol is { IsBare: true, IsWord: false } && !Signs.IsDerivativeOperator(symbol.Name)));
        var arguments = binder.Opaque(call.Arguments, isList ? Mobility.Commuting : Mobility.Unknown);
        arguments = arguments with { Held = arguments.Mentioned };
        return isList && terms.TrueForAll(term => term!.Sign == TermSign.Plus) ? new SymbolList(arguments) : arguments;
    }

    /// <returns>Null if the head takes no arguments: a constant is spelled exactly as it was declared.</returns>
    private static BoundFactor? Applied(BoundFactor head, OpaqueFactor arguments) => head switch
    {
        TensorFactor { Mobility: not (Mobility.Constant or Mobility.Infix) } tensor =>
            tensor.At(arguments, arguments.Mobility.IsKnown() ? tensor.Mobility : Mobility.Unknown),
        DerivativeFactor derivative when Applied(derivative.Operand, arguments) is { } operand =>
            derivative.Around(operand),
        PowerFactor { Exponent: { IsInteger: true, Sign: > 0 } } power
            when arguments.Mobility.IsKnown() && Applied(power.Base, arguments) is { } basis =>
            new PowerFactor(basis, power.Exponent),
        _ => null,
    };
}
