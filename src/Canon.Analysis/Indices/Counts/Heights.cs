namespace Canon.Analysis.Indices.Counts;

/// <summary>Finds the indices that stand at a wrong height, if height has a meaning for them.</summary>
internal static class Heights
{
    /// <summary>True for <c>p_a q_a</c> with no sum sign.</summary>
    public static bool IsLevelPair(RepeatedLetter repeat) =>
        repeat is { IsBound: false, Uses: [{ IsSure: true } first, { IsSure: true } second] }
        && first.IsLevelWith(second);

    /// <summary>
    /// For each free index that stands at both heights, its first use at the more frequent one and at the other.
    /// On a tie the first term sets the height.
    /// </summary>
    public static IEnumerable<(Use Usual, Use Odd)> ChangesIn(List<TermIndices> group)
    {
        if (!HasBothHeights(group))
            yield break;

        var free = group.Where(term => !term.IsOpen).SelectMany(term => term.Free)
            .Where(use => use is { IsSure: true, Height: not null });
        foreach (var letter in free.GroupBy(use => use.Letter))
        {
            var heights = letter.GroupBy(use => use.Height).OrderByDescending(uses => uses.Count()).ToList();
            if (heights is [var usual, var odd])
                yield return (usual.First(), odd.First());
        }
    }

    /// <summary>A cheap test that spares most sums the grouping.</summary>
    private static bool HasBothHeights(List<TermIndices> group)
    {
        Use? first = null;
        foreach (var term in group)
        {
            foreach (var use in term.Free)
            {
                if (use.Height is not null && (first ??= use).IsOpposite(use))
                    return true;
            }
        }

        return false;
    }
}
