using Canon.Analysis.Indices.Counts;
using Canon.Analysis.Reading;

namespace Canon.Analysis.Indices.Excuses;

/// <summary>
/// Tells the letters that authors repeat on purpose, because nothing is summed, from those that a slip repeats.
/// </summary>
internal static class RepeatExcuses
{
    public static bool Excuse(RepeatedLetter repeat, Ledger ledger, Premises premises)
    {
        if (premises.SaysNoSum || premises.IsStrict)
            return premises.SaysNoSum;

        // Two pairs with one letter, one of them inside a bracket, are untidy but clear.
        var uses = Array.FindAll(repeat.Uses, use => use.IsSure);
        if (uses.Length < 3)
            return uses.Length == 2;

        var isDiagonal = uses.Any(use =>
            uses.Any(other => other != use && AreOnOneFactor(use, other) && other.IsLevelWith(use)));
        if (
            uses is [var first, var second, var third, var fourth]
            && AreOnOneFactor(first, second)
            && AreOnOneFactor(third, fourth))
            return first.Family != Family.Greek || isDiagonal;
        if (NumbersThings(uses, premises) || KeepsAnotherPairFree(repeat, uses, ledger))
            return true;

        // A diagonal element, or a letter that stays free on the other side, says that nothing is summed.
        var isFreeElsewhere = IsFreeElsewhere(repeat, ledger, _ => true);
        return isDiagonal
            ? isFreeElsewhere
                || uses.Length > 3
                || (!HasFreeIndex(repeat.Term, uses[0].Family, ledger) && uses.All(use => use.First.Rank < 3))
            : isFreeElsewhere
                && uses[0].Family != Family.Greek
                && !premises.IsDeclared(uses[0].First)
                && !uses.Any(uses[0].IsOpposite);
    }

    private static bool AreOnOneFactor(Use first, Use second) => first.First.Carrier == second.First.Carrier;

    /// <summary>
    /// True for the modes or flavours of <c>M_\alpha N_\alpha N_\alpha</c>. No tensor shares these subscripts, or else
    /// the paper pairs its indices by height, and then no single slip puts three at one height.
    /// </summary>
    private static bool NumbersThings(Use[] uses, Premises premises) =>
        !Conventions.IsSpacetimeLetter(uses[0].Letter)
        && uses.All(use => use.IsLevelWith(uses[0]) && !use.First.Carrier.IsDerivative && !premises.IsDeclared(use.First))
        && (!uses[0].First.IsAnchored || (uses[0].Family == Family.Greek && premises.PairsByHeight(uses[0].First)));

    /// <summary>
    /// True for the charts of <c>A_\beta = g_{\alpha\beta}^{-1} A_\alpha g_{\alpha\beta}</c>. One slip cannot both
    /// repeat a letter and pair up another that is free on the other side.
    /// </summary>
    private static bool KeepsAnotherPairFree(RepeatedLetter repeat, Use[] uses, Ledger ledger) =>
        uses.All(use => use is { Family: Family.Greek, First.IsRaised: false })
        && ledger.RepeatedLetters.Exists(other =>
            other.Term == repeat.Term
            && other != repeat
            && other.Uses is [var first, var second]
            && first.Family == Family.Greek
            && !first.First.IsRaised
            && !second.First.IsRaised
            && IsFreeElsewhere(other, ledger, free => !free.IsLevelPair));

    private static bool IsFreeElsewhere(RepeatedLetter repeat, Ledger ledger, Predicate<Use> counts) =>
        ledger.Terms.Exists(term =>
            !term.Tokens.Contains(repeat.Term.Tokens)
            && term.FreeUseOf(repeat.Letter) is { } free
            && counts(free));

    /// <summary>A letter to spare, or one that is lacking, is what a slip would explain.</summary>
    private static bool HasFreeIndex(TermIndices term, Family family, Ledger ledger) =>
        ledger.Terms.Append(term).Any(other => other.Free.Exists(use => use.IsSure && use.Family == family));
}
