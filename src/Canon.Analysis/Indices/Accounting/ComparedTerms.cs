using Canon.Analysis.Reading;

namespace Canon.Analysis.Indices.Accounting;

/// <summary>Terms that should have the same free indices of one family, or of all if the family is null.</summary>
internal sealed class ComparedTerms(List<Tally> terms, Family? family, Ground ground)
{
    public List<Tally> Terms => terms;

    public bool Counts(Use use) => family is null || use.Family == family;

    public bool HasSum(Tally term) => term.Dummies.Any(Counts);

    public IEnumerable<Use> SurelyFree(Tally term) => term.Free.Where(use => use.IsSure && Counts(use));

    /// <summary>
    /// It shows no letter of the family, so it may be a matrix, a vector in bold or the value of every component.
    /// </summary>
    public bool IsBare(Tally term) =>
        !term.HidesIndices
        && !HasSum(term)
        && !term.Uses.Exists(use => Counts(use) && (use.IsSure || ground.VerdictOn(use.First).IsLikely));
}
