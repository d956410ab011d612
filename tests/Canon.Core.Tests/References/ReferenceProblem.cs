namespace Canon.Core.Tests;

/// <summary>
/// A label in the order of the canonical form. Free indices and components have a pool of their own each.
/// </summary>
internal readonly record struct Label(int Pool, int Pair, bool IsSecond) : IComparable<Label>
{
    public int CompareTo(Label other) => (Pool, Pair, IsSecond).CompareTo((other.Pool, other.Pair, other.IsSecond));
}

/// <summary>A term as the textbook double-coset problem: labels in slots, and generators of the slot group.</summary>
/// <remarks>The references share this and nothing of the product but its data types.</remarks>
internal sealed class ReferenceProblem
{
    private readonly Factor[] _factors;
    private readonly Rational _coefficient;
    private readonly List<TensorIndex> _pools = [];
    private readonly int _firstDummyPool;

    public ReferenceProblem(Term term)
    {
        (_factors, var sign) = SortFactors([.. term.Factors]);
        _coefficient = term.Coefficient * sign;
        var indices = _factors.SelectMany(factor => factor.Indices).ToArray();
        var pairs = indices.Where(index => index.Kind != IndexKind.Component)
            .GroupBy(Identity).Where(ends => ends.Count() == 2).Select((ends, number) => (Ends: ends, Number: number))
            .ToDictionary(pair => pair.Ends.Key, pair => (pair.Number, Pool: PoolOf(pair.Ends)));

        _pools.AddRange(
            indices
                .Where(index => !pairs.ContainsKey(Identity(index)))
                .Select(Plain)
                .Distinct()
                .OrderBy(index => index.Kind == IndexKind.Component)
                .ThenBy(index => index.Name, StringComparer.Ordinal)
                .ThenBy(index => index.Set?.Name, StringComparer.Ordinal)
                .ThenBy(index => index.Height));
        _firstDummyPool = _pools.Count;
        _pools.AddRange(
            pairs
                .Values.Select(pair => pair.Pool)
                .Distinct()
                .OrderBy(pool => pool.Set!.Name, StringComparer.Ordinal)
                .ThenBy(pool => pool.IsLocked));
        Labels =
        [
            .. indices.Select(index =>
                pairs.TryGetValue(Identity(index), out var pair)
                    ? new Label(
                        _pools.IndexOf(pair.Pool),
                        pair.Number,
                        index.Height == Height.Upper != index.Set!.UpperFirst)
                    : new Label(_pools.IndexOf(Plain(index)), 0, false)),
        ];
    }

    public Label[] Labels { get; }

    public Factor[] Factors => _factors;

    /// <summary>Each factor's generators, and the exchanges of identical neighbours.</summary>
    public IEnumerable<SignedPermutation> Generators()
    {
        for (int i = 0, start = 0; i < _factors.Length; start += _factors[i++].Tensor.Rank)
        {
            var tensor = _factors[i].Tensor;
            foreach (var generator in tensor.Symmetry.Generators)
                yield return Embed(start, [.. generator.Images], generator.Sign);
            var (rank, sign) = (tensor.Rank, ExchangeSign(tensor, tensor));
            if (sign != 0 && i + 1 < _factors.Length && tensor.Equals(_factors[i + 1].Tensor))
                yield return Embed(start, [.. Enumerable.Range(rank, rank), .. Enumerable.Range(0, rank)], sign);
        }
    }

    /// <summary>
    /// Renames the dummies by first appearance, and puts the first height first wherever a metric allows.
    /// </summary>
    public (Label[] Labels, int Sign) Rename(Label[] labels)
    {
        var renamed = (Label[])labels.Clone();
        var (used, opened, sign) = (
            new int[_pools.Count],
            new Label?[_pools.Count - _firstDummyPool, labels.Length / 2],
            1);
        for (var slot = 0; slot < labels.Length; slot++)
        {
            var (pool, pair, isSecond) = labels[slot];
            if (pool < _firstDummyPool)
                continue;

            var metric = _pools[pool].IsLocked ? Metric.None : _pools[pool].Set!.Metric;
            ref var otherEnd = ref opened[pool - _firstDummyPool, pair];
            if (otherEnd is null && isSecond && metric == Metric.Antisymmetric)
                sign = -sign;
            renamed[slot] = otherEnd is { } first
                ? first with { IsSecond = !first.IsSecond }
                : new(pool, used[pool]++, metric == Metric.None && isSecond);
            otherEnd = renamed[slot];
        }

        return (renamed, sign);
    }

    /// <summary>Prints labels as the product prints a result. Sign 0 stands for zero.</summary>
    public string Print(Label[] labels, int sign)
    {
        if (sign == 0 || _coefficient.IsZero)
            return "0";

        var pairsSeen = labels
            .Where(label => label.Pool >= _firstDummyPool)
            .Select(label => (label.Pool, label.Pair))
            .Distinct()
            .GroupBy(pair => _pools[pair.Pool].Set!)
            .ToDictionary(pairs => pairs.Key, pairs => pairs.ToList());
        var indices = new Queue<TensorIndex>(
            labels.Select(label =>
            {
                var pool = _pools[label.Pool];
                if (label.Pool < _firstDummyPool)
                    return pool;
                var isUpper = pool.Set!.Metric != Metric.Euclidean && label.IsSecond != pool.Set.UpperFirst;
                var number = pairsSeen[pool.Set].IndexOf((label.Pool, label.Pair));
                return TensorIndex.Dummy(pool.Set, number, isUpper ? Height.Upper : Height.Lower, pool.IsLocked);
            }));
        var factors = _factors.Select(factor => new Factor(
            factor.Tensor,
            [.. factor.Indices.Select(_ => indices.Dequeue())]));
        return new Term(_coefficient * sign, [.. factors]).ToString();
    }

    /// <summary>The sign for exchanging two neighbours, or 0 if they cannot pass.</summary>
    public static int ExchangeSign(Tensor left, Tensor right) => (left.Commutation, right.Commutation) switch
    {
        (Commutation.Barrier, _) or (_, Commutation.Barrier) => 0,
        (Commutation.Commuting, _) or (_, Commutation.Commuting) => 1,
        (Commutation.Anticommuting, Commutation.Anticommuting) => -1,
        _ => 0,
    };

    // Again and again, takes the least factor that can reach the front.
    private static (Factor[], int Sign) SortFactors(List<Factor> rest)
    {
        var repeats = rest.CountBy(factor => factor.Tensor).ToDictionary();
        var (sorted, sign) = (new List<Factor>(), 1);
        while (rest.Count > 0)
        {
            var next = rest.Select(
                    (factor, place) =>
                        (
                            Place: place,
                            factor.Tensor,
                            Sign: rest.Take(place)
                                .Aggregate(1, (product, passed) => product * ExchangeSign(passed.Tensor, factor.Tensor))
                        ))
                .Where(move => move.Sign != 0)
                .OrderBy(move => move.Tensor.Rank > 0)
                .ThenByDescending(move => move.Tensor.Rank)
                .ThenBy(move => repeats[move.Tensor])
                .ThenBy(move => move.Tensor.Name, StringComparer.Ordinal)
                .First();
            sign *= next.Sign;
            sorted.Add(rest[next.Place]);
            rest.RemoveAt(next.Place);
        }

        return ([.. sorted], sign);
    }

    private static (IndexSet?, string?, int) Identity(TensorIndex index) => (index.Set, index.Name, index.Number);

    private static TensorIndex Plain(TensorIndex index) => index.Set is not { } set ? index
        : TensorIndex.Named(set, index.Name!, set.Metric == Metric.Euclidean ? Height.Lower : index.Height);

    private static TensorIndex PoolOf(IEnumerable<TensorIndex> ends)
    {
        var set = ends.First().Set!;
        var isLocked = ends.Any(end => end.IsLocked) && set.Metric is Metric.Symmetric or Metric.Antisymmetric;
        return TensorIndex.Dummy(set, 0, Height.Lower, isLocked);
    }

    private SignedPermutation Embed(int start, int[] images, int sign)
    {
        var all = Enumerable.Range(0, Labels.Length).ToArray();
        foreach (var (slot, image) in images.Index())
            all[start + slot] = start + image;
        return new(all, sign);
    }
}
