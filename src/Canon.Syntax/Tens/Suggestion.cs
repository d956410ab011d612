namespace Canon.Syntax.Tens;

/// <summary>Words a complaint about an unknown word, naming the nearest known one.</summary>
public static class Suggestion
{
    private const int MaxDistance = 2;
    private const int MaxShown = 60;

    /// <param name="kind">What the word should have been, with its article: "a trait".</param>
    /// <param name="word">What was typed.</param>
    /// <param name="known">The words that would do.</param>
    public static string Unknown(string kind, string word, IReadOnlyList<string> known)
    {
        var shown = Clip(word);
        var complaint = word.Length == 0 ? $"Expected {kind}" : $"\"{shown}\" is not {kind}";
        var nearest = known.MinBy(candidate => Distance(shown, candidate));
        return nearest is not null && Distance(shown, nearest) <= Math.Min(MaxDistance, shown.Length / 2)
            ? $"{complaint}. Did you mean \"{nearest}\"?"
            : known.Count == 0 ? $"{complaint}."
            : $"{complaint}{(word.Length == 0 ? "" : ". Expected one of")}: {string.Join(", ", known)}.";
    }

    /// <summary>What was typed, on one line and short enough for a message.</summary>
    public static string Clip(string text) => text.Length <= MaxShown
        ? text.ReplaceLineEndings(" ")
        : Clip(text[..(char.IsLowSurrogate(text[MaxShown]) ? MaxShown - 1 : MaxShown)]) + "...";

    public static string Quote(string text) => $"\"{Clip(text)}\"";

    // Levenshtein distance, without regard to case.
    private static int Distance(string typed, string known)
    {
        var row = Enumerable.Range(0, known.Length + 1).ToArray();
        foreach (var character in typed.ToLowerInvariant())
        {
            var diagonal = row[0]++;
            for (var i = 1; i <= known.Length; i++)
                (diagonal, row[i]) = (
                    row[i],
                    Math.Min(Math.Min(row[i], row[i - 1]) + 1, diagonal + (character == known[i - 1] ? 0 : 1)));
        }

        return row[^1];
    }
}
