using Canon.Analysis.Checking;
using Canon.Analysis.Workspaces;
using Canon.Analysis.Workspaces.Sources;
using Canon.Syntax.Documents;

namespace Canon.Ide.Proposing;

/// <summary>The formulas with scripts in a folder and below, paper by paper.</summary>
internal sealed class Survey
{
    private const int LongestPaper = 500;

    private readonly List<Excerpt> _excerpts = [];
    private readonly HashSet<string> _spinorial;

    public Survey(Workspace workspace, string folder, CancellationToken cancellation)
    {
        var seen = new HashSet<(string, int)>();
        var papers = workspace
            .TreeOf(folder)
            .Files.Where(IsDocument)
            .SelectMany(path => workspace.PapersOf(path, cancellation));
        foreach (var paper in papers.DistinctBy(paper => paper.Root))
        {
            var evidence = paper.GetEvidence(cancellation);
            var root = workspace.FileAt(paper.Root)
                is { Language: DocumentLanguage.Latex, Outline.HasDocumentClass: true }
                ? paper.Root
                : "";
            foreach (
                var site in paper.Formulas.Where(site =>
                    IsDocument(site.File.Path) && Paths.IsWithin(site.File.Path, folder)))
            {
                cancellation.ThrowIfCancellationRequested();
                if (
                    !site.Silence.IsTotal
                    && seen.Add((site.File.Path, site.Span.Start))
                    && site.Analysis.Counts is not null
                    && IndexAccount.Of(site.Analysis.ContextIn(evidence)) is { Reading.Slots: [_, ..] } account)
                {
                    _excerpts.Add(new Excerpt(site, account, root, _excerpts.Count));
                }
            }
        }

        Tensors = Sightings.ToLookup(sighting => sighting.Name);
        _spinorial = [.. Sightings.SelectMany(Customs.SpinorAlphabetsOf)];
    }

    public IReadOnlyList<Excerpt> Excerpts => _excerpts;

    /// <summary>A book gives its letters new meanings from chapter to chapter.</summary>
    public bool IsBook => _excerpts.Count > LongestPaper;

    public IEnumerable<Sighting> Sightings => _excerpts.SelectMany(excerpt => excerpt.Sightings);

    /// <summary>In the order of their first uses.</summary>
    public ILookup<TensorName, Sighting> Tensors { get; }

    /// <summary>The letters of an implicit set may be spinor indices.</summary>
    public bool IsSpinorial(string alphabet) => _spinorial.Contains(alphabet);

    private static bool IsDocument(string path) =>
        Paths.LanguageOf(path) is DocumentLanguage.Latex or DocumentLanguage.Markdown;
}
