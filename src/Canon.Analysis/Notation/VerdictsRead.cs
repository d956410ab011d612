namespace Canon.Analysis.Notation;

/// <summary>The verdicts that the check of one formula read from the evidence.</summary>
internal sealed class VerdictsRead((Clue Clue, bool IsShown)[] verdicts)
{
    public static VerdictsRead None { get; } = new([]);

    /// <summary>
    /// True if other evidence gives the same verdicts, so that the formula need not be checked again.
    /// </summary>
    public bool HoldIn(Evidence evidence)
    {
        foreach (var (clue, isShown) in verdicts)
        {
            if (evidence.Shows(clue) != isShown)
                return false;
        }

        return true;
    }
}
