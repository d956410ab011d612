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

    private List<Expression> Nodes => field ??= step.Nodes;

    private bool IsInAChain => !step.StandsAlone;

    private bool IsARecursion =>
        step is { StandsAlone: true, Left.OnlyFactor: Quantity { IsBare: true } name }
        && !Translation.Has(Features.Standard)
        && step.Sketch.Symbols.GetValueOrDefault(name.Name).Count > 1;

    private bool MayNameAnotherQuantity =>
        step is { StandsAlone: true, Sketch.Terms: 0, Premise: { Defined.Head.Primes: > 0, Parameters: [] } };

    /// <summary>True for <c>k c = -\omega</c> after <c>k = \omega / c</c>.</summary>
    private bool OnlyTurnsItsPremiseRound =>
        step.StandsAlone
        && Translation.Used is [{ Step.Sketch: { Terms: 0 } premise }]
        && (step.Sketch.Hints & (Hints.Indices | Hints.Derivatives)) == 0
        && premise.Symbols.Keys.ToHashSet().SetEquals(step.Sketch.Symbols.Keys);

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
        : !Translation.Has(Features.Standard) && paper.Says(Cue.OtherAlgebra) ? "the text speaks of another algebra"
        : Translation.Has(Features.Branches) && paper.Says(Cue.Negative) ? "one of its symbols may be negative"
        : IsARecursion ? "it may give a new value in terms of the old"
        : MayNameAnotherQuantity ? "a prime may mark another quantity"
        : mend is null ? DoubtAboutExchange()
        : mend.IsSign && OnlyTurnsItsPremiseRound ? "it may be the case with the other sign"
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
            _ when SaysHowADerivativeActs(premise) => false,
            Nearness.Adjacent or Nearness.Near => paper.ContinuitySince(premise) switch
            {
                Continuity.SameSentence => true,
                Continuity.NewSentence => IsInAChain || paper.Says(Cue.Follows) || premise.Defined is { Rank: > 0 }
                    || (IsPutToWork(premise) && !paper.Says(Cue.AnotherCase)),
                _ => IsInAChain ? step.Sketch.Terms > 0 || premise.Defined is { Rank: > 0 } : IsLasting(premise),
            },

            _ => IsLasting(premise) || (IsInAChain && premise.Defined is { Rank: > 0 }),
        };

    private bool IsPutToWork(Premise premise) => premise.Defined is { } symbol
        && (premise.Parameters is not [] || step.Sketch.UsageOf(symbol.Key).HasFlag(Usage.Differentiated));

    /// <summary>A field strength, or a product of Dirac matrices, is seldom defined anew without a word.</summary>
    private static bool IsLasting(Premise premise) =>
        premise.Defined is { Rank: > 0 } && (premise.Step.Sketch.Hints & (Hints.Derivatives | Hints.Spin)) != 0;

    /// <summary>Each field has its own charge in <c>D_\mu \phi = \partial_\mu \phi + i q A_\mu \phi</c>.</summary>
    private bool SaysHowADerivativeActs(Premise premise) =>
        premise.Defined is { Name: "D" or @"\mathcal{D}" or @"\nabla" }
        && !step.Continues
        && step.Left.Terms is [{ Factors: [Differentiation { Operand: Quantity }] or [Quantity, Quantity] }];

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
                    Quantity quantity when step.Formula.SymbolOf(quantity) is { Rank: 0 } symbol
                        && !Translation.Known.Contains(symbol.Key) => symbol.Core,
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
            var mayBeAMatrix = StepLore.IsCapital(key) && !step.Sketch.UsageOf(key).HasFlag(Usage.AsNumber);
            return StepLore.IsUnit(key) || mayBeAMatrix ? $"{key} may be 1, or a matrix" : null;
        }

        if (step.Sketch.IsNumberAgainstNumber)
            return "its numbers may have units, or be residues";

        if (Translation.Terms[mend.Term].Terms is [{ Factors: [Quantity { Name: "C" }] }] && Translation.Used is [])
            return "a constant of integration may absorb a factor";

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
