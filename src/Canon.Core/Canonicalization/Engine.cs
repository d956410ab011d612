namespace Canon.Core;

/// <summary>
/// Takes one term at a time through the stages of canonicalization. It owns their buffers, so a thread has its own.
/// </summary>
internal sealed class Engine
{
    // From so many ties on, labelling the graph first is quicker than keeping them apart.
    private const int ManyOrders = 48;

    private readonly FactorOrder _order = new();
    private readonly SlotLayout _layout = new();
    private readonly Labels _labels;
    private readonly Bundles _bundles;
    private readonly LeastFormSearch _search;
    private readonly MonomialWriter _writer;
    private Refiner? _refiner;

    public Engine()
    {
        _labels = new(_layout);
        _bundles = new(_layout, _labels);
        _search = new(_layout, _labels, _bundles);
        _writer = new(_order, _layout, _labels);
    }

    /// <summary>Replaces the usual budgets, so that tests can send a small term down any path.</summary>
    public Budgets? Budgets { get; init; }

    /// <summary>Tests turn it off, to hold the search with twins to the plain one.</summary>
    public bool SeesTwins { get; init; } = true;

    public CanonicalResult Canonicalize(Term term, CancellationToken cancellationToken)
    {
        if (CountSlots(term) is var slots and > Canonicalizer.MaxSlots)
            return new CanonicalResult.LimitExceeded(
                $"The term has {slots} slots; the limit is {Canonicalizer.MaxSlots}.");

        _order.Sort(term.Factors);
        _layout.Lay(_order);
        _labels.Read(term.Factors);
        if ((FindVanishingFactor(term) ?? _bundles.Gather()) is { } zero)
            return zero;

        var budgets = Budgets ?? Core.Budgets.For(_layout.Count);
        var twins = SeesTwins ? Twins.Of(_layout, _labels) : null;
        var isHard = twins?.Orders >= ManyOrders;
        return (isHard ? null : SearchDirectly(term, budgets.Direct, mayGiveUp: true, cancellationToken))
            ?? SearchHardTerm(term, twins, budgets, cancellationToken);
    }

    // Whether this finishes does not depend on the spelling, so equal terms always take the same path.
    private CanonicalResult? SearchDirectly(Term term, long budget, bool mayGiveUp, CancellationToken cancellationToken)
    {
        if (TieForecast.Exceeds(budget, _layout, _labels)
            || !_search.TryExhaustively(budget, mayGiveUp, cancellationToken))
            return null;
        return _search.FindSignReversal() is { } zero ? zero : Write(term, isLeast: true);
    }

    private CanonicalResult SearchHardTerm(
        Term term, Twins? twins, Budgets budgets, CancellationToken cancellationToken)
    {
        try
        {
            var steps = new StepBudget(budgets.Graph, cancellationToken);
            var labelling = new GraphLabelling(_layout, _labels, _refiner ??= new Refiner(), steps);
            if (labelling.Arrange() is { } start)
            {
                var (symmetries, budget) = (labelling.Symmetries!, budgets.Least);
                if (TieForecast.Exceeds(budget, _layout, _labels))
                    (twins, budget) = (null, 0);
                return Write(term, _search.FromUniqueStart(start, symmetries, twins, budget, cancellationToken));
            }

            // If another spelling gets through the labelling, its search costs no more than this one and finds the same
            // form.
            return labelling.Zero
                ?? SearchDirectly(term, budgets.Least, mayGiveUp: false, cancellationToken)
                ?? new CanonicalResult.LimitExceeded(
                    "The term takes more steps to canonicalize than the limit allows.");
        }
        finally
        {
            _search.ReleaseLargeBuffers();
        }
    }

    private static long CountSlots(Term term)
    {
        long count = 0;
        foreach (var factor in term.Factors)
            count += factor.Indices.Length;
        return count;
    }

    private CanonicalResult.Zero? FindVanishingFactor(Term term)
    {
        if (term.Coefficient.IsZero)
            return new(ZeroReason.ZeroCoefficient, [], []);

        var sources = _order.Sources;
        for (int first = 0, end; first < sources.Length; first = end)
        {
            end = _order.EndOfRun(first);
            var tensor = _order.TensorAt(first);
            if (tensor.Symmetry.ForcesZero)
                return new(ZeroReason.VanishingTensor, [sources[first]], []);
            if (tensor is { Rank: 0, Commutation: Commutation.Anticommuting } && end > first + 1)
                return new(ZeroReason.RepeatedAnticommutingScalar, [sources[first], sources[first + 1]], []);
        }

        return null;
    }

    private CanonicalResult.Canonical Write(Term term, bool isLeast) =>
        _writer.Write(
            _order.Sign * _search.Sign > 0 ? term.Coefficient : -term.Coefficient,
            _search.Arrangement,
            isLeast);
}
