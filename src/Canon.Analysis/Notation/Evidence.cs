using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using Canon.Syntax.Text;

namespace Canon.Analysis.Notation;

/// <summary>A chapter of a book, or a section of a paper that has none. Number 0 is all before the first.</summary>
internal readonly record struct Chapter(int Number, string? Title);

/// <summary>A formula of a paper.</summary>
/// <param name="Path">Its file.</param>
/// <param name="Span">Its text there.</param>
internal readonly record struct PaperPlace(string Path, TextSpan Span);

/// <summary>What one formula adds to the evidence of its paper.</summary>
internal readonly record struct SurveyedFormula(Clue[] Clues, Chapter Chapter, PaperPlace? Place);

/// <summary>
/// What a paper shows about its own notation, as seen from one chapter: a count of formulas for each clue. Immutable.
/// </summary>
/// <remarks>
/// A check never reads a count, only a verdict, so that most edits change nothing for the other formulas.
/// </remarks>
internal sealed class Evidence
{
    // A text with more formulas than this is a book, whose chapters reuse letters freely.
    private const int MaxFormulasOfArticle = 600;

    private readonly List<SurveyedFormula> _formulas;
    private readonly Evidence? _paper;
    private readonly Chapter _chapter;
    private readonly ConcurrentDictionary<int, Evidence>? _chapters;

    private Evidence(List<SurveyedFormula> formulas)
    {
        _formulas = formulas;
        _chapters = formulas.Exists(formula => formula.Chapter.Number != formulas[0].Chapter.Number) ? new() : null;
        Counts = Sum(formulas);
    }

    private Evidence(Evidence paper, Chapter chapter) =>
        (_formulas, _paper, _chapter) = (paper._formulas, paper, chapter);

    private IEnumerable<SurveyedFormula> Formulas =>
        _paper is null ? _formulas : _formulas.Where(formula => formula.Chapter.Number == _chapter.Number);

    private Dictionary<Clue, int> Counts { get => field ??= Sum(Formulas); init; }

    public static Evidence Of(IEnumerable<SurveyedFormula> formulas) => new([.. formulas]);

    /// <summary>The evidence of a formula that stands alone.</summary>
    public static Evidence Of(Clue[] clues) => new([new SurveyedFormula(clues, default, null)]);

    /// <summary>The same evidence, in which a chapter may have exceptions of its own.</summary>
    public Evidence From(Chapter chapter) =>
        _paper?.From(chapter)
        ?? _chapters?.GetOrAdd(chapter.Number, static (_, of) => new(of.Paper, of.chapter), (Paper: this, chapter))
        ?? this;

    /// <summary>The number of formulas of the whole paper that show a clue.</summary>
    public int Count(Clue clue) => (_paper ?? this).CountHere(clue);

    /// <summary>Whether a clue is frequent enough, beside those against it, to be taken as the paper's habit.</summary>
    public bool Shows(Clue clue) => Thresholds.AreMet(clue, SourceOf(clue).CountHere);

    public bool Answers(ClueQuery query) =>
        query.AtLeast == 0 ? Shows(query.Clue)
        : query.IsNearby && _formulas.Count > MaxFormulasOfArticle ? CountHere(query.Clue) >= query.AtLeast
        : Count(query.Clue) >= query.AtLeast;

    /// <summary>The first formula that shows a clue.</summary>
    public PaperPlace? PlaceOf(Clue clue) =>
        SourceOf(clue)
            .Formulas.FirstOrDefault(formula => formula.Clues.Any(other => other with { Fingerprint = 0 } == clue))
            .Place;

    /// <summary>The first formula of this chapter that shows a clue, or else the first of the paper.</summary>
    public PaperPlace? NearestPlaceOf(Clue clue) =>
        Formulas.Concat(_formulas).FirstOrDefault(formula => formula.Clues.Contains(clue)).Place;

    /// <returns>Null unless this chapter differs from the rest of the paper in what it makes of a clue.</returns>
    public Chapter? RangeOf(Clue clue) => _paper is not null && Shows(clue) != _paper.Shows(clue) ? _chapter : null;

    /// <summary>The clues of one kind about one subject, the most frequent first. It looks at all clues.</summary>
    public IEnumerable<Clue> About(ClueKind kind, string subject) =>
        from entry in (_paper ?? this).Counts
        where entry.Key.Kind == kind && entry.Key.Subject == subject
        orderby entry.Value descending, entry.Key.Rank
        select entry.Key;

    private static Dictionary<Clue, int> Sum(IEnumerable<SurveyedFormula> formulas)
    {
        var (counts, oddities) = (new Dictionary<Clue, int>(), new HashSet<Clue>());
        foreach (var formula in formulas)
        {
            foreach (var clue in formula.Clues)
            {
                if (clue.Fingerprint == 0 || oddities.Add(clue))
                    CollectionsMarshal.GetValueRefOrAddDefault(counts, clue with { Fingerprint = 0 }, out _)++;
            }
        }

        return counts;
    }

    private int CountHere(Clue clue) => Counts.GetValueOrDefault(clue);

    /// <summary>A chapter has the last word on an exception that it shows, or that it plainly does not make.</summary>
    private Evidence SourceOf(Clue clue) =>
        _paper is null ? this
        : Thresholds.MayChangeByChapter(clue) && _paper.CountHere(clue) > 0
            && (Thresholds.AreMet(clue, CountHere) || Thresholds.IsRefuted(clue, CountHere)) ? this
        : _paper;
}
