using Canon.Algebra.Canonical;
using Canon.Algebra.Clifford;
using Canon.Algebra.Simplifying;
using Canon.Algebra.Symbols;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Shortening;

/// <summary>
/// Writes the trace of a tensor by its defined name, as Riemann's by Ricci's. Slashes, dots and <c>\Box</c> come back
/// if the typed sum had some.
/// </summary>
internal sealed class Folding(Simplifier simplifier, BoundSum typed, bool allowsDots)
{
    private readonly bool _slashes = typed.Terms.SelectMany(term => term.Descendants)
        .Any(factor => factor is TensorFactor tensor && Slashes.IsSlashed(tensor.Head.Symbol));

    private readonly bool _typedDots = typed.Terms.SelectMany(term => term.Descendants)
        .Any(factor => factor is DotProductFactor);

    private readonly DerivativeDeclaration? _laplacian = typed.Terms.SelectMany(term => term.Descendants)
        .OfType<DerivativeFactor>().Select(factor => factor.Derivative).FirstOrDefault(one => one.Square is not null);

    private DeclarationSet Declarations => simplifier.Theory.Declarations;

    public NormalSum NameTraces(NormalSum sum) =>
        Map(sum, term => term with { Factors = [.. term.Factors.Select(FoldTraces)] });

    public NormalSum RestoreNotation(NormalSum sum) =>
        Map(sum, term => FoldVectors(term with { Factors = [.. term.Factors.Select(FoldLaplacians)] }));

    private NormalSum Map(NormalSum sum, Func<BoundTerm, BoundTerm> map) =>
        NormalSum.Collect(sum.AsGiven().Terms.Select(map).Select(simplifier.Normalizer.Normalize));

    private BoundFactor FoldLaplacians(BoundFactor factor) =>
        _laplacian?.Square is var (single, like)
        && factor is DerivativeFactor { Index: { } outer, Operand: DerivativeFactor { Index: { } inner } second } first
        && first.Derivative == single && second.Derivative == single
        && TensorFields.IsPlainIndex(outer, like.Set) && TensorFields.IsPlainIndex(inner, like.Set)
        && IndexCensus.Of(BoundTerm.Of(factor), simplifier.Rules).UseOf(outer.Letter) == IndexUse.Dummy
        && outer.Letter.Name == inner.Letter.Name
        && (outer.Height == Height.Upper || SlotSite.PassesMetric(first, like.Set))
            ? new DerivativeFactor(_laplacian, null, FoldLaplacians(second.Operand))
            : factor.MapParts(FoldLaplacians);

    private BoundFactor FoldTraces(BoundFactor factor)
    {
        if (factor is not TensorFactor tensor)
            return factor.MapParts(FoldTraces);

        var open = tensor.Slots.GroupBy(slot => slot.Letter.Name).Where(same => same.Count() == 1)
            .Select(same => new BoundSlot(same.First().Letter, same.First().Height)).ToList();
        if (open.Count == tensor.Slots.Length || SymmetrizerMarks.IsSymmetrized(tensor))
            return tensor;

        var value = simplifier.Collect(BoundSum.Of(BoundTerm.Of(tensor)));
        var folded =
            from defined in Declarations.Tensors.OrderBy(one => one.Key, StringComparer.Ordinal)
            where defined.Rank == open.Count && defined.Slots.Zip(open).All(pair => Fits(pair.First, pair.Second))
                && simplifier.Theory.DefinitionOf(defined) is not null
            let name = TensorFactor.Of(defined, [.. open], Declarations)
            where name.Mobility == tensor.Mobility
            let ratio = value.Over(simplifier.Collect(BoundSum.Of(BoundTerm.Of(name))))
            where ratio is not null
            select ratio == 1 ? name : (BoundFactor)Factors.Bracket(new BoundTerm(ratio.Value, [name]));
        return folded.FirstOrDefault() ?? tensor;

        bool Fits(DeclaredSlot slot, BoundSlot index) =>
            slot.Punctuation.Length == 0 && Invariants.IsIndexOf(index.Letter, Declarations.HomeOf(slot));
    }

    private BoundTerm FoldVectors(BoundTerm term)
    {
        if (!_slashes && !_typedDots)
            return term;

        var census = IndexCensus.Of(term, simplifier.Rules);
        var vectors = term.Factors.Index().Where(one => IsContractedVector(one.Item));
        foreach (var pair in vectors.GroupBy(one => one.Item.OwnSlots[0].Letter.Name))
        {
            if (pair.OrderBy(one => one.Item.Mobility).ToList() is [var first, var second]
                && term.ShareOperators(first.Index, second.Index)
                && Product(DeclarationOf(first.Item), DeclarationOf(second.Item)) is { } product)
            {
                var factors = term.Factors.SetItem(second.Index, product).RemoveAt(first.Index);
                return FoldVectors(term with { Factors = factors });
            }
        }

        return term;

        static TensorDeclaration DeclarationOf(BoundFactor vector) => ((TensorFactor)vector).Declaration!;

        bool IsContractedVector(BoundFactor factor) =>
            factor is TensorFactor { Declaration: { } vector, Slots: [var slot], IsFixed: false, Arguments: null }
            && census.UseOf(slot.Letter) == IndexUse.Dummy
            && Invariants.IsIndexOf(slot.Letter, Declarations.HomeOf(vector.Slots[0]));
    }

    private BoundFactor? Product(TensorDeclaration first, TensorDeclaration second)
    {
        if (second.Has(Traits.Dirac))
            return _slashes ? Slashes.Of(first, Declarations) : null;

        var heads = new[] { first.Head, second.Head }.OrderBy(head => head.Latex, StringComparer.Ordinal).ToList();
        return allowsDots && Declarations.HomeOf(first.Slots[0]).Metric is Metric.Symmetric or Metric.Euclidean
            && heads.TrueForAll(head =>
                head.IsBare && Declarations.TensorsNamed(head) is [{ Commutation: Commutation.Commuting }])
                ? new DotProductFactor(heads[0], heads[1], null)
                : null;
    }
}
