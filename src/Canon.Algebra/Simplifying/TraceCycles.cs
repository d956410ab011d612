using Canon.Algebra.Canonical;
using Canon.Algebra.Symbols;
using Canon.Algebra.Terms;

namespace Canon.Algebra.Simplifying;

/// <summary>The cyclicity of a trace. It fails for fermions and operators, so it needs declared matrices.</summary>
internal sealed class TraceCycles(Simplifier simplifier) : IRelationSource
{
    private const Traits Matrices = Traits.Matrix | Traits.Dirac | Traits.Chirality | Traits.Pauli | Traits.Generator;

    private readonly RelationCount _count = new("Rotating traces");

    public bool MayApply(BoundTerm term) => term.Factors.Any(factor => Rotated(factor) is not null);

    public IEnumerable<NormalSum> RelationsOf(NormalForm.Nonzero form)
    {
        var term = form.Encoding.Term;
        return
            from position in Enumerable.Range(0, term.Factors.Length)
            let rotated = Rotated(term.Factors[position])
            where rotated is not null
            select _count.Counted(simplifier.CollectInOrder(new([term, term.With(position, rotated).Times(-1)])));
    }

    private static bool IsMatrix(BoundFactor factor) =>
        factor is { Mobility: Mobility.Noncommuting }
        && factor.Innermost() is TensorFactor { IsFamilyMember: false, Declaration: { } tensor }
        && tensor.Has(Matrices);

    /// <summary>The trace with its first matrix last; null if the factor is no trace of several matrices.</summary>
    private static BracketFactor? Rotated(BoundFactor factor)
    {
        if (factor is not BracketFactor { Operation: LinearOperation.Trace, Content.Terms: [var term] } trace
            || !term.Factors.All(one => one.Mobility.Commutes() || IsMatrix(one)) || term.Factors.Count(IsMatrix) < 2)
            return null;

        var (position, first) = term.Factors.Index().First(one => IsMatrix(one.Item));
        return trace.Around(BoundSum.Of(term with { Factors = term.Factors.RemoveAt(position).Add(first) }));
    }
}
