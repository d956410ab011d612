using Canon.Algebra.Expressions;
using Canon.Analysis.Steps.Context;
using Canon.Analysis.Steps.Formulas;

namespace Canon.Analysis.Steps.Frameworks;

/// <summary>The sides need agree only up to some power of something small.</summary>
/// <param name="Order">What is small, and that power.</param>
/// <param name="WeakField">The step <c>g = \eta + h</c>, if the metric is such.</param>
internal sealed record Expansion(Order Order, Step? WeakField) : Framework
{
    private const int LifeOfAWeakField = 120;
    private const int LifeOfAnOrder = 25;

    public static Proposal? Propose(Step step, Inquiry paper)
    {
        if (step.Theme == Themes.Metric || step.Sketch.Hints.HasFlag(Hints.Integrals))
            return null;

        var hasPerturbation = step.Sketch.Symbols.Values.Any(entry => entry.Symbol is { Core: "h", Rank: 0 or 2 });
        var metric = hasPerturbation ? paper.StepsOn(Themes.Metric, LifeOfAWeakField).FirstOrDefault() : null;
        var order = WrittenOrder(step)
            ?? (step.Sketch.Terms > 0 ? paper.StatedOrder : null)
            ?? (metric is not null && paper.HasSaid(Remarks.Linearized, LifeOfAnOrder) ? new Order("h", 1) : null);
        if (order is null || !step.Sketch.Symbols.Values.Any(entry => entry.Symbol.Core == order.Small))
            return null;

        var weakField = metric is not null && IsWeakField(metric, order.Small) ? metric : null;
        return weakField is null && (step.Sketch.Hints & (Hints.Curvature | Hints.CurvatureTensor)) != 0
            ? null
            : new Proposal(step, [new Expansion(order, weakField)])
            {
                Definitions = Definitions.For([step], paper, symbol => symbol.Head.Latex == order.Small),
            };
    }

    /// <summary>The lowest of the <c>O(x^n)</c> among the terms, less one.</summary>
    private static Order? WrittenOrder(Step step)
    {
        var orders = step.Left.Terms.Concat(step.Right.Terms)
            .Select(term => term.Factors is [Omission { Order: Bracketed order }] ? order.Content.OnlyFactor : null)
            .OfType<Expression>()
            .Select(order => order switch
            {
                Quantity { IsBare: true } small => new Order(small.Name, 0),
                Exponentiation
                {
                    Base: Quantity { IsBare: true } small,
                    Exponent: Numeral { Digits: [> '0' and <= '9' and var power] },
                } => new Order(small.Name, power - '1'),
                _ => null,
            })
            .ToList();
        return orders is [{ } first, ..] && orders.TrueForAll(order => order?.Small == first.Small)
            ? orders.MinBy(order => order!.Highest)
            : null;
    }

    private static bool IsWeakField(Step metric, string small) =>
        metric is { Continues: false, Right.Terms: [{ Sign: TermSign.Plus, Factors: [Quantity flat] }, _, ..] terms }
        && flat is { Name: @"\eta", Scripts.Labels: [] }
        && terms[1..].All(term => term.Factors.Any(factor =>
            factor is Omission || Application.SymbolOf(factor)?.Name == small));
}
