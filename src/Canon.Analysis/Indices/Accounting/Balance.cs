using Canon.Analysis.Indices.Counts;
using Canon.Analysis.Indices.Excuses;
using Canon.Analysis.Notation;
using Canon.Analysis.Reading;

namespace Canon.Analysis.Indices.Accounting;

/// <summary>Records the terms whose free indices are not those that their place demands.</summary>
internal static class Balance
{
    public static void Compare(List<TermIndices> group, Ledger ledger, Premises premises)
    {
        if (AllAgree(group))
            return;

        var terms = group.FindAll(term => !term.IsOpen);
        var free = terms.SelectMany(term => term.Free).Where(use => use.IsSure).ToList();
        var isOneFamily =
            premises.IsStrict || free.TrueForAll(use => premises.VerdictOn(use.First).Reason == Reason.DeclaredSet);
        foreach (var family in isOneFamily ? [null] : free.Select(use => (Family?)use.Family).Distinct())
        {
            var mismatches = new Comparison(new ComparedTerms(terms, family, premises), ledger, premises).Mismatches();
            ledger.Mismatches.AddRange(
                mismatches.FindAll(found => !ledger.Mismatches.Exists(known => known.Odd[0] == found.Odd[0])));
        }
    }

    /// <summary>
    /// Finds a contraction that one wrong letter broke where only a number makes sense, as under a root.
    /// </summary>
    public static void ExpectScalar(List<TermIndices> terms, Ledger ledger, Premises premises)
    {
        foreach (var term in terms)
        {
            var free = term.Free.FindAll(use => use.IsSure);
            if (!term.IsOpen && Leniency.IsBrokenPair(free, term) && (free[0].IsOpposite(free[1]) || premises.IsStrict))
                ledger.Mismatches.Add(new Mismatch([term], null, free, []));
        }
    }

    /// <summary>An argument may be a scalar, a vector or the gradient of one, but hardly half a contraction.</summary>
    public static void ExpectArgument(List<TermIndices> terms, Ledger ledger, Premises premises)
    {
        if (
            terms is [{ Uses: var uses } only]
            && (only.Dummies.Count > 0 || !uses.Exists(use => use.First.Carrier.IsDerivative)))
            ExpectScalar(terms, ledger, premises);
    }

    public static bool AllAgree(List<TermIndices> group)
    {
        TermIndices? first = null;
        foreach (var term in group)
        {
            if (!term.IsOpen && (first ??= term) != term && !(HasAllOf(first, term) && HasAllOf(term, first)))
                return false;
        }

        return true;
    }

    private static bool HasAllOf(TermIndices term, TermIndices other)
    {
        foreach (var use in other.Free)
        {
            if (use.IsSure && term.FreeUseOf(use.Letter) is not { IsSure: true })
                return false;
        }

        return true;
    }
}
