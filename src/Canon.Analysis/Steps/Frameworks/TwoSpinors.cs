using Canon.Analysis.Steps.Context;
using Canon.Analysis.Steps.Formulas;

namespace Canon.Analysis.Steps.Frameworks;

/// <summary>Spinors have two components, and an antisymmetric metric moves their indices.</summary>
internal sealed record TwoSpinors(SpinorSigns Signs) : Framework
{
    private const int LifeOfAConvention = 400;

    /// <param name="step">The step.</param>
    /// <param name="paper">What its paper has shown.</param>
    /// <param name="signsOf">The signs on which a step depends; null if it cannot be read.</param>
    /// <param name="holdsIn">Whether an earlier step is true in a framework.</param>
    public static Proposal? Propose(
        Step step, Inquiry paper, Func<Step, Inquiry, SpinorSigns?> signsOf, Func<Step, Framework, bool> holdsIn)
    {
        var isShown = SpinorLore.AreShownBy(step);
        var hidesIndices = step.Sketch.Symbols.Values
            .Where(entry => entry.Symbol.Rank == 0 && SpinorLore.IsSpinorName(entry.Symbol))
            .Sum(entry => entry.Count) > 1;
        if ((!isShown && !hidesIndices) || step.Sketch.Symbols.ContainsKey(@"\gamma/1"))
            return null;

        var stated = paper.StepsOn(Themes.Spinors, LifeOfAConvention);
        var isDeclared =
            step.Formula.Declarations.Tables.Sets.Values.Any(set => set.Metric == Core.Metric.Antisymmetric);
        if ((!isShown && !isDeclared && stated is []) || signsOf(step, paper) is not { } matter)
            return null;

        var possible =
            Enumerable.Range(0, 2 * (int)SpinorSigns.Statistics).Select(signs => (SpinorSigns)signs).ToList();
        foreach (var earlier in stated.Reverse())
        {
            if (StatedSpinorSigns.In(earlier) is { } parities)
            {
                Narrow(signs => Array.TrueForAll(
                    parities, parity => int.IsOddInteger(int.PopCount((int)(signs & parity.Flags))) == parity.IsOdd));
            }
            else if (signsOf(earlier, Inquiry.Alone()) is { } its)
            {
                var allowed =
                    Among(its).Where(spinors => holdsIn(earlier, spinors)).Select(one => one.Signs).ToHashSet();
                Narrow(signs => allowed.Contains(signs & its));
            }
        }

        // These stand unless the paper has shown otherwise. Those who hide indices have spinors that anticommute.
        Prefer(SpinorSigns.Product, SpinorSigns.DottedProduct, hidesIndices ? SpinorSigns.Statistics : 0);
        var excuses = Among(matter);
        Prefer(SpinorSigns.Statistics, SpinorSigns.Space, SpinorSigns.Bar);
        var likely = Among(matter);
        return new Proposal(step, likely)
        {
            Definitions = DefinitionsFor(step, paper),
            Excuses = excuses.Except(likely),
        };

        List<TwoSpinors> Among(SpinorSigns flags) =>
            [.. possible.Select(signs => signs & flags).Distinct().Select(signs => new TwoSpinors(signs))];

        void Prefer(params SpinorSigns[] flags) => Array.ForEach(flags, flag => Narrow(signs => (signs & flag) == 0));

        // What contradicts all that came before was a slip, and fixes nothing.
        void Narrow(Predicate<SpinorSigns> isAllowed) =>
            possible = possible.FindAll(isAllowed) is [_, ..] left ? left : possible;
    }

    /// <summary>
    /// Only <c>\sigma^{\mu\nu}</c> is expanded, for a formula for a spinor is a convention or a special case.
    /// </summary>
    public static List<Premise> DefinitionsFor(Step step, Inquiry paper) =>
    [
        .. step.Sketch.Symbols.Values.Where(entry => entry.Symbol is { Core: @"\sigma", Rank: 2 })
            .Select(entry => paper.DefinitionOf(entry.Symbol.Key)).OfType<Premise>(),
    ];
}
