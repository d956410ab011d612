using Canon.Algebra.Evaluation.Models;
using Canon.Algebra.Evaluation.Trials;
using Canon.Algebra.Expressions;
using Canon.Algebra.Symbols;
using Canon.Analysis.Steps.Context;
using Canon.Analysis.Steps.Formulas;
using Canon.Analysis.Steps.Translating;

namespace Canon.Analysis.Steps;

/// <summary>
/// Weighs what a slip rests on. It is well grounded, and a warning, if nothing that the author may know and Canon does
/// not would plausibly make the step true as typed. Any other slip is a note.
/// </summary>
/// <param name="step">The step.</param>
/// <param name="attempt">The one in which it was mended.</param>
/// <param name="paper">What its paper has shown.</param>
internal sealed class Grounds(Step step, Attempt attempt, Inquiry paper)
{
    private Translation Translation => attempt.Translation;

    private List<Expression> Nodes => field ??= [.. step.Left.AndDescendants(), .. step.Right.AndDescendants()];

    private bool IsInAChain => !step.StandsAlone;

    /// <summary>It has a <c>\mp</c>, or a <c>\pm</c> in an argument, where it cannot just mean "either sign".</summary>
    private bool CorrelatesSigns =>
        Nodes.Exists(node => node is Summand term && step.Formula.Spell(term.SignExtent) == @"\mp")
        || Translation.Terms.Exists(term => term is { Role.Trials: not null, Terms: [{ Sign: TermSign.Either }] });

    /// <summary>A number in it may count the dimensions, or the components of a spinor.</summary>
    private bool HasATrace =>
        step.Sketch.Hints.HasFlag(Hints.Trace)
        || (step.Sketch.Symbols.Count <= 2
            && (step.Sketch.Hints & (Hints.Delta | Hints.MetricEta | Hints.MetricG)) != 0);

    /// <param name="mend">The likeliest change, or null if that is an exchange of indices.</param>
    /// <returns>Why the step may be meant as typed, as a clause; null if the slip is well grounded.</returns>
    public string? DoubtAbout(Mend? mend) =>
        attempt.Reading.Framework is not null ? null
        : !Translation.Used.FindAll(attempt.Premises.Contains).TrueForAll(IsInForce)
            ? "an equation that it uses may no longer apply"
        : Translation.Has(Features.Integrals) && !IsInAChain ? "an integral or a sum may have a symmetry"
        : mend is null ? DoubtAboutExchange()
        : DoubtAboutFactor(mend);

    /// <summary>The conventions that the step breaks are learned from the paper, and not declared.</summary>
    public static string? DoubtAboutConventions(Convention broken) =>
        (broken & (Convention.Epsilon | Convention.Gamma5)) != 0
            ? @"authors fix the sign of \epsilon and \gamma_5 in many ways"
            : null;

    private bool IsInForce(Premise premise) =>
        premise.Step.Formula.Context is null
        || paper.NearnessOf(premise) switch
        {
            // What says anew what a symbol is may be a new definition, or a transformation.
            _ when step.StandsAlone && step.Premise.Defined is { Head.Primes: 0 } own && !paper.Says(Cue.Follows) =>
                own.Rank > 1 && own.Key == premise.Defined?.Key,
            Nearness.Adjacent => premise.Defined is not null || IsInAChain || paper.Says(Cue.Follows),
            Nearness.Near => premise.Defined is { Rank: > 0 } || premise.Parameters is not [] || IsInAChain,

            // A formula made of derivatives, such as a field strength, is seldom replaced without a word.
            _ => premise.Defined is { Rank: > 0 }
                && (IsInAChain || premise.Step.Sketch.Hints.HasFlag(Hints.Derivatives)),
        };

    private string? DoubtAboutExchange() =>
        step.Sketch.Symbols.Values.Any(entry =>
            entry.Symbol.Rank > 2
            && !Translation.Known.Contains(entry.Symbol.Key)
            && !Translation.Used.Exists(premise => premise.Defined?.Key == entry.Symbol.Key))
            ? "one of its tensors may have a symmetry"
            : null;

    private string? DoubtAboutSign(TermPlace place)
    {
        var nodes = place.Terms.SelectMany(term => term.AndDescendants()).ToList();
        return nodes.Exists(node => node is Summand { Sign: TermSign.Either }) && !CorrelatesSigns
                ? @"its signs \pm may be independent"
            : Translation.Has(Features.Integrals) && !place.IsOutermost && nodes.Exists(IsIntegratedOver)
                ? "a term that is odd in its variable may vanish"
            : place.Terms is [var term] && HasTwinInAnotherOrder(term) ? "its factors may anticommute"
            : null;
    }

    private bool IsIntegratedOver(Expression node) =>
        node is Quantity quantity
        && Nodes.Exists(other => other is Differential { Operand: Quantity variable } && variable.Name == quantity.Name)
        && StepLore.IsMomentum(quantity.Name);

    /// <summary>True for <c>c_1 c_2</c> beside <c>c_2 c_1</c>, and for <c>dx\,dy</c> beside <c>dy\,dx</c>.</summary>
    private bool HasTwinInAnotherOrder(Summand term)
    {
        var own = Siblings(term);
        return own.Count > 1
            && Nodes.OfType<Summand>().Select(Siblings)
                .Any(other => !other.SequenceEqual(own) && other.Order().SequenceEqual(own.Order()));

        List<string> Siblings(Summand product) =>
        [
            .. product.Factors
                .GroupBy(factor => factor switch
                {
                    Differential => "d",
                    Quantity quantity when step.Formula.SymbolOf(quantity) is { Rank: 0 } symbol => symbol.Core,
                    _ => null,
                })
                .Where(family => family.Key is not null && family.Count() > 1)
                .SelectMany(family => family.Select(factor => step.Formula.Spell(factor.Extent))),
        ];
    }

    private string? DoubtAboutFactor(Mend mend)
    {
        if (mend.Scalar >= 0)
        {
            var key = Translation.Scalars.GetAt(mend.Scalar).Key;
            return StepLore.IsUnit(key) || StepLore.IsCapital(key) ? $"{key} may be 1, or a matrix" : null;
        }

        if (step.Sketch.Terms == 0 && step.Sketch.Symbols.Count == 0)
            return "its numbers may have units, or be residues";

        if (mend.IsSign)
            return DoubtAboutSign(Translation.Terms[mend.Term]);

        if (Translation.Has(Features.GuessedSpace) && HasATrace && paper.Says(Cue.Dimension))
            return "the text speaks of a dimension";

        var isNormalizedFreely = step.Sketch.Symbols.Values.Any(entry =>
            Translation.Known.Contains(entry.Symbol.Key)
            && (StepLore.RoleOf(entry.Symbol) == Traits.Generator || entry.Symbol.Name == @"\tau"));
        return isNormalizedFreely && !IsInAChain && Translation.Has(Features.GuessedSpace)
            ? "authors normalize generators in many ways"
            : null;
    }
}
