using Canon.Analysis.Reading;

namespace Canon.Analysis.Notation;

/// <summary>How often a paper must show a clue, beside those against it, for it to be its notation.</summary>
internal static class Thresholds
{
    /// <summary>A typo happens once, or is copied whole. What this many different terms show is meant.</summary>
    public const int Repeated = 3;

    /// <summary>So many formulas make a habit that outweighs what is usual, or what other chapters do.</summary>
    public const int Habitual = 10;

    // Heights are steady if so many formulas keep them for each one that does not.
    private const int SteadyHeights = 15;

    /// <param name="clue">The clue.</param>
    /// <param name="count">Gives the number of formulas that show a clue.</param>
    public static bool AreMet(Clue clue, Func<Clue, int> count)
    {
        var shown = count(clue);
        if (shown == 0)
            return false;

        var against = Rival(clue) is { } rival ? count(rival) : 0;
        return clue.Kind switch
        {
            ClueKind.RunSummed or ClueKind.LetterSummed => shown * 4 > against,
            ClueKind.RunOpposite => shown > against * 3,
            ClueKind.RunTypical => shown > against || clue.Subject == LetterShape.GreekRun,
            ClueKind.LetterCounted => shown > against,
            ClueKind.HeadSummed => clue.Rank > 1 || shown * 10 > against,
            ClueKind.NameSeen => shown >= Repeated && shown > against * 10,
            ClueKind.Lattice => shown * 10 > against,

            // Two formulas are enough for a reading that costs nothing.
            ClueKind.OddLabel or ClueKind.OddComponent or ClueKind.OddName or ClueKind.OddWeight =>
                shown >= Repeated ? shown * 4 > against : shown == 2 && against == 0,
            ClueKind.OddRepeat or ClueKind.OddRank => shown >= Repeated && shown * 4 > against,
            ClueKind.OddBareHead => shown >= Repeated,
            ClueKind.OddHeightOnHead => shown >= Repeated && shown * SteadyHeights > against,
            ClueKind.OddHeight => shown * (shown >= Repeated ? SteadyHeights : 2) > against,
            _ => true,
        };
    }

    public static bool MayChangeByChapter(Clue clue) =>
        clue.IsOddity || clue.Kind is ClueKind.Lattice or ClueKind.LetterCoordinate;

    /// <summary>True if many formulas speak against a clue, and none for it.</summary>
    public static bool IsRefuted(Clue clue, Func<Clue, int> count) =>
        count(clue) <= (clue.Kind == ClueKind.OddHeight ? 1 : 0)
        && Rival(clue) is { } rival
        && count(rival) >= Habitual;

    /// <summary>The clue that speaks against another.</summary>
    private static Clue? Rival(Clue clue) =>
        clue.Kind switch
        {
            ClueKind.RunSummed or ClueKind.RunTypical => ClueKind.RunCounted,
            ClueKind.RunOpposite => ClueKind.RunLevel,
            ClueKind.LetterSummed => ClueKind.LetterCounted,
            ClueKind.LetterCounted or ClueKind.LetterCoordinate or ClueKind.OddComponent => ClueKind.LetterSummed,
            ClueKind.HeadSummed => ClueKind.HeadSeen,
            ClueKind.NameSeen or ClueKind.OddName => ClueKind.NameSummed,
            ClueKind.OddLabel => ClueKind.LetterAnchored,
            ClueKind.OddWeight => ClueKind.HeadSummed,
            ClueKind.OddRepeat or ClueKind.OddRank or ClueKind.Lattice => ClueKind.RunSummed,
            ClueKind.OddHeight => ClueKind.SetOpposite,
            ClueKind.OddHeightOnHead => ClueKind.HeadOpposite,
            _ => (ClueKind?)null,
        } is { } kind
            ? clue with { Kind = kind }
            : null;
}
