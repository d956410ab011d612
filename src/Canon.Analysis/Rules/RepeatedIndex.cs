using Canon.Analysis.Checking;
using Canon.Analysis.Findings;
using Canon.Analysis.Indices.Accounting;
using Canon.Analysis.Indices.Counts;
using Canon.Analysis.Rewriting;

namespace Canon.Analysis.Rules;

/// <summary>Finds an index that occurs three or more times in a product.</summary>
/// <remarks>
/// Either one occurrence is a slip for another letter of the term, or a pair needs a letter of its own.
/// </remarks>
internal sealed class RepeatedIndex : IRule
{
    public static FindingCode[] Codes { get; } = [FindingCode.RepeatedIndex];

    public static IEnumerable<Finding> Check(FormulaTerms terms) => Check(terms.Account);

    private static IEnumerable<Finding> Check(IndexAccount account) =>
        account.Ledgers.SelectMany(ledger => ledger.Repeats.Select(repeat => Describe(repeat, ledger, account)));

    private static Finding Describe(RepeatedLetter repeat, Ledger ledger, IndexAccount account)
    {
        var uses = Array.FindAll(repeat.Uses, use => use.IsSure);
        var renaming = Rename(repeat, uses, ledger, account.Premises);
        var marked = renaming is not null && repeat.Enclosed is null ? renaming.Uses[^1] : uses[^1];
        var message =
            uses.Length > 2
                ? $"{repeat.Letter} occurs {uses.Length} times in this product, but a sum pairs only two."
                : $"{repeat.Letter} occurs {uses.Length + 2} times in this product: "
                    + $"a bracket in it already sums over {repeat.Letter}.";
        return new Finding(FindingCode.RepeatedIndex, account.Context.Tree.SpanOf(marked.First.Tokens), message)
        {
            Fixes = renaming is not null && IndexFix.Of([renaming], ledger, account) is { } fix ? [fix] : [],
            Declaration = ClearingDeclaration.For(uses, account),
        };
    }

    private static Renaming? Rename(RepeatedLetter repeat, Use[] uses, Ledger ledger, Premises premises)
    {
        var term = repeat.Term;
        var fresh = Repair.FreshLetter(uses[0].First, premises);
        if (uses.Length < 3)
        {
            var inner = ledger.RepeatedLetters.Where(other =>
                other != repeat
                && other.Letter == repeat.Letter
                && other.Uses.Length == 2
                && term.Tokens.Contains(other.Term.Tokens));
            return fresh is null ? null : new Renaming([.. inner.SelectMany(other => other.Uses)], fresh);
        }

        var sibling = ledger.Groups.Find(group => group.Contains(term))?.Find(other => !other.IsOpen);
        var wanted = sibling?.Free.FindAll(use => use.IsSure && use.Family == uses[0].Family);
        var free = term
            .Free.Where(use => use.IsSure && use.Family == uses[0].Family)
            .Concat(wanted ?? [])
            .Select(use => use.Letter);
        var slip = Repair
            .ByOneLetter(term, wanted, [.. free.Append(repeat.Letter).Distinct()], ledger.Statement)
            .FirstOrDefault();
        if (slip is not null && (uses.Length == 3 || wanted is not null))
            return slip;

        return
            fresh is null
            || uses.Length > 4
            || (uses.Length == 3 && wanted?.Exists(use => use.Letter == repeat.Letter) == false)
            ? null
            : new Renaming(PairToRename(uses, wanted?.Find(use => use.Letter == repeat.Letter)), fresh);
    }

    /// <summary>The last pair of neighbours at opposite heights that leaves the free index its height.</summary>
    private static Use[] PairToRename(Use[] uses, Use? free) =>
        (from second in Enumerable.Range(1, uses.Length - 1)
         from first in Enumerable.Range(0, second)
         let keepsHeight = free is null || uses.Where((_, i) => i != first && i != second).Any(free.IsLevelWith)
         orderby uses[first].IsOpposite(uses[second]), keepsHeight, second, first
         select new[] { uses[first], uses[second] }).Last();
}
