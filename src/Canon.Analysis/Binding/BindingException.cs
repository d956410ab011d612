using Canon.Syntax.Formulas;

namespace Canon.Analysis.Binding;

/// <summary>A term has no meaning that Canon can be sure of. The message is a clause that says why.</summary>
internal sealed class BindingException(TokenRange tokens, string reason) : Exception(reason)
{
    public TokenRange Tokens { get; } = tokens;
}
