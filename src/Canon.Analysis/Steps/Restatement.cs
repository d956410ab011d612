using Canon.Analysis.Steps.Formulas;

namespace Canon.Analysis.Steps;

/// <summary>Compares a display with the earlier ones that have the same left side.</summary>
internal static class Restatement
{
    public static string? LeftSideOf(Step step) => step.Continues ? null : step.Formula.Spell(step.Left.Extent);
}
