namespace Canon.Syntax.Formulas;

/// <summary>A superscript, a subscript or a prime, read as a flat list since brackets need not balance in it.</summary>
/// <remarks><see cref="Formula.ReadAsExpression"/> reads it as an exponent or a limit instead.</remarks>
/// <param name="IsUpper">True for a superscript or a prime.</param>
/// <param name="IsStaggered">It opens a new column, after <c>{}</c>, a space or a closing brace.</param>
/// <param name="Items">Its content.</param>
/// <param name="Content">The tokens of its content, without braces.</param>
/// <param name="Tokens">All of its tokens.</param>
public sealed record Script(bool IsUpper, bool IsStaggered, ScriptItem[] Items, TokenRange Content, TokenRange Tokens);

public readonly record struct ScriptItem(ScriptItemKind Kind, string Text, TokenRange Tokens);

public enum ScriptItemKind : byte
{
    /// <summary>
    /// A possible index, spelled one way: <c>a</c>, <c>\mu'</c>, <c>\dot{\alpha}</c>, <c>a_1</c>, <c>a_{12}</c>.
    /// </summary>
    Letter,

    /// <summary>One digit.</summary>
    Digit,

    /// <summary>
    /// Never an index: a prime, <c>*</c>, <c>\dagger</c>, <c>\mathrm{eff}</c>, <c>(2)</c>, <c>(n)</c>, <c>-1</c>.
    /// </summary>
    Label,

    Comma,
    Semicolon,
    Bar,
    OpenRound,
    CloseRound,
    OpenSquare,
    CloseSquare,

    /// <summary>A space or a phantom.</summary>
    Padding,

    Ellipsis,

    /// <summary>Anything else, such as <c>+</c>, <c>=</c>, <c>\frac</c> or a script of its own.</summary>
    Other,
}
