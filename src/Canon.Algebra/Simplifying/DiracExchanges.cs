using Canon.Algebra.Canonical;
using Canon.Algebra.Terms;

namespace Canon.Algebra.Simplifying;

/// <summary>
/// Clifford's identity for neighbours that have no order, as those of <c>S_{ab} \gamma^a \gamma^b</c> have none.
/// </summary>
internal sealed class DiracExchanges(Simplifier simplifier, DiracAlgebra algebra) : IRelationSource
{
    private readonly RelationCount _count = new("Exchanging Dirac matrices");

    public bool MayApply(BoundTerm term) => term.Factors.Count(algebra.IsGamma) > 1;

    public IEnumerable<NormalSum> RelationsOf(NormalForm.Nonzero form) =>
        from product in DiracProduct.In(form, algebra)
        from tie in product.Ties
        select _count.Counted(simplifier.CollectInOrder(Relation(form.Encoding.Term, tie.First, tie.Second)));

    private BoundSum Relation(BoundTerm term, int first, int second)
    {
        var (left, right) = (term.Factors[first], term.Factors[second]);
        var metric = simplifier.Theory.Invariants.Between(algebra.Set, left.OwnSlots[0], right.OwnSlots[0]);
        var contracted = term with { Factors = term.Factors.SetItem(first, metric).RemoveAt(second) };
        return new BoundSum([term, term.With(first, right).With(second, left), contracted.Times(-2 * algebra.Sign)]);
    }
}
