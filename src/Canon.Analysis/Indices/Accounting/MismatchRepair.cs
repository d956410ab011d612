using Canon.Analysis.Indices.Counts;
using Canon.Analysis.Reading;

namespace Canon.Analysis.Indices.Accounting;

/// <summary>Works out which letters would make the odd term of a mismatch agree with the others.</summary>
internal static class MismatchRepair
{
    /// <returns>The ways to mend the first odd term, likeliest first.</returns>
    public static List<Renaming[]> Find(Mismatch mismatch, StatementReading statement, Premises premises)
    {
        var (term, reference, family) = (mismatch.Odd[0], mismatch.Reference, mismatch.Disputed.First().Family);

        // A pair at one height was not held against either term, as it may be no sum. But a slip may well have made it.
        List<Use> missing = [.. mismatch.Missing, .. OnlySeeminglyMatched(reference, term, family)];
        List<Use> extra = [.. mismatch.Extra, .. OnlySeeminglyMatched(term, reference, family)];

        // The wrong letter, or the right one, may stand on a head that the paper says nothing about.
        if (extra.Count == 0)
            extra = StandIns(term, reference, missing, premises);
        else if (missing.Count == 0 && extra.Count == 1 && reference is not null)
            missing = StandIns(reference, term, extra, premises);

        string[] letters = [.. extra.Concat(missing).Select(use => use.Letter)];
        var repairs = Repair.ByOneLetter(term, missing, letters, statement).ConvertAll(renaming => new[] { renaming });
        if (repairs.Count == 0 && extra.Count == missing.Count && !missing.Exists(use => term.Sums(use.Letter)))
            repairs.Add([.. extra.Zip(missing, (wrong, right) => new Renaming([wrong], right.Letter))]);
        return repairs;
    }

    /// <summary>Terms with the same wrong free letter are mended together.</summary>
    public static Renaming[] InAllTerms(Renaming[] repair, Mismatch mismatch) =>
        Array.ConvertAll(repair, renaming =>
            mismatch.Odd[0].Free.Contains(renaming.Uses[0]) && !mismatch.Odd.Any(term => term.Sums(renaming.Letter))
                ? renaming with
                {
                    Uses = [.. mismatch.Odd.Select(term => term.FreeUseOf(renaming.Uses[0].Letter)).OfType<Use>()],
                }
                : renaming);

    /// <summary>The opposite of a repair: the odd letters stay, and all other terms take them.</summary>
    /// <returns>Null if the repair does more than rename free indices.</returns>
    public static Renaming[]? InOtherTerms(Renaming[] repair, Mismatch mismatch, Ledger ledger)
    {
        var others = ledger.Groups.Find(group => group.Contains(mismatch.Odd[0]))?.Except(mismatch.Odd) ?? [];
        var opposite = Array.ConvertAll(repair, renaming =>
            new Renaming(
                [.. others.Select(term => term.FreeUseOf(renaming.Letter)).OfType<Use>()],
                renaming.Uses[0].Letter));
        return Array.TrueForAll(opposite, renaming => renaming.Uses.Length > 0)
            && Array.TrueForAll(repair, renaming => mismatch.Odd[0].Free.Contains(renaming.Uses[0]))
                ? opposite
                : null;
    }

    /// <summary>The free indices of a term that the other has only in a pair at one height, or in a word.</summary>
    private static List<Use> OnlySeeminglyMatched(TermIndices? term, TermIndices? other, Family family) =>
        term?.Free.FindAll(use =>
            use.IsSure
            && use.Family == family
            && other?.FreeUseOf(use.Letter) is { IsLevelPair: true } or { IsSure: false, First.Doubt: Doubt.Word })
        ?? [];

    /// <summary>
    /// The doubtful letters of a term that the other lacks, and that are of one kind with some disputed letters.
    /// </summary>
    private static List<Use> StandIns(TermIndices term, TermIndices? other, List<Use> disputed, Premises premises) =>
        term.Free.FindAll(use =>
            use is { IsSure: false, IsLevelPair: false }
            && other?.FreeUseOf(use.Letter) is null
            && disputed.Exists(wanted => MayStandFor(use.First, wanted.First, premises)));

    private static bool MayStandFor(ScriptSlot doubtful, ScriptSlot wanted, Premises premises) =>
        doubtful.Family == wanted.Family
        && (premises.VerdictOn(doubtful).IsLikely
            || (doubtful.Doubt == Doubt.None && doubtful.Shape.Run == wanted.Shape.Run));
}
