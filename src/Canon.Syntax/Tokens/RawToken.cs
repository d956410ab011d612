using Canon.Syntax.Text;

namespace Canon.Syntax.Tokens;

/// <summary>A token before expansion, with what the expander needs to know of its past.</summary>
/// <param name="Token">The token.</param>
/// <param name="AfterSpace">White space stood before it.</param>
/// <param name="IsBuiltIn">
/// A built-in macro wrote it, so it keeps its standard meaning whatever the document redefines.
/// </param>
/// <param name="Depth">How many nested macro calls wrote it; negative while it still waits in a macro's body.</param>
internal readonly record struct RawToken(Token Token, bool AfterSpace = false, bool IsBuiltIn = false, int Depth = 0)
{
    public static RawToken BeginGroup { get; } = BuiltIn("{");

    public static RawToken EndGroup { get; } = BuiltIn("}");

    public TokenKind Kind => Token.Kind;

    public string Text => Token.Text;

    public TextSpan Span => Token.Span;

    public TextSpan Extent => Token.Extent;

    public TokenOrigin Origin => Token.Origin;

    public bool IsInBody => Depth < 0;

    public bool IsScript => Kind is TokenKind.Superscript or TokenKind.Subscript;

    /// <summary>Commands can be defined, and so can characters beyond ASCII.</summary>
    public bool IsDefinable => Kind == TokenKind.Command || !char.IsAscii(Text[0]);

    /// <summary>How it changes the depth of braces.</summary>
    public int Nesting => Kind switch { TokenKind.BeginGroup => 1, TokenKind.EndGroup => -1, _ => 0 };

    /// <summary>A character or command for a built-in macro to write.</summary>
    public static RawToken BuiltIn(string text) =>
        new(new Token(Lexer.KindOf(text), text, default(TextSpan)), IsBuiltIn: true, Depth: -1);

    /// <summary>The characters of a text, for a built-in macro to write.</summary>
    public static RawToken[] Characters(string text) =>
        Array.ConvertAll(text.ToCharArray(), letter => BuiltIn(letter.ToString()));

    /// <summary>The text that the tokens were read from, with each run of white space as one space.</summary>
    public static string Spell(ReadOnlySpan<RawToken> tokens)
    {
        var text = new System.Text.StringBuilder();
        foreach (var token in tokens)
            text.Append(token.AfterSpace && text.Length > 0 ? " " : "").Append(token.Text);
        return text.ToString();
    }

    /// <summary>The parts between separators that stand outside all braces and round brackets.</summary>
    public static List<RawToken[]> Split(RawToken[] tokens, string separator)
    {
        var parts = new List<RawToken[]>();
        int start = 0, depth = 0;
        for (var i = 0; i < tokens.Length; i++)
        {
            depth += tokens[i].Text switch { "{" or "(" => 1, "}" or ")" => -1, _ => 0 };
            if (depth != 0 || tokens[i].Text != separator)
                continue;
            parts.Add(tokens[start..i]);
            start = i + 1;
        }

        parts.Add(tokens[start..]);
        return parts;
    }
}
