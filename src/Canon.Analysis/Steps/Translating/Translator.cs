using System.Runtime.CompilerServices;
using Canon.Algebra.Evaluation.Models;
using Canon.Algebra.Evaluation.Trials;
using Canon.Algebra.Expressions;
using Canon.Analysis.Steps.Context;
using Canon.Analysis.Steps.Formulas;
using Canon.Analysis.Steps.Frameworks;

namespace Canon.Analysis.Steps.Translating;

/// <summary>
/// Turns the expressions of one formula into computations. The step has one translator, and each premise another.
/// A new construct is one more case in <see cref="Factor"/> or <see cref="Apply"/>.
/// </summary>
internal sealed partial class Translator
{
    private const int MaxSize = 6000;
    private const int MaxOperations = 100_000;
    private const int MaxDigits = 18;

    private readonly Setting _setting;
    private readonly StandardObjects _standard;
    private readonly Fields _fields;
    private readonly Step _step;

    // Null for a premise, in which no slip is looked for.
    private readonly Dictionary<Extent, int>? _termNumbers;
    private Mode _mode = new();

    private Translator(Setting setting)
    {
        (_setting, _step, _termNumbers) = (setting, setting.Step, []);
        (_standard, _fields) = (new StandardObjects(setting), new Fields(setting));
    }

    private Translator(Translator outer, Premise premise)
    {
        (_setting, _standard, _fields, _step) = (outer._setting, outer._standard, outer._fields, premise.Step);
        _mode = new Mode
        {
            IsConjugated = outer._mode.IsConjugated,
            IsReversed = outer._mode.IsReversed,
            IsLowerSign = outer._mode.IsLowerSign,
            Points = outer._mode.Points,
            Expanding = [.. outer._mode.Expanding, premise],
        };
    }

    private Translation Result => _setting.Result;

    private StepFormula Formula => _step.Formula;

    private Spaces Spaces => _setting.Spaces;

    private Interpretation Reading => _setting.Reading;

    /// <param name="step">The step.</param>
    /// <param name="premises">The definitions that it may expand, and the conditions that its fields obey.</param>
    /// <param name="reading">How to read it.</param>
    /// <param name="paper">What the paper has shown.</param>
    public static Translation Translate(
        Step step,
        IReadOnlyList<Premise> premises,
        Interpretation reading,
        Inquiry paper)
    {
        var setting = new Setting(step, premises, reading, paper);
        var translator = new Translator(setting);
        setting.Dialect = DialectOf(setting);
        setting.Dialect.Prepare(translator);
        var (left, right) = translator.WithBothSigns();
        var conditions = new List<Condition>();

        // A condition is met in one world, and a derivative by a field compares several.
        var hasOneWorld = !setting.Directions.Contains(UpToDivergence.Probe);
        foreach (var premise in premises.Where(premise => premise is { Defined: null, Action: null } && hasOneWorld))
        {
            // Relations among matrices, such as [a, b] = 1, seldom have a solution of any fixed size.
            if (
                translator.Attempt(premise, inner => inner.Residual() is { IsMatrix: false } number ? number : null) is
                { } residual)
                conditions.Add(new Condition(residual, paper.IsAtAPoint(premise)));
        }

        var claim = setting.Result.Obstacle is null
            ? setting.Dialect.Finish(translator.ClaimOf(left, right, conditions))
            : null;
        setting.Result.Claim = setting.Result.Obstacle is null ? claim : null;
        setting.Result.DropScalarsBeyondItsClaim();
        return setting.Result;
    }

    private static Dialect DialectOf(Setting setting) => setting.Reading.Framework switch
    {
        Chart chart => new ChartDialect(setting, chart),
        ByParts integrals => new ByPartsDialect(setting, integrals),
        Expansion expansion => new ExpansionDialect(setting, expansion),
        GaugeGroup group => new ColourDialect(setting, group),
        TwoSpinors spinors => new SpinorDialect(setting, spinors),
        _ => Dialect.Plain,
    };

    private Claim ClaimOf(Computation left, Computation right, List<Condition> conditions)
    {
        var model = new Model
        {
            Directions = _setting.Directions,
            DiracSpace = _standard.DiracSpace,
            Sectors = _standard.Sectors,
            OddFactors = Math.Max(left.OddFactors, right.OddFactors),
            IsOffDiagonal = Reading.Has(Departures.OffDiagonal),
        };
        return new Claim(left, right, model)
        {
            Conditions = conditions,
            HasOpenDimension = Spaces.InUse.Any(space => space.Dimension is null),
            HasFreeMatrices = Result.Has(Features.Matrices),
            HasBranches = Result.Has(Features.Branches),
        };
    }

    private (Computation Left, Computation Right) Sides()
    {
        if (MatrixSides() is { } matrices)
            return matrices;

        // An equation between operators holds if it does on any function.
        var operand = IsOperator(_step.Left) || IsOperator(_step.Right) ? TestFunction() : null;
        var (left, right) = (Side(_step.Left, isRight: false, operand), Side(_step.Right, isRight: true, operand));
        CheckBalance([left, right]);
        return (left, right);
    }

    private SumOf Residual()
    {
        if (HasDoubleSignIn(_step.Left.Extent.Through(_step.Right.Extent)))
            _setting.Refuse("it leaves a sign open");

        var (left, right) = Sides();
        return SumOf.Difference(left, right);
    }

    /// <summary>Translates something of a premise. One that cannot be read is left out, and spoils nothing.</summary>
    private T? Attempt<T>(Premise premise, Func<Translator, T?> translate)
        where T : class
    {
        if (Result.Obstacle is not null)
            return null;

        var (features, opaque, used, assumed) = (
            Result.Features,
            Result.Opaque,
            Result.Used.Count,
            Result.Assumptions.Count);
        Result.Features &= ~Features.LevelPair;
        var translated = translate(new Translator(this, premise));
        var isRead =
            translated is not null
            && Result.Obstacle is null
            && (!Result.Has(Features.LevelPair) || features.HasFlag(Features.LevelPair));
        (Result.Features, Result.Opaque) = (isRead ? Result.Features | features : features, opaque);
        if (isRead)
        {
            Result.Use(premise);
            return translated;
        }

        (Result.Obstacle, Result.IsPastLimit) = (null, false);
        Result.Used.RemoveRange(used, Result.Used.Count - used);
        Result.Assumptions.RemoveRange(assumed, Result.Assumptions.Count - assumed);
        return null;
    }

    /// <summary>Translates something in another mode.</summary>
    private T In<T>(Mode mode, Func<T> translate)
    {
        (var outer, _mode) = (_mode, mode);
        var translated = translate();
        _mode = outer;
        return translated;
    }

    private Computation Factor(Expression factor)
    {
        if (++_setting.Size > MaxSize || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
            return _setting.RefuseAsTooLarge($"it has more factors than the limit of {MaxSize:N0}");

        var value = Result.Obstacle is not null
            ? Constant.Zero
            : _setting.Dialect.Factor(this, factor) ?? factor switch
            {
                Listing or Bracketed or FunctionCall when _step.Sketch.Hints.HasFlag(Hints.Grid)
                    && MatrixLayout.Of(factor, Formula) is { IsDeterminant: true } bars => DeterminantOf(factor, bars),
                Numeral numeral => Number(numeral),
                Quantity quantity => Named(quantity, null),
                Application call => Called(call),
                Addition sum => Sum(sum, null),
                Bracketed
                {
                    Enclosure: Enclosure.Round or Enclosure.Square or Enclosure.Curly or Enclosure.Unprinted
                } bracket => Sum(bracket.Content, null),
                Bracketed { Enclosure: Enclosure.Bars } bars => Modulus(bars),
                Multiplication product => Factors(product.Factors, null),
                Quotient quotient => Divided(quotient),
                Exponentiation power => Raised(power),
                Radical root => Root(root),
                FunctionCall call => Function(call),
                Factorial factorial => FactorialOf(factorial),
                MatrixTrace trace => Trace(trace),
                Commutator commutator => Commuted(commutator, null),
                InfixProduct product => Infix(product, null),
                ScriptedExpression scripted => WithScripts(scripted),
                Differentiation or DerivativeBy => Apply(factor, null),
                Variation variation => Varied(variation),
                Differential differential => DifferentialOf(differential),
                Integral when _mode is { Arguments: null, Points: [] } && _setting.Premises is []
                    && PolynomialIntegral.Of(factor) is { } integral => Quadrature(integral),
                BigOperation operation => Integrated(operation),
                Unreadable unreadable => _setting.Refuse(unreadable.Reason),
                Omission => _setting.Refuse("some of its terms are not written out"),
                Phrase phrase => _setting.Refuse($"it holds the words \"{phrase.Text.Trim()}\""),
                _ => Opaque(factor),
            };

        // A commutator or a sine holds its operand twice, so that each level of nesting doubles the work.
        return value.Size > MaxOperations
            ? _setting.RefuseAsTooLarge($"it has more operations than the limit of {MaxOperations:N0}")
            : value;
    }

    private Computation Number(Numeral numeral)
    {
        var point = numeral.Digits.IndexOf('.', StringComparison.Ordinal);
        var digits = point < 0 ? numeral.Digits : numeral.Digits.Remove(point, 1);
        if (digits.Length > MaxDigits || !long.TryParse(digits, out var whole))
            return _setting.RefuseAsTooLarge($"a number has more digits than the limit of {MaxDigits}");

        if (point < 0)
            return whole == 0 ? Constant.Zero : new Constant(whole);

        // A decimal may be rounded.
        Result.Features |= Features.Doubt;
        return new ProductOf(new Constant(whole), new PowerOf(new Constant(10), point - digits.Length));
    }

    /// <summary>What the surroundings of an expression do to it.</summary>
    private sealed record Mode
    {
        public bool IsOnTheRight { get; init; }

        public bool IsOutermost { get; init; }

        /// <summary>It stands in a power, a denominator or a function.</summary>
        public bool IsNonlinear { get; init; }

        public bool IsConjugated { get; init; }

        /// <summary>Each <c>\pm</c> is a minus.</summary>
        public bool IsLowerSign { get; init; }

        /// <summary>It stands under a dagger, so that its factors come in the opposite order.</summary>
        public bool IsReversed { get; init; }

        /// <summary>The letter that an index stands for, by where the index was typed.</summary>
        public Dictionary<int, string>? Permuted { get; init; }

        /// <summary>The letter that a letter stands for, in a term such as "the same with a and b exchanged".</summary>
        public Dictionary<string, string>? Renamed { get; init; }

        /// <summary>What the parameters of a function stand for.</summary>
        public Dictionary<string, Computation>? Arguments { get; init; }

        /// <summary>The points at which the integrals around it are sampled.</summary>
        public SamplePoint[] Points { get; init; } = [];

        public string Place => string.Concat(Points.Select(point => point.Name)) + (IsLowerSign ? " lower" : "");

        /// <summary>The premises within which it stands.</summary>
        public Premise[] Expanding { get; init; } = [];
    }
}
