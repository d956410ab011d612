using Canon.Analysis.Steps;
using Canon.Analysis.Steps.Context;
using Canon.Analysis.Steps.Formulas;
using Canon.Analysis.Steps.Translating;

namespace Canon.LanguageServer.Tests.Algebra;

/// <summary>
/// Holds a result to the evaluator of the steps, which computes with explicit matrices and a random metric, and knows
/// none of the simplifier's rules.
/// </summary>
internal static class Evaluated
{
    /// <summary>The result, which must have the value of the expression under every convention left open.</summary>
    public static string Checked(Declared declared, string expression, Func<string, string> transform)
    {
        var result = transform(expression);
        Assert.True(AreEqual(declared, expression, result, out var why), $"{expression}\n    {result}\n    {why}");
        return result;
    }

    public static bool AreEqual(Declared declared, string left, string right, out string? why)
    {
        var declarations = declared.Surroundings.Declarations;
        var step = StepFormula.OfStatement(declared.Context($"{left} = {right}").Tree, declarations).Steps.Single();
        var allowed = Analysis.Steps.Declared.Of(declarations).Conventions;
        var reading = new Interpretation(Departures.NoLore);
        var attempt = new Examiner(step, Inquiry.Alone(), allowed, reading, CancellationToken.None).Try([]);
        why = attempt.Limit ?? attempt.Translation.Obstacle;
        return (allowed & ~attempt.HoldsUnder).IsEmpty;
    }

    /// <summary>Indices for some slots: so many pairs, and free ones at random heights for the rest.</summary>
    public static string[] Indices(Random random, int slots, int pairs)
    {
        string[] indices =
        [
            .. Enumerable.Range(0, 2 * pairs).Select(i => $"{"_^"[i % 2]}{(char)('a' + (i / 2))}"),
            .. Enumerable.Range(pairs, slots - (2 * pairs)).Select(i => $"{"_^"[random.Next(2)]}{(char)('a' + i)}"),
        ];
        random.Shuffle(indices);
        return indices;
    }
}
