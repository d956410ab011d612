using System.Runtime.InteropServices;
using Canon.Analysis.Reading;

namespace Canon.Analysis.Notation;

/// <summary>What a paper shows about its own notation: a sum of counts over its formulas. Immutable.</summary>
/// <remarks>
/// A check never reads a count, only a verdict, so that most edits change nothing for the other formulas.
/// </remarks>
internal sealed class Evidence
{
    private readonly Dictionary<Clue, int> _counts = [];

    private Evidence()
    {
    }

    public static Evidence Of(IEnumerable<Clue[]> formulas)
    {
        var evidence = new Evidence();
        foreach (var clues in formulas)
        {
            foreach (var clue in clues)
                CollectionsMarshal.GetValueRefOrAddDefault(evidence._counts, clue, out _)++;
        }

        return evidence;
    }

    /// <summary>The number of formulas that show a clue.</summary>
    public int Count(Clue clue) => _counts.GetValueOrDefault(clue);

    /// <summary>Whether a clue is frequent enough, beside those against it, to be taken as the paper's habit.</summary>
    public bool Shows(Clue clue)
    {
        var count = Count(clue);
        return count > 0
            && clue.Kind switch
            {
                ClueKind.RunSummed => count * 4 > Count(clue with { Kind = ClueKind.RunCounted }),
                ClueKind.RunOpposite => count > Count(clue with { Kind = ClueKind.RunLevel }) * 3,
                ClueKind.LetterSummed => count * 4 > Count(clue with { Kind = ClueKind.LetterCounted }),
                ClueKind.LetterCounted => count > Count(clue with { Kind = ClueKind.LetterSummed }),
                ClueKind.HeadSummed => count * 10 > Count(clue with { Kind = ClueKind.HeadSeen }),
                ClueKind.RunTypical => count > Count(clue with { Kind = ClueKind.RunCounted })
                    || clue.Subject == LetterShape.GreekRun,
                ClueKind.NameSeen => count > 2 && count > Count(clue with { Kind = ClueKind.NameSummed }) * 10,
                _ => true,
            };
    }
}
