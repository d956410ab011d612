using Canon.Syntax.Tens;

namespace Canon.Analysis.Declarations;

/// <summary>
/// A linear multi-term symmetry, to be read under the declarations that were in force where it stands.
/// </summary>
internal sealed record Identity(IdentityStatement Statement, DeclarationSet Context, Origin Origin);

/// <summary>The expansion of a tensor, to be read under the declarations that were in force where it stands.</summary>
internal sealed record Definition(
    TensorDeclaration Tensor,
    DefineStatement Statement,
    DeclarationSet Context,
    Origin Origin);
