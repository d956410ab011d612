using Canon.Analysis.Declarations;

namespace Canon.Ide.Proposing;

/// <summary>
/// The letters that a proposed set takes beyond those that the paper uses. An index that is typed later and lies in no
/// set would not fit the tensors of the set, and so go unchecked.
/// </summary>
internal static class SetLetters
{
    // Canon takes new dummies from the front of a set.
    private static readonly string[] UsualGreek =
        @"\mu \nu \rho \sigma \alpha \beta \gamma \delta \kappa \lambda \tau".Split(' ');

    /// <summary>The rest of the alphabet, but for coordinates, <c>\pi</c> and what is taken.</summary>
    /// <param name="letter">One of the set's letters.</param>
    /// <param name="declarations">Their sets keep their letters.</param>
    /// <param name="isTaken">The paper may use a letter for something else.</param>
    public static IEnumerable<string> Spare(string letter, DeclarationSet declarations, Func<Letter, bool> isTaken)
    {
        var spare = SetStatement.Around([declarations.LetterOf(letter)], declarations)
            .Select(declarations.LetterOf)
            .Where(other => other is { Role: LetterRole.Index, Name: not @"\pi" } && !isTaken(other))
            .Select(other => other.Name)
            .ToList();
        return UsualGreek.Intersect(spare).Union(spare);
    }

    /// <summary>A declared set has letters of the same run, so the others probably belong to it too.</summary>
    public static string? SetAround(Letter letter, DeclarationSet declarations) =>
        declarations.Tables.Letters
            .Where(known => known.Value.Set is not null)
            .Where(known => RunOf(known.Key) == RunOf(letter.Name))
            .Select(known => known.Value.Set)
            .Min(StringComparer.Ordinal);

    private static string RunOf(string letter) => SetStatement.AlphabetOf(DeclarationSet.Empty.LetterOf(letter));
}
