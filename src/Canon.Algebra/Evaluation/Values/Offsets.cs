namespace Canon.Algebra.Evaluation.Values;

/// <summary>The components that some axes of a value run through, the last axis fastest, in a reused buffer.</summary>
internal sealed class Offsets
{
    private int[] _offsets = [];
    private int _count;

    public ReadOnlySpan<int> All => _offsets.AsSpan(0, _count);

    /// <summary>Starts again with no axis, and so with the first component alone.</summary>
    public void Reset()
    {
        _offsets = _offsets.Length > 0 ? _offsets : new int[16];
        (_offsets[0], _count) = (0, 1);
    }

    /// <summary>Adds an axis.</summary>
    public void Extend(int start, int size, int stride)
    {
        if (_offsets.Length < _count * size)
            Array.Resize(ref _offsets, _count * size);

        // From the end, so that no offset is overwritten before it is read.
        var offsets = _offsets;
        for (var i = _count - 1; i >= 0; i--)
        {
            var first = offsets[i] + start;
            for (var k = 0; k < size; k++)
                offsets[i * size + k] = first + k * stride;
        }

        _count *= size;
    }
}
