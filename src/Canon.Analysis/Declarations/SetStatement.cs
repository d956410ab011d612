namespace Canon.Analysis.Declarations;

/// <summary>Writes an <c>indices</c> statement that replaces no set.</summary>
internal static class SetStatement
{
    private const int ShortestRange = 3;

    /// <summary>Declares the letters, which must be in order, as a set named after their alphabet.</summary>
    public static string For(IReadOnlyList<string> letters, bool isEuclidean, DeclarationSet declarations)
    {
        var name =
            Alphabet.IsGreek(letters[0]) ? "greek"
            : char.IsAsciiLetterUpper(letters[0][0]) ? "capital"
            : "latin";
        var free = Enumerable
            .Range(2, int.MaxValue - 2)
            .Select(number => name + number)
            .Prepend(name)
            .First(candidate => declarations.SetNamed(candidate).IsImplicit);
        return $"indices {free}: {Abbreviate(letters)}{(isEuclidean ? ", metric euclidean" : "")}";
    }

    /// <summary>
    /// The letters around some of one alphabet that are still in no set: all the Greek ones, or their implicit set.
    /// </summary>
    public static List<string> Around(IReadOnlyList<Letter> letters, DeclarationSet declarations)
    {
        var ends = AlphabetOf(letters[0]).Split("..");
        return [.. (Alphabet.Range(ends[0], ends[1]) ?? []).Union(letters.Select(letter => Alphabet.Stem(letter.Name)))
            .Where(name => declarations.LetterOf(name) is { CanPair: true, Set.IsImplicit: true })];
    }

    /// <summary>The name of a letter's set, with the two implicit sets of plain Greek letters taken as one.</summary>
    public static string AlphabetOf(Letter letter) =>
        letter.Set.Name is @"\alpha..\iota" or @"\kappa..\omega" ? @"\alpha..\omega" : letter.Set.Name;

    private static string Abbreviate(IReadOnlyList<string> letters)
    {
        var parts = new List<string>();
        for (var start = 0; start < letters.Count;)
        {
            var first = letters[start];
            var run = letters
                .Skip(start)
                .TakeWhile((letter, i) => i == 0 || Alphabet.Range(first, letter)?.Count == i + 1)
                .ToList();
            parts.AddRange(run.Count < ShortestRange ? run : [$"{first}..{run[^1]}"]);
            start += run.Count;
        }

        return string.Join(' ', parts);
    }
}
