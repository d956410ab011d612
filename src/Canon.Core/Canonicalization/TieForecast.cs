namespace Canon.Core;

/// <summary>Sees before the least-form search starts that it would spend its budget on ties.</summary>
/// <remarks>
/// If every slot of a factor opens a new dummy of one class, nothing tells its arrangements apart until the partners
/// are reached, and the search keeps one state for each. That depends on the term, and not on its spelling.
/// </remarks>
internal static class TieForecast
{
    // Besides its slots, a state is paid for at least twice when it is copied.
    private const int StepsPerCopy = 32;

    public static bool Exceeds(long budget, SlotLayout layout, Labels labels)
    {
        foreach (ref readonly var run in layout.Runs)
        {
            if (run.Group.Chain.Depth < 2 || run.End - run.Start > run.Group.Rank || !OnlyOpensDummies(run, labels))
                continue;

            long steps = layout.Count + StepsPerCopy;
            foreach (var orbit in run.Group.Chain.Orbits)
            {
                if ((steps *= orbit.Length) > budget)
                    return true;
            }
        }

        return false;
    }

    private static bool OnlyOpensDummies(in Run run, Labels labels)
    {
        for (var slot = run.Start; slot < run.End; slot++)
        {
            if (labels.Partner[slot] < run.End || labels.Class[slot] != labels.Class[run.Start])
                return false;
        }

        return true;
    }
}
