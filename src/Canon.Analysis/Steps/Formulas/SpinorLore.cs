using Canon.Algebra.Symbols;
using Canon.Core;

namespace Canon.Analysis.Steps.Formulas;

/// <summary>The usual letters of two-component spinors.</summary>
internal static class SpinorLore
{
    private const int MaxSymbolsInAConvention = 4;

    public static bool IsDotted(string letter) =>
        letter.StartsWith(@"\dot{", StringComparison.Ordinal) || letter is [>= 'A' and <= 'Z', '\''];

    public static bool IsBarred(StepSymbol symbol) =>
        symbol.Name.StartsWith(@"\bar{", StringComparison.Ordinal)
        || symbol.Name.StartsWith(@"\overline{", StringComparison.Ordinal)
        || symbol.IsAdjoint;

    public static bool IsSpinorName(StepSymbol symbol) =>
        symbol.Core is @"\psi" or @"\chi" or @"\theta" or @"\xi" or @"\eta" or @"\zeta" or @"\lambda" or @"\epsilon";

    public static bool IsEpsilon(StepSymbol symbol) => symbol.Name is @"\epsilon" or @"\varepsilon";

    /// <summary>Where two-component spinors are in use, it is one of their indices.</summary>
    public static bool IsIndex(string letter, DeclarationSet declarations) =>
        declarations.LetterOf(letter).Set is { IsImplicit: false } set
            ? set.Metric == Metric.Antisymmetric
            : IsDotted(letter) || letter is @"\alpha" or @"\beta" or @"\gamma" or @"\delta";

    /// <summary>The step has something that four-component spinors and vectors do not.</summary>
    public static bool AreShownBy(Step step) => step.Sketch.Symbols.Values.Any(entry =>
        entry.Symbol is var symbol
        && ((symbol is { Core: @"\sigma", Rank: > 0 } && IsBarred(symbol))
            || (IsEpsilon(symbol) && symbol.Slots is [{ Text: @"\alpha" or @"\beta" }, _])
            || Array.Exists(symbol.Slots, mark =>
                !mark.IsDigit
                && (step.Formula.Declarations.LetterOf(mark.Text).Set.Metric == Metric.Antisymmetric
                    || (IsDotted(mark.Text) && mark.Text[0] == '\\')))));

    public static bool MayFixASign(Step step) =>
        step.Sketch.Symbols.Count <= MaxSymbolsInAConvention
        && step.Sketch.Symbols.Values.Any(entry => IsSpinorName(entry.Symbol) || IsEpsilon(entry.Symbol)
            || entry.Symbol.Core == @"\sigma")
        && (AreShownBy(step) || StatedSpinorSigns.In(step) is not null);
}
