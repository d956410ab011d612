using System.Text.RegularExpressions;
using Canon.Analysis.Declarations;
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

    /// <summary>The word that may start at a factor of a product, or null.</summary>
    public static string? At(Binder binder, IReadOnlyList<Node> factors, int start)
    {
        var (formula, end) = (binder.Formula, start + 1);
        while (
            end < Math.Min(factors.Count, start + LongestWord)
            && factors[end - 1] is Symbol
            && Touch(formula, factors, end))
            end++;
        if (end == start + 1)
            return null;

        var letters = string.Concat(factors.Take(start..end).Select(LetterOf));
        var bare = factors[end - 1] is Symbol ? letters : letters[..^1];
        var isFunction = LongFunction().IsMatch(letters) || ShortFunction().IsMatch(bare);
        var isWord = binder.IsPaper
            ? isFunction || (Pronounceable().IsMatch(bare) && !AreDeclared(bare, binder.Declarations))
            : isFunction && !AreDeclared(bare, binder.Declarations);
        return isWord ? letters : null;
    }

    private static bool AreDeclared(string letters, DeclarationSet declarations) =>
        letters.All(letter => declarations.TensorsNamed(new Head(letter.ToString())).Any(tensor => tensor.Rank == 0));

    private static string? LetterOf(Node factor) =>
        ((factor as Scripted)?.Base ?? factor) is Symbol { Name: [var letter] name } && char.IsAsciiLetter(letter)
            ? name
            : null;

    /// <summary>
    /// True if a factor and the one before it are letters with no space between. A macro's body keeps no spaces.
    /// </summary>
    private static bool Touch(Formula formula, IReadOnlyList<Node> factors, int second)
    {
        if (LetterOf(factors[second - 1]) is null || LetterOf(factors[second]) is null)
            return false;

        var (left, right) = (
            formula.Tokens[factors[second - 1].Tokens.End - 1],
            formula.Tokens[factors[second].Tokens.Start]);
        return left.Origin == TokenOrigin.Macro ? left.Span == right.Span : left.Span.End == right.Span.Start;
    }

    [GeneratedRegex("sin|sen|cos|tan|cot|sec|csc|exp|log|det|dim|arg|max|min|sup|inf|lim|sgn|erf|div|rot")]
    private static partial Regex LongFunction();

    [GeneratedRegex("^(ln|lg|tg|[Tt]r|Re|Im)$")]
    private static partial Regex ShortFunction();

    [GeneratedRegex("^((?=.*[aeiou])[A-Za-z][a-z]{3,}|for|and|all|any|but|iff)$")]
    private static partial Regex Pronounceable();
}
