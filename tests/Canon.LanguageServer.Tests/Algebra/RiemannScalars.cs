namespace Canon.LanguageServer.Tests.Algebra;

/// <summary>Lists the scalars that a number of Riemann tensors can form. The benchmarks use it too.</summary>
internal static class RiemannScalars
{
    public const string Declarations = "indices spacetime: a..q\ntensor R_{abcd}: riemann\n";

    /// <summary>
    /// How many are independent under the cyclic identity, by degree from 1, in a space of any dimension.
    /// </summary>
    public static IReadOnlyList<int> Independent { get; } = [1, 3, 8, 26, 90];

    /// <summary>With these, the scalars of six derivatives of the metric span 17.</summary>
    public const string WithCurvature = """
        indices spacetime: a..q, dimension D
        tensor g_{ab}: metric
        tensor R_{abcd}: riemann, curvature
        derivative \nabla: covariant
        convention riemann: +

        """;

    /// <summary>The scalars with six derivatives of the metric, one for each canonical form that is not zero.</summary>
    public static List<string> OfOrderSix(Func<List<string>, IEnumerable<string>> canonicalize) =>
    [
        .. Of(3, canonicalize), .. Of([2, 0], canonicalize), .. Of([1, 1], canonicalize), .. Of([4], canonicalize),
    ];

    /// <summary>One contraction for each canonical form that is not zero.</summary>
    /// <param name="degree">The number of tensors.</param>
    /// <param name="canonicalize">Gives the canonical form of each of some terms.</param>
    public static List<string> Of(int degree, Func<List<string>, IEnumerable<string>> canonicalize) =>
        Of(new int[degree], canonicalize);

    /// <summary>The same for tensors with so many covariant derivatives each.</summary>
    public static List<string> Of(int[] derivatives, Func<List<string>, IEnumerable<string>> canonicalize)
    {
        // From the Ricci scalars, rejoining two contractions at a time reaches them all.
        var traced = Enumerable.Range(0, 4 * derivatives.Length).Select(slot => (slot / 4 * 2) + (slot % 2));
        var boxes = Enumerable.Range(0, derivatives.Sum()).Select(slot => (2 * derivatives.Length) + (slot / 2));
        List<int[]> latest = [[.. traced, .. boxes]];
        var found = new HashSet<string>();
        while (latest.Count > 0)
        {
            var forms = canonicalize(latest.ConvertAll(dummies => Latex(dummies, derivatives)))
                .Select(form => form.TrimStart('-'));
            latest =
            [
                .. latest
                    .Zip(forms)
                    .Where(term => term.Second != "0" && found.Add(term.Second))
                    .SelectMany(term => Rejoined(term.First)),
            ];
        }

        return [.. found.Order(StringComparer.Ordinal)];
    }

    /// <summary>Every way to contract tensors with so many covariant derivatives each, equal ones included.</summary>
    public static IEnumerable<string> EveryContraction(params int[] derivatives)
    {
        return Pairings((4 * derivatives.Length) + derivatives.Sum()).Select(dummies => Latex(dummies, derivatives));

        // The first slot takes a new dummy, whose other end goes between any two of the rest.
        static IEnumerable<int[]> Pairings(int slots) => slots == 0 ? [[]] :
            from rest in Pairings(slots - 2)
            from place in Enumerable.Range(0, slots - 1)
            select (int[])[(slots / 2) - 1, .. rest[..place], (slots / 2) - 1, .. rest[place..]];
    }

    /// <summary>The monomials that some sums hold, without their coefficients.</summary>
    public static HashSet<string> MonomialsIn(IEnumerable<string> sums) =>
    [
        .. sums.SelectMany(sum => sum.Split([" + ", " - "], StringSplitOptions.None))
            .Where(term => term != "0").Select(term => term[StartOfTensors(term)..]),
    ];

    private static int StartOfTensors(string term) =>
        term.Replace(@"\nabla", "R", StringComparison.Ordinal).IndexOf('R', StringComparison.Ordinal);

    private static IEnumerable<int[]> Rejoined(int[] dummies) =>
        from first in Enumerable.Range(0, dummies.Length)
        where Array.IndexOf(dummies, dummies[first]) == first
        from second in Enumerable.Range(0, dummies.Length)
        where dummies[second] > dummies[first]
        select dummies
            .Select(
                (dummy, slot) =>
                    slot == first ? dummies[second]
                    : slot == second ? dummies[first]
                    : dummy)
            .ToArray();

    /// <summary>The slots of all tensors come first, and then those of the derivatives.</summary>
    private static string Latex(int[] dummies, int[] derivatives)
    {
        return string.Join(' ', derivatives.Select((count, i) =>
            string.Concat(Scripts((4 * derivatives.Length) + derivatives[..i].Sum(), count).Select(x => $@"\nabla{x} "))
            + $"R{string.Join("{}", Scripts(4 * i, 4))}"));

        IEnumerable<string> Scripts(int start, int count) => Enumerable.Range(start, count).Select(slot =>
            $"{(Array.IndexOf(dummies, dummies[slot]) == slot ? '_' : '^')}{(char)('a' + dummies[slot])}");
    }
}
