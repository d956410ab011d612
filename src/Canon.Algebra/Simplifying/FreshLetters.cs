using Canon.Algebra.Limits;
using Canon.Algebra.Symbols;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Simplifying;

/// <summary>Names new dummies. It prefers plain letters, since a term keeps the dummies of an implicit set.</summary>
internal sealed class FreshLetters(DeclarationSet declarations, LetterRules rules)
{
    /// <summary>A letter of the same set that is not taken, and is from now on.</summary>
    public Letter Take(Letter like, HashSet<string> taken)
    {
        var set = like.Set;
        var plain =
            set.IsImplicit && set.Name.Split("..") is [var first, var last]
                ? Alphabet.Range(first, last) ?? []
                : set.Letters;
        var stems = plain.Append(like.Name).Select(Alphabet.Stem).Distinct();
        var numbered = Enumerable
            .Range(1, 2 * Canonicalizer.MaxSlots)
            .SelectMany(number => stems.Select(stem => Alphabet.Numbered(stem, number)));
        var fresh = plain
            .Concat(numbered)
            .Where(name => !taken.Contains(name) && !rules.Restricted.Contains(Alphabet.Stem(name)))
            .Select(declarations.LetterOf)
            .FirstOrDefault(letter => letter.CanPair && letter.Set.Name == set.Name)
            ?? throw new LimitException($"The set {set} has no letter left for a new dummy.");
        taken.Add(fresh.Name);
        return fresh;
    }

    /// <summary>Renames those dummies of a term that are among some letters.</summary>
    /// <param name="term">The term.</param>
    /// <param name="letters">The letters.</param>
    /// <param name="reading">
    /// What tells the term's dummies, if it comes from a statement and not from the formula.
    /// </param>
    public BoundTerm Avoid(BoundTerm term, IReadOnlySet<string> letters, LetterRules? reading = null) =>
        letters.Count == 0 && (reading is null || rules.Restricted.Count == 0)
            ? term
            : Avoid(term, [.. IndexCensus.Of(term, reading ?? rules).Dummies], letters, reading);

    /// <summary>The same for a term whose dummies are known.</summary>
    public BoundTerm Avoid(BoundTerm term, Letter[] dummies, IReadOnlySet<string> letters, LetterRules? reading = null)
    {
        var clashing = Array.FindAll(dummies, dummy => letters.Contains(dummy.Name)
            || (reading is not null && rules.Restricted.Contains(Alphabet.Stem(dummy.Name))));
        if (clashing.Length == 0)
            return term;

        var taken = Factors.Letters(term.Factors);
        taken.UnionWith(letters);
        var map = clashing.ToDictionary(dummy => dummy.Name, dummy => new Replacement(Take(dummy, taken)));
        return new Substitution(declarations, reading ?? rules).Replace(term, map);
    }
}
