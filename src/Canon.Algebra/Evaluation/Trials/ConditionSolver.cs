using Canon.Algebra.Evaluation.Models;
using Canon.Algebra.Evaluation.Numbers;
using Canon.Algebra.Evaluation.Values;

namespace Canon.Algebra.Evaluation.Trials;

internal enum Solution : byte
{
    Found,

    /// <summary>Another draw may do, for a root is missing in this one.</summary>
    NotInThisDraw,

    /// <summary>The conditions are not of a kind that is solved, or contradict each other.</summary>
    None,
}

/// <summary>
/// Corrects the random fields of a world until they meet the conditions of a claim. Each condition is solved for one
/// field in which it is linear or, if it is a single equation without derivatives of that field, quadratic.
/// </summary>
/// <param name="world">The world.</param>
/// <param name="claim">The claim.</param>
/// <param name="root">Which of two roots to take, by its parity.</param>
internal sealed class ConditionSolver<T>(World<T> world, Claim claim, int root)
    where T : struct, IScalar<T>
{
    private const int MaxUnknownsTried = 3;
    private const int MaxEquations = 320;

    private readonly List<Equation> _solved = [];
    private Dictionary<FreeField, int> _needed = [];
    private bool _lacksRoot;
    private int _samples;

    private ValueAlgebra<T> ValueAlgebra => world.ValueAlgebra;

    public Solution Solve()
    {
        _needed = DemandsOf(claim.Left, claim.Right);
        var equations = claim.Conditions.Select(one => new Equation(one, DemandsOf(one.Residual))).ToList();

        // What has no derivative may be quadratic, and is best solved while its fields are still free.
        foreach (var equation in equations.OrderBy(one => one.Depths.Values.DefaultIfEmpty().Max()))
        {
            var unknowns = equation.Depths.Keys.Where(field => field.Own is null)
                .OrderBy(field => _solved.Exists(other => other.Depths.ContainsKey(field)))
                .ThenBy(field => field.Dependence != Dependence.Everything)
                .ThenBy(field => equation.Depths[field])
                .ThenBy(field => field.Name, StringComparer.Ordinal);
            equation.Order = equation.Condition.IsAtAPoint ? 0 : OrderNeeded(equation);
            if (!Residual(equation).IsZero && !unknowns.Take(MaxUnknownsTried).Any(field => SolveFor(field, equation)))
                return _lacksRoot || world.IsSpoiled ? Solution.NotInThisDraw : Solution.None;

            _solved.Add(equation);
        }

        return _solved.TrueForAll(equation => Residual(equation).IsZero) ? Solution.Found : Solution.None;
    }

    private Dictionary<FreeField, int> DemandsOf(params ReadOnlySpan<Computation> computations)
    {
        var dry = new World<T>(world.Model, world.Draw, ValueAlgebra.Budget);
        foreach (var computation in computations)
            dry.Evaluate(computation, 0, ulong.MaxValue);

        return dry.Demands;
    }

    /// <summary>
    /// How often the condition must be differentiated to speak of the derivatives that the claim has.
    /// </summary>
    private int OrderNeeded(Equation equation) =>
        Math.Max(
            0,
            equation.Depths.Select(pair => _needed.GetValueOrDefault(pair.Key) - pair.Value).DefaultIfEmpty().Max());

    private Value<T> Residual(Equation equation) => world.Evaluate(equation.Condition.Residual, equation.Order);

    private bool SolveFor(FreeField unknown, Equation equation)
    {
        Equation[] system = [equation, .. _solved.Where(other => other.Depths.ContainsKey(unknown))];
        var order = system.Max(one => one.Order + one.Depths[unknown]);
        var start = world.CorrectionOf(unknown);
        Value<T>[] ResidualsAfter(Value<T> change, T factor)
        {
            world.Correct(unknown, ValueAlgebra.Add(start, change, factor, order));
            return Array.ConvertAll(system, Residual);
        }

        Value<T>[] Combine(Value<T>[] left, Value<T>[] right, T factor) =>
            [.. left.Zip(right, (one, other) => ValueAlgebra.Add(one, other, factor, order))];

        var line = unknown.Sample(world, order, ++_samples);
        var (before, ahead, behind) = (
            ResidualsAfter(line, default),
            ResidualsAfter(line, T.One),
            ResidualsAfter(line, -T.One));
        var bend = Combine(Combine(ahead, behind, T.One), before, T.Of(-2));
        var change =
            Array.TrueForAll(bend, value => value.IsZero)
                ? Linear(unknown, order, before, sample => Combine(ResidualsAfter(sample, T.One), before, -T.One))
            : system.Length == 1 && equation.Depths[unknown] == 0
                ? Quadratic(line, bend[0], Combine(ahead, behind, -T.One)[0], before[0], order)
            : null;

        // A field that must vanish has lost the cases that the condition is about, as a Killing vector of no metric.
        if (change is not null && Array.TrueForAll(ResidualsAfter(change, T.One), value => value.IsZero)
            && !world.ValueOf(unknown, 0, 0).IsZero)
        {
            return true;
        }

        world.Correct(unknown, start);
        return false;
    }

    private Value<T>? Linear(FreeField unknown, int order, Value<T>[] residuals, Func<Value<T>, Value<T>[]> effectOf)
    {
        if (residuals.Sum(value => value.Data.Length) > MaxEquations)
            return null;

        var elimination = new Elimination<T>(ValueAlgebra, order);
        for (var rank = 0; rank < residuals.Sum(value => value.Data.Length); rank++)
        {
            var sample = unknown.Sample(world, order, ++_samples);
            if (!elimination.Add(sample, effectOf(sample)))
                break;
        }

        return elimination.Reduce(Value<T>.Zero, residuals).Cause;
    }

    /// <summary>The multiple of a line at which <c>a t^2 / 2 + b t / 2 + c</c> vanishes.</summary>
    private Value<T>? Quadratic(Value<T> line, Value<T> a, Value<T> b, Value<T> c, int order)
    {
        if (a is not { Components: 1, Commutes: true, Leading.IsZero: false } || !b.Commutes || !c.Commutes)
            return null;

        var discriminant = ValueAlgebra.Add(
            ValueAlgebra.Multiply(b, b, order),
            ValueAlgebra.Multiply(a, c, order),
            T.Of(-8),
            order);
        if (discriminant.Leading.IsZero)
            return null;

        if (discriminant.Leading.SquareRoot() is not { } atThePoint)
        {
            _lacksRoot = true;
            return null;
        }

        // Where the two roots are two families, as for x^2 = y^2, a claim must hold on both.
        var half = T.Of(2).Inverse();
        var series = ValueAlgebra.Power(discriminant, half, root % 2 == 0 ? atThePoint : -atThePoint, order);
        var multiple = ValueAlgebra.Multiply(
            ValueAlgebra.Add(series, b, -T.One, order),
            ValueAlgebra.Inverse(a, order),
            order);
        return ValueAlgebra.Scale(ValueAlgebra.Multiply(multiple, line, order), half);
    }

    /// <summary>A condition, with how many derivatives it takes of each field.</summary>
    private sealed class Equation(Condition condition, Dictionary<FreeField, int> depths)
    {
        public Condition Condition => condition;

        public Dictionary<FreeField, int> Depths => depths;

        public int Order { get; set; }
    }
}
