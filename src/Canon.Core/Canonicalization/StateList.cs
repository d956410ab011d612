using System.Buffers;

namespace Canon.Core;

/// <summary>A state to continue, and the slot whose index it takes next.</summary>
internal readonly record struct Continuation(int State, int Slot);

/// <summary>The states of a search, end to end in one reused array.</summary>
internal sealed class StateList
{
    private const int SmallBuffer = 3 * Canonicalizer.MaxSlots + 2;
    private const int LargeBuffer = 1 << 16;
    private const int LargestBuffer = 1 << 23;

    // Fresh pages would cost a hard term as much as its search. The pool keeps them for the next one, and frees them
    // when idle.
    private short[] _states = ArrayPool<short>.Shared.Rent(SmallBuffer);
    private short[] _spare = ArrayPool<short>.Shared.Rent(SmallBuffer);

    public int Count { get; set; }

    public int StateLength { get; private set; }

    /// <summary>The most states that memory is granted for.</summary>
    public int Capacity { get; private set; }

    public Span<short> this[int state] => _states.AsSpan(state * StateLength, StateLength);

    /// <summary>Starts again with a single state, for the caller to fill.</summary>
    /// <param name="stateLength">The length that decides the capacity.</param>
    /// <param name="extra">What each state needs beyond that.</param>
    public Span<short> Reset(int stateLength, int extra)
    {
        (Count, StateLength, Capacity) = (1, stateLength + extra, LargestBuffer / stateLength);
        return this[0];
    }

    /// <summary>Replaces the states by one copy for each choice.</summary>
    public void Branch(ReadOnlySpan<Continuation> choices)
    {
        Count = choices.Length;
        var unmoved = 0;
        while (unmoved < choices.Length && choices[unmoved].State == unmoved)
            unmoved++;
        if (unmoved == choices.Length)
            return;

        if (_spare.Length < Count * StateLength)
            Exchange(ref _spare, Count * StateLength);
        for (var i = 0; i < choices.Length; i++)
            this[choices[i].State].CopyTo(_spare.AsSpan(i * StateLength));
        (_states, _spare) = (_spare, _states);
    }

    public void ReleaseLargeBuffers()
    {
        if (_states.Length > LargeBuffer)
            Exchange(ref _states, SmallBuffer);
        if (_spare.Length > LargeBuffer)
            Exchange(ref _spare, SmallBuffer);
    }

    private static void Exchange(ref short[] buffer, int length)
    {
        var old = buffer;
        buffer = ArrayPool<short>.Shared.Rent(length);
        ArrayPool<short>.Shared.Return(old);
    }
}
