using Canon.Analysis.Checking;
using Canon.Analysis.Findings;
using Canon.Analysis.Notation;
using Canon.Analysis.Rules;
using Canon.Analysis.Workspaces.Reading;
using Canon.Analysis.Workspaces.Scopes;
using Canon.Analysis.Workspaces.Sources;
using Canon.Syntax.Text;

namespace Canon.Analysis.Workspaces.Papers;

/// <summary>One version of a paper: its files in reading order, and the evidence that their formulas give.</summary>
internal sealed class Paper
{
    private const int MaxSurveysForQuery = 200;
    private const int MaxTreesKept = 1000;

    private readonly FileReading _root;
    private readonly FileReading? _preamble;
    private readonly PaperWalk _walk;
    private readonly ILookup<string, FileVisit> _visitsByPath;
    private readonly Action<AnalysisFault> _onFault;
    private readonly SharedLoop _survey;
    private readonly int[] _unsurveyed;
    private readonly Lock _summing = new();
    private Dictionary<string, (SourceFile, TextSpan)>? _firstHints;
    private Evidence? _evidence;
    private Evidence? _earlierEvidence;

    /// <param name="root">The reading of its root.</param>
    /// <param name="preamble">The reading of a borrowed preamble.</param>
    /// <param name="walk">The finished walk through both.</param>
    /// <param name="earlier">The version before, whose evidence stands in until this one's is ready.</param>
    /// <param name="caches">What it shares with the other papers of its workspace.</param>
    public Paper(FileReading root, FileReading? preamble, PaperWalk walk, Paper? earlier, SharedCaches caches)
    {
        (_root, _preamble, _walk, _onFault) = (root, preamble, walk, caches.OnFault);
        Threads = caches.Threads;
        _visitsByPath = walk.Visits.ToLookup(visit => visit.Reading.File.Path, Paths.Comparer);
        _earlierEvidence = earlier?._earlierEvidence;
        _unsurveyed = [.. Enumerable.Range(0, walk.InReadingOrder.Count).Where(at => !SiteAt(at).Analysis.IsSurveyed)];
        Steps = new PaperSteps(walk.InReadingOrder, Threads, _onFault);
        _survey = new SharedLoop(_unsurveyed.Length, Threads);
    }

    /// <summary>Those that the host allows for work on its formulas.</summary>
    public Threads Threads { get; }

    public PaperSteps Steps { get; }

    public string Root => _root.File.Path;

    public IEnumerable<string> Files => _visitsByPath.Select(visits => visits.Key);

    public IEnumerable<FormulaSite> Formulas => _walk.Visits.SelectMany(visit => visit.Formulas);

    /// <summary>What is wrong in its own declarations, and in the files that it uses.</summary>
    public IReadOnlyList<PlacedFinding> Errors => field ??=
    [
        .. _walk.Errors,
        .. from visit in _walk.Visits
           from finding in visit.Findings
           where finding.Code == FindingCode.BadDeclaration
           select new PlacedFinding(visit.Reading.File, finding),
    ];

    public IEnumerable<FileVisit> VisitsOf(string path) => _visitsByPath[path];

    public bool IsMadeOf(FileReading root, FileReading? preamble, Func<SourceFile, Scope> scopeOf) =>
        _root.IsSameAs(root) && (_preamble?.IsSameAs(preamble) ?? preamble is null)
        && _walk.Visits.TrueForAll(visit => scopeOf(visit.Reading.File) == visit.Scope);

    /// <summary>Every thread that needs the evidence helps to survey the formulas.</summary>
    public Evidence GetEvidence(CancellationToken cancellation) =>
        _evidence ?? Survey(site => site.Survey(_onFault), cancellation);

    /// <summary>The evidence, for a check of all formulas. A long paper keeps only the trees that it must.</summary>
    public Evidence GetEvidenceForCheck(bool judgesSteps, CancellationToken cancellation) =>
        _evidence is not null || _unsurveyed.Length <= MaxTreesKept
            ? GetEvidence(cancellation)
            : Survey(
                site => site.Survey(_onFault, analysis => analysis.Shed(judgesSteps, cancellation)), cancellation);

    /// <summary>
    /// The findings of a formula that are not silenced, at file offsets. Of the hints that offer the same declaration,
    /// the paper keeps the first.
    /// </summary>
    public IEnumerable<Finding> Place(FormulaSite site, FormulaReport report, CancellationToken cancellation) =>
        site.Place(report).Select(finding => WithCitations(finding, site, cancellation)).Where(finding =>
            finding.Code != FindingCode.UndeclaredNotation
            || FirstHints(cancellation).GetValueOrDefault(finding.Declaration!.Statement) == (site.File, site.Span));

    /// <summary>
    /// For a hover or a code action: after an edit that touches many formulas, the evidence from before it will do.
    /// </summary>
    public Evidence EvidenceWithoutWaiting(CancellationToken cancellation) =>
        _unsurveyed.Length > MaxSurveysForQuery && _earlierEvidence is { } earlier
            ? earlier
            : GetEvidence(cancellation);

    private Evidence Survey(Action<FormulaSite> survey, CancellationToken cancellation)
    {
        _survey.Run(position => survey(SiteAt(_unsurveyed[position])), cancellation);
        lock (_summing)
            return _earlierEvidence = _evidence ??= Evidence.Of(Witnesses());
    }

    private FormulaSite SiteAt(int place) =>
        _walk.InReadingOrder[place].Visit.Formulas[_walk.InReadingOrder[place].Position];

    /// <summary>A display that is copied whole, typo and all, shows nothing that the first did not.</summary>
    private IEnumerable<SurveyedFormula> Witnesses()
    {
        var displays = new HashSet<(int Chapter, string Text)>();
        return from site in Formulas
               where site.Analysis.Counts is [_, ..]
               where site.Analysis.Key.Setting.HasFlag(FormulaSetting.Inline)
                   || displays.Add((site.Chapter.Number, site.Analysis.TrimmedText))
               select new SurveyedFormula(CluesOf(site), site.Chapter, new(site.File.Path, site.Span));
    }

    private static Clue[] CluesOf(FormulaSite site) => site.Analysis.Symmetries is { } symmetries
        ? [.. site.Analysis.Counts!, .. symmetries.Within(new(site.File.Text, site.Anchor.OuterSpan, site.Span))]
        : site.Analysis.Counts!;

    /// <summary>Ends the message with the places where the paper states the symmetries that it rests on.</summary>
    private Finding WithCitations(Finding finding, FormulaSite site, CancellationToken cancellation)
    {
        if (finding.Citations.Count == 0)
            return finding;

        var evidence = EvidenceWithoutWaiting(cancellation).From(site.Chapter);
        var places =
            from citation in finding.Citations
            let place = evidence.NearestPlaceOf(
                new(ClueKind.SymmetryStated, citation.Head, citation.Alphabet, citation.Rank))
            where place is not null
            from visit in VisitsOf(place.Value.Path).Take(1)
            let file = visit.Reading.File
            let line = file.Lines.PositionOf(Math.Min(place.Value.Span.Start, file.Text.Length)).Line + 1
            select $"{citation.Head} at {Path.GetFileName(file.Path)}:{line}";
        return finding with
        {
            Message = $"{finding.Message} The paper states the symmetry of {string.Join(", and of ", places)}.",
        };
    }

    private Dictionary<string, (SourceFile, TextSpan)> FirstHints(CancellationToken cancellation) =>
        _firstHints ??= (
            from site in Formulas
            where site.Analysis.Counts?.Any(clue => clue.Kind == ClueKind.OddName) == true
            from finding in site.Check(GetEvidence(cancellation), _onFault, cancellation).Findings
            where finding.Code == FindingCode.UndeclaredNotation
            group (site.File, site.Span) by finding.Declaration!.Statement)
            .ToDictionary(hints => hints.Key, hints => hints.First());
}
