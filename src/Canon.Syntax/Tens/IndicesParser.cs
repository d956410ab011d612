using Canon.Syntax.Formulas;

namespace Canon.Syntax.Tens;

/// <summary>Reads what follows <c>indices</c>: a name, letters and options.</summary>
internal static class IndicesParser
{
    private const int ShortestOption = 3;

    public static IndicesStatement Parse(StatementText text)
    {
        if (text.Cut(':') is not ({ IsEmpty: false } name, { IsEmpty: false } list))
            throw text.Error("Expected a name, a colon and letters, as in \"indices spacetime: a..h\".");

        if (!name.Text.All(character => char.IsLetterOrDigit(character) || character is '-' or '_'))
            throw name.Error("The name of a set is one word of letters, digits, - and _.");

        var (letters, options) = (new List<LetterRange>(), new List<SetOption>());
        foreach (var part in list.Parts())
        {
            var (word, value) = part.TakeWhile(char.IsAsciiLetter);
            RejectMissingComma(
                word.Text == "within" ? value.TakeWhile(character => !char.IsWhiteSpace(character)).After : value);
            if (
                IsOption(word)
                || (letters.Count > 0 && word.Span.Length >= ShortestOption && !BareWord.MayBeLetters(word)))
                options.Add(Option(word, value));
            else
                letters.AddRange(LetterLists.ReadIndices(part));
        }

        return letters.Count > 0
            ? new IndicesStatement(name.Named, letters, options)
            : throw list.Error("The set needs at least one letter.");
    }

    private static bool IsOption(StatementText word) =>
        word.Text is "dimension" or "signature" or "metric" or "within" or "upper" or "lower";

    private static void RejectMissingComma(StatementText text)
    {
        foreach (var word in text.BareWords().Where(IsOption))
            throw word.Error($"A comma must stand before \"{word.Text}\".");
    }

    private static SetOption Option(StatementText name, StatementText value)
    {
        if (IsOption(name) && value.Text is [':' or '=', ..])
            throw value.Error($"Only a space stands between \"{name.Text}\" and its value.");

        return new SetOption(name.Named, name.Text == "dimension" ? Dimension(value) : value.Named);
    }

    private static Named Dimension(StatementText text) =>
        !text.BareWords().Any() && text.Parse() is { Chains: [{ Members: [_] }] } formula
            ? new Named(TokenSpeller.Spell(formula.Tokens), text.Span)
            : throw text.Error("A dimension is a number or a symbol, as in \"dimension 4\" or \"dimension N\".");
}
