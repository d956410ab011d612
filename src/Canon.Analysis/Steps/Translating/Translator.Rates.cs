using Canon.Algebra.Evaluation.Models;
using Canon.Algebra.Expressions;
using Canon.Algebra.Symbols;
using Canon.Analysis.Reading;
using Canon.Analysis.Steps.Formulas;

namespace Canon.Analysis.Steps.Translating;

// Derivatives by variables, dots, commas, differentials and variations.
internal sealed partial class Translator
{
    // All total derivatives are taken along one path, so that the chain rule holds by itself.
    private static readonly Direction Path = new("path") { MovesThePoint = true };

    private static readonly Direction VariationDirection = new("variation") { MovesThePoint = true };

    private Computation AlongThePath(Computation value) =>
        _setting.Dialect.RateBy(null)?.Invoke(value) ?? new RateOf(_setting.Vary(Path), value);

    /// <summary>An operator of which only the product rule is known.</summary>
    private RateOf Derivation(string name, Computation operand)
    {
        Result.Features |= Features.Doubt;
        return new RateOf(_setting.Vary(new Direction(name) { MovesThePoint = true }), operand);
    }

    private Computation By(Computation variable, Computation value) =>
        Product(new PowerOf(AlongThePath(variable), -1), AlongThePath(value));

    private bool IsIndependent(string variable) => !_setting.UsageOf(variable).HasFlag(Usage.Differentiated);

    private Computation ByTime(Computation value)
    {
        if (_setting.Dialect.RateBy("t") is { } rate)
            return rate(value);

        if (IsMechanics || (!_setting.Hints.HasFlag(Hints.TotalDerivative) && IsIndependent("t")))
            return new RateOf(_setting.Vary(Fields.DirectionOf("t")), value);

        // A dot is the derivative by t, unless the step differentiates by one other parameter.
        var parameter = _step
            .Sketch.Symbols.Values.Where(entry => entry.Usage.HasFlag(Usage.AsVariable))
            .Select(entry => entry.Symbol)
            .ToList()
            is [{ Key: @"\tau" or @"\lambda" or "s" } only]
            ? only
            : new StepSymbol(new Head("t"), [], []);
        return By(Tensor(parameter, [], null), value);
    }

    /// <summary>The derivatives that commas and semicolons in a script stand for.</summary>
    private Computation ByScripts(ScriptMark[] marks, Computation value)
    {
        var punctuation = ",";
        foreach (var mark in marks)
        {
            punctuation =
                mark.Before.Contains(';', StringComparison.Ordinal) ? ";"
                : mark.Before.Contains(',', StringComparison.Ordinal) ? ","
                : punctuation;
            var head = _setting.Declarations.DerivativeFor(punctuation)?.Head
                ?? new Head(punctuation == "," ? @"\partial" : @"\nabla");
            value = Derivative(new StepSymbol(head, [], []), Indices([mark])[0], value);
        }

        return value;
    }

    private Computation Leibniz(DerivativeBy derivative, Computation? following)
    {
        var isOrdinary =
            derivative is { Kind: not LeibnizKind.Functional, Sign.Name: var sign }
            && (sign == @"\partial" || Signs.IsSmallD(sign))
            && OrderOf(derivative.Sign) == derivative.Variables.Sum(variable => variable.Order);
        var steps = isOrdinary
            ? Array.ConvertAll(derivative.Variables, variable => RateBy(derivative.Kind, variable.Variable))
            : [null];
        if (Array.Exists(steps, step => step is null))
        {
            return ByField(derivative, following) ?? (following is null && derivative.Operand is not null
                ? Opaque(derivative)
                : _setting.Refuse("a derivative is taken by something other than a variable"));
        }

        if ((derivative.Operand is { } own ? Factors([own], following) : following) is not { } value)
            return _setting.Refuse("it is not clear what a derivative acts on");

        for (var i = steps.Length - 1; i >= 0; i--)
            value = Repeat(derivative.Variables[i].Order, value, steps[i]!);

        return value;

        static int OrderOf(Quantity sign) => sign.Scripts switch
        {
            { Marks: [], Labels: [] } => 1,
            { Marks: [{ IsDigit: true } order], Labels: [] } => order.Text[0] - '0',
            _ => -1,
        };
    }

    /// <returns>Null for a derivative by a field, a gradient or a variable that others depend on.</returns>
    private Func<Computation, Computation>? RateBy(LeibnizKind kind, Expression variable)
    {
        if (variable is Quantity { IsBare: true, Name: var name })
        {
            if (_setting.Dialect.RateBy(name) is { } rate)
                return rate;

            if (name == "t" && IsMechanics)
                return ByTime;
        }

        if (kind == LeibnizKind.Total)
        {
            var isNumber = FreeMarks(variable) is [] && !_setting.Hints.HasFlag(Hints.PartialDerivative);
            return isNumber && Nonlinear(variable) is { Free: [], IsMatrix: false } number
                ? value => By(number, value)
                : null;
        }

        if (
            variable is not Quantity quantity
            || _setting.Hints.HasFlag(Hints.TotalDerivative)
            || Formula.SymbolOf(quantity)
                is not { Dots: 0, Derivatives: [], IsConjugate: false, IsAdjoint: false } symbol)
        {
            return null;
        }

        if (symbol.Rank == 0)
        {
            var isVariable = IsIndependent(symbol.Key) && symbol.Name == symbol.Core && _mode.Points is [];
            return isVariable ? value => new RateOf(_setting.Vary(Fields.DirectionOf(symbol.Key)), value) : null;
        }

        if (!_fields.IsPosition(symbol, InSlotOrder(symbol).Item1))
            return null;

        var index = Indices(symbol.Slots)[0];
        return value =>
            Derivative(new StepSymbol(new Head(@"\partial"), [], []), index with { IsUpper = !index.IsUpper }, value);
    }

    private Computation Varied(Variation variation)
    {
        if (variation.Operand is Exponentiation || IsOperator(variation.Operand))
            return Opaque(variation);

        return new RateOf(
            _setting.Vary(VariationDirection), Factor(variation.Operand));
    }

    private Computation DifferentialOf(Differential differential) =>
        differential switch
        {
            _ when _mode.Points is not [] || !differential.Operator.IsBare || differential.IsVolume => Opaque(
                differential),

            // ds^2 is the square of ds.
            { Operand: Exponentiation { Base: Quantity } power } => Raised(
                power with
                {
                    Base = differential with { Operand = power.Base },
                }),
            _ => AlongThePath(Factor(differential.Operand)),
        };
}
