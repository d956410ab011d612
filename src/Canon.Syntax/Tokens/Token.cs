using Canon.Syntax.Text;

namespace Canon.Syntax.Tokens;

public enum TokenKind : byte
{
    /// <summary>
    /// One letter. Unicode Greek and other math characters arrive as the command that they stand for.
    /// </summary>
    Letter,

    /// <summary>One digit.</summary>
    Digit,

    /// <summary>Any other single character, such as <c>+</c>, <c>(</c> or <c>'</c>.</summary>
    Other,

    /// <summary>A control sequence with its backslash, such as <c>\mu</c> or <c>\{</c>.</summary>
    Command,

    BeginGroup,
    EndGroup,
    Superscript,
    Subscript,

    /// <summary>The alignment tab <c>&amp;</c>.</summary>
    Tab,

    /// <summary>The end of a row: <c>\\</c> with its star and its length, or <c>\cr</c>.</summary>
    RowBreak,

    /// <summary>Narrow visible space: <c>\,</c>, <c>\!</c>, <c>~</c>, or a phantom with its argument.</summary>
    Space,

    /// <summary>Space wide enough to part two statements: <c>\quad</c>, <c>\qquad</c> or <c>\hspace{..}</c>.</summary>
    WideSpace,

    /// <summary>Text inside math, such as a whole <c>\text{..}</c>. The token's text is the content.</summary>
    Prose,

    /// <summary>
    /// <c>\begin{name}</c> inside math, with its options and column format. The token's text is the name.
    /// </summary>
    BeginEnvironment,

    /// <summary><c>\end{name}</c> inside math. The token's text is the name.</summary>
    EndEnvironment,
}

/// <summary>Where the characters of a token come from, which decides whether an edit may touch them.</summary>
public enum TokenOrigin : byte
{
    /// <summary>Typed in the formula, outside any macro call.</summary>
    Typed,

    /// <summary>Typed in the formula as part of a macro's argument. The macro may use it more than once.</summary>
    Argument,

    /// <summary>Written by the body of a macro.</summary>
    Macro,
}

/// <summary>One token of a formula after macro expansion. White space and comments leave no token.</summary>
/// <param name="Kind">The token's category.</param>
/// <param name="Text">Its spelling. Short spellings are shared strings, so making a token allocates nothing.</param>
/// <param name="Span">
/// Where it was typed; for a token of a macro's body, the innermost typed call that wrote it.
/// </param>
/// <param name="Extent">The outermost macro call that it came through, arguments included; otherwise its span.</param>
/// <param name="Origin">How it got here.</param>
public readonly record struct Token(TokenKind Kind, string Text, TextSpan Span, TextSpan Extent, TokenOrigin Origin)
{
    public Token(TokenKind kind, string text, TextSpan span)
        : this(kind, text, span, span, TokenOrigin.Typed)
    {
    }
}
