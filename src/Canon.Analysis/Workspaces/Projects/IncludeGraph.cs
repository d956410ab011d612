using Canon.Analysis.Workspaces.Reading;
using Canon.Analysis.Workspaces.Sources;
using Canon.Syntax.Documents;
using Canon.Syntax.Latex;
using Canon.Syntax.Macros;

namespace Canon.Analysis.Workspaces.Projects;

/// <summary>Which of some LaTeX files are roots, and what each root includes, judged by the files' outlines.</summary>
internal sealed class IncludeGraph
{
    private readonly Dictionary<string, List<string>> _rootsByFile = new(Paths.Comparer);
    private readonly Dictionary<string, LatexOutline> _outlines = new(Paths.Comparer);
    private readonly HashSet<string> _included = new(Paths.Comparer);

    public IncludeGraph(
        IReadOnlyList<string> candidates, FileSet files, Threads threads, CancellationToken cancellation)
    {
        new SharedLoop(candidates.Count, threads).Run(i => _ = files[candidates[i]].Outline.Includes, cancellation);

        // A file that no document includes may still include others: it may take its whole preamble from one of them.
        foreach (var path in candidates.OrderBy(path => Rank(files[path].Outline)))
        {
            cancellation.ThrowIfCancellationRequested();
            if (IsWholeDocument(files[path].Outline) || !_included.Contains(path))
                AddRoot(path, files);
        }
    }

    /// <summary>True for a file that compiles on its own and is no part of another.</summary>
    public static bool IsWholeDocument(LatexOutline outline) =>
        outline is { HasDocumentClass: true, HasBeginDocument: true, SubfilesParent: null };

    /// <summary>True for a file that is written as the root of a paper.</summary>
    public static bool IsDocument(LatexOutline outline) => outline is { HasBeginDocument: true, SubfilesParent: null };

    /// <summary>The documents that include the file; failing those, the outermost fragments that do.</summary>
    public IReadOnlyList<string> RootsOf(string path)
    {
        var roots = _rootsByFile.GetValueOrDefault(path, [])
            .FindAll(root => IsWholeDocument(_outlines[root]) || !_included.Contains(root));
        return roots.FindAll(root => Rank(_outlines[root]) < 2) is [_, ..] documents ? documents : roots;
    }

    /// <summary>True if the same graph would be built from these files, whose layout must be the same.</summary>
    public bool HoldsFor(FileSet files) => _outlines.All(entry => entry.Value.HasShapeOf(files[entry.Key].Outline));

    private static int Rank(LatexOutline outline) =>
        IsDocument(outline) ? 0 : outline is { HasDocumentClass: true, SubfilesParent: null } ? 1 : 2;

    private void AddRoot(string root, FileSet files)
    {
        var locator = new IncludeLocator(files.Layout);
        var reached = new HashSet<string>([root], Paths.Comparer);
        var pending = new Queue<(string Path, SearchPath Search)>([(root, SearchPath.From(Paths.FolderOf(root)))]);
        while (pending.TryDequeue(out var current))
        {
            var outline = _outlines[current.Path] = files[current.Path].Outline;
            if (!_rootsByFile.TryAdd(current.Path, [root]))
                _rootsByFile[current.Path].Add(root);

            foreach (var include in outline.Includes.Where(include => include.Kind != IncludeKind.Use))
            {
                if (locator.Locate(include, current.Search) is { } next && reached.Add(next.Path))
                {
                    _included.Add(next.Path);
                    pending.Enqueue(next);
                }
            }
        }
    }
}
