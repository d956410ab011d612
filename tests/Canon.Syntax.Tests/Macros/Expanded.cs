using Canon.Syntax.Documents;
using Canon.Syntax.Macros;
using Canon.Syntax.Tokens;

namespace Canon.Syntax.Tests.Macros;

/// <summary>
/// Writes tokens as LaTeX. Prose stands in «», an environment in ‹›, a space as ~ and a wide one as ~~.
/// </summary>
internal static class Expanded
{
    public static MacroTable MacrosOf(string preamble) =>
        DocumentReader.Read(preamble, DocumentLanguage.Latex, MacroTable.Standard, (_, macros) => macros).Macros;

    public static string Spell(string formula, MacroTable macros)
    {
        var (tokens, limit) = Expander.Expand(formula, macros);
        Assert.Null(limit);
        return string.Concat(
            tokens.Select(
                (token, i) =>
                    token.Kind switch
                    {
                        TokenKind.Prose => $"«{token.Text}»",
                        TokenKind.BeginEnvironment => $"‹{token.Text}›",
                        TokenKind.EndEnvironment => $"‹/{token.Text}›",
                        TokenKind.Space => "~",
                        TokenKind.WideSpace => "~~",
                        TokenKind.Letter
                            when i > 0
                                && tokens[i - 1]
                                    is { Kind: TokenKind.Command, Text: [.., >= 'A' and not ('{' or '|' or '}')] } =>
                            " " + token.Text,
                        _ => token.Text,
                    }));
    }
}
