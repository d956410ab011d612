using System.Collections.Concurrent;

namespace Canon.Analysis.Workspaces.Scopes;

/// <summary>Gives the same value for the same key for as long as someone else holds on to that value.</summary>
internal sealed class WeakMemo<TKey, TValue>
    where TKey : notnull
    where TValue : class
{
    private const int LeastSweep = 256;

    private readonly ConcurrentDictionary<TKey, WeakReference<TValue>> _values = new();
    private readonly Lock _lock = new();
    private int _additionsUntilSweep = LeastSweep;

    public TValue GetOrAdd(TKey key, Func<TValue> compute)
    {
        if (Find(key) is { } known)
            return known;

        var value = compute();
        lock (_lock)
        {
            if (Find(key) is { } earlier)
                return earlier;

            _values[key] = new WeakReference<TValue>(value);
            if (--_additionsUntilSweep == 0)
                Sweep();
            return value;
        }
    }

    private TValue? Find(TKey key) =>
        _values.TryGetValue(key, out var weak) && weak.TryGetTarget(out var value) ? value : null;

    private void Sweep()
    {
        foreach (var entry in _values.Where(entry => !entry.Value.TryGetTarget(out _)))
            _values.TryRemove(entry);
        _additionsUntilSweep = Math.Max(LeastSweep, _values.Count / 2);
    }
}
