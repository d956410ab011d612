using Canon.Syntax.Formulas;

namespace Canon.Analysis.Reading;

/// <summary>Finds the words that authors type into scripts as plain letters, such as that of <c>E_{kin}</c>.</summary>
internal static class ScriptWords
{
    // Longer runs of letters were not typed by hand, and looking at them for each letter would be quadratic.
    private const int LongestWord = 16;

    /// <summary>Indices come from neighbouring letters, and the letters of a word from all over the alphabet.</summary>
    public static bool Spell(ReadOnlySpan<ScriptItem> letters)
    {
        var text = letters.Length <= LongestWord ? stackalloc char[letters.Length] : new char[letters.Length];
        for (var i = 0; i < letters.Length; i++)
        {
            if (!IsLatin(letters[i]))
                return false;
            text[i] = letters[i].Text[0];
        }

        if (!text.ContainsAnyExceptInRange('A', 'Z'))
            return IsAcronym(letters);

        var rest = text[(char.IsAsciiLetterUpper(text[0]) ? 1 : 0)..];
        return Conventions.IsLabelWord(text.ToString()) || (text.Length > 2 && IsPronounceable(rest));
    }

    /// <summary>True for a letter of the word in <c>f^{e,ext}</c> or <c>A_{\mu\,ext}</c>.</summary>
    public static bool HoldLetterAt(ScriptItem[] items, int position)
    {
        var (start, end) = (position, position);
        while (start > 0 && position - start < LongestWord && IsLatin(items[start - 1]))
            start--;
        while (end < items.Length && end - position < LongestWord && IsLatin(items[end]))
            end++;

        return end > position
            && end - start > 2
            && end - start < items.Length
            && char.IsAsciiLetterLower(items[end - 1].Text[0])
            && Spell(items.AsSpan(start..end));
    }

    private static bool IsLatin(ScriptItem item) => item is { Kind: ScriptItemKind.Letter, Text.Length: 1 };

    private static bool IsAcronym(ReadOnlySpan<ScriptItem> capitals)
    {
        foreach (var capital in capitals)
        {
            if (!LetterShape.Of(capital.Text).IsNear(LetterShape.Of(capitals[0].Text)))
                return true;
        }

        return false;
    }

    /// <summary>True for "bulk", with a vowel and a late letter, but not for "ijk", "abc" or "amn".</summary>
    private static bool IsPronounceable(ReadOnlySpan<char> letters) =>
        !letters.ContainsAnyExceptInRange('a', 'z')
        && letters.ContainsAny("aeou")
        && letters.ContainsAnyInRange('n', 'z')
        && letters.ContainsAnyExcept("abcdmn");
}
