using System.Globalization;
using Canon.Algebra.Expressions;
using Canon.Analysis.Reading;
using Canon.Core;

namespace Canon.Analysis.Rules.Malformed;

/// <summary>Compares the order above the bar of a derivative with the number of variables below it.</summary>
internal static class DerivativeOrders
{
    /// <param name="derivative">The derivative.</param>
    /// <param name="holdsSign">
    /// Whether a part holds a further sign of differentiation, which may add to the order.
    /// </param>
    public static Malformation? Disagree(DerivativeBy derivative, Func<Expression, bool> holdsSign)
    {
        var operandAbove = derivative.Operand?.Extent.End < derivative.Extent.End ? derivative.Operand : null;
        if (OrderAbove(derivative.Sign) is not { } above || (operandAbove is not null && holdsSign(operandAbove)))
            return null;

        var orders = Array.ConvertAll(derivative.Variables, variable => OrderOf(variable, operandAbove));
        if (Array.Exists(orders, order => order is null) || (orders.Sum() is var below && below == above)
            || (derivative.Kind == LeibnizKind.Total ? !IsRateOfChange(derivative) : MayBeRatio(derivative, above)))
        {
            return null;
        }

        return new Malformation(
            derivative.Extent.ToTokens(),
            string.Create(
                CultureInfo.InvariantCulture,
                $"This derivative has order {above} above the bar and {below} below it."));
    }

    /// <summary>
    /// True for a density such as <c>\partial^2 \sigma / \partial\Omega</c> or <c>\delta E / \delta t \delta V</c>,
    /// and for the holomorphic <c>\partial^3 w / \partial w</c> of a Schwarzian.
    /// </summary>
    private static bool MayBeRatio(DerivativeBy derivative, int order) =>
        (derivative.Operand as Quantity)?.Name is var above
        && derivative.Variables.Select(below => below.Variable).OfType<Quantity>().Any(below =>
            below.Name == @"\Omega"
            || (below.Name == above && below.IsBare)
            || (order == 3 && Conventions.IsVector(below.Name))
            || (derivative.Kind == LeibnizKind.Functional && below is { Name: "t", IsBare: true }));

    private static int? OrderAbove(Quantity? sign) => sign?.Scripts switch
    {
        { Marks: [], Labels: [] } => 1,
        { Marks: [{ IsDigit: true } digit], Labels: [] } => digit.Text[0] - '0',
        _ => null,
    };

    /// <returns>Null if the variable may hide an order, as <c>x^n</c>, <c>\ln x^2</c> and dots do.</returns>
    private static int? OrderOf(DerivativeVariable variable, Expression? operand) => variable.Variable switch
    {
        Quantity quantity => MayHideOrder(quantity) ? null : variable.Order,
        Application { Head: Quantity field } => MayHideOrder(field) ? null : variable.Order,
        Bracketed => variable.Order,

        // No one differentiates by the square of time, unless what stands above is a square too.
        Exponentiation { Base: Quantity time, Exponent: Numeral { Digits: "2" } }
            when IsTime(time) && operand is Quantity or Application => 2,
        _ => null,
    };

    private static bool MayHideOrder(Quantity variable) =>
        Array.Exists(variable.Scripts.Marks, mark =>
            mark.Height == Height.Upper && (mark.IsDigit || mark.Text is "n" or "N"));

    private static bool IsTime(Quantity variable) => variable is { Name: "t" or @"\tau", IsBare: true };

    /// <summary>
    /// Other ratios of differentials are densities, such as <c>d\sigma / dx\,dy</c> and <c>d^2N / d\Omega</c>.
    /// </summary>
    private static bool IsRateOfChange(DerivativeBy derivative) =>
        derivative.Variables is [{ Variable: var only }]
        && (only is Exponentiation power ? power.Base : only) is Quantity { IsBare: true } variable
        && (IsTime(variable) || variable.Name is "s" or @"\lambda" or "x" or "r")
        && OrderAbove(derivative.Sign) <= 2
        && derivative.Operand is not Quantity { Name: @"\sigma" or "N" or @"\Gamma" };
}
