namespace Canon.Analysis.Steps;

/// <summary>What Canon makes of one step. Users script against the names, so none may change.</summary>
internal enum Verdict
{
    /// <summary>The sides are equal, perhaps by earlier equations.</summary>
    Holds,

    /// <summary>They are not equal, and one small change makes them so.</summary>
    Slip,

    /// <summary>It says something new: a definition, a law, a condition.</summary>
    States,

    /// <summary>It is understood, but does not follow from what Canon knows.</summary>
    Open,

    Unread,
}

internal static class Verdicts
{
    /// <summary>As the command line, the report and the web page spell it.</summary>
    public static string Name(this Verdict verdict) => verdict.ToString().ToLowerInvariant();
}

/// <summary>How many steps have each verdict.</summary>
internal readonly record struct StepCounts(int Holds, int Slip, int States, int Open, int Unread)
{
    public int Total => Holds + Slip + States + Open + Unread;

    public int this[Verdict verdict] => ((ReadOnlySpan<int>)[Holds, Slip, States, Open, Unread])[(int)verdict];

    public static StepCounts Of(IEnumerable<Verdict> verdicts)
    {
        var counts = new int[(int)Verdict.Unread + 1];
        foreach (var verdict in verdicts)
            counts[(int)verdict]++;

        return new StepCounts(counts[0], counts[1], counts[2], counts[3], counts[4]);
    }
}
