using System.Collections.Concurrent;

namespace Canon.Analysis.Workspaces;

/// <summary>
/// Computes one value for each key, once. Unlike with <see cref="Lazy{T}"/>, a cancelled attempt leaves no trace.
/// </summary>
internal sealed class OnceEach<TKey, TValue>
    where TKey : notnull
    where TValue : class
{
    private readonly ConcurrentDictionary<TKey, Slot> _slots = new();

    public TValue Get(TKey key, Func<TValue> compute)
    {
        var slot = _slots.GetOrAdd(key, _ => new Slot());
        lock (slot)
            return slot.Value ??= compute();
    }

    private sealed class Slot
    {
        public TValue? Value { get; set; }
    }
}
