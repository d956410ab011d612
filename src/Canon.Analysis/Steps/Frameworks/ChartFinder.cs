using Canon.Algebra.Expressions;
using Canon.Algebra.Symbols;
using Canon.Analysis.Steps.Context;
using Canon.Analysis.Steps.Formulas;

namespace Canon.Analysis.Steps.Frameworks;

/// <summary>
/// Finds the line elements by which a step about the metric, its connection or its curvature is meant.
/// </summary>
internal sealed class ChartFinder(Step step, Inquiry paper)
{
    private const int LifeOfAChart = 80;
    private const int LifeAsAnAccuser = 40;
    private const int LifeOfACount = 6;
    private const int MaxCharts = 3;
    private const int MaxDefinitions = 8;

    /// <summary>A lone equation to zero, such as Killing's, is to be solved, however near an identity.</summary>
    private bool IsACondition => step.StandsAlone && (step.Left.IsZero || step.Right.IsZero);

    public IEnumerable<Proposal> Propose()
    {
        var sources = paper.StepsOn(Themes.Metric, LifeOfAChart);
        if (sources is [] || step.Theme == Themes.Metric || !CalculatesGeometry())
            yield break;

        foreach (var (age, source) in sources.Take(MaxCharts).Index())
        {
            if (Chart.Of(source, paper) is not { } chart)
                continue;

            chart = chart with { CountsFromZero = !chart.HasTime && HasComponentZero() };
            var reread = step.Formula.InCoordinates(chart.DigitOf).Steps[step.Number];
            var definitions = DefinitionsFor(chart, reread);
            var own = SymbolsOf(chart, definitions);
            if (!IsAbout(reread, own))
                continue;

            var isLatest = age == 0 && paper.StepsOn(Themes.Metric, LifeAsAnAccuser) is not [];
            var hasValue = reread.Sketch.Symbols.Values.Any(entry => own.Contains(Plain(entry.Symbol)));
            if (!hasValue && !isLatest)
                continue;

            yield return new Proposal(reread, [.. Variants(chart, definitions)])
            {
                MayAccuse = variant => isLatest && hasValue && !IsACondition
                    && !variant.Premises.Any(IsSpecialCase),
            };
        }
    }

    private static bool IsSpecialCase(Premise premise) => premise.Step.Sketch.Symbols.Count == 1;

    private static string Plain(StepSymbol symbol) => symbol.Unprimed().Key;

    private static bool IsGeometric(Expression node) => node switch
    {
        Quantity { Name: "R" or "g", IsBare: true } => true,
        Quantity quantity => StepFormula.MayBeGeometric(quantity),

        // Outside a chart, the upper index of G^r{}_t looks like an exponent.
        Exponentiation { Base: Quantity { Name: "R" or "G", Scripts.Marks: [_] } } => true,
        Differentiation { Operator: var sign } => sign.Name is @"\Box" or @"\square" or @"\nabla",
        _ => false,
    };

    private bool HasComponentZero() => step.Formula.Steps.Concat(paper.StepsOn(Themes.Component, LifeOfACount))
        .SelectMany(other => other.Nodes).OfType<Quantity>()
        .Any(quantity => StepFormula.MayBeGeometric(quantity) && quantity.Scripts.Marks.Any(mark => mark.Text == "0"));

    /// <summary>The calculation that the step is part of opens with the metric, or with something made of it.</summary>
    private bool CalculatesGeometry() =>
        !step.Sketch.Hints.HasFlag(Hints.Integrals)
        && (step.Opening.AndDescendants().Exists(IsGeometric) || step.Right.AndDescendants().Exists(IsGeometric));

    /// <summary>A general formula, which has no component and no symbol of the chart, is not about it.</summary>
    private static bool IsAbout(Step reread, HashSet<string> own)
    {
        var symbols = reread.Sketch.Symbols.Values;
        var isSpecific = symbols.Any(entry => own.Contains(Plain(entry.Symbol))
            || Array.Exists(entry.Symbol.Slots, mark => mark.IsDigit));
        var saysThatItVanishes =
            reread.Right.IsZero && symbols.Count == 1 && symbols.First().Symbol.Name is "R" or "G";
        return (isSpecific || saysThatItVanishes) && symbols.All(entry =>
            entry.Count > 1
            || own.Contains(Plain(entry.Symbol))
            || entry.Symbol.Key is "g" or @"\pi"
            || (StepLore.RoleOf(entry.Symbol) != Traits.None && entry.Symbol.Rank != 1));
    }

    private static HashSet<string> SymbolsOf(Chart chart, List<Premise> definitions) =>
    [
        .. chart.Coordinates,
        .. ((string[])[@"\theta", @"\vartheta", @"\phi", @"\varphi"]).Where(name => chart.PositionOf(name) >= 0),
        .. Coefficients(chart).Select(Plain),
        .. definitions.SelectMany(premise => premise.Step.Sketch.Symbols.Values).Select(entry => Plain(entry.Symbol)),
    ];

    private static IEnumerable<StepSymbol> Coefficients(Chart chart) =>
        from piece in chart.Pieces
        from coefficient in piece.Coefficients
        from quantity in coefficient.Factor.AndDescendants().OfType<Quantity>()
        where !quantity.IsWord
        select coefficient.Source.Formula.SymbolOf(quantity);

    /// <summary>
    /// With no definitions, then with the general ones, then with special cases such as <c>k = 0</c>.
    /// </summary>
    private static IEnumerable<Framework> Variants(Chart chart, List<Premise> definitions)
    {
        List<Premise>[] choices = [[], definitions.FindAll(premise => !IsSpecialCase(premise)), definitions];
        var opening = chart.Source.Opening;
        var hasLightSpeed = chart.Coordinates[0] == "t" && chart.Nodes.Any(node => node is Quantity { Name: "c" });
        bool[] signs = Themes.IntervalIn(opening) == @"\tau"
            ? [false, true]
            : [opening.Terms[0].Sign == TermSign.Minus];
        return from premises in choices.DistinctBy(choice => choice.Count)
               from isNegated in signs
               from isTimeALength in hasLightSpeed ? (bool[])[true, false] : [false]
               select chart with { Premises = premises, IsNegated = isNegated, IsTimeALength = isTimeALength };
    }

    /// <summary>What the paper says of the chart's scalars, and of those of the step that are made of them.</summary>
    private List<Premise> DefinitionsFor(Chart chart, Step reread)
    {
        var symbols = Coefficients(chart).Concat(reread.Sketch.Symbols.Values.Select(entry => entry.Symbol)).ToList();
        var (ofChart, found) = (symbols.Count - reread.Sketch.Symbols.Count, new List<Premise>());
        var own = SymbolsOf(chart, []);
        for (var next = 0; next < symbols.Count && found.Count < MaxDefinitions; next++)
        {
            var key = Plain(symbols[next]);
            if (symbols[next].Rank > 0 || chart.PositionOf(key) >= 0 || key is "R" or "g" or "c" or "G")
                continue;

            var premise =
                paper.DefinitionOf(key) ?? paper.StepsOn(Themes.Square(key), LifeOfAChart).FirstOrDefault()?.Premise;
            if (premise is null || found.Contains(premise) || premise.Step.Formula == step.Formula)
                continue;

            var inner = premise.Step.Sketch.Symbols.Values.Select(entry => entry.Symbol).ToList();
            var isMadeOfTheChart = inner.TrueForAll(symbol => Plain(symbol) == key || own.Contains(Plain(symbol)));
            if (inner.TrueForAll(symbol => symbol.Rank == 0)
                && (next < ofChart || own.Contains(key) || isMadeOfTheChart))
            {
                found.Add(premise);
                own.UnionWith(inner.Select(Plain));
                symbols.AddRange(inner);
            }
        }

        return found;
    }
}
