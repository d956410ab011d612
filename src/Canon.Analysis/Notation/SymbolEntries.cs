using Canon.Algebra.Expressions;
using Canon.Algebra.Symbols;
using Canon.Analysis.Findings;
using Canon.Analysis.Reading;

namespace Canon.Analysis.Notation;

/// <summary>Says what a symbol is: by the declarations, or else by how its paper uses it.</summary>
/// <param name="evidence">That of the paper.</param>
/// <param name="declarations">Those in force at the symbol.</param>
internal sealed class SymbolEntries(Evidence evidence, DeclarationSet declarations)
{
    /// <param name="symbol">The symbol with its scripts.</param>
    /// <param name="indices">The letters among them that are indices.</param>
    /// <param name="isOperator">It is the sign of a derivative, a variation or a differential.</param>
    public NotationEntry Of(Quantity symbol, IReadOnlyList<ScriptSlot> indices, bool isOperator) =>
        Declared(symbol.Name, indices.Count)
        ?? (isOperator ? Operator(symbol.Name)
            : indices.Count > 0 ? Tensor(symbol.Name, indices)
            : WithoutIndices(symbol));

    private static NotationEntry Operator(string name) =>
        new(name, Meaning.Operator, "an operator", Ground.Usual, "it is written as one that acts on what follows it");

    private static NotationEntry? Usual(string name) =>
        Lore.OfSymbol(name) is (_, var meaning, var reason, _)
            ? new(name, meaning, meaning == Meaning.Scalar ? "a scalar" : "a constant", Ground.Usual, reason)
            : null;

    private static OfferedDeclaration AsScalar(string name) => new($"scalars: {name}", $"{name} is a scalar");

    private static OfferedDeclaration AsConstant(string name) => new($"constants: {name}", $"{name} is a constant");

    private NotationEntry? Declared(string name, int rank)
    {
        const string Reason = "it is declared so";
        if (declarations.DerivativeNamed(new Head(name)) is { } derivative)
            return new(name, Meaning.Operator, "a derivative", Ground.Declared, Reason) { Origin = derivative.Origin };
        if (declarations.TensorsNamed(new Head(name)).FirstOrDefault(one => one.Rank == rank) is not { } tensor)
            return null;

        var (meaning, description) = rank > 0 ? (Meaning.Tensor, $"a tensor of rank {rank}")
            : tensor.Has(Traits.Constant) ? (Meaning.Constant, "a constant")
            : (Meaning.Scalar, "a symbol without indices");
        return new(name, meaning, description, Ground.Declared, Reason) { Origin = tensor.Origin };
    }

    private NotationEntry Tensor(string name, IReadOnlyList<ScriptSlot> indices)
    {
        var (head, first) = (Carrier.HeadOf(name), indices[0]);
        var others = evidence.About(ClueKind.HeadSummed, head)
            .Where(clue => clue.Carried == first.Shape.Run && clue.Rank != first.Rank)
            .Select(clue => clue.Rank).Distinct().Order().ToList();
        var kind = IsShown(ClueKind.HeadDifferentiated, head) ? "field" : "tensor";
        var description = $"a {kind} of rank {indices.Count}"
            + (others is [] ? "" : $", and elsewhere of rank {string.Join(" or ", others)}");
        var summed = evidence.PlaceOf(Clue.OnHead(ClueKind.HeadSummed, first));
        var reason = summed is null ? "it carries indices" : "the paper sums its indices";
        return new(name, Meaning.Tensor, description, Ground.ShownByUse, reason)
        {
            Place = summed ?? evidence.PlaceOf(Clue.OnHead(ClueKind.HeadSeen, first)),
            Corrections = indices is [var only] && DeclarationOffers.Unsummed(only) is { } weight ? [weight] : [],
        };
    }

    private NotationEntry WithoutIndices(Quantity symbol)
    {
        var (name, head) = (symbol.Name, Carrier.HeadOf(symbol.Name));
        var entry =
            Shown(ClueKind.HeadDifferentiated, Meaning.Field, "a field", "a derivative with an index acts on it")
            ?? Shown(ClueKind.UsedAsField, Meaning.Field, "a field", "it is differentiated, or has a point")
            ?? Shown(ClueKind.HeadScalar, Meaning.Scalar, "a scalar", "it equals terms whose indices are all summed")
            ?? Shown(ClueKind.HeadApplied, Meaning.Function, "a function", "it takes arguments")
            ?? Usual(name)
            ?? new(name, Meaning.Unknown, "a number, a matrix or an operator", Ground.Possible, "nothing shows which");
        return entry with
        {
            Corrections = !symbol.IsBare || symbol.IsWord ? []
                : entry.Meaning is Meaning.Unknown or Meaning.Constant ? [AsConstant(name), AsScalar(name)]
                : [AsScalar(name), AsConstant(name)],
        };

        NotationEntry? Shown(ClueKind kind, Meaning meaning, string description, string reason) =>
            IsShown(kind, head)
                ? new(name, meaning, description, Ground.ShownByUse, reason)
                {
                    Place = evidence.PlaceOf(new(kind, head)),
                }
                : null;
    }

    private bool IsShown(ClueKind kind, string head) => evidence.Shows(new(kind, head));
}
