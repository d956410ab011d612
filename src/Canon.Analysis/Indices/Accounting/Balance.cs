using Canon.Analysis.Indices.Inference;
using Canon.Analysis.Reading;

namespace Canon.Analysis.Indices.Accounting;

/// <summary>Records the terms whose free indices are not those that their place demands.</summary>
internal static class Balance
{
    public static void Compare(List<Tally> group, Ledger ledger, Ground ground)
    {
        if (AllAgree(group))
            return;

        var terms = group.FindAll(term => !term.IsOpen);
        var free = terms.SelectMany(term => term.Free).Where(use => use.IsSure).ToList();
        var isOneFamily =
            ground.IsStrict || free.TrueForAll(use => ground.VerdictOn(use.First).Reason == Reason.DeclaredSet);
        foreach (var family in isOneFamily ? [null] : free.Select(use => (Family?)use.Family).Distinct())
        {
            var mismatches = new Comparison(new ComparedTerms(terms, family, ground), ledger, ground).Mismatches();
            ledger.Mismatches.AddRange(
                mismatches.FindAll(found => !ledger.Mismatches.Exists(known => known.Odd[0] == found.Odd[0])));
        }
    }

    /// <summary>
    /// Finds a contraction that one wrong letter broke where only a number makes sense, as under a root.
    /// </summary>
    public static void ExpectScalar(List<Tally> terms, Ledger ledger, Ground ground)
    {
        foreach (var term in terms)
        {
            var free = term.Free.FindAll(use => use.IsSure);
            if (!term.IsOpen && Leniency.IsBrokenPair(free, term) && (free[0].IsOpposite(free[1]) || ground.IsStrict))
                ledger.Mismatches.Add(new Mismatch([term], null, free, []));
        }
    }

    /// <summary>An argument may be a scalar, a vector or the gradient of one, but hardly half a contraction.</summary>
    public static void ExpectArgument(List<Tally> terms, Ledger ledger, Ground ground)
    {
        if (
            terms is [{ Uses: var uses } only]
            && (only.Dummies.Count > 0 || !uses.Exists(use => use.First.Carrier.IsDerivative)))
            ExpectScalar(terms, ledger, ground);
    }

    private static bool AllAgree(List<Tally> group)
    {
        Tally? first = null;
        foreach (var term in group)
        {
            if (!term.IsOpen && (first ??= term) != term && !(HasAllOf(first, term) && HasAllOf(term, first)))
                return false;
        }

        return true;
    }

    private static bool HasAllOf(Tally term, Tally other)
    {
        foreach (var use in other.Free)
        {
            if (use.IsSure && term.FreeUseOf(use.Letter) is not { IsSure: true })
                return false;
        }

        return true;
    }
}
