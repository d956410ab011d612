using Canon.Syntax.Formulas;
using Canon.Syntax.Macros;

namespace Canon.Syntax.Tens;

/// <summary>
/// Judges Latin letters typed in a row. Math reads them one by one, which is seldom what a declaration means.
/// </summary>
internal static class BareWord
{
    /// <summary>True for a stretch of the alphabet, such as <c>ijk</c>.</summary>
    public static bool MayBeLetters(StatementText word) =>
        word.Text.Zip(word.Text[1..]).All(pair => pair.First < pair.Second) && !NamesCommand(word);

    /// <summary>The complaint where index letters were expected.</summary>
    public static StatementException AsLetters(StatementText word) =>
        Complain(word, "Part letters with spaces, and put a comma before an option.");

    /// <summary>The complaint where one symbol was expected.</summary>
    public static StatementException AsSymbol(StatementText word) =>
        Complain(word, $"Part symbols with spaces, or write a name as \\mathrm{{{Suggestion.Clip(word.Text)}}}.");

    private static StatementException Complain(StatementText word, string advice) =>
        word.Error(
            $"{Suggestion.Quote(word.Text)} would be read letter by letter. "
            + (NamesCommand(word) ? $"Did you mean \\{word.Text}?" : advice)
        );

    private static bool NamesCommand(StatementText word) =>
        Expander.Expand(@"\" + word.Text, MacroTable.Standard).Tokens is [var token]
        && Vocabulary.RoleOf(token) is Role.Letter or Role.Symbol;
}
