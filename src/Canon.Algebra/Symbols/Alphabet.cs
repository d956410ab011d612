using System.Collections.Frozen;
using System.Globalization;

namespace Canon.Algebra.Symbols;

/// <summary>The order of letters, and the parts of a name such as <c>\dot{\alpha}'_1</c>.</summary>
internal static class Alphabet
{
    private const int MaxPrimes = 4;

    private static readonly string[] Greek =
    [
        .. @"\alpha \beta \gamma \delta \epsilon \zeta \eta \theta \iota \kappa \lambda \mu \nu".Split(' '),
        .. @"\xi \omicron \pi \rho \varsigma \sigma \tau \upsilon \phi \chi \psi \omega".Split(' '),
    ];

    private static readonly FrozenDictionary<string, char> Characters = Greek
        .SelectMany(
            (name, i) =>
                new[] { (name, (char)('α' + i)), ($"\\{char.ToUpperInvariant(name[1])}{name[2..]}", (char)('Α' + i)) })
        .Concat([
            (@"\varepsilon", 'ϵ'),
            (@"\vartheta", 'ϑ'),
            (@"\varkappa", 'ϰ'),
            (@"\varpi", 'ϖ'),
            (@"\varrho", 'ϱ'),
            (@"\varphi", 'ϕ'),
        ])
        .Concat([(@"\ell", 'ℓ'), (@"\imath", 'ı'), (@"\jmath", 'ȷ')])
        .ToFrozenDictionary(pair => pair.Item1, pair => pair.Item2);

    private static readonly (string Name, string Characters)[] ImplicitSets =
    [
        ("a..h", "abcdefgh"), ("i..n", "ijklmnℓıȷ"), ("o..t", "opqrst"), ("u..z", "uvwxyz"),
        ("A..H", "ABCDEFGH"), ("I..N", "IJKLMN"), ("O..T", "OPQRST"), ("U..Z", "UVWXYZ"),
        (@"\alpha..\iota", "αβγδεϵζηθϑι"), (@"\kappa..\omega", "κϰλμνξοπϖρϱςστυφϕχψω"),
    ];

    /// <summary>A letter without its primes and its number.</summary>
    public static string Stem(string letter)
    {
        var depth = 0;
        for (var i = 0; i < letter.Length; i++)
        {
            depth += letter[i] switch { '{' => 1, '}' => -1, _ => 0 };
            if (depth == 0 && letter[i] is '\'' or '_')
                return letter[..i];
        }

        return letter;
    }

    /// <summary>A letter with its primes but without its number.</summary>
    public static string Unnumbered(string letter) =>
        letter.IndexOf('_', Stem(letter).Length) is >= 0 and var end ? letter[..end] : letter;

    /// <summary>The letters that this one is a numbered or primed form of, nearest first.</summary>
    public static IEnumerable<string> PlainerForms(string letter)
    {
        var (stem, primed) = (Stem(letter).Length, Unnumbered(letter).Length);
        for (var length = Math.Min(Math.Min(primed, stem + MaxPrimes), letter.Length - 1); length >= stem; length--)
            yield return letter[..length];
    }

    public static string Numbered(string letter, int number) =>
        string.Create(
            CultureInfo.InvariantCulture,
            $"{letter}_{(number < 10 ? "" : "{")}{number}{(number < 10 ? "" : "}")}");

    /// <summary>True for <c>a_i</c> or <c>\mu_{n+1}</c>, whose number is itself a variable.</summary>
    public static bool HasVariableNumber(string letter) =>
        letter.AsSpan(Stem(letter).Length).ContainsAnyExcept("'_{}0123456789");

    public static bool IsGreek(string letter) => CharacterOf(Split(Stem(letter)).Core) is >= 'α' and <= 'ϵ';

    /// <summary>
    /// Sorts ordinally as letters do: by code point, then accents, primes and numbers. No two letters share a key.
    /// </summary>
    public static string SortKey(string letter)
    {
        var stem = Stem(letter);
        var (prefix, core, _) = Split(stem);
        var key = CharacterOf(core)?.ToString() ?? core;
        var suffix = letter[stem.Length..];
        return prefix.Length + suffix.Length == 0
            ? key
            : $"{key}\u0001{prefix}\u0001{(char)('0' + Math.Min(suffix.Length, 40))}{suffix}";
    }

    /// <summary>The name of the implicit set of a letter. Each accent or font has sets of its own.</summary>
    public static string ImplicitSetOf(string letter)
    {
        var (prefix, core, suffix) = Split(Stem(letter));
        var set = CharacterOf(core) is { } character
            ? Array.Find(ImplicitSets, set => set.Characters.Contains(character)).Name
            : null;
        var ends = (set ?? (CharacterOf(core) is >= 'Α' and <= 'Ω' ? @"\Gamma..\Omega" : $"{core}..{core}")).Split(
            "..");
        return $"{prefix}{ends[0]}{suffix}..{prefix}{ends[1]}{suffix}";
    }

    /// <summary>
    /// The letters from one to another, or null if they are not in order in one alphabet and marked alike.
    /// </summary>
    public static List<string>? Range(string first, string last)
    {
        var (from, to) = (Split(Stem(first)), Split(Stem(last)));
        var marks = first[Stem(first).Length..];
        if (from.Prefix != to.Prefix || from.Suffix != to.Suffix || marks != last[Stem(last).Length..])
            return null;

        if (CharacterOf(from.Core) is not { } low || CharacterOf(to.Core) is not { } high || low > high
            || !Array.Exists(["az", "AZ", "αω", "ΑΩ", "09"], ends => ends[0] <= low && high <= ends[1]))
        {
            return null;
        }

        var names = Enumerable.Range(low, high - low + 1).Select(code => NameOf((char)code)).OfType<string>();
        return [.. names.Select(name => from.Prefix + name + from.Suffix + marks)];
    }

    /// <summary>The letter or sign inside all accents and fonts, with what stands around it.</summary>
    public static (string Prefix, string Core, string Suffix) Split(string name)
    {
        var start = name.LastIndexOf('{') + 1;
        var end = name.IndexOf('}', start);
        return start == 0 || end < 0 ? ("", name, "") : (name[..start], name[start..end], name[end..]);
    }

    /// <summary>The character of a plain letter, such as μ for <c>\mu</c>.</summary>
    public static char? CharacterOf(string core) =>
        core.Length == 1 ? core[0] : Characters.TryGetValue(core, out var character) ? character : null;

    // LaTeX has no command for the Greek letters that look like Latin ones.
    private static string? NameOf(char character) => character switch
    {
        < 'Α' => character.ToString(),
        'ο' or 'ς' => null,
        >= 'α' => Greek[character - 'α'],
        _ => "ΓΔΘΛΞΠΣΥΦΨΩ".Contains(character) ? Characters.First(pair => pair.Value == character).Key : null,
    };
}
