using Canon.Analysis.Declarations;
using Canon.Analysis.Indices;
using Canon.Analysis.Statements;
using Canon.Core;

namespace Canon.Ide.Proposing;

/// <summary>
/// Proposes the index sets. A set says that its letters run over the same values and what their heights mean,
/// so it is declared only if the paper shows both. Letters in no set are still checked.
/// </summary>
internal sealed class SetProposer
{
    private const string EarlyGreek = @"\alpha..\iota";
    private const string LateGreek = @"\kappa..\omega";

    // A way of writing is the paper's convention if it outnumbers the exceptions by this factor.
    private const int Majority = 9;

    private readonly Survey _survey;
    private readonly DeclarationSet? _preset;
    private readonly List<TensorUse> _sure;
    private readonly bool _hasOneGreekSet;

    private SetProposer(Survey survey, DeclarationSet? preset)
    {
        _preset = preset;
        (_survey, _sure) = (survey, [.. survey.TensorUses.Where(use => use.IsSure)]);
        _hasOneGreekSet =
            !survey.IsSpinorial(EarlyGreek) && _sure.GroupBy(use => use.Name).Any(MixesGreekRuns);
    }

    /// <param name="draft">The lines so far.</param>
    /// <param name="survey">The paper.</param>
    /// <param name="preset">The declarations of the preset that will be suggested, if any.</param>
    public static Draft Extend(Draft draft, Survey survey, DeclarationSet? preset)
    {
        var proposer = new SetProposer(survey, preset);
        var sets = proposer
            .Uses()
            .GroupBy(use => proposer.AlphabetOf(use.Letter))
            .ToDictionary(set => set.Key, set => set.ToList());
        foreach (var (alphabet, uses) in sets.Where(set => set.Value.Exists(use => use.Index.Role == IndexRole.Dummy)))
        {
            var rival = sets.Keys.FirstOrDefault(other =>
                sets[other].Count * Majority > uses.Count && proposer.ShareTensor(alphabet, other));
            draft = proposer.Extend(draft, alphabet, uses, rival);
        }

        return draft;
    }

    private Draft Extend(Draft draft, string alphabet, List<LetterUse> uses, string? rival)
    {
        var letters = LettersOf(uses);
        if (letters.Count < 2)
            return draft;

        var pairs = uses.Where(use => use.Index.Role == IndexRole.Dummy)
            .ToLookup(use =>
                use.Excerpt.Account.SameIndexAs(use.Index).All(partner => partner.Height == use.Index.Height));
        var (level, opposite) = (pairs[true].Count(), pairs[false].Count());
        var witness = pairs[level > opposite].First();
        var statement = StatementFor(letters, alphabet, isEuclidean: level > opposite, draft);
        var line = new ProposedLine(
            statement,
            level > opposite ? "summed at one height" : "summed",
            witness.Excerpt.PlaceOf(witness.Index.Tokens));
        var moved = level > opposite ? null : Moved(alphabet);
        var declared = uses.DistinctBy(use => use.Excerpt.Account.Context.Declarations)
            .Select(use => SetLetters.SetAround(use.Letter, use.Excerpt.Account.Context.Declarations))
            .FirstOrDefault(set => set is not null);
        var doubt =
            declared is not null ? $"may belong to the set {declared}"
            : _survey.IsSpinorial(alphabet) ? "may be spinor indices, with an antisymmetric metric"
            : rival is not null ? $"may or may not be one set with {rival}"
            : Math.Min(level, opposite) * Majority > Math.Max(level, opposite) ? "summed both at one height and at two"
            : level <= opposite && moved is null ? "nothing shows a metric"
            : null;
        if (doubt is not null)
            return draft.Suggest(line with { Note = doubt });

        line = moved is null ? line : line with { Note = "raised and lowered", Place = moved.Place };
        return draft.Declare(line, uses.Select(use => use.Excerpt));
    }

    /// <summary>
    /// The set has the name that the preset gives it, so that the preset's tensors still apply if the author uses both.
    /// </summary>
    private string StatementFor(List<string> letters, string alphabet, bool isEuclidean, Draft draft)
    {
        // The author may accept the suggested sets too, so their names are taken.
        var declarations = draft.Suggested.Aggregate(
            draft.Declarations,
            (sofar, line) => sofar.Trying(line.Statement) ?? sofar);
        var uses = Uses().ToList();
        var written = uses.Select(use => Alphabet.Stem(use.Letter.Name)).ToHashSet();
        var otherRuns = uses.Where(use => use.Index.Role != IndexRole.Unknown)
            .Select(use => AlphabetOf(use.Letter))
            .Where(run => run != alphabet)
            .ToHashSet();
        var spare = SetLetters.Spare(letters[0], draft.Declarations, letter =>
            written.Contains(letter.Name) || otherRuns.Contains(AlphabetOf(letter))
            || _survey.IsSpinorial(letter.Set.Name));
        var statement = SetStatement.For([.. letters.Union(spare)], isEuclidean, declarations);
        return _preset?.LetterOf(letters[0]).Set.Name is { } name
            && _preset.Tables.Sets.GetValueOrDefault(name) is { Parent: null }
            && declarations.SetNamed(name).IsImplicit
            && !_survey.IsSpinorial(alphabet)
                ? $"indices {name}{statement[statement.IndexOf(':')..]}"
                : statement;
    }

    /// <summary>
    /// The letters that are summed, or are indices in most of their uses. Canon takes new dummies from the front of a
    /// set, so the list starts at a letter that the author uses often.
    /// </summary>
    private static List<string> LettersOf(List<LetterUse> uses)
    {
        var letters = uses.GroupBy(use => Alphabet.Stem(use.Letter.Name), use => use.Index.Role)
            .Where(roles =>
                roles.Contains(IndexRole.Dummy) || roles.Count(role => role != IndexRole.Unknown) * 2 > roles.Count())
            .OrderBy(roles => Alphabet.SortKey(roles.Key), StringComparer.Ordinal)
            .ToList();
        var favourite = letters.FindIndex(roles => roles.Count() * 2 > letters.Max(other => other.Count()));
        return [.. letters.Skip(favourite).Concat(letters.Take(favourite)).Select(roles => roles.Key)];
    }

    private IEnumerable<LetterUse> Uses() =>
        from excerpt in _survey.Excerpts
        from index in excerpt.Account.Occurrences
        let letter = excerpt.Account.Context.Declarations.LetterOf(index.Letter)
        where letter is { Set.IsImplicit: true, CanPair: true } && index.Role != IndexRole.Bound
        select new LetterUse(excerpt, index, letter);

    private string AlphabetOf(Letter letter) => _hasOneGreekSet ? SetStatement.AlphabetOf(letter) : letter.Set.Name;

    private IEnumerable<string> AlphabetsOf(TensorUse use) =>
        use.Pattern.Slots.Select(slot => AlphabetOf(slot.Letter));

    /// <summary>A use of a tensor with more or fewer raised indices than its first, which shows a metric.</summary>
    private TensorUse? Moved(string alphabet) =>
        _sure
            .Where(use => AlphabetsOf(use).All(own => own == alphabet))
            .GroupBy(use => use.Name)
            .Select(uses =>
                uses.DistinctBy(use => use.Pattern.Slots.Count(slot => slot.Height == Height.Upper))
                    .ElementAtOrDefault(1))
            .FirstOrDefault(use => use is not null);

    /// <summary>
    /// Two runs of one alphabet on the same tensor may be one set, or a set and its subrange, or unrelated.
    /// </summary>
    private bool ShareTensor(string first, string second) =>
        first != second
        && FamilyOf(first) == FamilyOf(second)
        && _sure
            .GroupBy(use => use.Name, AlphabetsOf)
            .Any(uses =>
                uses.Any(alphabets => alphabets.Contains(first)) && uses.Any(alphabets => alphabets.Contains(second)));

    private static (bool IsGreek, bool IsCapital) FamilyOf(string alphabet) =>
        (Alphabet.IsGreek(alphabet.Split("..")[0]), char.IsAsciiLetterUpper(alphabet[0]));

    /// <summary>
    /// Early and late Greek letters are one set if some use of a tensor holds both, and some slot takes either. Papers
    /// with world-sheet or spinor indices never mix them so.
    /// </summary>
    private static bool MixesGreekRuns(IGrouping<TensorName, TensorUse> uses)
    {
        return uses.Any(use => HasBoth(use.Pattern.Slots))
            && Enumerable.Range(0, uses.Key.Rank).Any(slot => HasBoth(uses.Select(use => use.Pattern.Slots[slot])));

        static bool HasBoth(IEnumerable<WrittenSlot> slots) =>
            slots.Select(slot => slot.Letter.Set.Name).Intersect([EarlyGreek, LateGreek]).Count() == 2;
    }

    private sealed record LetterUse(Excerpt Excerpt, IndexOccurrence Index, Letter Letter);
}
