using System.Collections.Concurrent;

namespace Canon.Analysis.Reading;

/// <summary>What the spelling of a letter says about it.</summary>
/// <param name="Core">The letter without accents, primes and number.</param>
/// <param name="Family">Its alphabet.</param>
/// <param name="Run">
/// The letters that are used alike: the Greek ones with one accent, or a Latin run such as <c>i..n</c>.
/// </param>
/// <param name="HasVariableNumber">True for <c>a_i</c>, which may as well be a product in an exponent.</param>
internal sealed record LetterShape(string Core, Family Family, string Run, bool HasVariableNumber)
{
    public const string GreekRun = @"\alpha..\omega";

    // Typing makes ever new spellings, so the cache stops growing at some point.
    private const int CacheLimit = 4096;
    private static readonly ConcurrentDictionary<string, LetterShape> Cache = new();
    private static int _cached;

    /// <summary>Its implicit set, which tells early Greek letters from late ones where the run does not.</summary>
    public string Set { get; private init; } = Run;

    public static LetterShape Of(string letter)
    {
        if (Cache.TryGetValue(letter, out var shape))
            return shape;

        shape = Read(letter);
        if (_cached < CacheLimit && Cache.TryAdd(letter, shape))
            Interlocked.Increment(ref _cached);

        return shape;
    }

    /// <summary>
    /// True if an author may well take both letters for one kind of index. Those who start at m go on with n, p, q.
    /// </summary>
    public bool IsNear(LetterShape other) =>
        Run == other.Run || (Family == other.Family && IsFromM(Core) && IsFromM(other.Core));

    private static bool IsFromM(string core) =>
        core is "m" or "n" or "p" or "q" or "M" or "N" or "P" or "Q" or "R" or "S";

    private static LetterShape Read(string letter)
    {
        var (prefix, core, _) = Alphabet.Split(Alphabet.Stem(letter));
        var isVector =
            prefix.Contains(@"\vec", StringComparison.Ordinal)
            || prefix.Contains(@"\math", StringComparison.Ordinal)
            || prefix.Contains(@"\boldsymbol", StringComparison.Ordinal);
        var family = isVector
            ? Family.Other
            : Alphabet.CharacterOf(core) switch
            {
                >= 'α' and <= 'ϵ' => Family.Greek,
                (>= 'a' and <= 'z') or 'ℓ' or 'ı' or 'ȷ' => Family.Latin,
                >= 'A' and <= 'Z' => Family.Capital,
                _ => Family.Other,
            };
        var run =
            family == Family.Greek ? prefix + GreekRun : Alphabet.ImplicitSetOf(family == Family.Other ? letter : core);
        return new LetterShape(core, family, run, Alphabet.HasVariableNumber(letter))
        {
            Set = Alphabet.ImplicitSetOf(letter),
        };
    }
}
