using Canon.Algebra.Simplifying;
using Canon.Analysis.Binding;
using Canon.Analysis.Calculating;

namespace Canon.LanguageServer.Tests.Algebra;

public class WorkForecastTests
{
    private const long Plenty = 100_000_000;

    private static readonly Declared Tensors = new("""
        indices spacetime: a..t, dimension D, metric euclidean
        tensor R_{abcd}: riemann
        tensor u_a
        tensor v_a
        tensor f_{abc}: antisymmetric
        identity f_{abe} f_{cde} + f_{bce} f_{ade} + f_{cae} f_{bde} = 0
        """);

    [Theory]
    [InlineData("R_{abcd} R_{aefg} R_{behi} R_{cfhj} R_{dgik}")]
    [InlineData("f_{abc} f_{cde} f_{efg} f_{ghi} f_{ijk}")]
    [InlineData("(u_a u_a + u_a v_a + v_a v_a)^4")]
    public void Refuses_no_work_that_the_budget_pays_for(string expression)
    {
        var ample = new Budget(Plenty, "a test", default);
        var result = Reduced(expression, ample);
        Assert.NotNull(result.Latex);
        Assert.Equal(result, Reduced(expression, new Budget(Plenty - ample.Left, "a test", default)));
        Assert.Contains("limit", Reduced(expression, new Budget(Plenty - ample.Left - 1, "a test", default)).Error);
    }

    private static ExpressionResult Reduced(string expression, Budget budget)
    {
        var (macros, declarations) = (Tensors.Surroundings.Macros, Tensors.Surroundings.Declarations);
        return Calculator.Transform(expression, macros, declarations, (sum, rules) =>
        {
            var simplifier = new Simplifier(Theory.Of(declarations), rules, budget);
            return simplifier.Spell(simplifier.Reduce(simplifier.Collect(sum))).ToString();
        });
    }
}
