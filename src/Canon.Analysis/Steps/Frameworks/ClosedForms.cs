using Canon.Algebra.Coefficients;
using Canon.Algebra.Expressions;
using Canon.Algebra.Limits;
using Canon.Analysis.Steps.Formulas;
using Canon.Core;

namespace Canon.Analysis.Steps.Frameworks;

/// <summary>
/// Works out a component of a chart's geometry as a formula. It knows fractions, whole powers, functions of the
/// coordinates, their exponentials, and the sine and cosine of a coordinate.
/// </summary>
/// <param name="chart">The line element, with the definitions that are in force.</param>
/// <param name="symbols">What each scalar depends on.</param>
/// <param name="keepsNames">A defined scalar stays a letter, whose derivatives are those of its definition.</param>
/// <param name="budget">Pays for the arithmetic.</param>
internal sealed class ClosedForms(Chart chart, ChartSymbols symbols, bool keepsNames, Budget budget)
{
    private const int MaxExponent = 12;
    private const int MaxDepth = 8;

    private readonly FunctionField _functions = new(budget);
    private int _depth;
    private bool _hasAnyFunction;

    private RationalFunction One => _functions.Number(1);

    /// <returns>The LaTeX of the value and of its negative; none if there is no such formula.</returns>
    /// <exception cref="LimitException">It is too much work.</exception>
    public string[] Of(StepSymbol component)
    {
        var slots = component.Slots
            .Select(mark => (
                Coordinate: Array.FindIndex(chart.Coordinates, name => chart.DigitOf(name) == mark.Text),
                IsUpper: mark.Height == Height.Upper))
            .OrderBy(slot => component.Name == @"\Gamma" && !slot.IsUpper)
            .ToArray();
        return Array.TrueForAll(slots, slot => slot.Coordinate >= 0)
            && Metric()?.Component(component.Name, slots) is { } value
            && _functions.Spell(value) is var spelled
            && !MayHaveIdleDerivatives(spelled)
                ? [spelled, _functions.Spell(_functions.Number(-1) * value)]
                : [];
    }

    /// <summary>Where the paper does not say what a function depends on, the author knows that some vanish.</summary>
    private bool MayHaveIdleDerivatives(string value) =>
        _hasAnyFunction
        && (value.Contains(@"\partial", StringComparison.Ordinal)
            || (value.Contains("dot{", StringComparison.Ordinal) && value.Contains('\'', StringComparison.Ordinal)));

    private static int? WholeIn(Expression expression) => expression switch
    {
        Numeral numeral when int.TryParse(numeral.Digits, out var whole) && whole <= MaxExponent => whole,
        Bracketed { Content.Terms: [{ Factors: [var only] } term] } => SignOf(term) * WholeIn(only),
        _ => null,
    };

    private static int SignOf(Summand term) => term.Sign == TermSign.Minus ? -1 : 1;

    private static Expression Unwrapped(Expression expression) =>
        expression is Bracketed { Content.OnlyFactor: { } inner } ? Unwrapped(inner) : expression;

    private SymbolicMetric? Metric()
    {
        // Sums are written with the highest power of the first atom first: r - 2M, and not 2M - r.
        for (var position = 0; position < chart.Coordinates.Length; position++)
            Coordinate(position);

        var zero = _functions.Number(0);
        var rows = Array.ConvertAll(chart.Coordinates, _ => Array.ConvertAll(chart.Coordinates, _ => zero));
        var perLength = chart.IsTimeALength ? Constant("c").Pow(-1)! : One;
        foreach (var piece in chart.Pieces)
        {
            var (row, column, sign, parts) = chart.PlaceOf(piece);
            var share = new Rational(sign, parts);
            var coefficients = piece.Coefficients
                .Select(one => ValueOf(one.Factor, one.Source.Formula)?.Pow(one.IsBelow ? -1 : 1));
            if (Product([_functions.Number(share), Unit(row), Unit(column), .. coefficients]) is not { } term)
                return null;

            rows[column][row] = rows[row][column] += term;
        }

        return new SymbolicMetric(_functions, rows, (value, by) => Unit(by) * _functions.Derivative(value, by));

        RationalFunction Unit(int position) => position == 0 ? perLength : One;
    }

    private RationalFunction? Product(IEnumerable<RationalFunction?> factors) =>
        factors.Aggregate((RationalFunction?)One, (left, next) => left is null || next is null ? null : left * next);

    private RationalFunction? ValueOf(Expression expression, StepFormula formula)
    {
        return expression switch
        {
            Numeral numeral => int.TryParse(numeral.Digits, out var whole) ? _functions.Number(whole) : null,
            Addition sum => sum.Terms
                .Select(term => Product([_functions.Number(SignOf(term)), .. term.Factors.Select(Value)]))
                .Aggregate((left, next) => left is null || next is null ? null : left + next),
            Bracketed { Enclosure: <= Enclosure.Curly or Enclosure.Unprinted, Content.Terms: not [] } bracket =>
                Value(bracket.Content),
            Multiplication product => Product(product.Factors.Select(Value)),
            Quotient quotient => Product([Value(quotient.Numerator), Value(quotient.Denominator)?.Pow(-1)]),
            Application call => symbols.IsProduct(call)
                ? Product([Value(call.Head), Value(call.Arguments)])
                : Value(call.Head),
            Exponentiation { Base: Quantity { Name: "e" or @"\mathrm{e}" } } power => Exp(power.Exponent, formula),
            Exponentiation power when WholeIn(power.Exponent) is { } times =>
                power.Base is Quantity root && times % 2 == 0 && chart.SquareOf(root.Name) is { } square
                    ? Defined(root.Name, 2, square, square.Step.Right)?.Pow(times / 2)
                    : Value(power.Base)?.Pow(times),
            FunctionCall { Function.Name: "exp" } call => Exp(call.Argument, formula),
            FunctionCall { Function.IsBare: true } call => Trigonometric(call),
            Quantity quantity => Scalar(formula.SymbolOf(quantity)),
            _ => null,
        };

        RationalFunction? Value(Expression part) => ValueOf(part, formula);
    }

    /// <summary>A power of a letter that a premise defines.</summary>
    private RationalFunction? Defined(string name, int power, Premise premise, Addition body)
    {
        var value = ++_depth <= MaxDepth ? ValueOf(body, premise.Step.Formula) : null;
        _depth--;
        return value is null || !keepsNames ? value : _functions.Of(new Atom(
            AtomKind.Function,
            times => FunctionField.PowerOf(name, power * times),
            by => _functions.Derivative(value, by)));
    }

    private RationalFunction? Scalar(StepSymbol symbol)
    {
        if (symbol is not { Rank: 0, Dots: 0, Head.Primes: 0 })
            return null;

        if (chart.PositionOf(symbol.Key) is >= 0 and var position)
            return Coordinate(position);

        if (chart.Premises.FirstOrDefault(premise => premise.Defined?.Key == symbol.Key) is { Body: { } body } defined)
            return Defined(symbol.Key, 1, defined, body);

        var variables = symbol.Key == @"\pi" ? [] : symbols.VariablesOf(symbol);
        _hasAnyFunction |= variables.Length == chart.Coordinates.Length;
        return variables is [] ? Constant(symbol.Key) : Function(symbol, variables, []);
    }

    private RationalFunction Constant(string name) => _functions.Of(
        new Atom(AtomKind.Constant, power => FunctionField.PowerOf(name, power), _ => _functions.Number(0)));

    private RationalFunction Coordinate(int position) => _functions.Of(new Atom(
        AtomKind.Coordinate,
        power => FunctionField.PowerOf(chart.Coordinates[position], power),
        by => _functions.Number(by == position ? 1 : 0)));

    /// <param name="symbol">The function.</param>
    /// <param name="variables">The coordinates that it depends on.</param>
    /// <param name="taken">Those by which it has been differentiated.</param>
    private RationalFunction Function(StepSymbol symbol, int[] variables, int[] taken)
    {
        var primed = symbols.VariableOfPrime(symbol.Key);
        var (primes, others) = (taken.Count(by => by == primed), taken.Where(by => by != primed).Order().ToList());
        var dots = chart.HasTime ? others.RemoveAll(by => by == 0) : 0;
        var name = (dots == 0 ? symbol.Key : $@"\{new string('d', dots)}ot{{{symbol.Key}}}") + new string('\'', primes);
        var partials = string.Concat(others.Select(by => $@"\partial_{{{chart.Coordinates[by]}}} "));
        return _functions.Of(new Atom(
            AtomKind.Function,
            power => FunctionField.PowerOf(partials is "" ? name : $"({partials}{name})", power),
            by => variables.Contains(by) ? Function(symbol, variables, [.. taken, by]) : _functions.Number(0)));
    }

    /// <summary>That of a sum of whole multiples, each of which is a power of one atom.</summary>
    private RationalFunction? Exp(Expression exponent, StepFormula formula) => exponent is not Bracketed sum
        ? ExpOfProduct([exponent], formula)
        : Product(sum.Content.Terms.Select(term =>
        {
            var times = term.Factors.Length > 1 ? WholeIn(term.Factors[0]) : null;
            var rest = term.Factors[(times is null ? 0 : 1)..];
            var value = rest is [Bracketed inner] ? Exp(inner, formula) : ExpOfProduct(rest, formula);
            return value?.Pow(SignOf(term) * (times ?? 1));
        }));

    private RationalFunction? ExpOfProduct(Expression[] factors, StepFormula formula)
    {
        if (Product(factors.Select(factor => ValueOf(factor, formula))) is not { } exponent)
            return null;

        var (spelled, value) = (_functions.Spell(exponent), One);
        return value = _functions.Of(new Atom(
            AtomKind.Exponential,
            power => $"e^{{{(power == 1 ? spelled : _functions.Spell(_functions.Number(power) * exponent))}}}",
            by => value * _functions.Derivative(exponent, by)));
    }

    private RationalFunction? Trigonometric(FunctionCall call)
    {
        if (Unwrapped(call.Argument) is not Quantity { IsBare: true } angle || chart.PositionOf(angle.Name) < 0)
            return null;

        var (name, position) = (call.Function.Name, chart.PositionOf(angle.Name));
        var (sine, cosine) = _functions.Trigonometric(chart.Coordinates[position], position, name[^1] == 'h');
        return name.TrimEnd('h') switch
        {
            "sin" or "sen" => sine,
            "cos" => cosine,
            "tan" => sine * cosine.Pow(-1)!,
            _ => null,
        };
    }
}
