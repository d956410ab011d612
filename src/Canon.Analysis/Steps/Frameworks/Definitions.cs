using Canon.Algebra.Symbols;
using Canon.Analysis.Steps.Context;
using Canon.Analysis.Steps.Formulas;

namespace Canon.Analysis.Steps.Frameworks;

/// <summary>Finds the definitions that a framework leaves in force.</summary>
internal static class Definitions
{
    private const int MaxCount = 10;

    /// <summary>
    /// Those that the symbols of some steps lead to. Standard objects keep their meaning, and a special case such as
    /// <c>k = 0</c> does not count.
    /// </summary>
    /// <param name="steps">The steps.</param>
    /// <param name="paper">What their paper has shown.</param>
    /// <param name="isOwn">The symbols to which the framework gives their meaning.</param>
    public static List<Premise> For(IEnumerable<Step> steps, Inquiry paper, Predicate<StepSymbol> isOwn)
    {
        var (found, waiting) = (new List<Premise>(), new Queue<Step>(steps));
        while (found.Count < MaxCount && waiting.TryDequeue(out var step))
        {
            foreach (var (symbol, _, usage) in step.Sketch.Symbols.Values)
            {
                if (isOwn(symbol) || StepLore.RoleOf(symbol) != Traits.None || usage.HasFlag(Usage.AsVariable))
                    continue;

                var premise =
                    paper.DefinitionOf(symbol.Key) ?? Declared.Of(step.Formula.Declarations).DefinitionOf(symbol.Key);
                if (premise is { IsSpecialCase: false } && !found.Contains(premise))
                {
                    found.Add(premise);
                    waiting.Enqueue(premise.Step);
                }
            }
        }

        return found;
    }
}
