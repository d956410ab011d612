using System.Collections.Immutable;
using Canon.Algebra.Limits;
using Canon.Algebra.Symbols;
using Canon.Algebra.Terms;

namespace Canon.Algebra.Simplifying;

/// <summary>
/// Finds the places of a term where an identity may apply, and puts the identity's vanishing sum there.
/// </summary>
/// <remarks>
/// A product with a vanishing factor is zero whatever else it holds, so a match that is too eager costs only time.
/// </remarks>
internal sealed class PatternSearch(IdentityPattern pattern, BoundTerm term, FreshLetters fresh, Budget budget)
{
    private const int StepsForTrial = 20;

    /// <summary>True for one tensor with any indices, and for scalars of another kind that are spelled alike.</summary>
    public static bool IsSameTensor(BoundFactor factor, BoundFactor wanted) => wanted is TensorFactor other
        ? factor is TensorFactor tensor
            && (tensor.Declaration, tensor.Slots.Length, tensor.Head)
            == (other.Declaration, other.Slots.Length, other.Head)
        : factor.GetType() == wanted.GetType() && factor.ToString() == wanted.ToString();

    public IEnumerable<BoundTerm> Zeros() => Search([], [], []);

    /// <summary>
    /// The ways to part a row into outer derivatives and a number of inner ones. Partial derivatives may pass each
    /// other.
    /// </summary>
    private static IEnumerable<(List<DerivativeFactor> Outer, List<DerivativeFactor> Inner)> Partings(
        List<DerivativeFactor> row,
        int count)
    {
        if (count == 0)
            yield return (row, []);

        for (var i = row.Count - 1; count > 0 && i >= count - 1; i--)
        {
            foreach (var (outer, inner) in Partings(row[..i], count - 1))
                yield return ([.. outer, .. row[(i + 1)..]], [.. inner, row[i]]);

            if (row[i].Derivative.Kind != DerivativeKind.Partial)
                break;
        }
    }

    /// <returns>Null if the slots do not fit the pattern's pairs and components.</returns>
    private static Dictionary<string, BoundSlot>? Match(
        BoundFactor wanted,
        BoundFactor found,
        Dictionary<string, BoundSlot> known)
    {
        var indices = new Dictionary<string, BoundSlot>(known);
        foreach (var (own, index) in SymmetrizerMarks.SlotsOf(wanted).Zip(SymmetrizerMarks.SlotsOf(found)))
        {
            var expected = !own.Letter.CanPair ? own : indices.GetValueOrDefault(own.Letter.Name, index);
            if (expected.Letter.Name != index.Letter.Name || index.Symmetrizer is not null)
                return null;

            indices[own.Letter.Name] = index;
        }

        return indices;
    }

    private IEnumerable<BoundTerm> Search(
        ImmutableArray<int> positions,
        ImmutableArray<DerivativeFactor> outside,
        Dictionary<string, BoundSlot> indices)
    {
        if (positions.Length == pattern.Term.Factors.Length)
            return Zero(positions, outside, indices) is { } zero ? [zero] : [];

        var wanted = pattern.Term.Factors[positions.Length];
        budget.Spend(StepsForTrial * term.Factors.Length);
        var derivatives = wanted.Row().ConvertAll(one => one.Derivative);
        return
            from position in Enumerable.Range(0, term.Factors.Length)
            let found = term.Factors[position]
            where !positions.Contains(position) && !term.IsBesideInfix(position)
                && IsSameTensor(found.Innermost(), wanted.Innermost())
            from parting in Partings(found.Row(), derivatives.Count)
            where parting.Inner.Select(one => one.Derivative).SequenceEqual(derivatives)
            let matched = Match(wanted, found.Innermost().Under(parting.Inner), indices)
            where matched is not null
            from zero in Search(positions.Add(position), outside.AddRange(parting.Outer), matched)
            select zero;
    }

    private BoundTerm? Zero(
        ImmutableArray<int> positions,
        ImmutableArray<DerivativeFactor> outside,
        Dictionary<string, BoundSlot> indices)
    {
        if (!pattern.Free.All(slot => indices.ContainsKey(slot.Letter.Name))
            || pattern.Template.With([.. pattern.Free.Select(slot => indices[slot.Letter.Name])], fresh) is not { } sum)
        {
            return null;
        }

        // A matrix must come back where it stood among the others.
        var place = positions.MaxBy(position => term.Factors[position].Mobility);
        var factors = term.With(place, Factors.Bracket(sum).Under(outside)).Factors;
        return term with { Factors = [.. factors.Where((_, i) => i == place || !positions.Contains(i))] };
    }
}
