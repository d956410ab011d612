namespace Canon.LanguageServer.Tests.Algebra;

/// <summary>Lists the scalars that a number of Riemann tensors can form. The benchmarks use it too.</summary>
internal static class RiemannScalars
{
    public const string Declarations = "indices spacetime: a..q\ntensor R_{abcd}: riemann\n";

    /// <summary>
    /// How many are independent under the cyclic identity, by degree from 1, in a space of any dimension.
    /// </summary>
    public static IReadOnlyList<int> Independent { get; } = [1, 3, 8, 26, 90];

    /// <summary>One contraction for each canonical form that is not zero.</summary>
    /// <param name="degree">The number of tensors.</param>
    /// <param name="canonicalize">Gives the canonical form of each of some terms.</param>
    public static List<string> Of(int degree, Func<List<string>, IEnumerable<string>> canonicalize)
    {
        // From a power of the Ricci scalar, rejoining two contractions at a time reaches them all.
        List<int[]> latest =
        [
            [.. Enumerable.Range(0, 4 * degree).Select(slot => (slot / 4 * 2) + (slot % 2))],
        ];
        var found = new HashSet<string>();
        while (latest.Count > 0)
        {
            var forms = canonicalize(latest.ConvertAll(Latex)).Select(form => form.TrimStart('-'));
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

    /// <summary>The monomials that some sums hold, without their coefficients.</summary>
    public static HashSet<string> MonomialsIn(IEnumerable<string> sums) =>
    [
        .. sums.SelectMany(sum => sum.Split([" + ", " - "], StringSplitOptions.None))
            .Where(term => term != "0").Select(term => term[term.IndexOf('R', StringComparison.Ordinal)..]),
    ];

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

    private static string Latex(int[] dummies) => string.Concat(dummies.Select((dummy, slot) =>
        $"{(slot % 4 == 0 ? " R" : "{}")}{(Array.IndexOf(dummies, dummy) == slot ? '_' : '^')}{(char)('a' + dummy)}"));
}
