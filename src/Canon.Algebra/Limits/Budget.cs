namespace Canon.Algebra.Limits;

/// <summary>A fixed count of steps, never a time, so that results repeat. Not for sharing between threads.</summary>
internal sealed class Budget(long steps, string limit, CancellationToken cancellation, Budget? whole = null)
{
    private const long StepsForTerm = 6_000_000;
    private const long StepsForFormula = 12_000_000;
    private const long StepsForIdentities = 4_000_000;
    private const long StepsForSimplifying = 100_000_000;
    private const long MaxStepsForPart = 20_000_000;
    private const long MaxStepsForSmallPart = 3_000_000;

    public CancellationToken Cancellation { get; } = cancellation;

    public long Left { get; private set; } = steps;

    public bool IsSpent => Left < 0;

    public static Budget ForTerm(CancellationToken cancellation) => new(StepsForTerm, "one term", cancellation);

    public static Budget ForFormula(CancellationToken cancellation) =>
        new(StepsForFormula, "one formula", cancellation);

    /// <summary>For the rules that look past canonical form in a formula that is not asserted.</summary>
    public static Budget ForIdentities(CancellationToken cancellation) =>
        new(StepsForIdentities, "the identities of one formula", cancellation);

    public static Budget ForSimplifying(CancellationToken cancellation) =>
        new(StepsForSimplifying, "simplifying", cancellation);

    /// <summary>A share of the steps that are left, for work that may be given up.</summary>
    public Budget Part() => new(Math.Min(Left / 2, MaxStepsForPart), limit, Cancellation, this);

    /// <summary>A smaller one, for a search that mostly finds nothing.</summary>
    public Budget SmallPart() => new(Math.Min(Left / 4, MaxStepsForSmallPart), limit, Cancellation, this);

    /// <summary>Gives up now, at the cost of all that is left, if the work ahead would spend that anyway.</summary>
    /// <exception cref="LimitException">Fewer steps are left.</exception>
    public void Expect(long count)
    {
        if (count > Left)
            Spend(Math.Max(Left, 0) + 1);
    }

    /// <exception cref="LimitException">No steps are left.</exception>
    public void Spend(long count)
    {
        Cancellation.ThrowIfCancellationRequested();
        whole?.Spend(count);
        Left -= count;
        if (IsSpent)
            throw new LimitException($"This takes more steps than the limit for {limit}.");
    }
}
