namespace Canon.Analysis.Steps.Formulas;

/// <summary>The usual letters of a gauge group.</summary>
internal static class ColourLore
{
    public static bool IsGenerator(string key) => key is "T/1" or "t/1" or "T/3" or "t/3";

    public static bool IsColours(string key) => key is "N" or "N_c" or "N_C" or @"N_{\mathrm{c}}";

    public static bool IsOfTheGroup(string key) => IsGenerator(key) || IsColours(key) || key == "d/3";

    public static bool HasAlgebra(Sketch sketch) =>
        sketch.Symbols.Keys.Any(key => IsGenerator(key) || key is "f/3" or "d/3");

    /// <summary>The same step where the letters on a T are indices, even if the paper uses them only there.</summary>
    public static Step WithGenerators(Step step) => step.Formula.WithIndicesOn("T", @"\delta").Steps[step.Number];

    public static bool MayHaveGenerators(Step step) =>
        step.Sketch.Symbols.Values.Any(entry => entry.Symbol.Name == "T");

    /// <summary>True for a commutator of generators, the trace of two, or two structure constants.</summary>
    public static bool Normalizes(Step step) =>
        FixesTheScale(step)
        || (Count(step, "f/3") == 1 && Generators(step) >= 3 && !HasTrace(step) && IsPureColour(step));

    public static bool FixesTheScale(Step step) =>
        IsAScale(HasTrace(step) && MayHaveGenerators(step) ? WithGenerators(step) : step);

    private static bool IsAScale(Step step) =>
        step.Sketch.Symbols.ContainsKey(@"\delta/2")
        && (HasTrace(step) ? (2, 0) : (0, 2)) == (Generators(step), Count(step, "f/3"))
        && IsPureColour(step);

    private static bool HasTrace(Step step) => step.Sketch.Hints.HasFlag(Hints.Trace);

    private static int Count(Step step, string key) => step.Sketch.Symbols.GetValueOrDefault(key).Count;

    private static int Generators(Step step) => Count(step, "T/1") + Count(step, "t/1");

    private static bool IsPureColour(Step step) =>
        step.Sketch.Symbols.Keys.All(key => IsGenerator(key) || IsColours(key) || key is "f/3" or @"\delta/2" or "i");
}
