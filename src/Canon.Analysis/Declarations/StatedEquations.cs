using Canon.Syntax.Tens;

namespace Canon.Analysis.Declarations;

internal sealed record StatedIdentity(IdentityStatement Statement, DeclarationSet Context, Origin Origin)
    : Identity(Context, Origin);

internal sealed record StatedDefinition(
    TensorDeclaration Tensor, DefineStatement Statement, DeclarationSet Context, Origin Origin)
    : TensorDefinition(Tensor, Context, Origin);

/// <summary>Gives back the statements that the table of symbols carries without knowing them.</summary>
internal static class StatedEquations
{
    extension(Identity identity)
    {
        public IdentityStatement Statement => ((StatedIdentity)identity).Statement;
    }

    extension(TensorDefinition definition)
    {
        public DefineStatement Statement => ((StatedDefinition)definition).Statement;
    }
}
