using System.Collections.Concurrent;
using System.Collections.Immutable;
using Canon.Algebra.Symbols;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Simplifying;

/// <summary>What a metric, a delta or an epsilon is, at the heights where it stands.</summary>
internal enum Invariant
{
    None,

    /// <summary>A delta, a metric with mixed heights, or a euclidean metric.</summary>
    Kronecker,

    Metric,
    Epsilon,
}

/// <summary>Recognises and makes the invariant tensors of index sets. Safe to share between threads.</summary>
/// <remarks>
/// Where a set has no declared metric or delta, a stand-in serves for the steps between. It is never printed.
/// </remarks>
internal sealed class Invariants(DeclarationSet declarations)
{
    private static readonly Origin Nowhere = new("", -1);

    private readonly ConcurrentDictionary<string, TensorDeclaration> _standIns = [];
    private readonly ConcurrentDictionary<string, TensorDeclaration?> _deltas = [];

    public static bool HasStandIn(BoundTerm term) =>
        term.Descendants.Any(factor => factor is TensorFactor { Declaration.Origin: var origin } && origin == Nowhere);

    /// <summary>
    /// The traits hold only for indices of the very set that they were declared with, and for components.
    /// </summary>
    public Invariant KindOf(BoundFactor factor)
    {
        if (factor is not TensorFactor { IsFamilyMember: false, Arguments: null, Readings: [], Slots: var slots } plain
            || plain.Declaration is not { } tensor || !tensor.Has(Traits.Metric | Traits.Delta | Traits.Epsilon))
            return Invariant.None;

        var set = SetOf(factor);
        if (!slots.All(slot =>
                slot.Symmetrizer is null && (slot.Letter.Role == LetterRole.Component || IsIndexOf(slot.Letter, set))))
            return Invariant.None;

        var isMixed = set.IsEuclidean || slots[0].Height != slots[1].Height;
        return tensor.Has(Traits.Delta) ? (isMixed ? Invariant.Kronecker : Invariant.None)
            : set.Metric is not (Metric.Symmetric or Metric.Euclidean) ? Invariant.None
            : tensor.Has(Traits.Epsilon) ? (tensor.Has(Traits.Fixed) ? Invariant.None : Invariant.Epsilon)
            : !ReferenceEquals(tensor, set.MetricTensor) && tensor.Origin != Nowhere ? Invariant.None
            : isMixed ? Invariant.Kronecker : Invariant.Metric;
    }

    public static bool IsIndexOf(Letter letter, LetterSet set) =>
        letter.Role == LetterRole.Index && letter.Set.Name == set.Name;

    /// <summary>The set of a metric, a delta or an epsilon.</summary>
    public LetterSet SetOf(BoundFactor invariant) =>
        declarations.HomeOf(((TensorFactor)invariant).Declaration!.Slots[0]);

    /// <summary>
    /// The metric with two indices. Where it is the identity, it is the set's delta, if one is declared.
    /// </summary>
    public TensorFactor Between(LetterSet set, BoundSlot first, BoundSlot second)
    {
        ImmutableArray<BoundSlot> slots = [new(first.Letter, first.Height), new(second.Letter, second.Height)];
        var tensor = (set.IsEuclidean || first.Height != second.Height ? DeltaOf(set) : null) ?? set.MetricTensor;
        return tensor is not null
            ? TensorFactor.Of(tensor, slots, declarations)
            : new TensorFactor(StandIn(set).Head, StandIn(set), slots, Mobility.Commuting);
    }

    /// <summary>True if its metric is symmetric, and has a declared name.</summary>
    public bool HasMetric(LetterSet set) =>
        set is { Metric: Metric.Symmetric or Metric.Euclidean, MetricTensor: not null }
        || (set.IsEuclidean && DeltaOf(set) is not null);

    private TensorDeclaration? DeltaOf(LetterSet set) => _deltas.GetOrAdd(set.Name, name => declarations.Tensors
        .Where(tensor => tensor.Has(Traits.Delta) && declarations.HomeOf(tensor.Slots[0]).Name == name)
        .MinBy(tensor => tensor.Key, StringComparer.Ordinal));

    private TensorDeclaration StandIn(LetterSet set) =>
        _standIns.GetOrAdd(set.Name, name => new TensorDeclaration(
            new Head(@"\mathrm{metric}"),
            [new("a", Height.Lower, name, ""), new("b", Height.Lower, name, "")],
            Nowhere)
        {
            Symmetry = SlotSymmetry.Symmetric(2),
            Traits = Traits.Metric,
        });
}
