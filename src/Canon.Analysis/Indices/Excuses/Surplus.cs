using Canon.Analysis.Indices.Counts;
using Canon.Analysis.Reading;

namespace Canon.Analysis.Indices.Excuses;

/// <summary>
/// Finds the script without which a term would balance, as in <c>T_{ab} = T_{ab}^{dm}</c> or
/// <c>u^\mu = \delta^\mu_\tau</c>. No wrong letter leaves such a surplus, but every label, power and coordinate does.
/// </summary>
internal static class Surplus
{
    /// <returns>The free letters of that script; none if there is no such script.</returns>
    public static List<Use> Of(TermIndices term, ComparedTerms compared, Premises premises)
    {
        var free = compared.SurelyFree(term).ToList();
        var own = free.FindAll(use => !compared.Terms.Exists(other => other != term && Shares(other, use)));
        foreach (var script in own.GroupBy(use => (use.First.Carrier, use.First.IsRaised), (_, uses) => uses.ToList()))
        {
            if (MayBeName(script, premises) && !HasLooseEnd(term, compared, premises) && compared.Terms.Exists(other =>
                other != term && !compared.IsBare(other) && Balances(other, [.. free.Except(script)], compared)))
            {
                return script;
            }
        }

        return [];
    }

    // Two labels may share a letter, as "dm" and "de" do.
    private static bool Shares(TermIndices other, Use use) =>
        other
            .Uses.Concat(other.Dummies)
            .Any(twin => twin.Letter == use.Letter && !(IsWord(use.First) && IsWord(twin.First)));

    private static bool IsWord(ScriptSlot slot) => slot is { Family: Family.Latin, SharesScript: true, IsRaised: true }
        && Array.Exists(slot.Carrier.Slots, other => !other.IsRaised);

    private static bool MayBeName(List<Use> script, Premises premises)
    {
        var slot = script[0].First;
        if (
            script.Exists(use =>
                Conventions.IsSpacetimeLetter(use.Letter)
                || premises.IsDeclared(use.First)
                || use.Merged is { Count: > 1 }))
            return false;
        if (script is [{ Letter: @"\tau" }])
            return true;

        var isWhole =
            slot.Carrier.Slots.Count(other => other.IsRaised == slot.IsRaised && other.Family == slot.Family)
            == script.Count;
        return isWhole
            && (script.Count > 1 ? IsWord(slot) : !(slot.Carrier.IsDerivative && slot.Family == Family.Latin));
    }

    /// <summary>True if the term has a doubtful letter that may be the mistyped partner.</summary>
    private static bool HasLooseEnd(TermIndices term, ComparedTerms compared, Premises premises) =>
        term.Free.Exists(use =>
            !use.IsSure && compared.Counts(use) && premises.VerdictOn(use.First).IsLikely
            && !compared.Terms.Exists(other => other != term && other.FreeUseOf(use.Letter) is not null));

    private static bool Balances(TermIndices other, List<Use> free, ComparedTerms compared) =>
        !other.HidesIndices && other.Free.Count(compared.Counts) == free.Count
        && free.TrueForAll(use => other.FreeUseOf(use.Letter) is { IsLevelPair: false });
}
