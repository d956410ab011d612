using Canon.Syntax.Text;
using Canon.Syntax.Tokens;

namespace Canon.Syntax.Latex;

/// <summary>Finds the typed formula in what a macro such as <c>\eq{..}</c> puts between its math delimiters.</summary>
internal static class WrappedFormula
{
    /// <summary>Null unless the math is one whole argument with nothing but layout around it.</summary>
    public static TextSpan? Find(string text, ReadOnlySpan<Token> math)
    {
        while (math is [var first, .. var rest] && IsLayout(first))
            math = rest;
        while (math is [.. var rest, var last] && IsLayout(last))
            math = rest;

        for (var i = 0; i < math.Length; i++)
        {
            var follows =
                i == 0 || Lexer.Read(text, new TextSpan(math[i - 1].Span.End, text.Length), true)?.Span == math[i].Span;
            if (math[i].Origin != TokenOrigin.Argument || !follows)
                return null;
        }

        return math.IsEmpty ? null : math[0].Span.Union(math[^1].Span);
    }

    /// <summary>True if a formula means the same without this token, which a macro wrote at one of its ends.</summary>
    public static bool IsLayout(Token token) =>
        token.Origin != TokenOrigin.Argument
        && token.Kind switch
        {
            TokenKind.BeginEnvironment => !token.Text.Contains("matrix", StringComparison.Ordinal)
                && !token.Text.Contains("cases", StringComparison.Ordinal),
            TokenKind.Other => token.Text is "," or "." or ";" or "$",
            TokenKind.Command => token.Text
                is @"\left"
                    or @"\right"
                    or @"\{"
                    or @"\}"
                    or @"\["
                    or @"\]"
                    or @"\("
                    or @"\)",
            TokenKind.Letter or TokenKind.Digit or TokenKind.Superscript or TokenKind.Subscript => false,
            _ => true,
        };
}
