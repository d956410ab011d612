using Canon.Analysis.Indices.Counts;
using Canon.Analysis.Reading;

namespace Canon.Analysis.Indices.Accounting;

/// <summary>Gives some uses of a letter another name.</summary>
internal sealed record Renaming(Use[] Uses, string Letter)
{
    /// <summary>How many indices of the term are at a wrong height after it.</summary>
    public int HeightFaults { get; init; }

    public IEnumerable<ScriptSlot> Slots => Uses.SelectMany(use => use.Slots);
}

/// <summary>Finds the smallest changes of letters that give a term the right indices.</summary>
internal static class Repair
{
    // The search is cubic, and a term with more indices was not typed by hand.
    private const int MaxUses = 40;

    /// <summary>The ways to mend a term by one letter, likeliest first.</summary>
    /// <param name="term">The term.</param>
    /// <param name="wanted">Its right free indices among the letters in question; null if any will do.</param>
    /// <param name="letters">The letters in question.</param>
    /// <param name="statement">Its statement.</param>
    public static List<Renaming> ByOneLetter(
        TermIndices term, IReadOnlyList<Use>? wanted, IReadOnlyList<string> letters, StatementReading statement)
    {
        var uses = term.Uses.FindAll(use =>
            letters.Contains(use.Letter) && !use.IsLevelPair && (use.IsSure || use.First.Doubt != Doubt.Word));
        if (uses.Count > MaxUses || letters.Count > MaxUses)
            return [];

        return
        [
            .. from use in uses
               from letter in letters
               where letter != use.Letter && (letters.Count == 2 || LetterShape.Of(letter).Family == use.Family)
               let cost = HeightFaults(uses, use, letter, wanted)
               where cost is not null && !(term.Sums(letter) && !uses.Exists(other => other.Letter == letter))
               orderby cost, statement.CountOf(use.Letter), use.First.Number descending
               select new Renaming([use], letter) { HeightFaults = cost.Value },
        ];
    }

    /// <summary>The first letter after this one in its alphabet that the formula does not use.</summary>
    public static string? FreshLetter(ScriptSlot slot, Premises premises)
    {
        var set = premises.Declarations.LetterOf(slot.Letter).Set;
        var ends = set.Name.Split("..");
        IEnumerable<string> letters = !set.IsImplicit
            ? set.Letters
            : Alphabet.Range(ends[0], ends[^1]) ?? [];
        var used = premises.Tree.Letters;
        return letters
            .SkipWhile(letter => letter != slot.Letter)
            .Concat(letters)
            .FirstOrDefault(letter =>
                !used.Contains(LetterShape.Of(letter).Core)
                && premises.Declarations.LetterOf(letter) is { CanPair: true } fresh
                && fresh.Set == set
                && !(set.IsImplicit && LetterShape.Of(letter).Core is @"\pi" or @"\xi" or "o"));
    }

    /// <returns>How many heights are wrong after the change; null if the letters are not right.</returns>
    private static int? HeightFaults(List<Use> uses, Use changed, string letter, IReadOnlyList<Use>? wanted)
    {
        var faults = 0;
        var groups = uses.ToLookup(use => ReferenceEquals(use, changed) ? letter : use.Letter);
        foreach (var group in groups)
        {
            var free = wanted?.FirstOrDefault(use => use.Letter == group.Key);
            switch (group.ToArray())
            {
                case [var only] when wanted is null || free is not null:
                    faults += free?.IsOpposite(only) == true ? 1 : 0;
                    break;
                case [var first, var second] when free is null:
                    faults += first.IsLevelWith(second) ? 1 : 0;
                    break;
                default:
                    return null;
            }
        }

        return wanted?.All(use => groups.Contains(use.Letter)) == false ? null : faults;
    }
}
