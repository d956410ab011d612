using Canon.Analysis.Declarations;
using Canon.Syntax.Text;

namespace Canon.Ide.Navigation;

internal enum SymbolRole
{
    IndexSet,
    Tensor,
    Scalar,
    Constant,
    Derivative,
    Identity,
    Definition,
}

/// <summary>What a name stands for. Equal wherever, and in whichever paper, the same thing is meant.</summary>
/// <param name="Role">What kind of thing it is.</param>
/// <param name="Name">The name of a set, or the head.</param>
/// <param name="Origin">Null if nothing declares it.</param>
/// <param name="Rank">The number of its slots.</param>
internal sealed record Referent(SymbolRole Role, string Name, Origin? Origin, int Rank = 0)
{
    public static Referent Of(SetDeclaration set) => new(SymbolRole.IndexSet, set.Name, set.Origin);

    public static Referent Of(TensorDeclaration tensor) =>
        new(RoleOf(tensor), tensor.Head.Latex, tensor.Origin, tensor.Rank);

    /// <returns>Null for an undeclared symbol with no index, which may mean something else each time.</returns>
    public static Referent? Of(HeadUse use) => use switch
    {
        { Derivative: { } derivative } => new(SymbolRole.Derivative, derivative.Head.Latex, derivative.Origin),
        { Factor.Declaration: { } tensor } => Of(tensor),
        { Factor.Slots.Length: > 0 and var rank } => new(SymbolRole.Tensor, use.Factor.Head.Latex, null, rank),
        _ => null,
    };

    private static SymbolRole RoleOf(TensorDeclaration tensor) =>
        tensor.Rank > 0 ? SymbolRole.Tensor : tensor.Has(Traits.Constant) ? SymbolRole.Constant : SymbolRole.Scalar;
}

/// <summary>A place where a head, a set or a letter of a set is written.</summary>
/// <param name="Span">The symbol, name or letter in the file.</param>
/// <param name="Referent">What it stands for.</param>
/// <param name="IsDeclaration">It stands in the statement that declares it.</param>
internal sealed record Mention(TextSpan Span, Referent Referent, bool IsDeclaration = false);
