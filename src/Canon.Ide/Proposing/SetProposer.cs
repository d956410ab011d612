using Canon.Core;
using Canon.Analysis.Declarations;
using Canon.Analysis.Indices;

namespace Canon.Ide.Proposing;

/// <summary>
/// Proposes the index sets. A set says that its letters run over the same values and what their heights mean,
/// so it is declared only if the paper shows both. Letters in no set are still checked.
/// </summary>
internal sealed class SetProposer
{
    private const string EarlyGreek = @"\alpha..\iota";
    private const string LateGreek = @"\kappa..\omega";

    // Something is the paper's habit if it outnumbers the exceptions by this much.
    private const int Habit = 9;

    private readonly Survey _survey;
    private readonly List<Sighting> _sure;
    private readonly bool _hasOneGreekSet;

    private SetProposer(Survey survey)
    {
        (_survey, _sure) = (survey, [.. survey.Sightings.Where(sighting => sighting.IsSure)]);
        _hasOneGreekSet =
            !survey.IsSpinorial(EarlyGreek) && _sure.GroupBy(sighting => sighting.Name).Any(MixesGreekRuns);
    }

    public static Draft Extend(Draft draft, Survey survey)
    {
        var proposer = new SetProposer(survey);
        var sets = proposer
            .Uses()
            .GroupBy(use => proposer.AlphabetOf(use.Letter))
            .ToDictionary(set => set.Key, set => set.ToList());
        foreach (var (alphabet, uses) in sets.Where(set => set.Value.Exists(use => use.Index.Role == IndexRole.Dummy)))
        {
            var rival = sets.Keys.FirstOrDefault(other =>
                sets[other].Count * Habit > uses.Count && proposer.AreEntangled(alphabet, other));
            draft = proposer.Extend(draft, alphabet, uses, rival);
        }

        return draft;
    }

    private Draft Extend(Draft draft, string alphabet, List<Use> uses, string? rival)
    {
        var letters = LettersOf(uses);
        if (letters.Count < 2)
            return draft;

        var pairs = uses.Where(use => use.Index.Role == IndexRole.Dummy)
            .ToLookup(use =>
                use.Excerpt.Account.SameIndexAs(use.Index).All(partner => partner.Height == use.Index.Height));
        var (level, opposite) = (pairs[true].Count(), pairs[false].Count());
        var witness = pairs[level > opposite].First();
        var statement = SetStatement.For(letters, isEuclidean: level > opposite, draft.Declarations);
        var line = new Line(
            statement,
            level > opposite ? "summed at one height" : "summed",
            witness.Excerpt.PlaceOf(witness.Index.Tokens));
        var moved = level > opposite ? null : Moved(alphabet);
        var doubt =
            _survey.IsSpinorial(alphabet) ? "may be spinor indices, with an antisymmetric metric"
            : rival is not null ? $"may or may not be one set with {rival}"
            : Math.Min(level, opposite) * Habit > Math.Max(level, opposite) ? "summed both at one height and at two"
            : level <= opposite && moved is null ? "nothing shows a metric"
            : null;
        if (doubt is not null)
            return draft.Suggest(line with { Note = doubt });

        line = moved is null ? line : line with { Note = "raised and lowered", Place = moved.Place };
        return draft.Declare(line, uses.Select(use => use.Excerpt));
    }

    /// <summary>
    /// Those that are summed or mostly indices. Dummies take the first letters, so the list starts at the author's
    /// favourite.
    /// </summary>
    private static List<string> LettersOf(List<Use> uses)
    {
        var letters = uses.GroupBy(use => Alphabet.Stem(use.Letter.Name), use => use.Index.Role)
            .Where(roles =>
                roles.Contains(IndexRole.Dummy) || roles.Count(role => role != IndexRole.Unknown) * 2 > roles.Count())
            .OrderBy(roles => Alphabet.SortKey(roles.Key), StringComparer.Ordinal)
            .ToList();
        var favourite = letters.FindIndex(roles => roles.Count() * 2 > letters.Max(other => other.Count()));
        return [.. letters.Skip(favourite).Concat(letters.Take(favourite)).Select(roles => roles.Key)];
    }

    private IEnumerable<Use> Uses() =>
        from excerpt in _survey.Excerpts
        from index in excerpt.Account.Occurrences
        let letter = excerpt.Account.Context.Declarations.LetterOf(index.Letter)
        where letter is { Set.IsImplicit: true, CanPair: true } && index.Role != IndexRole.Bound
        select new Use(excerpt, index, letter);

    private string AlphabetOf(Letter letter) => _hasOneGreekSet ? SetStatement.AlphabetOf(letter) : letter.Set.Name;

    private IEnumerable<string> AlphabetsOf(Sighting sighting) =>
        sighting.Pattern.Slots.Select(slot => AlphabetOf(slot.Letter));

    /// <summary>A use of a tensor that an earlier one shows with more or fewer of these indices raised.</summary>
    private Sighting? Moved(string alphabet) =>
        _sure
            .Where(sighting => AlphabetsOf(sighting).All(own => own == alphabet))
            .GroupBy(sighting => sighting.Name)
            .Select(uses =>
                uses.DistinctBy(use => use.Pattern.Slots.Count(slot => slot.Height == Height.Upper))
                    .ElementAtOrDefault(1))
            .FirstOrDefault(sighting => sighting is not null);

    /// <summary>
    /// Two runs of one alphabet on the same tensor may be one set, or a set and its subrange, or unrelated.
    /// </summary>
    private bool AreEntangled(string first, string second) =>
        first != second
        && FamilyOf(first) == FamilyOf(second)
        && _sure
            .GroupBy(sighting => sighting.Name, AlphabetsOf)
            .Any(uses =>
                uses.Any(alphabets => alphabets.Contains(first)) && uses.Any(alphabets => alphabets.Contains(second)));

    private static (bool IsGreek, bool IsCapital) FamilyOf(string alphabet) =>
        (Alphabet.IsGreek(alphabet.Split("..")[0]), char.IsAsciiLetterUpper(alphabet[0]));

    /// <summary>
    /// One use holds letters of both runs, and one slot takes either. A world sheet or a spinor keeps them apart.
    /// </summary>
    private static bool MixesGreekRuns(IGrouping<TensorName, Sighting> uses)
    {
        return uses.Any(use => HasBoth(use.Pattern.Slots))
            && Enumerable.Range(0, uses.Key.Rank).Any(slot => HasBoth(uses.Select(use => use.Pattern.Slots[slot])));

        static bool HasBoth(IEnumerable<WrittenSlot> slots) =>
            slots.Select(slot => slot.Letter.Set.Name).Intersect([EarlyGreek, LateGreek]).Count() == 2;
    }

    private sealed record Use(Excerpt Excerpt, IndexOccurrence Index, Letter Letter);
}
