using Canon.Algebra.Expressions;
using Canon.Analysis.Steps.Context;
using Canon.Analysis.Steps.Formulas;

namespace Canon.Analysis.Steps.Frameworks;

/// <summary>Tells on which coordinates each scalar of a chart and of a step depends.</summary>
internal sealed class ChartSymbols
{
    private readonly Chart _chart;
    private readonly Step _step;
    private readonly Inquiry _paper;
    private readonly HashSet<string> _ofTheMetric;
    private readonly List<Expression> _ofTheFormula;
    private readonly Dictionary<string, int[]> _arguments = [];

    public ChartSymbols(Chart chart, Step step, Inquiry paper)
    {
        (_chart, _step, _paper) = (chart, step, paper);
        var ofChart = chart.Nodes.Concat(chart.Premises.SelectMany(premise => premise.Step.Nodes)).ToList();
        _ofTheMetric = [.. ofChart.OfType<Quantity>().Select(KeyOf)];
        _ofTheFormula = [.. step.Formula.Steps.SelectMany(other => other.Nodes)];
        foreach (var call in ofChart.Concat(step.Nodes).OfType<Application>())
        {
            if (HeadOf(call) is { } key && chart.CoordinatesIn(call.Arguments) is { } positions)
                _arguments.TryAdd(key, positions);
        }
    }

    /// <summary>The step names a component by a digit.</summary>
    public bool CountsCoordinates => _step.Nodes.OfType<Quantity>().Any(quantity =>
        StepFormula.MayBeGeometric(quantity) && Array.Exists(quantity.Scripts.Marks, mark => mark.IsDigit));

    public bool IsOfTheMetric(string key) => _ofTheMetric.Contains(key);

    /// <summary>True for <c>r (r - 2M)</c>, whose bracket is no argument.</summary>
    public bool IsProduct(Application call) =>
        HeadOf(call) is not { } key
        || _chart.PositionOf(key) >= 0
        || (_chart.CoordinatesIn(call.Arguments) is null
            && call.Arguments is Bracketed { Content: var content }
            && (content.Terms.Length > 1 || content.OnlyFactor is not (Quantity or Numeral)));

    /// <summary>By which coordinate a prime differentiates a function, or a bracket; -1 if that is not clear.</summary>
    public int VariableOfPrime(string? key)
    {
        var variables = key is not null && _arguments.TryGetValue(key, out var own)
            ? own
            : [.. _arguments.Values.SelectMany(positions => positions).Distinct()];

        // Beside a dot for the time t, a prime is for something else.
        variables = Array.FindAll(variables, position => _chart.Coordinates[position] != "t");
        return variables is [var only] ? only
            : _chart.HasTime && _chart.Coordinates[0] is @"\eta" or @"\tau" ? 0
            : _chart.PositionOf("r");
    }

    /// <returns>None for a constant, and all where nothing is known.</returns>
    public int[] VariablesOf(StepSymbol symbol)
    {
        if (_arguments.TryGetValue(symbol.Key, out var arguments))
            return arguments;

        var forms = _ofTheFormula.OfType<Quantity>().Select(_step.Formula.SymbolOf)
            .Where(other => other.Unprimed().Key == symbol.Key).ToList();
        var (hasDot, hasPrime) = (forms.Exists(form => form.Dots > 0), forms.Exists(form => form.Head.Primes > 0));
        int[] all = [.. Enumerable.Range(0, _chart.Coordinates.Length)];
        if (IsScaleFactor(symbol.Key) || (symbol.Key == "R" && hasDot && !hasPrime))
            return [0];

        if (!hasDot && !hasPrime && IsParameter(symbol))
            return [];

        // The derivatives that a formula takes show what the functions of a metric depend on.
        int[] shown =
        [
            .. hasDot ? (int[])[0] : [],
            .. hasPrime ? (int[])[VariableOfPrime(symbol.Key)] : [],
            .. _ofTheFormula.SelectMany(VariablesBelow),
            .. forms.SelectMany(form => form.Derivatives).Select(_ => -1),
        ];
        return _ofTheMetric.Contains(symbol.Key) && shown is not [] && !shown.Contains(-1)
            ? [.. shown.Distinct()]
            : all;
    }

    /// <summary>What a derivative is taken by, with -1 for anything but one coordinate.</summary>
    private IEnumerable<int> VariablesBelow(Expression node) => node switch
    {
        DerivativeBy derivative =>
            derivative.Variables.Select(one => _chart.PositionOf((one.Variable as Quantity)?.Name ?? "")),
        Differentiation { Operator.Scripts.Marks: [var mark, ..] } => [_chart.PositionOf(mark.Text)],
        Differentiation => [-1],
        _ => [],
    };

    /// <summary>Beside a mass, <c>a</c> is a spin, and without a time it is a radius.</summary>
    private bool IsScaleFactor(string key) =>
        key == "a" && _chart.HasTime && _ofTheMetric.Contains(key)
        && !_ofTheMetric.Any(other => other is "M" or "m" or "r_s" or "r_g" or @"\Delta" or @"\mu" or "J");

    private bool IsParameter(StepSymbol symbol) =>
        _step.Formula.Declarations.TensorsNamed(symbol.Head).Any(tensor => tensor.Has(Algebra.Symbols.Traits.Constant))
        || symbol.Key is "c" or "G" or "k" or "K" or @"\kappa" or @"\Lambda"
        || (_ofTheMetric.Contains(symbol.Key)
            && !(symbol.Key is "R" or "H" && _paper.Shows(symbol.Key, Usage.Differentiated))
            && (symbol.Key is "M" or "m" or "Q" or "q" or "J" or "a" or "L" or "l" or @"\ell" or "R" or "H" or @"\mu"
                || (symbol.Name is "r" or "R" or "H" or "a" or "M" or "G" && symbol.Head.LowerLabel is not "")));

    private static string KeyOf(Quantity quantity) => StepSymbol.Of(quantity, _ => false).Unprimed().Key;

    private static string? HeadOf(Application call) =>
        (call.Head as Quantity ?? (call.Head as Exponentiation)?.Base) is Quantity head
        && !StepFormula.MayBeGeometric(head)
            ? KeyOf(head)
            : null;
}
