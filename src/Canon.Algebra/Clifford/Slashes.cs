using Canon.Algebra.Symbols;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Clifford;

/// <summary>Feynman's slash: a commuting vector contracted with the Dirac matrices of its set.</summary>
internal static class Slashes
{
    private const string Command = @"\slashed{";

    public static bool IsSlashed(string symbol) => symbol.StartsWith(Command, StringComparison.Ordinal);

    /// <summary>The matrix that a head such as <c>\slashed{p}_1</c> names; null if it is not known to be one.</summary>
    public static TensorFactor? Named(Head head, DeclarationSet declarations) =>
        PartsOf(head, declarations) is null ? null : new TensorFactor(head, null, [], Mobility.Noncommuting);

    public static TensorFactor? Of(TensorDeclaration vector, DeclarationSet declarations) =>
        Named(vector.Head with { Symbol = $"{Command}{vector.Head.Symbol}}}" }, declarations);

    /// <summary>The contraction that a factor stands for; null if it is no slash.</summary>
    public static BoundTerm? WrittenOut(TensorFactor slash, DeclarationSet declarations)
    {
        if (slash is not { Declaration: null, Slots: [], Arguments: null, Mobility: Mobility.Noncommuting }
            || PartsOf(slash.Head, declarations) is not var (vector, gamma))
            return null;

        var letter = declarations.LetterOf(declarations.HomeOf(gamma.Slots[0]).Letters[0]);
        return new BoundTerm(
            Rational.One,
            [
                TensorFactor.Of(vector, [new BoundSlot(letter, Height.Lower)], declarations),
                TensorFactor.Of(gamma, [new BoundSlot(letter, Height.Upper)], declarations),
            ]);
    }

    private static (TensorDeclaration Vector, TensorDeclaration Gamma)? PartsOf(Head head, DeclarationSet declarations)
    {
        if (!IsSlashed(head.Symbol)
            || declarations.TensorsNamed(head with { Symbol = head.Symbol[Command.Length..^1] })
                .Where(tensor => tensor.Rank == 1).ToList()
                is not [{ Commutation: Commutation.Commuting, Conflict: null } vector]
            || declarations.IsFixed(vector))
            return null;

        var set = declarations.HomeOf(vector.Slots[0]);
        var gammas = declarations.Tensors.Where(tensor =>
            tensor.Has(Traits.Dirac) && declarations.HomeOf(tensor.Slots[0]) == set).ToList();
        return set is { Metric: Metric.Symmetric or Metric.Euclidean, Letters.Count: > 0 }
            && gammas is [{ Conflict: null } gamma] && !declarations.IsFixed(gamma)
                ? (vector, gamma)
                : null;
    }
}
