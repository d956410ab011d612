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
internal sealed class SharedCaches(Action<AnalysisFault> onFault, bool expectsEdits, Threads threads)
{
    public Action<AnalysisFault> OnFault => onFault;

    public Threads Threads => threads;

    public StatementCache Statements { get; private init; } = new(onFault);

    public FormulaCache Formulas { get; } = new(keepsTrees: expectsEdits);

    /// <summary>The latest scope of each folder.</summary>
    public ConcurrentDictionary<ScopeKey, Scope> Scopes { get; private init; } = new();

    /// <summary>The latest version of each paper.</summary>
    public ConcurrentDictionary<PaperKey, Paper> Papers { get; } = new();

    private ReadingCache Readings { get; init; } = new();

    /// <summary>Caches that share files and declarations with these, but no paper and no formula.</summary>
    public SharedCaches WithOwnPapers() =>
        new(onFault, expectsEdits, threads) { Readings = Readings, Statements = Statements, Scopes = Scopes };

    public PaperReader NewReader(FileSet files, CancellationToken cancellation) =>
        new(files, Readings, onFault, cancellation);

    public void SweepIfDue(bool isAwaited) => Formulas.SweepIfDue(Papers.Select(entry => entry.Value), isAwaited);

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
