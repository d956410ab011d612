using Canon.Algebra.Evaluation.Numbers;

namespace Canon.Algebra.Evaluation.Values;

/// <summary>
/// Solves a linear equation without its matrix. It is shown what some causes give, and then finds the cause of any
/// effect that they span. An effect is a list of values, one for each equation.
/// </summary>
internal sealed class Elimination<T>(ValueAlgebra<T> calculator, int order)
    where T : struct, IScalar<T>
{
    private readonly List<(Value<T> Cause, Value<T>[] Effect, int Part, int Pivot, T Inverse)> _rows = [];

    /// <returns>False if the earlier effects span this one.</returns>
    public bool Add(Value<T> cause, Value<T>[] effect)
    {
        (cause, effect) = Reduce(cause, effect);
        for (var part = 0; part < effect.Length; part++)
        {
            if (effect[part].Largest is >= 0 and var pivot)
            {
                _rows.Add((cause, effect, part, pivot, effect[part].Data[pivot].Inverse()));
                return true;
            }
        }

        return false;
    }

    /// <summary>Takes known causes from a cause, until as little as possible is left of its effect.</summary>
    public (Value<T> Cause, Value<T>[] Effect) Reduce(Value<T> cause, Value<T>[] effect)
    {
        effect = [.. effect];
        var isOwn = new bool[effect.Length + 1];
        foreach (var row in _rows)
        {
            var factor = -(effect[row.Part].At(row.Effect[row.Part], row.Pivot) * row.Inverse);
            if (factor.IsBlank)
                continue;

            cause = calculator.AddTo(cause, ref isOwn[^1], row.Cause, factor, order);
            for (var part = 0; part < effect.Length; part++)
                effect[part] = calculator.AddTo(effect[part], ref isOwn[part], row.Effect[part], factor, order);
        }

        return (cause, effect);
    }
}
