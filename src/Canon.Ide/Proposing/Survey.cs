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
        Files =
        [
            .. workspace.TreeOf(folder).Files
                .Where(path => Paths.LanguageOf(path) != DocumentLanguage.LatexPackage),
        ];
        var papers = Files.Where(ProposalFolder.IsDocument).SelectMany(path => workspace.PapersOf(path, cancellation));
        foreach (var paper in papers.DistinctBy(paper => paper.Root))
        {
            var evidence = paper.GetEvidence(cancellation);
            var root = workspace.FileAt(paper.Root)
                is { Language: DocumentLanguage.Latex, Outline.HasDocumentClass: true }
                ? paper.Root
                : "";
            foreach (
                var site in paper.Formulas.Where(site =>
                    ProposalFolder.IsDocument(site.File.Path) && Paths.IsWithin(site.File.Path, folder)))
            {
                cancellation.ThrowIfCancellationRequested();
                if (
                    !site.Silence.IsTotal
                    && seen.Add((site.File.Path, site.Span.Start))
                    && site.Analysis.Counts is not null
                    && IndexAccount.Of(site.ContextIn(evidence)) is { Reading.Slots: [_, ..] } account)
                {
                    _excerpts.Add(new Excerpt(site, account, root, _excerpts.Count));
                }
            }
        }

        Tensors = TensorUses.ToLookup(use => use.Name);
        _spinorial = [.. TensorUses.SelectMany(UsualMeanings.SpinorAlphabetsOf)];
    }

    /// <summary>The documents and <c>.tens</c> files in the folder and below.</summary>
    public IReadOnlyList<string> Files { get; }

    public IReadOnlyList<Excerpt> Excerpts => _excerpts;

    /// <summary>The text is so long that a letter may mean one thing in one chapter and another in the next.</summary>
    public bool IsBook => _excerpts.Count > LongestPaper;

    public IEnumerable<TensorUse> TensorUses => _excerpts.SelectMany(excerpt => excerpt.TensorUses);

    /// <summary>In the order of their first uses.</summary>
    public ILookup<TensorName, TensorUse> Tensors { get; }

    /// <summary>The letters of an implicit set may be spinor indices.</summary>
    public bool IsSpinorial(string alphabet) => _spinorial.Contains(alphabet);
}
