using Canon.Algebra.Evaluation.Models;
using Canon.Algebra.Evaluation.Trials;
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

    private bool IsInAChain => !step.StandsAlone;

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
            _ when step.StandsAlone && step.Premise.Defined is not null && !paper.Says(Cue.Follows) => false,
            Nearness.Adjacent => premise.Defined is not null || IsInAChain || paper.Says(Cue.Follows),
            Nearness.Near => premise.Defined is { Rank: > 0 } || IsInAChain,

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

    private string? DoubtAboutFactor(Mend mend)
    {
        if (mend.Scalar >= 0)
        {
            var key = Translation.Scalars.GetAt(mend.Scalar).Key;
            return StepLore.IsUnit(key) || StepLore.IsCapital(key) ? $"{key} may be 1, or a matrix" : null;
        }

        if (step.Sketch.Terms == 0 && step.Sketch.Symbols.Count == 0)
            return "its numbers may have units, or be residues";

        var isNormalizedFreely = step.Sketch.Symbols.Values.Any(entry =>
            Translation.Known.Contains(entry.Symbol.Key)
            && (StepLore.RoleOf(entry.Symbol) == Traits.Generator || entry.Symbol.Name == @"\tau"));
        return !mend.IsSign && isNormalizedFreely && !IsInAChain && Translation.Has(Features.GuessedSpace)
            ? "authors normalize generators in many ways"
            : null;
    }
}
