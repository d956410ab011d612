using Canon.Algebra.Expressions;

namespace Canon.Analysis.Steps.Formulas;

/// <summary>
/// Tells the steps that set a framework for later ones. The paper's memory files each under its theme.
/// </summary>
internal static class Themes
{
    /// <summary>A line element, or anything else that says what the metric is.</summary>
    public const string Metric = "metric";

    /// <summary>One component of the metric, the connection or a curvature.</summary>
    public const string Component = "component";

    /// <summary>How generators and structure constants are normalized.</summary>
    public const string Colour = "colour";

    /// <summary>A short equation for two-component spinors, which may fix one of their signs.</summary>
    public const string Spinors = "spinors";

    /// <summary>What <c>\rho^2</c> or <c>d\Omega^2</c> stands for.</summary>
    public static string Square(string name) => "square " + name;

    /// <summary>The integral that a letter stands for.</summary>
    public static string Action(string key) => "action " + key;

    public static bool MayNameAnAction(string letter) => letter is "S" or "I" or @"\mathcal{S}";

    public static string? Of(Step step) =>
        GivesTheMetric(step) ? Metric
        : !step.IsWhole ? null
        : !step.Continues && step.Left.OnlyFactor is { } left && SquareIn(left) is { } name ? Square(name)
        : step.Sketch.Hints.HasFlag(Hints.Integrals) ? ActionIn(step)
        : IsComponent(step.Left) ? Component
        : ColourLore.Normalizes(step) ? Colour
        : step.Sketch.Terms == 0 && SpinorLore.MayFixASign(step) ? Spinors
        : null;

    /// <summary>The variable of <c>dx^2</c> or <c>(dx)^2</c>.</summary>
    public static Quantity? SquaredDifferential(Expression factor) => factor switch
    {
        Differential { Operator.IsBare: true, Operand: var operand } => Squared(operand) as Quantity,
        _ => Squared(factor) switch
        {
            Differential { Operand: Quantity variable } => variable,
            Bracketed { Content.OnlyFactor: Differential { Operand: Quantity variable } } => variable,
            _ => null,
        },
    };

    /// <summary>
    /// The <c>s</c> of <c>ds^2</c> or the <c>\tau</c> of <c>-c^2 d\tau^2</c>, if a member is just that.
    /// </summary>
    public static string? IntervalIn(Addition member) =>
        member.Terms is [{ Factors: [.., var last] } term]
        && term.Factors.Length <= 2
        && SquaredDifferential(last) is { Name: "s" or @"\tau" } interval
        && (term.Factors.Length == 1 || Squared(term.Factors[0]) is Quantity { Name: "c" })
            ? interval.Name
            : null;

    private static Expression? Squared(Expression expression) =>
        expression is Exponentiation { Exponent: Numeral { Digits: "2" } } square ? square.Base : null;

    private static string? SquareIn(Expression factor) =>
        SquaredDifferential(factor) is { } variable ? "d" + variable.Name
        : Squared(factor) is Quantity { IsBare: true } letter ? letter.Name
        : null;

    private static bool GivesTheMetric(Step step)
    {
        if (step.Opening.OnlyFactor is Quantity { Name: "g", Scripts: { Labels: [], Marks: [var first, var second] } })
        {
            return first.Height == Core.Height.Lower && second.Height == Core.Height.Lower
                && first.Text != second.Text
                && !MayBeComponent(first) && !MayBeComponent(second)
                && step.Sketch.Symbols.GetValueOrDefault("g/2").Count <= 1
                && !step.Right.AndDescendants().Exists(node => node is Quantity { Name: "g" });
        }

        // Along a ray of light the interval vanishes, and what is left of it is no metric.
        return IntervalIn(step.Opening) is not null
            && IntervalIn(step.Right) is null
            && !step.Chain.Members[^1].IsZero
            && step.Right.AndDescendants().Exists(node => node is Differential or Quantity { Name: "d" });
    }

    private static bool IsComponent(Addition member) =>
        member.OnlyFactor is Quantity quantity
        && StepFormula.MayBeGeometric(quantity)
        && Array.TrueForAll(quantity.Scripts.Marks, MayBeComponent);

    private static bool MayBeComponent(ScriptMark mark) =>
        mark.IsDigit
        || mark.Text is "t" or "r" or "x" or "y" or "z" or "u" or "v" or @"\theta" or @"\phi" or @"\varphi";

    private static string? ActionIn(Step step) =>
        !step.Continues && Application.SymbolOf(step.Left.OnlyFactor) is { } name && MayNameAnAction(name.Name)
            ? Action(step.Formula.SymbolOf(name).Key)
            : null;
}
