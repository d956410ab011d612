using System.Collections.Immutable;
using static Canon.LanguageServer.Tests.Numeric.Expression;
using Values = System.Collections.Immutable.ImmutableDictionary<Canon.LanguageServer.Tests.Numeric.Index, int>;

namespace Canon.LanguageServer.Tests.Numeric;

/// <summary>
/// Sums out expressions component by component. L is an operator on the next factor, and W one on all the rest.
/// </summary>
internal sealed class Evaluator(World world)
{
    private const int N = Field.Dimension;

    private readonly Dictionary<Expression, Dictionary<int, Field>> _known = new(ReferenceEqualityComparer.Instance);

    public static Values Assign(Values values, string letter, int value) =>
        values.SetItem(new(letter, false), value).SetItem(new(letter, true), value);

    public Field Evaluate(Expression expression, Values values)
    {
        var known = _known.TryGetValue(expression, out var own) ? own : _known[expression] = [];
        var key = expression.Open.Aggregate(0, (key, index) => (key * N) + values[index]);
        return known.TryGetValue(key, out var field) ? field : known[key] = Compute(expression, values);
    }

    private static bool IsConstant(Expression expression) => expression switch
    {
        Number or Tensor { Head: @"\kappa" } => true,
        Power power => IsConstant(power.Base),
        Sum sum => sum.Terms.SelectMany(term => term.Factors).All(IsConstant),
        _ => false,
    };

    private Field Compute(Expression expression, Values values) =>
        expression switch
        {
            Number number => number.Value,
            Tensor tensor => world.Tensor(
                tensor.Head,
                [.. tensor.Indices.Select(index => new Component(index.Kind, values[index], index.IsUpper))]),
            Sum sum => Field.Sum(sum.Terms.Length, i => Evaluate(sum.Terms[i], values)),
            Product product => Contract([.. product.Factors.OrderByDescending(IsConstant)], product.Dummies, values),
            Power { Exponent: < 0 } power => Evaluate(power.Base, values).Inverse(),
            Power power => Enumerable
                .Repeat(Evaluate(power.Base, values), power.Exponent)
                .Aggregate((left, right) => left * right),
            Derivative { Along: null } variation => world.Derivation(
                variation.Name,
                Evaluate(variation.Operand, values)),
            Derivative { Along: { Kind: 'a', IsUpper: true } index } raised => Field.Sum(N, x =>
                world.InverseMetric(values[index], x) * Differentiate(raised, x, values)),
            Derivative derivative => Differentiate(derivative, values[derivative.Along!.Value], values),
            _ => throw new ArgumentException(expression.ToString()),
        };

    private Field Differentiate(Derivative derivative, int x, Values values)
    {
        var operand = Evaluate(derivative.Operand, values);
        var connected = derivative.Operand.Open.Where(index => index.Kind == 'a' && derivative.Name == @"\nabla");
        return derivative.Name == "Z"
            ? world.Derivation($"Z{x}", operand)
            : connected.Aggregate(operand.Derivative(x), (sum, index) =>
                sum
                + Field.Sum(N, y =>
                    (
                        index.IsUpper
                            ? world.Christoffel(values[index], x, y)
                            : -1 * world.Christoffel(y, x, values[index])
                    ) * Evaluate(derivative.Operand, values.SetItem(index, y))));
    }

    /// <summary>
    /// Each dummy is summed from the first factor that holds it, so that a zero there saves the rest.
    /// </summary>
    private Field Contract(ImmutableArray<Expression> factors, Index[] dummies, Values values)
    {
        if (factors.IsEmpty)
            return 1;

        if (factors[0] is Tensor { Head: "W" })
            return world.Operator("W", Contract(factors[1..], dummies, values));

        var width = Math.Min(factors.TakeWhile(factor => factor is Tensor { Head: "L" }).Count() + 1, factors.Length);
        if (
            Array.FindIndex(dummies, dummy => factors[width - 1].Open.Any(index => index.Letter == dummy.Letter))
            is >= 0
                and var first)
        {
            var (dummy, rest) = (dummies[first], (Index[])[.. dummies[..first], .. dummies[(first + 1)..]]);
            return Field.Sum(dummy.Values.Length, i =>
                Contract(factors, rest, Assign(values, dummy.Letter, dummy.Values[i])));
        }

        var head = factors[..(width - 1)]
            .Aggregate(Evaluate(factors[width - 1], values), (operand, _) => world.Operator("L", operand));
        return head.IsZero || width == factors.Length ? head : head * Contract(factors[width..], dummies, values);
    }
}
