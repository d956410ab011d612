namespace Canon.LanguageServer.Tests.Numeric;

/// <summary>
/// One value of an index, with the kind of its slot: 'a' for spacetime, 'm' for euclidean, 'A' for spinors.
/// </summary>
internal readonly record struct Component(char Kind, int Value, bool IsUpper);

/// <summary>Random fields that obey <see cref="Declarations"/> and nothing more, in a curved spacetime.</summary>
internal sealed class World
{
    public const string Declarations = """
        indices spacetime: a..h, dimension 4, signature -+++
        indices space: i..l, within spacetime
        indices flavour: m..q, metric euclidean, dimension 3
        indices spinor: A..E, metric antisymmetric, upper first
        scalars: \phi
        constants: \kappa
        tensor g_{ab}: metric
        tensor \delta^a_b: delta
        tensor \epsilon_{abcd}: epsilon
        tensor v_a
        tensor w_a
        tensor F_{ab}: antisymmetric
        tensor S_{ab}: symmetric
        tensor H_{ab}: symmetric, traceless, family
        tensor K_{ab}: symmetric, fixed
        tensor T_{ab}
        tensor R_{abcd}: riemann
        tensor Y_{abc}: antisymmetric(a b)
        tensor B_{ab}: antisymmetric
        tensor U_a
        tensor \theta_a: anticommuting
        tensor \gamma_a: noncommuting
        tensor u_m
        tensor P_{mn}: symmetric
        tensor \Sigma_{mn}: delta
        tensor \varepsilon_{mnp}: epsilon
        tensor \xi_A
        tensor \chi_A: anticommuting
        tensor \psi_A: anticommuting
        tensor M_{AB}: symmetric
        derivative \nabla: covariant
        derivative Z
        derivative \Delta
        identity Y_{abc} + Y_{bca} + Y_{cab} = 0
        identity \partial_a B_{bc} + \partial_b B_{ca} + \partial_c B_{ab} = 0
        identity U^a U_a = -1
        define V_{ab} = R^c{}_{acb}
        define G_{ab} = \partial_a v_b - \partial_b v_a
        """;

    private const int N = Field.Dimension;

    private readonly Random _random;
    private readonly Dictionary<string, Field> _known = [];
    private readonly Field[,] _frame = new Field[N, N];
    private readonly Field _volume;

    public World(int seed)
    {
        _random = new Random(seed);
        for (var i = 0; i < N * N; i++)
            _frame[i / N, i % N] = Field.Even(_random);

        _volume = Determinant([0, 1, 2, 3], [0, 1, 2, 3], (a, b) => _frame[a, b]);
    }

    /// <summary>The sign of the permutation that sorts some numbers; zero if two are equal.</summary>
    public static int Sign(IReadOnlyList<int> values) =>
        (
            from i in Enumerable.Range(0, values.Count)
            from j in Enumerable.Range(0, i)
            select Math.Sign(values[i] - values[j])
        ).Aggregate(1, (a, b) => a * b);

    public Field InverseMetric(int a, int b) =>
        Once($"inverse {a}{b}", () =>
            ((a + b) % 2 == 0 ? -1 : 1)
            * (_volume * _volume).Inverse()
            * Determinant([.. Enumerable.Range(0, N).Except([a])], [.. Enumerable.Range(0, N).Except([b])], Metric));

    public Field Christoffel(int a, int b, int c) =>
        Once($"christoffel {a}{b}{c}", () =>
            ((Field)2).Inverse()
            * Field.Sum(N, d =>
                InverseMetric(a, d)
                * (Metric(d, b).Derivative(c) + Metric(d, c).Derivative(b) - Metric(b, c).Derivative(d))));

    /// <summary>A derivation that commutes with nothing, as a gauge derivative or a variation is.</summary>
    public Field Derivation(string name, Field operand)
    {
        var gauge = Once(name, () => Field.Matrix(_random));
        return Field.Sum(N, x => Even($"{name} along {x}") * operand.Derivative(x))
            + (gauge * operand)
            - (operand * gauge);
    }

    /// <summary>A linear operator that obeys no product rule.</summary>
    public Field Operator(string name, Field operand) =>
        (Once(name, () => Field.Matrix(_random)) * operand) + operand.Derivative(1);

    public Field Tensor(string head, Component[] at) => Once(Key(head, at), () => head switch
            {
                "K" or @"\tilde{H}" => Even(Key(head, [at[0], at[1]]) + "'") + Even(Key(head, [at[1], at[0]]) + "'"),
                "X" => Field.Matrix(_random),
                "Q" => Field.Odd(_random),
                @"\delta" => at[0].IsUpper == at[1].IsUpper ? Field.Matrix(_random)
                : at[0].Value == at[1].Value ? 1
                : 0,
                _ => Array.FindIndex(at, slot => slot.IsUpper) is >= 0 and var slot
                    ? Raised(head, at, slot)
                    : Lower(head, [.. at.Select(one => one.Value)]),
            });

    private static string Key(string head, Component[] at) =>
        head + string.Concat(at.Select(slot => $"{(slot.IsUpper ? '^' : '_')}{slot.Value}"));

    private static Field Determinant(int[] rows, int[] columns, Func<int, int, Field> entry) =>
        rows.Length == 0
            ? 1
            : Field.Sum(columns.Length, i =>
                (i % 2 == 0 ? 1 : -1)
                * entry(rows[0], columns[i])
                * Determinant(rows[1..], [.. columns[..i], .. columns[(i + 1)..]], entry));

    private Field Raised(string head, Component[] at, int slot)
    {
        return at[slot].Kind switch
        {
            'a' => Field.Sum(N, b => InverseMetric(at[slot].Value, b) * With(b)),
            'A' => (at[slot].Value == 0 ? 1 : -1) * With(1 - at[slot].Value),
            _ => With(at[slot].Value),
        };

        Field With(int value) =>
            Tensor(head, [.. at[..slot], at[slot] with { Value = value, IsUpper = false }, .. at[(slot + 1)..]]);
    }

    private Field Lower(string head, int[] at) =>
        (head, at) switch
        {
            (@"\kappa", _) => _random.Next(2, 1000),
            ("g", [var a, var b]) => Metric(a, b),
            (@"\Sigma", [var a, var b]) => a == b ? 1 : 0,
            (@"\epsilon", _) => Sign(at) * _volume,
            (@"\varepsilon", _) => Sign(at),
            ("F", [var a, var b]) => Pair(head, a, b, -1),
            ("S" or "P" or "M", [var a, var b]) => Pair(head, a, b, 1),
            ("H", [var a, var b]) => (4 * Pair(head, a, b, 1))
                - (Metric(a, b) * Field.Sum(N * N, i => InverseMetric(i / N, i % N) * Pair(head, i / N, i % N, 1))),
            ("R", [var a, var b, var c, var d]) => Field.Sum(3, i =>
                (Pair($"R{i}", a, c, 1) * Pair($"R{i}", b, d, 1)) - (Pair($"R{i}", a, d, 1) * Pair($"R{i}", b, c, 1))),
            ("Y", [var a, var b, var c]) => Pair($"Y{a}", b, c, 1) - Pair($"Y{b}", a, c, 1),
            ("V", [var a, var b]) => Field.Sum(N * N, i =>
                InverseMetric(i / N, i % N) * Lowered("R", i % N, a, i / N, b)),
            ("B", [var a, var b]) => Lowered("w", b).Derivative(a) - Lowered("w", a).Derivative(b),
            ("U", [var a]) => _frame[0, a],
            ("G", [var a, var b]) => Lowered("v", b).Derivative(a) - Lowered("v", a).Derivative(b),
            (@"\theta" or @"\chi" or @"\psi", _) => Field.Odd(_random),
            (@"\gamma", _) => Field.Matrix(_random),
            (@"\phi" or "v" or "w" or "T" or "u" or @"\xi", _) => Field.Even(_random),
            _ => throw new ArgumentException($"There is no tensor {head} of rank {at.Length}."),
        };

    private Field Lowered(string head, params int[] at) =>
        Tensor(head, [.. at.Select(value => new Component('a', value, IsUpper: false))]);

    private Field Metric(int a, int b) =>
        Once($"metric {a}{b}", () => Field.Sum(N, i => (i == 0 ? -1 : 1) * _frame[i, a] * _frame[i, b]));

    private Field Pair(string name, int a, int b, int sign) => Even($"{name} {a}{b}") + (sign * Even($"{name} {b}{a}"));

    private Field Even(string name) => Once(name, () => Field.Even(_random));

    private Field Once(string name, Func<Field> make) =>
        _known.TryGetValue(name, out var field) ? field : _known[name] = make();
}
