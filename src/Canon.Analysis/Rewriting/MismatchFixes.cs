using Canon.Analysis.Checking;
using Canon.Analysis.Findings;
using Canon.Analysis.Indices.Accounting;
using Canon.Analysis.Indices.Counts;
using Canon.Syntax.Tokens;

namespace Canon.Analysis.Rewriting;

/// <summary>The fixes for a mismatch of free indices.</summary>
/// <param name="Fixes">Best first, each with a title of its own.</param>
/// <param name="Suspect">The letter that is most likely wrong, if any is.</param>
/// <param name="Advice">The change of one letter that is clearly better than any other, if there is one.</param>
internal sealed record MismatchFixes(IReadOnlyList<Fix> Fixes, Use? Suspect, Renaming? Advice)
{
    // Each try reads the formula again.
    private const int MaxTries = 4;

    private static readonly string[] Ordinals = ["first", "second", "third", "fourth"];

    public static MismatchFixes For(Mismatch mismatch, Ledger ledger, IndexAccount account)
    {
        var repairs = MismatchRepair.Find(mismatch, ledger.Statement, account.Premises);
        var offers = Offers(repairs.Select(repair => MismatchRepair.InAllTerms(repair, mismatch)), ledger, account);
        var suspect = (offers.FirstOrDefault()?.Repair ?? repairs.FirstOrDefault())?[0].Uses[0];
        var advice =
            offers is [{ Repair: [var best] }, .. var others]
            && others.TrueForAll(other => IsBetterOrTheSame(best, other.Repair[0]))
                ? best
                : null;
        if (offers.Count == 0)
        {
            var blocked = repairs.Where(repair => IsWrittenByMacro(repair, account));
            var opposite = blocked.Select(repair => MismatchRepair.InOtherTerms(repair, mismatch, ledger));
            offers = Offers(opposite.OfType<Renaming[]>(), ledger, account);
        }

        var fixes = offers.Select(offer =>
            offers.Count(other => other.Fix.Title == offer.Fix.Title) > 1 ? WithOrdinal(offer, mismatch) : offer.Fix);
        return new MismatchFixes([.. fixes.DistinctBy(fix => fix.Title)], suspect, advice);
    }

    private static List<Offer> Offers(IEnumerable<Renaming[]> repairs, Ledger ledger, IndexAccount account) =>
        [
            .. from repair in repairs.Take(MaxTries)
            let fix = IndexFix.Of(repair, ledger, account)
            where fix is not null
            select new Offer(repair, fix),
        ];

    /// <summary>To close a pair, either letter may take the other's name, and the term comes out the same.</summary>
    private static bool IsBetterOrTheSame(Renaming best, Renaming other) =>
        best.HeightFaults < other.HeightFaults
        || (best.Letter == other.Uses[0].Letter && other.Letter == best.Uses[0].Letter);

    private static bool IsWrittenByMacro(Renaming[] repair, IndexAccount account) =>
        repair.SelectMany(renaming => renaming.Slots)
            .Any(slot => account.Context.Tree.Tokens[slot.Tokens.Start].Origin != TokenOrigin.Typed);

    /// <summary>Tells "the first a" of a term from "the second a".</summary>
    private static Fix WithOrdinal(Offer offer, Mismatch mismatch)
    {
        var (use, letter) = (offer.Repair[0].Uses[0], offer.Repair[0].Letter);
        var earlier = mismatch.Odd[0].Uses.Count(other =>
            other.Letter == use.Letter && other.First.Tokens.Start < use.First.Tokens.Start);
        return earlier < Ordinals.Length
            ? offer.Fix with { Title = $"Replace the {Ordinals[earlier]} {use.Letter} with {letter}" }
            : offer.Fix;
    }

    private sealed record Offer(Renaming[] Repair, Fix Fix);
}
