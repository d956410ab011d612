namespace Canon.Core;

/// <summary>A signed exchange of two slots.</summary>
internal sealed record Transposition(int First, int Second, int Sign)
{
    private const int SmallRank = 12;
    private const int Products = 400;

    /// <summary>Finds transpositions that are powers of generators or, at a high rank, of their products.</summary>
    /// <remarks>
    /// Each one found spares Schreier-Sims a whole symmetric group. One that is missed costs only time.
    /// </remarks>
    public static List<Transposition> Spot(int rank, ImmutableArray<SignedPermutation> generators)
    {
        var found = generators.Select(AsPowerOf).OfType<Transposition>().ToList();
        if (rank <= SmallRank || generators.Length < 2 || generators.Length == found.Count)
            return found;

        // Product replacement, with a fixed seed so that the work repeats.
        var random = new Random(rank);
        var pool = Enumerable
            .Range(0, Math.Max(generators.Length, 8))
            .Select(i => generators[i % generators.Length])
            .ToArray();
        for (var step = 0; step < Products; step++)
        {
            var i = random.Next(pool.Length);
            pool[i] *= pool[(i + 1 + random.Next(pool.Length - 1)) % pool.Length];
            if (AsPowerOf(pool[i]) is { } transposition)
                found.Add(transposition);
        }

        return found;
    }

    // An odd power kills the odd cycles and keeps the sign, so a lone even cycle of length two is left over.
    private static Transposition? AsPowerOf(SignedPermutation permutation)
    {
        var map = permutation.Map;
        var seen = new bool[map.Length];
        Transposition? found = null;
        for (var start = 0; start < map.Length; start++)
        {
            var length = 0;
            for (var slot = start; !seen[slot]; slot = map[slot], length++)
                seen[slot] = true;
            if (length == 0 || length % 2 == 1)
                continue;
            if (length > 2 || found is not null)
                return null;
            found = new(start, map[start], permutation.Sign);
        }

        return found;
    }
}
