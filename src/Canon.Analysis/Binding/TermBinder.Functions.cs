using Canon.Algebra.Expressions;
using Canon.Analysis.Reading;
using Canon.Core;

namespace Canon.Analysis.Binding;

// Functions, traces, and derivatives that are written as fractions.
internal sealed partial class TermBinder
{
    /// <summary>Adds a function, or a power of one as in <c>\sin^2 \phi</c>.</summary>
    private void AddFunction(Expression whole, Expression? next)
    {
        var call = (FunctionCall)((whole as Exponentiation)?.Base ?? whole);
        if (whole is FunctionCall
            && HeadBinder.LabelledScalar(Declarations, binder.SpellingOf(call.Function)) is not null)
        {
            AddHead(call.Function, call.Argument, next);
            return;
        }

        var exponent = whole is Exponentiation power ? Numbers.Of(power.Exponent) : Rational.One;
        if (exponent is { IsInteger: true, Sign: > 0 } times && HasSureArgument(call, next)
            && new FactorBinder(binder).BindFunction(call) is { } value)
            Emit((times == 1 ? value : new PowerFactor(value, times)) with { Source = whole.Extent });
        else
            TakeRest(whole.Extent.Start, Mobility.Wall);
    }

    /// <summary>
    /// True for <c>\cos 2\phi \sin\chi</c> and <c>\ln\phi \nabla_a \phi</c>. In <c>\cos \omega t</c>, in
    /// <c>\ln(\phi)^2</c> and, in a paper, in <c>\cos(a + b) t</c> the argument may end in either of two places.
    /// </summary>
    private bool HasSureArgument(FunctionCall call, Expression? next)
    {
        var isStopped = next is null or FunctionCall or Exponentiation { Base: FunctionCall }
            or Differentiation { Operator.Scripts.Marks: [{ IsDigit: false }], Operand: not null };
        return call.Argument switch
        {
            Bracketed { Enclosure: Enclosure.Unprinted } => true,
            Bracketed { Enclosure: not Enclosure.Bars } =>
                isStopped || !binder.IsPaper || next is Quantity { Scripts.Marks: [{ IsDigit: false }, _, ..] },
            Exponentiation { Base: Bracketed } or Multiplication { Factors: not [Numeral or Quotient, _] } => false,
            _ => isStopped,
        };
    }

    private void AddTrace(MatrixTrace trace, Expression? next)
    {
        if (trace.Function is not { IsBare: true, Name: "Tr" or "tr" })
        {
            TakeRest(trace.Extent.Start, Mobility.Wall);
            return;
        }

        var sign = binder.Opaque(trace.Function, Mobility.Unknown);
        var isClosed = trace.Operand is Bracketed { Enclosure: not Enclosure.Bars } && next is not OperatorSign;
        var operand = isClosed ? new FactorBinder(binder).Bind(trace.Operand) : null;
        if (operand is BracketFactor bracket)
        {
            Emit(new BracketFactor(bracket.Content, Operation: new LinearOperation.Trace(sign.Latex))
            {
                Source = trace.Extent,
            });
            return;
        }

        Emit(sign);
        if (operand is null)
            Add(trace.Operand, next);
        else
            Emit(operand);
    }

    private void AddLeibniz(DerivativeBy derivative, Expression? next)
    {
        var operand = derivative.Operand;
        var follows = derivative.Fraction is { } bar && operand?.Extent.Start >= bar.End;
        var hasSureOperand = derivative.Fraction is null
            ? next is null && _factors.TrueForAll(factor => factor.Mobility.IsKnown())
            : !follows || next is null || operand is Bracketed;
        if (hasSureOperand && ByCoordinates(derivative) is { } bound)
        {
            Emit(BracketFactor.Of(bound) with { Source = derivative.Extent });
        }
        else if (derivative.Fraction is not { } fraction)
        {
            TakeRest(derivative.Extent.Start, Mobility.Infix);
        }
        else
        {
            Binder.CheckReadable(derivative);
            Take(fraction.Start, fraction.End, Mobility.Unknown);
            if (follows)
                Add(operand!, next);
        }
    }

    /// <summary>Reads <c>\frac{\partial\phi}{\partial x^a}</c> as <c>\partial_a \phi</c>; null for any other.</summary>
    private BoundFactor? ByCoordinates(DerivativeBy derivative)
    {
        var indices = derivative.Variables.Select(IndexOf).OfType<BoundSlot>().ToList();
        if (derivative is not { Kind: LeibnizKind.Partial, Sign: { Name: @"\partial" } sign, Operand: { } typedOperand }
            || Declarations.DerivativeNamed(new Head(sign.Name)) is not { Kind: DerivativeKind.Partial } partial
            || indices.Count != derivative.Variables.Length || indices.Count != OrderOf(sign)
            || (indices.Count > 1 && indices.Exists(index => index.Height == Height.Upper && !index.Letter.Set.IsFlat))
            || new FactorBinder(binder).TryBindSum(typedOperand) is not { } operand)
            return null;

        // A paper may mean an undeclared L to depend on x both by itself and through its fields.
        var isFieldOfX = (operand.Mobility.IsKnown() || !binder.IsPaper) && operand.AndDescendants()
            .OfType<TensorFactor>().SelectMany(tensor => tensor.Arguments?.Mentioned ?? []).All(name => name == "x");
        var inner = operand.Content.Terms is [{ Factors: [var only] } term] && term.Coefficient == 1 ? only : operand;
        return isFieldOfX && !SymmetrizerMarks.IsSymmetrized(inner)
            ? Enumerable.Reverse(indices).Aggregate(inner, (rest, index) => new DerivativeFactor(partial, index, rest))
            : null;
    }

    private static int? OrderOf(Quantity sign) => sign.Scripts switch
    {
        { Marks: [], Labels: [] } => 1,
        { Marks: [{ IsDigit: true } order], Labels: [] } => order.Text[0] - '0',
        _ => null,
    };

    /// <summary>The index of <c>x^a</c> at the other height. A primed one names other coordinates.</summary>
    private BoundSlot? IndexOf(DerivativeVariable variable)
    {
        if (variable is not { Order: 1, Variable: Quantity { Name: "x", Scripts: { Marks: [var mark], Labels: [] } } }
            || mark is not { Before: "", After: "" } || Alphabet.CharacterOf(mark.Text) is null)
            return null;

        var letter = Declarations.LetterOf(mark.Text);
        var height = mark.Height == Height.Upper || letter.Set.IsEuclidean ? Height.Lower : Height.Upper;
        var isIndex = letter.CanPair && letter.Set.Metric != Metric.Antisymmetric;
        return isIndex ? new BoundSlot(letter, height) { Source = mark.Extent } : null;
    }
}
