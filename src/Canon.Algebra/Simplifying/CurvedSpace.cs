using Canon.Algebra.Symbols;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Simplifying;

/// <summary>An index set with the Riemann tensor of its metric.</summary>
internal sealed record CurvedSpace(TensorDeclaration Riemann, LetterSet Set, DeclarationSet Declarations)
{
    /// <summary>The sets that have exactly one such tensor.</summary>
    public static List<CurvedSpace> In(DeclarationSet declarations) =>
    [
        .. from tensor in declarations.Tensors
           where tensor is { Rank: 4, RiemannSlots: [[0, 1, 2, 3]], TracelessSlots: [], Conflict: null }
               && tensor.Commutation == Commutation.Commuting
               && tensor.Has(Traits.Curvature) && !declarations.IsFixed(tensor)
           group tensor by declarations.HomeOf(tensor.Slots[0]) into own
           where own.Key is { Metric: Metric.Symmetric, Declaration.Parent: null, Letters.Count: > 0 }
               && own.Count() == 1 && declarations.Tables.LiesIn(own.First(), own.Key.Name)
           select new CurvedSpace(own.First(), own.Key, declarations),
    ];

    public TensorFactor At(params ReadOnlySpan<BoundSlot> slots)
    {
        var bare = slots.ToArray().Select(slot => new BoundSlot(slot.Letter, slot.Height));
        return TensorFactor.Of(Riemann, [.. bare], Declarations);
    }

    /// <summary>The Ricci tensor or the scalar as a contraction, for a positive <c>ricci</c> convention.</summary>
    public (BoundSlot[] Free, BoundFactor Contraction) Trace(int rank)
    {
        var (fresh, taken) = (new FreshLetters(Declarations, LetterRules.None), new HashSet<string>());
        var (a, b, c) = (Lower(), Lower(), Lower());
        return rank == 0 ? ([], At(a.Opposite(), b.Opposite(), a, b)) : ([a, b], At(c.Opposite(), a, c, b));

        BoundSlot Lower() => new(fresh.Take(Declarations.LetterOf(Set.Letters[0]), taken), Height.Lower);
    }
}
