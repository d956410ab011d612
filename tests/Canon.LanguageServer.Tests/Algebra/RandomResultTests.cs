namespace Canon.LanguageServer.Tests.Algebra;

/// <summary>
/// Holds both forms of random sums to the evaluator. <see cref="DiracTests"/> and <see cref="CurvatureTests"/> do the
/// same for Dirac matrices, and for rows of derivatives and their variations.
/// </summary>
[Trait("Speed", "Slow")]
public class RandomResultTests
{
    private const int Seeds = 30;

    private static readonly (string Head, int Rank)[] Tensors =
    [
        ("v", 1), ("F", 2), ("g", 2), ("R", 0), ("R", 2), ("G", 2), ("R", 4), ("C", 4), (@"\epsilon", 4),
    ];

    private static readonly Declared Space = new("""
        indices spacetime: a..h, dimension 4, signature -+++
        scalars: \phi
        tensor g_{ab}: metric
        tensor \epsilon_{abcd}: epsilon
        tensor R_{abcd}: riemann, curvature
        tensor C_{abcd}: riemann, traceless, weyl
        tensor R_{ab}: symmetric, curvature
        tensor R: curvature
        tensor G_{ab}: symmetric, einstein
        define G_{ab} = R_{ab} - \frac12 R g_{ab}
        tensor v_a
        tensor F_{ab}: antisymmetric
        tensor P: matrix
        tensor Q: matrix
        tensor U: matrix
        derivative \nabla: covariant
        derivative \delta: variation
        convention riemann: +
        convention ricci: +
        """);

    [Fact]
    public void Contractions_definitions_and_identities_keep_their_values() => Check(random =>
    {
        var (first, second) = (Pick(random, Tensors), Pick(random, Tensors));
        var indices = FewFree(random, first.Rank + second.Rank);
        return SumOf(random, () =>
        {
            random.Shuffle(indices);
            return $"{Written(first.Head, indices[..first.Rank])} {Written(second.Head, indices[first.Rank..])}";
        });
    });

    [Fact]
    public void Brackets_on_indices_keep_their_values() => Check(random =>
    {
        var (shape, bracket) = (Pick(random, "v_{#} F_{##}", @"\nabla_{#} F_{##}", "R_{#}{}^d F_{#d} v_{#}"),
            Pick(random, "()", "[]"));
        string[] letters = ["a", "b", "c"];
        return SumOf(random, () =>
        {
            random.Shuffle(letters);
            var parts = shape.Split('#');
            var marked = random.Next(2) == 0 && !shape.Contains("^d", StringComparison.Ordinal)
                ? [bracket[0] + letters[0], letters[1], letters[2] + bracket[1]]
                : letters;
            return string.Concat(marked.Select((letter, i) => parts[i] + letter)) + parts[^1];
        });
    });

    [Fact]
    public void Derivatives_and_variations_of_products_keep_their_values() => Check(random =>
    {
        var (first, second) = (Pick(random, Tensors[..6]), Pick(random, Tensors[..4]));
        var isVaried = random.Next(2) == 0;
        var indices = FewFree(random, first.Rank + second.Rank + (isVaried ? 0 : 1));
        var product = $"{Written(first.Head, indices[..first.Rank])} "
            + Written(second.Head, indices[first.Rank..(first.Rank + second.Rank)]);
        return isVaried ? $@"\delta ({product})" : $@"\nabla{indices[^1]} ({product})";
    });

    [Fact]
    public void Commutators_and_cyclic_traces_keep_their_values() => Check(random =>
    {
        string[] matrices = [.. random.GetItems(["P", "Q", "U"], random.Next(3, 5))];
        var isTraced = random.Next(2) == 0;
        return SumOf(random, () =>
        {
            random.Shuffle(matrices);
            return isTraced ? $@"\mathrm{{Tr}}[{Nested(random, matrices)}]" : Nested(random, matrices);
        });
    });

    private static void Check(Func<Random, string> generate)
    {
        var changed = 0;
        for (var seed = 0; seed < Seeds; seed++)
        {
            var sum = generate(new Random(seed));
            var result = Evaluated.Checked(Space, sum, Space.Simplify);
            var shortened = Evaluated.Checked(Space, sum, Space.Shorten);
            Assert.Equal((sum, "0"), (sum, Space.Simplify($"{shortened} - ({result})")));
            changed += result == Space.Canonicalize(sum) ? 0 : 1;
        }

        Assert.InRange(changed, Seeds / 4, Seeds);
    }

    private static string Nested(Random random, string[] matrices)
    {
        if (matrices is [var only])
            return only;

        var cut = random.Next(1, matrices.Length);
        var (left, right) = (Nested(random, matrices[..cut]), Nested(random, matrices[cut..]));
        return Pick(random, $"[{left}, {right}]", $@"\{{{left}, {right}\}}", $"{left} {right}");
    }

    private static string SumOf(Random random, Func<string> term) => string.Concat(
        Enumerable.Range(0, random.Next(1, 4)).Select(_ => $"{Pick(random, "+", "-", "+ 2")} {term()} "));

    private static string[] FewFree(Random random, int slots) =>
        Evaluated.Indices(random, slots, random.Next(Math.Max(0, (slots - 2) / 2), (slots / 2) + 1));

    private static string Written(string head, string[] indices) => head + string.Join("{}", indices);

    private static T Pick<T>(Random random, params T[] choices) => choices[random.Next(choices.Length)];
}
