using Canon.Analysis.Reading;

namespace Canon.Analysis.Indices.Counts;

/// <summary>Terms that should have the same free indices of one family, or of all if the family is null.</summary>
internal sealed class ComparedTerms(List<TermIndices> terms, Family? family, Premises premises)
{
    public List<TermIndices> Terms => terms;

    public bool Counts(Use use) => family is null || use.Family == family;

    public bool HasSum(TermIndices term) => term.Dummies.Any(Counts);

    public IEnumerable<Use> SurelyFree(TermIndices term) => term.Free.Where(use => use.IsSure && Counts(use));

    /// <summary>
    /// It shows no letter of the family, so it may be a matrix, a vector in bold or the value of every component.
    /// </summary>
    public bool IsBare(TermIndices term) =>
        !term.HidesIndices
        && !HasSum(term)
        && !term.Uses.Exists(use => Counts(use) && (use.IsSure || premises.VerdictOn(use.First).IsLikely));
}
