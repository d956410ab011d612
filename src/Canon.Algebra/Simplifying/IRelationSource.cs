using Canon.Algebra.Canonical;
using Canon.Algebra.Terms;

namespace Canon.Algebra.Simplifying;

/// <summary>A family of identities that needs no <c>identity</c> statement. It serves one reduction.</summary>
internal interface IRelationSource
{
    /// <summary>False if it has no relation for the term.</summary>
    bool MayApply(BoundTerm term);

    /// <summary>The vanishing sums in which a monomial occurs. One that it gave before may be left out.</summary>
    IEnumerable<NormalSum> RelationsOf(NormalForm.Nonzero form);
}
