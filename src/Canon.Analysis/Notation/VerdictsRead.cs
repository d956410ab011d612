namespace Canon.Analysis.Notation;

/// <summary>What a check may ask of the evidence.</summary>
/// <param name="Clue">The clue.</param>
/// <param name="AtLeast">Asks whether so many formulas show it. Zero asks whether it is the paper's habit.</param>
/// <param name="IsNearby">In a book, only the formulas of this chapter count.</param>
internal readonly record struct ClueQuery(Clue Clue, int AtLeast = 0, bool IsNearby = false);

/// <summary>The verdicts that the check of one formula read from the evidence.</summary>
internal sealed class VerdictsRead(KeyValuePair<ClueQuery, bool>[] verdicts)
{
    public static VerdictsRead None { get; } = new([]);

    /// <summary>
    /// True if other evidence gives the same verdicts, so that the formula need not be checked again.
    /// </summary>
    public bool HoldIn(Evidence evidence)
    {
        foreach (var (query, answer) in verdicts)
        {
            if (evidence.Answers(query) != answer)
                return false;
        }

        return true;
    }
}
