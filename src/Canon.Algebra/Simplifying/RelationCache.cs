using System.Collections.Concurrent;
using Canon.Algebra.Canonical;
using Canon.Algebra.Limits;
using Canon.Algebra.Symbols;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Simplifying;

/// <summary>
/// Remembers the cyclic relations of monomials, which many lines of one input meet again. Safe to share between
/// threads.
/// </summary>
/// <remarks>
/// A relation from the cache costs the steps that it first took, so results never depend on what was asked before.
/// </remarks>
internal sealed class RelationCache
{
    private const int Capacity = 2048;

    private readonly ConcurrentDictionary<Monomial, (List<NormalSum> Relations, long Steps)> _known = [];

    public List<NormalSum> Get(NormalForm.Nonzero form, Simplifier simplifier, Func<List<NormalSum>> find)
    {
        var budget = simplifier.Budget;
        if (!DependsOnKeyAlone(form, simplifier.Rules))
            return find();

        if (_known.TryGetValue(form.Key, out var known))
        {
            budget.Spend(known.Steps);
            return known.Relations;
        }

        var before = budget.Left;
        var relations = find();
        if (_known.Count >= Capacity)
            _known.Clear();

        _known[form.Key] = (relations, before - budget.Left);
        return relations;
    }

    /// <summary>
    /// A term keeps its own dummies in an implicit set, and other factors may hold letters or be contracted.
    /// </summary>
    private static bool DependsOnKeyAlone(NormalForm.Nonzero form, LetterRules rules) =>
        rules is { Restricted.Count: 0, NothingIsSummed: false }
        && form.Encoding.Term.Factors.All(factor =>
            factor is TensorFactor { Arguments: null, Readings: [] } tensor
            && Reduction.HasCyclicIdentity(tensor)
            && tensor.Slots.All(slot => slot is { Symmetrizer: null, Letter: { CanPair: true, Set.IsImplicit: false } })
        );
}
