using System.Collections.Frozen;
using Canon.Algebra.Symbols;
using Canon.Core;

namespace Canon.Algebra.Terms;

/// <summary>What the surroundings of a term say about its letters.</summary>
internal sealed record LetterRules
{
    private static readonly IndexSet AssumedGreek = new("Greek");

    public static LetterRules None { get; } = new();

    /// <summary>Letters that a sum or a condition restricts. They are neither renamed nor exchanged.</summary>
    public IReadOnlySet<string> Restricted { get; init; } = FrozenSet<string>.Empty;

    /// <summary>
    /// Letters that a sum sign lists and that still count as dummies. Fit only for asking whether a term is zero.
    /// </summary>
    public IReadOnlySet<string> Summed { get; init; } = FrozenSet<string>.Empty;

    /// <summary>The author says that nothing is summed.</summary>
    public bool NothingIsSummed { get; init; }

    /// <summary>
    /// For letters of implicit sets, assume a symmetric metric, one set for all Greek letters, and that a pair at one
    /// height is summed. Fit only for asking whether a term is zero.
    /// </summary>
    public bool Assumes { get; init; }

    /// <summary>The set that the canonicalizer sees.</summary>
    public IndexSet SetOf(Letter letter) => !Assumes || !letter.Set.IsImplicit ? letter.Set.Core
        : Alphabet.IsGreek(letter.Name) && Alphabet.Split(Alphabet.Stem(letter.Name)).Prefix.Length == 0 ? AssumedGreek
        : new IndexSet(letter.Set.Name);

    public bool SumsAtOneHeight(Letter letter) => letter.Set.IsEuclidean || (Assumes && letter.Set.IsImplicit);
}
