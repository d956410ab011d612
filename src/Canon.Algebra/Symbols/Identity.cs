namespace Canon.Algebra.Symbols;

/// <summary>A linear multi-term symmetry. Whoever read its statement keeps the equation.</summary>
/// <param name="Context">The declarations that were in force where it stands.</param>
/// <param name="Origin">Where it stands.</param>
internal abstract record Identity(DeclarationSet Context, Origin Origin);

/// <summary>The expansion of a tensor. Whoever read its statement keeps the equation.</summary>
/// <param name="Tensor">The tensor.</param>
/// <param name="Context">The declarations that were in force where it stands.</param>
/// <param name="Origin">Where it stands.</param>
internal abstract record TensorDefinition(TensorDeclaration Tensor, DeclarationSet Context, Origin Origin);
