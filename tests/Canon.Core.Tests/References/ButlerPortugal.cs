namespace Canon.Core.Tests;

/// <summary>
/// Plain Butler-Portugal: fills slot after slot and keeps every tie, knowing nothing of subsets or graphs.
/// </summary>
/// <remarks>
/// Renaming by first appearance stands for the label group. The slot group has its own Schreier-Sims.
/// </remarks>
internal sealed class ButlerPortugal
{
    private readonly List<SignedPermutation>[] _generators;
    private readonly Dictionary<int, SignedPermutation>[] _transversals;
    private bool _holdsMinusIdentity;

    /// <summary>Sets up the slot group, which serves every term with the same factors.</summary>
    public ButlerPortugal(ReferenceProblem problem)
    {
        var slots = Enumerable.Range(0, problem.Labels.Length).ToArray();
        _generators = [.. slots.Select(_ => new List<SignedPermutation>())];
        _transversals = [.. slots.Select(slot => new Dictionary<int, SignedPermutation> { [slot] = new(slots) })];
        foreach (var generator in problem.Generators())
            Include(0, generator);
    }

    /// <summary>The result as the product prints it, or null if some slot has too many ties.</summary>
    public static string? Canonicalize(Term term, int maxTies)
    {
        var problem = new ReferenceProblem(term);
        return new ButlerPortugal(problem).Solve(problem, maxTies) is var (labels, sign)
            ? problem.Print(labels, sign)
            : null;
    }

    /// <summary>The least labels and their sign, which is 0 for a vanishing term.</summary>
    public (Label[] Labels, int Sign)? Solve(ReferenceProblem problem, int maxTies = int.MaxValue)
    {
        List<(Label[] Labels, int Sign)> ties = [problem.Rename(problem.Labels)];
        for (var slot = 0; slot < _transversals.Length && !_holdsMinusIdentity; slot++)
        {
            ties = MergeEqual(LeastAt(slot, ties, problem));
            if (ties.Exists(tie => tie.Sign == 0))
                return (ties[0].Labels, 0);
            if (ties.Count > maxTies)
                return null;
        }

        return _holdsMinusIdentity ? (ties[0].Labels, 0) : ties[0];
    }

    private List<(Label[] Labels, int Sign)> LeastAt(
        int slot,
        List<(Label[] Labels, int Sign)> ties,
        ReferenceProblem problem)
    {
        List<(Label[] Labels, int Sign)> least = [];
        foreach (var (labels, sign) in ties)
        {
            foreach (var move in _transversals[slot].Values)
            {
                var (renamed, renamingSign) = problem.Rename([.. move.Images.Select(source => labels[source])]);
                var order = least.Count == 0 ? 0 : renamed[slot].CompareTo(least[0].Labels[slot]);
                if (order < 0)
                    least.Clear();
                if (order <= 0)
                    least.Add((renamed, sign * move.Sign * renamingSign));
            }
        }

        return least;
    }

    private static List<(Label[] Labels, int Sign)> MergeEqual(List<(Label[] Labels, int Sign)> ties)
    {
        ties.Sort((left, right) => left.Labels.AsSpan().SequenceCompareTo(right.Labels));
        List<(Label[] Labels, int Sign)> merged = [];
        foreach (var tie in ties)
        {
            if (merged.Count == 0 || !merged[^1].Labels.AsSpan().SequenceEqual(tie.Labels))
                merged.Add(tie);
            else if (merged[^1].Sign != tie.Sign)
                merged[^1] = (tie.Labels, 0);
        }

        return merged;
    }

    private void Include(int level, SignedPermutation element)
    {
        if (Sifts(level, element))
            return;
        _generators[level].Add(element);
        var pending = new Queue<SignedPermutation>(_transversals[level].Values.Select(known => element * known));
        while (pending.TryDequeue(out var product))
        {
            if (!_transversals[level].TryAdd(product.Images[level], product))
                Include(level + 1, _transversals[level][product.Images[level]].Inverse() * product);
            else
                _generators[level].ForEach(generator => pending.Enqueue(generator * product));
        }
    }

    private bool Sifts(int level, SignedPermutation element)
    {
        for (; level < _transversals.Length; level++)
        {
            if (!_transversals[level].TryGetValue(element.Images[level], out var known))
                return false;
            if (element.Images[level] != level)
                element = known.Inverse() * element;
        }

        _holdsMinusIdentity |= element.Sign < 0;
        return true;
    }
}
