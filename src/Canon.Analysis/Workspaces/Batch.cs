using System.Collections.Concurrent;
using Canon.Analysis.Workspaces.Papers;
using Canon.Analysis.Workspaces.Sources;
using Canon.Syntax.Documents;

namespace Canon.Analysis.Workspaces;

/// <summary>What a check of one file found. The steps are null if they were not judged.</summary>
internal sealed record CheckedFile(DocumentReport Report, StepReport? Steps);

/// <summary>
/// Checks some files and all that they include. Each thread takes a paper of its own and then lets go of it, so the
/// memory is that of the largest papers and not of all.
/// </summary>
/// <param name="workspace">The snapshot.</param>
/// <param name="needsAllSteps">True to judge the steps even where no finding about them is wanted.</param>
/// <param name="onChecked">Hears of each file that was asked for, on any thread.</param>
internal sealed class Batch(Workspace workspace, bool needsAllSteps, Action onChecked)
{
    private readonly ConcurrentDictionary<string, CheckedFile> _checked = new(Paths.Comparer);
    private readonly HashSet<string> _waiting = new(Paths.Comparer);

    /// <returns>The results by path.</returns>
    public IReadOnlyDictionary<string, CheckedFile> Check(IReadOnlyList<string> files)
    {
        _waiting.UnionWith(files);
        workspace.Threads.Run(files.Count, (worker, workers) =>
        {
            // Neighbours often belong to one paper, so the threads start far apart.
            var start = (int)((long)files.Count * worker / workers);
            for (var passed = 0; passed < files.Count; passed++)
                CheckPapersOf(files[(start + passed) % files.Count]);
        });
        return _checked;
    }

    /// <summary>The files of a file's papers, and of the other papers that these stand in.</summary>
    private static List<string> Linked(Workspace apart, string path)
    {
        List<string> files = [path];
        var (seen, papers) = (files.ToHashSet(Paths.Comparer), new HashSet<Paper>());
        for (var next = 0; next < files.Count; next++)
        {
            files.AddRange(
                apart.PapersOf(files[next], CancellationToken.None).Where(papers.Add).SelectMany(paper => paper.Files)
                    .Where(file => Paths.LanguageOf(file) != DocumentLanguage.LatexPackage && seen.Add(file)));
        }

        return files;
    }

    private void CheckPapersOf(string path)
    {
        lock (_waiting)
        {
            if (!_waiting.Contains(path))
                return;
        }

        var apart = workspace.Apart();
        var files = Linked(apart, path);
        lock (_waiting)
            files = files.FindAll(_waiting.Remove);

        var (asked, seen) = (files.Count, files.ToHashSet(Paths.Comparer));
        for (var next = 0; next < files.Count; next++)
        {
            files.AddRange(_checked.GetOrAdd(files[next], Check, apart).Report.Inputs.Where(seen.Add));
            if (next < asked)
                onChecked();
        }
    }

    // The steps go first, for a check lets go of the trees that they need.
    private CheckedFile Check(string path, Workspace apart)
    {
        var steps = needsAllSteps || apart.WantsStepFindings(path, CancellationToken.None)
            ? apart.StepsOf(path, CancellationToken.None)
            : null;
        return new CheckedFile(apart.Check(path, CancellationToken.None), steps);
    }
}
