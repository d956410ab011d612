using System.Text.RegularExpressions;
using Canon.Syntax.Formulas;
using Canon.Syntax.Tokens;

namespace Canon.Analysis.Binding;

/// <summary>
/// Recognises a word that was typed as plain letters, such as <c>cos</c> or <c>const</c>. TeX sets it as a product,
/// but its <c>c</c> is not the speed of light.
/// </summary>
internal static partial class ItalicWords
{
    private const int LongestWord = 16;

    /// <summary>The word that may start at a token and end before another, or null.</summary>
    public static string? At(Binder binder, int start, int limit)
    {
        var tokens = binder.Formula.Tokens[start..Math.Min(limit, start + LongestWord)];
        var length = 1;
        while (length < tokens.Length && Touch(tokens[length - 1], tokens[length]))
            length++;
        if (length == 1)
            return null;

        var letters = TokenSpeller.Spell(tokens[..length]);
        var hasScript =
            tokens[length..] is [{ Kind: TokenKind.Subscript or TokenKind.Superscript } or { Text: "'" }, ..];
        var bare = hasScript ? letters[..^1] : letters;
        var isFunction = LongFunction().IsMatch(letters) || ShortFunction().IsMatch(bare);
        var isWord = binder.IsPaper
            ? isFunction || (Pronounceable().IsMatch(bare) && !AreDeclared(bare, binder.Declarations))
            : isFunction && !AreDeclared(bare, binder.Declarations);
        return isWord ? letters : null;
    }

    private static bool AreDeclared(string letters, DeclarationSet declarations) =>
        letters.All(letter => declarations.TensorsNamed(new Head(letter.ToString())).Any(tensor => tensor.Rank == 0));

    /// <summary>True for two letters with no space between. A macro's body keeps no spaces.</summary>
    private static bool Touch(in Token left, in Token right) =>
        IsLetter(left) && IsLetter(right)
        && (left.Origin == TokenOrigin.Macro ? left.Span == right.Span : left.Span.End == right.Span.Start);

    private static bool IsLetter(in Token token) =>
        token is { Kind: TokenKind.Letter, Text: [var letter] } && char.IsAsciiLetter(letter);

    [GeneratedRegex("sin|sen|cos|tan|cot|sec|csc|exp|log|det|dim|arg|max|min|sup|inf|lim|sgn|erf|div|rot")]
    private static partial Regex LongFunction();

    [GeneratedRegex("^(ln|lg|tg|[Tt]r|Re|Im)$")]
    private static partial Regex ShortFunction();

    [GeneratedRegex("^((?=.*[aeiou])[A-Za-z][a-z]{3,}|for|and|all|any|but|iff)$")]
    private static partial Regex Pronounceable();
}
