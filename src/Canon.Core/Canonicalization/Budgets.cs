namespace Canon.Core;

/// <summary>The steps that each stage may take for one term. A step is a few nanoseconds of work.</summary>
/// <param name="Direct">For the least-form search on the term as it was spelled.</param>
/// <param name="Graph">For graph labelling.</param>
/// <param name="Least">For the least-form search after that. Never less than <paramref name="Direct"/>.</param>
internal readonly record struct Budgets(long Direct, long Graph, long Least)
{
    /// <summary>
    /// The budgets of the product. They decide which form a hard term gets, so they depend on its size alone.
    /// </summary>
    public static Budgets For(long slots)
    {
        var least = 2_000_000 + 2 * slots * slots;
        return new(Math.Min(20_000 + 10 * slots * slots, least), 100_000_000, least);
    }
}
