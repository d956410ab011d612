using System.Collections.Frozen;
using System.Runtime.CompilerServices;
using Canon.Algebra.Canonical;
using Canon.Algebra.Clifford;
using Canon.Algebra.Limits;
using Canon.Algebra.Symbols;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Simplifying;

/// <summary>Multiplies out brackets, definitions and symmetrizers, and contracts the metrics of each term.</summary>
/// <remarks>
/// Factors keep their order and pairs their heights, so that the product rule acts on what was typed.
/// </remarks>
internal sealed class SumExpander(Simplifier simplifier)
{
    public const int MaxNestedDefinitions = 64;

    private const int StepsForFactor = 25;

    private readonly Contraction _outermost = new(simplifier.Theory, simplifier.Rules, keepsPartialsLower: true);
    private readonly Contraction _inBrackets = new(simplifier.Theory, simplifier.Rules, keepsPartialsLower: true)
    {
        IsInBracket = true,
    };
    private int _definitions;
    private int _traces;

    public List<BoundTerm> Expand(BoundSum sum) => Expand(sum, _outermost);

    /// <summary>
    /// The term after contraction: nothing if a trace vanishes, and several terms if a dimension is a sum.
    /// </summary>
    public IEnumerable<BoundTerm> Contract(BoundTerm term) => Contract(term, _outermost);

    /// <summary>The terms that a factor stands for.</summary>
    public List<BoundTerm> Expand(BoundFactor factor) => factor switch
    {
        NumberFactor number => [new BoundTerm(number.Value, [])],
        TensorFactor tensor when SlashOf(tensor) is { } contraction => ExpandClosed(contraction),
        TensorFactor tensor => Substitute(tensor.Unstacked()),
        BracketFactor bracket when !Operators.IsOperator(bracket) => Open(bracket),
        DerivativeFactor derivative when !derivative.IsDangling() => new ProductRule(simplifier, derivative).Apply(),
        PowerFactor power => new Powers(simplifier).Expand(power),
        FunctionFactor or ExponentialFactor =>
            [BoundTerm.Of(factor.MapParts(part => simplifier.SimplifyWithin((BracketFactor)part)))],
        CommutatorFactor commutator => Open(commutator.WrittenOut()),
        DotProductFactor { Contraction: { } contraction } when !simplifier.Rules.NothingIsSummed =>
            ExpandClosed(contraction),
        _ => [BoundTerm.Of(factor)],
    };

    /// <summary>Multiplies out a term, and leaves its own metrics uncontracted.</summary>
    public List<BoundTerm> Expand(BoundTerm term)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var declarations = simplifier.Theory.Declarations;
        if (Overantisymmetry.InBrackets(term, declarations) is { } reason)
        {
            simplifier.Log?.Add(reason);
            return [];
        }

        return Gather(Symmetrization.Expand(term.WithoutDots(), declarations), Distribute);
    }

    /// <summary>Each product of a term from the left with one from the right.</summary>
    /// <param name="left">The first factors.</param>
    /// <param name="right">The next ones.</param>
    /// <param name="later">The rest of the product, whose letters the dummies of the right must avoid too.</param>
    /// <param name="open">Letters that the right did not close itself, and that keep their names.</param>
    private List<BoundTerm> Multiply(
        List<BoundTerm> left,
        List<BoundTerm> right,
        IEnumerable<BoundFactor> later,
        IEnumerable<string> open)
    {
        var dummies = right.ConvertAll(term => IndexCensus.Of(term, simplifier.Rules).Dummies.ToArray());
        var hasDummies = dummies.Exists(own => own.Length > 0);
        var products = new List<BoundTerm>();
        foreach (var first in left)
        {
            var taken = hasDummies ? Factors.Letters(first.Factors.Concat(later)) : null;
            taken?.ExceptWith(open);
            for (var i = 0; i < right.Count; i++)
            {
                simplifier.Budget.Spend(StepsForFactor * (1 + first.Factors.Length + right[i].Factors.Length));
                var second = taken is null ? right[i] : simplifier.Fresh.Avoid(right[i], dummies[i], taken);
                products.Add(
                    new BoundTerm(
                        ExactNumbers.Checked(first.Coefficient * second.Coefficient),
                        first.Factors.AddRange(second.Factors)));
            }
        }

        return products;
    }

    private static List<BoundTerm> Gather(IEnumerable<BoundTerm> terms, Func<BoundTerm, IEnumerable<BoundTerm>> expand)
    {
        var gathered = new List<BoundTerm>();
        foreach (var term in terms)
        {
            gathered.AddRange(expand(term));
            TermCount.Check(gathered.Count);
        }

        return gathered;
    }

    private List<BoundTerm> Expand(BoundSum sum, Contraction contraction) =>
        Gather(sum.Terms, term => Expand(term).SelectMany(part => Contract(part, contraction)));

    private List<BoundTerm> Contract(BoundTerm term, Contraction contraction)
    {
        term = contraction.Contract(term, simplifier.Budget);
        if (TracelessTensors.Reason(term, simplifier.Theory.Declarations, simplifier.Rules) is not { } reason)
            return contraction.Evaluate(term) is { } evaluated ? Expand(BoundSum.Of(evaluated), contraction) : [term];

        simplifier.Log?.Add(reason);
        return [];
    }

    private List<BoundTerm> Distribute(BoundTerm term)
    {
        if (term.IsPlainZero)
        {
            simplifier.Log?.Add(null);
            return [];
        }

        if (term.Factors.All(IsFinal))
        {
            simplifier.Budget.Spend(StepsForFactor * term.Factors.Length);
            return [term];
        }

        term = new Powers(simplifier).Cancel(Operators.Apply(term, simplifier.Fresh));
        var parts = term.Factors
            .Select((factor, i) => term.IsBesideInfix(i) || simplifier.Normalizer.WouldLoseOperand(term, i)
                ? [BoundTerm.Of(factor)]
                : term.Fit(i, Expand(factor)))
            .ToList();
        TermCount.Check(parts.Aggregate(1.0, (count, part) => count * part.Count));
        List<BoundTerm> products = parts.Exists(part => part.Count == 0) ? [] : [term with { Factors = [] }];
        foreach (var (i, factor) in term.Factors.Index())
        {
            var open = SymmetrizerMarks.SlotsOf(factor).Select(slot => slot.Letter.Name);
            products =
                parts[i] is [{ Factors: [var same] } only] && ReferenceEquals(same, factor) && only.Coefficient == 1
                    ? products.ConvertAll(product => product with { Factors = product.Factors.Add(factor) })
                    : Multiply(products, parts[i], term.Factors.Skip(i + 1), open);
        }

        return products;
    }

    private bool IsFinal(BoundFactor factor) =>
        factor is TensorFactor { Readings: [] } tensor && DefinitionOf(tensor) is null && SlashOf(tensor) is null;

    /// <summary>A slash is written out only where something can come of that.</summary>
    private BoundTerm? SlashOf(TensorFactor tensor) =>
        tensor.Declaration is null && simplifier.DiracAlgebras.Any(algebra => _traces > 0 || algebra.Sign != 0)
            ? Slashes.WrittenOut(tensor, simplifier.Theory.Declarations)
            : null;

    private List<BoundTerm> ExpandClosed(BoundTerm contraction) =>
        Expand(simplifier.Fresh.Avoid(contraction, FrozenSet<string>.Empty, LetterRules.None));

    private SumTemplate? DefinitionOf(TensorFactor tensor) =>
        simplifier.Substitutes && !simplifier.Rules.NothingIsSummed ? simplifier.Theory.DefinitionOf(tensor) : null;

    private List<BoundTerm> Open(BracketFactor bracket)
    {
        var isTrace = bracket.Operation is LinearOperation.Trace;
        _traces += isTrace ? 1 : 0;
        var terms = simplifier.KeepsIndicesLower
            ? Gather(bracket.Content.Terms, Expand)
            : Expand(bracket.Content, _inBrackets);
        _traces -= isTrace ? 1 : 0;
        if (isTrace && new DiracTraces(simplifier).Take(bracket, terms) is { } taken)
            return taken;

        return bracket.IsPlain
            ? terms
            : terms.ConvertAll(term =>
                term with { Factors = [bracket.Around(BoundSum.Of(term with { Coefficient = Rational.One }))] });
    }

    private List<BoundTerm> Substitute(TensorFactor tensor)
    {
        if (SymmetrizerMarks.IsSymmetrized(tensor)
            || DefinitionOf(tensor) is not { } definition
            || (tensor.IsFixed && !definition.HasHeightsOf(tensor.Slots))
            || definition.With(tensor.Slots, simplifier.Fresh) is not { } written
            || PointArguments.Give(written, tensor, simplifier.Theory.Invariants) is not { } expansion)
        {
            return [BoundTerm.Of(tensor)];
        }

        if (++_definitions > MaxNestedDefinitions)
            throw new LimitException(
                $"The definition of {tensor.Head} nests deeper than the limit of {MaxNestedDefinitions}.");

        var terms = Expand(BoundSum.Of(expansion), _inBrackets);
        _definitions--;
        return terms;
    }
}
