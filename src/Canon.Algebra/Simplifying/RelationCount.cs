using System.Globalization;
using Canon.Algebra.Canonical;
using Canon.Algebra.Limits;

namespace Canon.Algebra.Simplifying;

/// <summary>Holds the relations of one source to a limit on their terms, since they grow as a factorial.</summary>
/// <param name="work">What the relations are for, as the subject of a sentence.</param>
internal sealed class RelationCount(string work)
{
    private const int MaxTerms = 6_000;

    private int _terms;

    /// <exception cref="LimitException">With this relation they are too many.</exception>
    public NormalSum Counted(NormalSum relation) => (_terms += 1 + relation.Terms.Count) <= MaxTerms
        ? relation
        : throw new LimitException(string.Create(
            CultureInfo.InvariantCulture, $"{work} takes identities with more than the limit of {MaxTerms:N0} terms."));
}
