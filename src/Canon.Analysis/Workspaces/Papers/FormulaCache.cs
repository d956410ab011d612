using System.Collections.Concurrent;
using Canon.Analysis.Checking;
using Canon.Analysis.Declarations;
using Canon.Syntax.Macros;

namespace Canon.Analysis.Workspaces.Papers;

/// <summary>All that the findings of a formula depend on, the paper's evidence aside.</summary>
internal readonly record struct FormulaKey(
    ReadOnlyMemory<char> Text,
    MacroTable Macros,
    DeclarationSet Declarations,
    FormulaSetting Setting)
{
    public bool Equals(FormulaKey other) =>
        Declarations == other.Declarations
        && Setting == other.Setting
        && Macros.Equals(other.Macros)
        && Text.Span.SequenceEqual(other.Text.Span);

    public override int GetHashCode() => HashCode.Combine(string.GetHashCode(Text.Span), Macros, Declarations, Setting);
}

/// <summary>Gives equal formulas one analysis, wherever they stand and in whichever version of a file.</summary>
/// <param name="keepsTrees">
/// False if no file will be edited. The trees are most of the memory, and most of the collector's work.
/// </param>
internal sealed class FormulaCache(bool keepsTrees)
{
    private const int Slack = 500;

    private readonly ConcurrentDictionary<FormulaKey, FormulaAnalysis> _analyses = new();
    private readonly ConcurrentDictionary<string, FormulaAnalysis> _latestByText = new();
    private volatile bool _mayHoldGarbage;
    private int _kept;
    private int _additions;

    public FormulaAnalysis Get(FormulaKey key)
    {
        if (_analyses.TryGetValue(key, out var known))
            return known;

        // The text is copied, for a slice would keep each old version of its file alive.
        var text = key.Text.ToString();
        key = key with { Text = text.AsMemory() };
        Interlocked.Increment(ref _additions);
        var analysis = _analyses.GetOrAdd(
            key,
            new FormulaAnalysis(key, _latestByText.GetValueOrDefault(text), keepsTrees));
        if (keepsTrees)
            _latestByText[text] = analysis;
        return analysis;
    }

    /// <summary>A paper was replaced or dropped.</summary>
    public void NoteGarbage() => _mayHoldGarbage = true;

    /// <summary>Keeps only the formulas of these papers, once the cache has grown by a quarter.</summary>
    /// <param name="papers">Those that are in use.</param>
    /// <param name="isAwaited">A question is held up meanwhile, so the cache may first grow to four times.</param>
    public void SweepIfDue(IEnumerable<Paper> papers, bool isAwaited)
    {
        if (!_mayHoldGarbage || _additions < Slack + (isAwaited ? _kept * 3 : _kept / 4))
            return;

        _mayHoldGarbage = false;
        var live = papers.SelectMany(paper => paper.Formulas).Select(site => site.Analysis).ToHashSet();
        KeepOnly(live, _analyses);
        KeepOnly(live, _latestByText);
        (_kept, _additions) = (live.Count, 0);
    }

    private static void KeepOnly<TKey>(
        HashSet<FormulaAnalysis> live,
        ConcurrentDictionary<TKey, FormulaAnalysis> analyses)
        where TKey : notnull
    {
        foreach (var entry in analyses.Where(entry => !live.Contains(entry.Value)))
            analyses.TryRemove(entry);
    }
}
