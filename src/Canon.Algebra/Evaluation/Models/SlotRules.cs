using System.Collections.Immutable;
using Canon.Algebra.Evaluation.Numbers;
using Canon.Algebra.Evaluation.Values;
using Canon.Core;

namespace Canon.Algebra.Evaluation.Models;

/// <summary>The symmetries of a free field, which are imposed on its random components by projecting them.</summary>
/// <param name="Generators">They generate its slot symmetry.</param>
internal sealed record SlotRules(ImmutableArray<SignedPermutation> Generators)
{
    private const int MaxKindsOfTraces = 12;

    /// <summary>Groups of four slots that obey the cyclic identity.</summary>
    public ImmutableArray<ImmutableArray<int>> Cyclic { get; init; } = [];

    /// <summary>Groups of slots, any two of which have no trace.</summary>
    public ImmutableArray<ImmutableArray<int>> Traceless { get; init; } = [];

    public Value<T> Impose<T>(World<T> world, Field field, Value<T> value, int order)
        where T : struct, IScalar<T>
    {
        value = Project(world.ValueAlgebra, value, order);
        if (Traceless.IsEmpty)
            return value;

        // Taking traces and putting the metric in their place has few eigenvalues, so a few rounds span all traces.
        var traces = new Elimination<T>(world.ValueAlgebra, order);
        var first = Traces(world, field, value, order);
        for (var (cause, round) = (first, 0); round < MaxKindsOfTraces; round++)
        {
            var effect = Traces(world, field, cause, order);
            if (!traces.Add(cause, [effect]))
                break;

            cause = effect;
        }

        var (traceless, left) = traces.Reduce(value, [first]);
        world.IsSpoiled |= !left[0].IsZero;
        return traceless;
    }

    private static Value<T> Permuted<T>(Value<T> value, params ReadOnlySpan<int> cycle)
        where T : struct, IScalar<T>
    {
        var letters = Array.ConvertAll(value.Axes, axis => axis.Letter);
        for (var i = 0; i < cycle.Length; i++)
            letters[cycle[i]] = cycle[(i + 1) % cycle.Length];

        return value.WithLetters(letters);
    }

    private Value<T> Traces<T>(World<T> world, Field field, Value<T> value, int order)
        where T : struct, IScalar<T>
    {
        var (calculator, sum) = (world.ValueAlgebra, world.ValueAlgebra.Blank(value.Axes, value.Blades, 1));
        foreach (var (first, second) in Traceless.SelectMany(slots => slots.SelectMany(
            first => slots.Where(second => first < second).Select(second => (first, second)))))
        {
            var metric = field.Slots[first].Space.Metric;
            var inverse = world.ValueOf(metric.Inverse, 0, order).WithLetters(first, second);
            var trace = calculator.Multiply(inverse, value, order);
            var term = calculator.Multiply(world.ValueOf(metric, 0, order).WithLetters(first, second), trace, order);
            sum = calculator.Add(sum, term, T.One, order);
        }

        return Project(calculator, sum, order);
    }

    private Value<T> Project<T>(ValueAlgebra<T> calculator, Value<T> value, int order)
        where T : struct, IScalar<T>
    {
        value = Generators.IsEmpty ? value : Average(calculator, value);
        foreach (var slots in Cyclic)
        {
            var (b, c, d, third) = (slots[1], slots[2], slots[3], T.Of(3).Inverse());
            var cyclicSum = calculator.Add(value, Permuted(value, b, c, d), T.One, order);
            cyclicSum = calculator.Add(cyclicSum, Permuted(value, d, c, b), T.One, order);
            value = calculator.Add(value, cyclicSum, -third, order);
        }

        return value;
    }

    /// <summary>Gives the components of each orbit their signed mean, or zero if the orbit's signs conflict.</summary>
    private Value<T> Average<T>(ValueAlgebra<T> calculator, Value<T> value)
        where T : struct, IScalar<T>
    {
        var result = calculator.Blank(value.Axes, value.Blades, value.Width);
        var (signs, orbit, shares) = (new int[value.Components], new List<int>(), new Dictionary<int, T>());
        var strides = Array.ConvertAll(value.Axes, axis => value.StrideOf(axis.Letter));
        for (var start = 0; start < signs.Length; start++)
        {
            if (signs[start] != 0 || !Explore(start))
                continue;

            if (!shares.TryGetValue(orbit.Count, out var share))
                shares[orbit.Count] = share = T.Of(orbit.Count).Inverse();

            for (var blade = 0; blade < value.Blades.Length; blade++)
            {
                for (var m = 0; m < value.Width; m++)
                {
                    var (first, sum) = (blade * signs.Length * value.Width + m, default(T));
                    foreach (var member in orbit)
                        sum += Signed(member, value.Data[first + member * value.Width]);

                    foreach (var member in orbit)
                        result.Data[first + member * value.Width] = Signed(member, sum * share);
                }
            }
        }

        return result;

        T Signed(int member, T number) => signs[member] < 0 ? -number : number;

        bool Explore(int start)
        {
            var agrees = true;
            orbit.Clear();
            orbit.Add(start);
            signs[start] = 1;
            for (var next = 0; next < orbit.Count; next++)
            {
                foreach (var generator in Generators)
                {
                    var (image, sign) = (0, signs[orbit[next]] * generator.Sign);
                    for (var slot = 0; slot < strides.Length; slot++)
                        image += orbit[next] / strides[slot] % value.Axes[slot].Size * strides[generator.Images[slot]];

                    agrees &= signs[image] != -sign;
                    if (signs[image] != 0)
                        continue;

                    signs[image] = sign;
                    orbit.Add(image);
                }
            }

            return agrees;
        }
    }
}
