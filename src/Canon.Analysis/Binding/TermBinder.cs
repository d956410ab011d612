using System.Runtime.CompilerServices;
using Canon.Algebra.Expressions;
using Canon.Analysis.Reading;
using Canon.Core;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Binding;

/// <summary>
/// Lowers the expressions of one term to a row of factors. What has no sure meaning becomes an opaque factor, or an
/// opaque sign with its operands beside it, so that these can still be put into canonical form.
/// </summary>
/// <remarks>Each method that adds is told what follows in the term, which is null at its end.</remarks>
internal sealed partial class TermBinder(Binder binder, Expression[] typed)
{
    private readonly SymmetrizerTracker _symmetrizers = new();
    private readonly List<BoundFactor> _factors = new(typed.Length);

    // An opaque factor may take in what follows it, up to this token.
    private int _takenUpTo;
    private bool _underIntegral;

    private DeclarationSet Declarations => binder.Declarations;

    private int End => typed[^1].Extent.End;

    public static BoundTerm Bind(Binder binder, Summand term) => term.Factors.Length == 0
        ? throw new BindingException(term.SignExtent.ToTokens(), "nothing stands after the sign")
        : new TermBinder(binder, term.Factors).Bind(term.Sign == TermSign.Minus ? -1 : 1);

    /// <summary>Binds some factors as a term of their own.</summary>
    public static BoundTerm Bind(Binder binder, Expression factors) =>
        new TermBinder(binder, factors is Multiplication product ? product.Factors : [factors]).Bind(Rational.One);

    private BoundTerm Bind(Rational sign)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        AddAll(typed, null);
        _symmetrizers.Finish(new TokenRange(typed[0].Extent.Start, End));
        return new BoundTerm(sign, [.. _factors]);
    }

    private void AddAll(Expression[] factors, Expression? next)
    {
        for (var i = 0; i < factors.Length; i++)
            Add(factors[i], i + 1 < factors.Length ? factors[i + 1] : next);
    }

    private void Add(Expression factor, Expression? next)
    {
        if (factor.Extent.End <= _takenUpTo || (factor is not MatrixTrace && TakesItalicWord(factor, next)))
            return;

        switch (factor)
        {
            case Quantity quantity:
                AddHead(quantity, null, next);
                break;
            case Phrase phrase:
                AddHead(new Quantity(phrase.Text, ScriptContent.None, phrase.Extent) { IsWord = true }, null, next);
                break;
            case Multiplication product:
                AddAll(product.Factors, next);
                break;
            case Differentiation derivative:
                AddHead(derivative.Operator, derivative.Operand, next);
                break;
            case Variation variation:
                AddHead(variation.Operator, variation.Operand, next);
                break;
            case Differential differential:
                AddDifferential(differential, next);
                break;
            case DerivativeBy derivative:
                AddLeibniz(derivative, next);
                break;
            case BigOperation operation:
                AddBigOperation(operation, next);
                break;
            case Application or Exponentiation { Base: Application } or ScriptedExpression { Base: Application }:
                AddApplication(factor);
                break;
            case FunctionCall or Exponentiation { Base: FunctionCall }:
                AddFunction(factor, next);
                break;
            case MatrixTrace trace:
                AddTrace(trace, next);
                break;
            case Exponentiation { Base: MatrixTrace }:
                TakeRest(factor.Extent.Start, Mobility.Wall);
                break;
            case InfixProduct product:
                AddInfix(product, next);
                break;
            case Quotient { IsSlashed: true } quotient:
                AddSlashed(quotient, next);
                break;
            case OperatorSign sign:
                AddSign(sign, next);
                break;
            case Factorial factorial:
                AddFactorial(factorial, next);
                break;
            default:
                Emit(new FactorBinder(binder).Bind(factor));
                break;
        }
    }

    private void Emit(BoundFactor factor)
    {
        if (_symmetrizers.IsTaking && factor is not (TensorFactor or DerivativeFactor)
            && binder.Formula.LettersInScripts(factor.Tokens).Any())
            throw new BindingException(factor.Tokens, "a symmetrization bracket reaches into another bracket");

        // The thin space in 10\,000 leaves no trace.
        if (_factors is [.., var previous] && IsNumeral(previous) && IsNumeral(factor))
            throw new BindingException(factor.Tokens, "two numbers stand side by side");

        _factors.Add(factor);

        bool IsNumeral(BoundFactor number) =>
            number is NumberFactor && binder.Formula.Spell(number.Tokens).All(one => one is >= '0' and <= '9' or '.');
    }

    /// <summary>Adds some tokens as one opaque factor.</summary>
    private void Take(int start, int end, Mobility mobility)
    {
        Emit(OpaqueFactor.Of(binder.Formula, new TokenRange(start, end), mobility));
        _takenUpTo = end;
    }

    /// <summary>A function or a slash may take all the rest of the term, and need not be linear in it.</summary>
    private void TakeRest(int start, Mobility mobility)
    {
        Array.ForEach(typed, Binder.CheckReadable);
        Take(start, End, mobility);
    }

    private bool TakesItalicWord(Expression factor, Expression? next)
    {
        if (ItalicWords.At(binder, factor.Extent.Start, End) is not { } letters)
            return false;

        if (letters is "Tr" or "tr" && factor is Quantity && next is Quantity)
            Take(factor.Extent.Start, next.Extent.End, Mobility.Unknown);
        else
            TakeRest(factor.Extent.Start, Mobility.Wall);

        return true;
    }

    private void AddBigOperation(BigOperation operation, Expression? next)
    {
        if (operation is not (Integral or Summation { Name: @"\sum" }))
        {
            TakeRest(operation.Extent.Start, Mobility.Wall);
            return;
        }

        var sign = OpaqueFactor.Of(binder.Formula, operation.Limits.Extent.ToTokens(), Mobility.Wall);
        Emit(operation is Integral ? new IntegralSign(sign) : new SumSign(sign));
        _underIntegral |= operation is Integral;
        AddAll(operation.Body.Factors, next);
    }

    private void AddFactorial(Factorial factorial, Expression? next)
    {
        var start = _factors.Count;
        Add(factorial.Operand, next);
        if (_takenUpTo >= factorial.Extent.End)
            return;

        var operand = _factors[start..];
        _factors.RemoveRange(start, operand.Count);
        Emit(operand switch
        {
            [NumberFactor { Value.IsInteger: true } number] when factorial.Marks == 1 =>
                new NumberFactor(ExactNumbers.Factorial(number.Value.Numerator)) { Source = factorial.Extent },
            [{ Mobility: <= Mobility.Commuting } scalar] => binder.Opaque(factorial, scalar.Mobility),
            _ => binder.Opaque(factorial, Mobility.Unknown),
        });
    }
}
