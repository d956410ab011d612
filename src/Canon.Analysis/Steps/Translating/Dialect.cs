using Canon.Algebra.Evaluation.Models;
using Canon.Algebra.Evaluation.Trials;
using Canon.Algebra.Expressions;
using Canon.Algebra.Symbols;
using Canon.Analysis.Steps.Formulas;

namespace Canon.Analysis.Steps.Translating;

/// <summary>
/// What a framework changes in one translation. The translator asks it first, and goes on as usual if it answers null.
/// Each method is given the translator of the formula at hand, which is the step's or that of a premise.
/// </summary>
internal class Dialect
{
    /// <summary>For a step without a framework.</summary>
    public static readonly Dialect Plain = new();

    /// <summary>The space of <c>\Box</c> and of components.</summary>
    public virtual IndexSpace? Main => null;

    public virtual IndexSpace? SpaceOf(string letter) => null;

    /// <summary>Runs before the sides are translated.</summary>
    public virtual void Prepare(Translator translator)
    {
    }

    public virtual Computation? Factor(Translator translator, Expression factor) => null;

    public virtual Computation? Product(Translator translator, Expression[] factors) => null;

    /// <summary>A symbol with its dots and primes, but without the derivatives in its scripts.</summary>
    public virtual Computation? Symbol(Translator translator, StepSymbol symbol, Expression? arguments) => null;

    /// <summary>A symbol that the paper does not define, with its indices.</summary>
    public virtual Computation? Tensor(
        Translator translator, StepSymbol symbol, SpaceIndex[] indices, TensorDeclaration? declared) => null;

    /// <summary>The derivative by a variable, or with none that of a prime on a bracket.</summary>
    public virtual Func<Computation, Computation>? RateBy(string? variable) => null;

    /// <summary>Makes the claim that the framework asks for of the claim that the sides are equal.</summary>
    public virtual Claim Finish(Claim claim) => claim;
}
