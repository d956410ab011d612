using Canon.Analysis.Calculating;
using Canon.Analysis.Checking;
using Canon.Analysis.Workspaces;

namespace Canon.LanguageServer.Tests;

/// <summary>Some declarations, for tests of expressions that stand alone.</summary>
internal sealed class Declared
{
    public Declared(string statements)
    {
        var scene = new Scene($"%% canon.tens\n{statements}\n%% main.tex\n");
        Assert.Empty(scene.Check("canon.tens").Findings);
        Surroundings = scene.Workspace.SurroundingsAt(Scene.PathOf("main.tex"), 0, CancellationToken.None);
    }

    public Surroundings Surroundings { get; }

    public ExpressionResult TryCanonicalize(string expression) =>
        Calculator.Canonicalize(expression, Surroundings.Macros, Surroundings.Declarations, CancellationToken.None);

    public ExpressionResult TrySimplify(string expression) =>
        Calculator.Simplify(expression, Surroundings.Macros, Surroundings.Declarations, CancellationToken.None);

    public string Canonicalize(string expression) => LatexOf(expression, TryCanonicalize(expression));

    public string Simplify(string expression) => LatexOf(expression, TrySimplify(expression));

    public string Shorten(string expression) => LatexOf(
        expression,
        Calculator.Shorten(expression, Surroundings.Macros, Surroundings.Declarations, CancellationToken.None));

    public FormulaContext Context(string formula, FormulaSetting setting = FormulaSetting.None) =>
        new(ParsedFormula.Parse(formula, Surroundings.Macros), Surroundings.Declarations, setting);

    private static string LatexOf(string expression, ExpressionResult result)
    {
        Assert.True(result.Error is null, $"{expression}: {result.Error}");
        return result.Latex!;
    }
}
