using Canon.Analysis.Calculating;
using Canon.Analysis.Calculating.PlainSums;

namespace Canon.LanguageServer.Tests.Canonical;

/// <summary>
/// The short way through plain sums may decline any input, but never answer otherwise than the general way.
/// </summary>
public class PlainSumTests
{
    private const string Tensors = """
        tensor R_{abcd}: riemann
        tensor R_{ab}: symmetric, traceless
        tensor F_{ab}: antisymmetric
        tensor d_{abc}: symmetric, family
        tensor T^a{}_{bc}
        tensor \psi_{ab}: anticommuting
        tensor \Sigma_{ab}: antisymmetric, noncommuting
        tensor g_{ab}: metric
        tensor X_{uv}: symmetric
        tensor N_{ab}: symmetric, fixed
        tensor U_{ab}: unsummed
        tensor K_{a,b}
        tensor V_a
        """;

    private static readonly (string Head, int Rank)[] PlainHeads =
        [("R", 4), ("R", 2), ("F", 2), ("d", 3), ("T", 3), (@"\psi", 2), (@"\Sigma", 2), ("X", 2)];

    private static readonly (string Head, int Rank)[] OtherHeads =
    [
        ("g", 2),
        ("N", 2),
        ("U", 2),
        ("K", 2),
        ("V", 1),
        ("F", 3),
        ("Q", 2),
    ];

    private static readonly string[] Letters = ["a", "b", "c", "d", "e", @"\mu", @"\nu", "a_1", "b_{2}", @"\mu_{12}"];
    private static readonly string[] Coefficients =
    [
        "",
        "",
        "",
        "2",
        "10 ",
        "0",
        "007",
        @"\frac{1}{2}",
        @"\frac{6}{4} ",
    ];

    private static readonly string[] Intruders =
    [
        " ",
        "{",
        "}",
        "{}",
        "^",
        "_",
        "'",
        "-",
        "+",
        "1",
        ",",
        "(",
        "[",
        "=",
        "%",
        "\t",
        "\\",
        "a",
        "i",
        "u",
        "A",
        "t",
        "μ",
        @"\,",
        @"\frac",
    ];

    [Theory]
    [InlineData(@"indices space: a..e \mu \nu", 500)]
    [InlineData(@"indices space: \nu e d c b a \mu, metric euclidean", 500)]
    [InlineData(@"indices space: a..e \mu \nu, metric none, upper first", 500)]
    [InlineData(
        "indices space: a..e \\mu \\nu\nindices part: e \\nu, within space\nindices spinor: A..D, metric antisymmetric",
        100
    )]
    [InlineData(
        "indices space: a..d\nindices spinor: e \\mu \\nu, metric antisymmetric\ntensor F_{ae}: anticommuting",
        50
    )]
    [InlineData(@"indices space: a..e \mu \nu", 50, "components: c\nlabels: d")]
    [InlineData(@"indices space: a..e \mu \nu", 0, "labels: ab")]
    [InlineData(
        @"indices space: a..e \mu",
        100,
        "\\renewcommand{\\nu}{a}\n\\renewcommand{\\Sigma}[1]{F}\n\\renewcommand{\\frac}[2]{#2}"
    )]
    [Trait("Speed", "Slow")]
    public void Agrees_with_the_general_way_on_random_and_damaged_sums(
        string sets,
        int leastAnswered,
        string later = "")
    {
        var tensors = sets.Contains("none") ? Tensors.Replace(": metric", "") : Tensors;
        var surroundings = new Declared($"{sets}\n{tensors}\n{later}").Surroundings;
        var (macros, declarations) = (surroundings.Macros, surroundings.Declarations);
        var (random, answered) = (new Random(1), 0);
        for (var i = 0; i < 2000; i++)
        {
            var text = i % 2 == 0 ? Sum(random) : Damage(Sum(random), random);
            if (PlainSum.Canonicalize(text, macros, declarations, CancellationToken.None) is not { } plain)
                continue;

            var (general, error) = Calculator.CanonicalizeAnySum(text, macros, declarations, CancellationToken.None);
            Assert.True(plain == general, $"{text}\nshort way:   {plain}\ngeneral way: {general}{error}");
            answered++;
        }

        Assert.True(answered >= leastAnswered, $"The short way answered only {answered} sums.");
    }

    [Fact]
    public void Leaves_a_coefficient_past_the_limit_to_the_general_way()
    {
        var sum = string.Join(
            " + ",
            Enumerable.Range(0, 1000).Select(i => $@"\frac{{1}}{{{long.MaxValue - i}}} F_{{ab}}"));
        Assert.Contains("digits", new Declared($"indices space: a..e\n{Tensors}").TryCanonicalize(sum).Error);
    }

    // The terms of a sum mostly share their tensors, so that some are equal.
    private static string Sum(Random random)
    {
        var heads = Heads(random);
        var terms = Enumerable.Range(0, random.Next(1, 4))
            .Select(i =>
                Pick<string>(i == 0 ? ["", "-", " + "] : [" + ", " - ", "-"], random)
                + Term(random.Next(4) == 0 ? Heads(random) : heads, random));
        return string.Concat(terms);
    }

    private static (string Head, int Rank)[] Heads(Random random) =>
        [
            .. Enumerable
                .Range(0, random.Next(1, 4))
                .Select(_ => Pick(random.Next(20) == 0 ? OtherHeads : PlainHeads, random)),
        ];

    private static string Term((string Head, int Rank)[] heads, Random random)
    {
        var rank = heads.Sum(head => head.Rank);
        var letters = Letters.OrderBy(_ => random.Next()).Take((rank + 1) / 2 + random.Next(2));
        var ends = letters.SelectMany(letter => new[] { (letter, '_'), (letter, random.Next(50) == 0 ? '_' : '^') });
        var indices = new Queue<(string Letter, char Height)>(ends.OrderBy(_ => random.Next()));
        var factors = heads.OrderBy(_ => random.Next()).Select(head => head.Head + Scripts(indices, head.Rank, random));
        return Pick(Coefficients, random) + string.Join(" ", factors);
    }

    private static string Scripts(Queue<(string Letter, char Height)> indices, int rank, Random random)
    {
        var scripts = new List<(char Height, string Content)>();
        for (var slot = 0; slot < rank; slot++)
        {
            var (letter, height) = indices.Dequeue();
            if (slot > 0 && scripts[^1].Height == height && random.Next(4) > 0)
                scripts[^1] = (
                    height,
                    scripts[^1].Content
                        + (scripts[^1].Content.Contains('\\') || random.Next(2) == 0 ? " " : "")
                        + letter);
            else
                scripts.Add((height, letter));
        }

        return string.Join(
            "{}",
            scripts.Select(script =>
                script.Height
                + (script.Content is [_] or @"\mu" && random.Next(2) == 0 ? script.Content : $"{{{script.Content}}}")));
    }

    private static string Damage(string text, Random random) => random.Next(3) == 0
        ? text.Remove(random.Next(text.Length - 1), random.Next(1, 3))
        : text.Insert(random.Next(text.Length + 1), Pick(Intruders, random));

    private static T Pick<T>(T[] choices, Random random) => choices[random.Next(choices.Length)];
}
