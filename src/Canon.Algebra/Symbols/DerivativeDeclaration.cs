namespace Canon.Algebra.Symbols;

internal enum DerivativeKind
{
    /// <summary>Obeys the product rule, commutes with nothing and passes only constants.</summary>
    Plain,

    Partial,

    /// <summary>Levi-Civita.</summary>
    Covariant,

    /// <summary>Two contracted derivatives, as <c>\Box</c> stands for.</summary>
    Laplacian,
}

/// <summary>A declared derivative. The origin is null for one that needs no declaration.</summary>
internal sealed record DerivativeDeclaration(Head Head, DerivativeKind Kind, Origin? Origin)
{
    public static readonly DerivativeDeclaration Partial = new(new Head(@"\partial"), DerivativeKind.Partial, null);

    /// <summary>A plain derivative without an index that leaves the coordinates alone.</summary>
    public bool IsVariation { get; init; }

    /// <summary>For a Laplacian, the derivative that is taken twice and a letter of the set that is summed.</summary>
    public (DerivativeDeclaration Derivative, Letter Letter)? Square { get; init; }
}
