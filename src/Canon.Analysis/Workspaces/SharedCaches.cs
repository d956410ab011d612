using System.Collections.Concurrent;
using Canon.Analysis.Workspaces.Papers;
using Canon.Analysis.Workspaces.Projects;
using Canon.Analysis.Workspaces.Reading;
using Canon.Analysis.Workspaces.Scopes;
using Canon.Analysis.Workspaces.Sources;

namespace Canon.Analysis.Workspaces;

/// <summary>
/// What the snapshots of one workspace share. Every entry is checked against its inputs before it is used, so a cache
/// changes how long an answer takes and never the answer. Each holds little more than the latest results need.
/// </summary>
internal sealed class SharedCaches(Action<AnalysisFault> onFault, bool expectsEdits, int threads)
{
    private readonly ReadingCache _readings = new();

    public Action<AnalysisFault> OnFault => onFault;

    public int Threads => threads;

    public StatementCache Statements { get; } = new(onFault);

    public FormulaCache Formulas { get; } = new(keepsTrees: expectsEdits);

    /// <summary>The latest scope of each folder.</summary>
    public ConcurrentDictionary<ScopeKey, Scope> Scopes { get; } = new();

    /// <summary>The latest version of each paper.</summary>
    public ConcurrentDictionary<PaperKey, Paper> Papers { get; } = new();

    public PaperReader NewReader(FileSet files, CancellationToken cancellation) =>
        new(files, _readings, onFault, cancellation);

    /// <summary>Lets go of the papers whose root is at or below a path that was closed or may be gone.</summary>
    public void Forget(string path)
    {
        foreach (var key in Papers.Keys.Where(key => Paths.IsWithin(key.Root, path)))
            Papers.TryRemove(key, out _);
        foreach (var key in Scopes.Keys.Where(key => Paths.Same(key.Excluded, path)))
            Scopes.TryRemove(key, out _);
        Formulas.NoteGarbage();
    }
}
