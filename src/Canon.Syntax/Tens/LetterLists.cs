using Canon.Syntax.Formulas;

namespace Canon.Syntax.Tens;

/// <summary>Reads lists of letters, such as <c>a..d \mu \dot\alpha</c>.</summary>
internal static class LetterLists
{
    private const string LetterOrRange = "a letter or a range such as a..d";

    public static List<LetterRange> ReadIndices(StatementText text) => Read(WithoutWords(text), LetterOrRange);

    public static List<LetterRange> ReadComponents(StatementText text) =>
        Read(WithoutWords(text), LetterOrRange, ScriptItemKind.Digit);

    /// <summary>Labels may also be bare words, such as <c>eff</c>.</summary>
    public static List<LetterRange> ReadLabels(StatementText text)
    {
        var (labels, start) = (new List<LetterRange>(), text.Span.Start);
        foreach (var word in text.BareWords())
        {
            labels.AddRange([.. ReadUpTo(word.Span.Start), new LetterRange(word.Named, null)]);
            start = word.Span.End;
        }

        return [.. labels, .. ReadUpTo(text.Span.End)];

        List<LetterRange> ReadUpTo(int end) =>
            Read(text.Between(start, end), LetterOrRange, ScriptItemKind.Digit, ScriptItemKind.Label);
    }

    /// <summary>The slots that a trait names.</summary>
    public static List<Named> ReadSlots(StatementText text) => Read(text, "the letter of a slot")
        .ConvertAll(slot => slot.Last is null ? slot.First : throw text.Error("Name the slots one by one."));

    private static StatementText WithoutWords(StatementText text)
    {
        foreach (var word in text.BareWords().Where(word => !BareWord.MayBeLetters(word)))
            throw BareWord.AsLetters(word);

        return text;
    }

    private static List<LetterRange> Read(StatementText text, string expected, params ScriptItemKind[] alsoAllowed)
    {
        var tokens = new TokenList(text.Expand());
        if (tokens.IsTooDeep)
            throw text.TooDeep();

        var items = ScriptReader.Read(tokens, new TokenRange(0, tokens.All.Length))
            .Where(item => item.Kind is not (ScriptItemKind.Padding or ScriptItemKind.Comma)).ToArray();
        var ranges = new List<LetterRange>();
        for (var i = 0; i < items.Length; i++)
        {
            var first = Letter(items[i]);
            var isRange = i + 2 < items.Length && items[i + 1].Kind == ScriptItemKind.Ellipsis;
            ranges.Add(new LetterRange(first, isRange ? Letter(items[i += 2]) : null));
        }

        return ranges;

        Named Letter(ScriptItem item)
        {
            var span = tokens.SpanOf(item.Tokens);
            return item.Kind == ScriptItemKind.Letter || alsoAllowed.Contains(item.Kind)
                ? new Named(item.Text, span)
                : throw (text with { Span = span }).Error(
                    $"Expected {expected}, but found {Suggestion.Quote(span.Slice(text.Whole))}.");
        }
    }
}
