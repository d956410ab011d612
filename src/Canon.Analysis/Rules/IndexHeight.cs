using Canon.Analysis.Checking;
using Canon.Analysis.Findings;
using Canon.Analysis.Indices.Counts;
using Canon.Core;

namespace Canon.Analysis.Rules;

/// <summary>
/// Finds a pair at one height, or a free index that changes height, in a declared set where height has a meaning.
/// </summary>
/// <remarks>There is no fix: which index to move, and whether a metric is missing, only the author knows.</remarks>
internal static class IndexHeight
{
    public static IEnumerable<Finding> Check(IndexAccount account) =>
        account.Context.Declarations.Tables.Sets.IsEmpty
            ? []
            : account.Ledgers.SelectMany(ledger =>
                LevelPairs(ledger, account).Concat(ledger.Groups.SelectMany(group => Changes(group, account))));

    private static IEnumerable<Finding> LevelPairs(Ledger ledger, IndexAccount account) =>
        from repeat in ledger.RepeatedLetters
        where
            !account.Premises.SaysNoSum
            && repeat is { IsBound: false, Uses: [var first, var second] }
            && HasHeight(first, account)
            && HasHeight(second, account)
            && first.IsLevelWith(second)
        select At(
            repeat.Uses[1],
            account,
            $"{repeat.Letter} is {Name(repeat.Uses[1])} index both times, but a sum in "
                + $"{account.Context.Declarations.LetterOf(repeat.Letter).Set} pairs an upper with a lower one.");

    private static IEnumerable<Finding> Changes(List<TermIndices> group, IndexAccount account)
    {
        var free = group
            .Where(term => !term.IsOpen)
            .SelectMany(term => term.Free)
            .Where(use => HasHeight(use, account));
        foreach (var letter in free.GroupBy(use => use.Letter))
        {
            // On a tie the first term sets the height.
            var heights = letter.GroupBy(use => use.Height).OrderByDescending(height => height.Count()).ToList();
            if (heights is [var usual, var odd])
            {
                var message =
                    $"{letter.Key} is {Name(odd.First())} index here, but {Name(usual.First())} one in another term.";
                yield return At(odd.First(), account, message);
            }
        }
    }

    private static bool HasHeight(Use use, IndexAccount account) =>
        use is { IsSure: true, Height: not null }
        && account.Context.Declarations.LetterOf(use.Letter).Set is { IsImplicit: false, IsEuclidean: false };

    private static string Name(Use use) => use.Height == Height.Upper ? "an upper" : "a lower";

    private static Finding At(Use use, IndexAccount account, string message) =>
        new(FindingCode.IndexHeight, account.Context.Tree.SpanOf(use.First.Tokens), message);
}
