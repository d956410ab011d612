using Canon.Syntax.Tokens;

namespace Canon.Syntax.Macros;

/// <summary>
/// Reads Feynman's slash where it is drawn by backing up, as in <c>p\!\!\!/</c>, which would pass for a division.
/// </summary>
internal static class Overstrikes
{
    /// <summary>The text of a space token that backs up by about the width of a letter.</summary>
    public const string Backspace = @"\!\!\!";

    public static Token[] Replace(ReadOnlySpan<Token> tokens)
    {
        List<Token>? result = null;
        var copied = 0;
        for (var i = 0; i < tokens.Length; i++)
        {
            if (tokens[i].Kind != TokenKind.Space || i == copied)
                continue;

            var (end, steps) = MeasureBackup(tokens, i);
            var (before, after) = (tokens[i - 1], end < tokens.Length ? tokens[end] : tokens[i]);
            if (
                (steps >= 2 && after.Text == "/" && IsSymbol(before))
                || (steps >= 3 && before.Text == "/" && IsSymbol(after)))
            {
                (result ??= []).AddRange(tokens[copied..(i - 1)]);
                result.AddRange(Slash(after.Text == "/" ? before : after, before, after));
                copied = end + 1;
            }

            i = end;
        }

        return result is null ? tokens.ToArray() : [.. result, .. tokens[copied..]];
    }

    private static (int End, int Steps) MeasureBackup(ReadOnlySpan<Token> tokens, int start)
    {
        var (end, steps) = (start, 0);
        for (; end < tokens.Length && tokens[end].Kind == TokenKind.Space; end++)
            steps += tokens[end].Text switch { @"\!" => 1, Backspace => 3, _ => 0 };
        return (end, steps);
    }

    private static bool IsSymbol(Token token) =>
        token.Kind == TokenKind.Letter
        || token.Text is @"\partial" or @"\nabla" or @"\epsilon" or @"\varepsilon" or @"\ell" or @"\xi";

    // The result stands for the whole drawing, as if one macro had written it.
    private static Token[] Slash(Token symbol, Token first, Token last)
    {
        var written = symbol with
        {
            Span = first.Span.Union(last.Span),
            Extent = first.Extent.Union(last.Extent),
            Origin = TokenOrigin.Macro,
        };
        return [written with { Kind = TokenKind.Command, Text = @"\slashed" }, written];
    }
}
