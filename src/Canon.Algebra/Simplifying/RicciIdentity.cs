using Canon.Algebra.Canonical;
using Canon.Algebra.Terms;

namespace Canon.Algebra.Simplifying;

/// <summary>The commutator of two covariant derivatives as curvature, and the second Bianchi identity.</summary>
/// <param name="simplifier">Collects the relations.</param>
/// <param name="space">The set and its Riemann tensor.</param>
/// <param name="sign">The <c>riemann</c> convention.</param>
internal sealed class RicciIdentity(Simplifier simplifier, CurvedSpace space, int sign) : IRelationSource
{
    private readonly RelationCount _count = new("Sorting covariant derivatives");

    public bool MayApply(BoundTerm term) => term.Factors.Any(factor =>
        factor is DerivativeFactor { Operand: DerivativeFactor } || HasBianchiIdentity(factor));

    public IEnumerable<NormalSum> RelationsOf(NormalForm.Nonzero form)
    {
        var term = form.Encoding.Term;
        return
            from position in Enumerable.Range(0, term.Factors.Length)
            where !term.IsBesideInfix(position)
            from zero in Zeros(term, term.Factors[position])
            select _count.Counted(simplifier.CollectInOrder(BoundSum.Of(term.With(position, zero))));
    }

    private bool HasBianchiIdentity(BoundFactor factor) =>
        factor is DerivativeFactor && factor.Row()[^1] is { Operand: TensorFactor tensor } last
        && tensor.Declaration == space.Riemann && last.IsCovariant(space.Set) && tensor.IsTensorField(space.Set);

    /// <summary>Vanishing factors, each of which holds the given one as a term.</summary>
    private IEnumerable<BoundFactor> Zeros(BoundTerm term, BoundFactor factor)
    {
        var row = factor.Row();
        for (var i = 0; i + 1 < row.Count; i++)
        {
            if (row[i].IsCovariant(space.Set) && row[i + 1].IsCovariant(space.Set) && row[i].IsTensorField(space.Set))
                yield return Commutator(row[i], row[i + 1], Factors.Letters(term.Factors)).Under(row[..i]);
        }

        if (!HasBianchiIdentity(factor))
            yield break;

        var (last, slots) = (row[^1], row[^1].Operand.OwnSlots);
        yield return Bianchi(last, slots[0], slots[1], slots[2], slots[3]).Under(row[..^1]);
        yield return Bianchi(last, slots[2], slots[3], slots[0], slots[1]).Under(row[..^1]);
    }

    private BracketFactor Commutator(DerivativeFactor outer, DerivativeFactor inner, HashSet<string> taken)
    {
        var (a, b) = (outer.Index!.Value, inner.Index!.Value);
        var dummy = simplifier.Fresh.Take(a.Letter, taken);
        var curvatures = inner.Operand.WithEachIndex(dummy).Select(one => new BoundTerm(
            -sign, [space.At(one.Index, (one.Index with { Letter = dummy }).Opposite(), a, b), one.Factor]));
        return Factors.Bracket(
            [BoundTerm.Of(outer), new BoundTerm(-1, [inner.Operand.Under([inner, outer])]), .. curvatures]);
    }

    private BracketFactor Bianchi(DerivativeFactor derivative, BoundSlot a, BoundSlot b, BoundSlot c, BoundSlot d)
    {
        var e = derivative.Index!.Value;
        return Factors.Bracket(Term(e, c, d), Term(c, d, e), Term(d, e, c));

        BoundTerm Term(BoundSlot along, BoundSlot third, BoundSlot fourth) =>
            BoundTerm.Of(new DerivativeFactor(derivative.Derivative, along, space.At(a, b, third, fourth)));
    }
}
