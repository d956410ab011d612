using System.Globalization;
using System.Runtime.InteropServices;
using Canon.Algebra.Limits;
using Canon.Core;

namespace Canon.Algebra.Clifford;

/// <summary>A product of dimensions, scalar products and Dirac matrices. Each character names one vector.</summary>
/// <param name="Dimensions">The power of the dimension.</param>
/// <param name="Dots">The scalar products, two characters each, in order.</param>
/// <param name="Done">The matrices that are in their final order.</param>
/// <param name="Rest">The matrices after them, which are still to be reduced.</param>
internal readonly record struct CliffordWord(int Dimensions, string Dots, string Done, string Rest);

/// <summary>Reduces a product of Dirac matrices by <c>a b + b a = 2 a·b</c> alone, and so in any dimension.</summary>
/// <remarks>
/// A character from <see cref="FirstDummy"/> on stands twice, for an index that is summed. Each step shortens a word,
/// and the longest go first, so that equal words merge before they branch.
/// </remarks>
internal sealed class CliffordWords
{
    public const char FirstDummy = '\u4000';

    private const int MaxLength = 64;
    private const int MaxWords = 400_000;
    private const int MaxResults = 20_000;
    private const int StepsForWord = 10;

    private readonly Dictionary<CliffordWord, Rational>[] _byLength;
    private readonly Budget _budget;
    private int _words;

    private CliffordWords(string word, Budget budget)
    {
        if (word.Length > MaxLength)
            throw PastLimit("has more factors", MaxLength);

        _byLength = [.. Enumerable.Range(0, word.Length + 1).Select(_ => new Dictionary<CliffordWord, Rational>())];
        _budget = budget;
        Add(new CliffordWord(0, "", "", word), Rational.One);
    }

    /// <summary>The product as a sum of words whose characters rise strictly.</summary>
    public static List<(CliffordWord Word, Rational Coefficient)> Sorted(string word, Budget budget)
    {
        var words = new CliffordWords(word, budget);
        return words.Reduce(words.Sort);
    }

    /// <summary>
    /// The part of the product that is totally antisymmetric in so many matrices. The trace keeps that of none.
    /// </summary>
    public static List<(CliffordWord Word, Rational Coefficient)> Part(string word, int grade, Budget budget)
    {
        var words = new CliffordWords(word, budget);
        return word.Length < grade || (word.Length - grade) % 2 == 1
            ? []
            : words.Reduce((next, coefficient) => words.PairFirst(next, coefficient, grade))
                .FindAll(term => term.Word.Done.Length == grade);
    }

    private static LimitException PastLimit(string what, int limit) => new(string.Create(
        CultureInfo.InvariantCulture, $"A product of Dirac matrices {what} than the limit of {limit:N0}."));

    private static int SignOf(int exchanges) => exchanges % 2 == 0 ? 1 : -1;

    private static CliffordWord WithDot(CliffordWord word, char first, char second, string rest)
    {
        var dot = first <= second ? $"{first}{second}" : $"{second}{first}";
        var place = 0;
        while (place < word.Dots.Length && string.CompareOrdinal(word.Dots, place, dot, 0, 2) < 0)
            place += 2;

        return word with { Dots = word.Dots.Insert(place, dot), Rest = rest };
    }

    /// <summary>Joins some parts of a word, and numbers its dummies in the order in which they come.</summary>
    private static string Renumbered(ReadOnlySpan<char> first, ReadOnlySpan<char> second, ReadOnlySpan<char> third)
    {
        Span<char> word = stackalloc char[first.Length + second.Length + third.Length];
        first.CopyTo(word);
        second.CopyTo(word[first.Length..]);
        third.CopyTo(word[^third.Length..]);

        Span<char> renamed = stackalloc char[MaxLength];
        var next = FirstDummy;
        foreach (ref var letter in word)
        {
            if (letter < FirstDummy)
                continue;

            ref var name = ref renamed[letter - FirstDummy];
            letter = name = name == 0 ? next++ : name;
        }

        return new string(word);
    }

    private static (int First, int Second)? ClosestPair(string word)
    {
        (int First, int Second)? closest = null;
        for (var first = 0; first < word.Length; first++)
        {
            if (word[first] >= FirstDummy && word.IndexOf(word[first], first + 1) is > 0 and var second
                && (closest is not var (start, end) || second - first < end - start))
                closest = (first, second);
        }

        return closest;
    }

    private List<(CliffordWord Word, Rational Coefficient)> Reduce(Action<CliffordWord, Rational> withoutDummies)
    {
        for (var length = _byLength.Length - 1; length > 0; length--)
        {
            foreach (var (word, coefficient) in _byLength[length].Where(term => !term.Value.IsZero))
            {
                if (ClosestPair(word.Rest) is var (first, second))
                    Contract(word, coefficient, first, second);
                else
                    withoutDummies(word, coefficient);
            }
        }

        var results = _byLength[0].Where(term => !term.Value.IsZero).Select(term => (term.Key, term.Value)).ToList();
        return results.Count <= MaxResults ? results : throw PastLimit("gives more terms", MaxResults);
    }

    /// <summary>Moves the second end of a pair to the first. Each matrix that it passes may take their place.</summary>
    private void Contract(CliffordWord word, Rational coefficient, int first, int second)
    {
        ReadOnlySpan<char> before = word.Rest.AsSpan(..first), after = word.Rest.AsSpan((second + 1)..);
        Span<char> between = [.. word.Rest.AsSpan((first + 1)..second)];
        Add(
            word with { Dimensions = word.Dimensions + 1, Rest = Renumbered(before, between, after) },
            coefficient * SignOf(between.Length));
        for (var i = 0; i < between.Length; i++)
        {
            // This brings the next matrix to the front, and leaves the others in their order.
            (between[0], between[i]) = (between[i], between[0]);
            Add(
                word with { Rest = Renumbered(before, between, after) },
                coefficient * (2 * SignOf(between.Length - 1 - i)));
        }
    }

    private void Sort(CliffordWord word, Rational coefficient)
    {
        var letters = word.Rest.ToCharArray();
        for (var next = 1; next < letters.Length; next++)
        {
            for (var i = next; i > 0 && letters[i - 1] >= letters[i]; i--)
            {
                var shorter = WithDot(word, letters[i - 1], letters[i], new string(letters).Remove(i - 1, 2));
                if (letters[i - 1] == letters[i])
                {
                    Add(shorter, coefficient);
                    return;
                }

                Add(shorter, 2 * coefficient);
                (letters[i - 1], letters[i], coefficient) = (letters[i], letters[i - 1], -coefficient);
            }
        }

        Add(word with { Done = new string(letters), Rest = "" }, coefficient);
    }

    /// <summary>Wick's theorem: the first matrix pairs with a later one, or is among those that are left.</summary>
    private void PairFirst(CliffordWord word, Rational coefficient, int grade)
    {
        var (first, rest, missing) = (word.Rest[0], word.Rest[1..], grade - word.Done.Length);
        if (missing > 0 && !word.Done.Contains(first, StringComparison.Ordinal))
            Add(word with { Done = word.Done + first, Rest = rest }, coefficient);

        for (var i = 0; i < rest.Length && rest.Length > missing; i++)
            Add(WithDot(word, first, rest[i], rest.Remove(i, 1)), coefficient * SignOf(i));
    }

    private void Add(CliffordWord word, Rational coefficient)
    {
        if (++_words > MaxWords)
            throw PastLimit("takes more steps", MaxWords);

        _budget.Spend(StepsForWord);
        CollectionsMarshal.GetValueRefOrAddDefault(_byLength[word.Rest.Length], word, out _) += coefficient;
    }
}
