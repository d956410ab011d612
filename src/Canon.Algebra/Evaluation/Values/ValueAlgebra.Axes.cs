namespace Canon.Algebra.Evaluation.Values;

/// <summary>What becomes of one axis: a part of it under a letter, or with no letter a single component.</summary>
internal readonly record struct Pick(int Letter, int Start, int Size)
{
    public const int NoLetter = -1;
}

// Moving, renaming and contracting the axes of one value.
internal sealed partial class ValueAlgebra<T>
{
    // The components that a gathering visits: one of the first for each of the result, plus each of the second.
    private readonly Offsets _open = new();
    private readonly Offsets _summed = new();

    /// <summary>The same value with its axes in another order.</summary>
    public Value<T> Arrange(Value<T> value, ReadOnlySpan<Axis> axes)
    {
        if (value.HasAxes(axes))
            return value;

        _open.Reset();
        _summed.Reset();
        foreach (var axis in axes)
            _open.Extend(0, axis.Size, value.StrideOf(value.PositionOf(axis.Letter)));

        return Gather(value, [.. axes]);
    }

    /// <summary>Renames, narrows or fixes each axis, and sums over two that get the same letter.</summary>
    public Value<T> Select(Value<T> value, ReadOnlySpan<Pick> picks)
    {
        Span<Axis> axes = stackalloc Axis[picks.Length];
        var (count, isRenaming) = (0, true);
        for (var i = 0; i < picks.Length; i++)
        {
            if (picks[i].Letter != Pick.NoLetter && TwinOf(picks, i) < 0)
                axes[count++] = new Axis(picks[i].Letter, picks[i].Size);

            isRenaming &= count > i && picks[i].Size == value.Axes[i].Size;
        }

        if (isRenaming)
            return new Value<T>([.. axes], value.Blades, value.Width, value.Data);

        _open.Reset();
        _summed.Reset();
        for (var i = 0; i < picks.Length; i++)
        {
            var (pick, stride, twin) = (picks[i], value.StrideOf(i), TwinOf(picks, i));
            if (pick.Letter == Pick.NoLetter || (twin >= 0 && twin < i))
                _summed.Extend(pick.Start * stride, 1, 0);
            else if (twin > i)
                _summed.Extend(pick.Start * stride, pick.Size, stride + value.StrideOf(twin));
            else
                _open.Extend(pick.Start * stride, pick.Size, stride);
        }

        return Gather(value, [.. axes[..count]]);
    }

    private static int TwinOf(ReadOnlySpan<Pick> picks, int position)
    {
        var twin = picks[position].Letter == Pick.NoLetter ? -1 : picks.Length - 1;
        while (twin >= 0 && (twin == position || picks[twin].Letter != picks[position].Letter))
            twin--;

        return twin;
    }

    private Value<T> Gather(Value<T> value, Axis[] axes)
    {
        var (result, width) = (Blank(axes, value.Blades, value.Width), value.Width);
        var (from, into) = (value.Data, result.Data);
        ReadOnlySpan<int> open = _open.All, summed = _summed.All;
        budget.Spend((long)into.Length * (summed.Length - 1));
        for (int blade = 0, to = 0; blade < value.Blades.Length; blade++)
        {
            for (var c = 0; c < open.Length; c++, to += width)
            {
                foreach (var offset in summed)
                {
                    var start = (blade * value.Components + open[c] + offset) * width;
                    for (var m = 0; m < width; m++)
                        into[to + m] += from[start + m];
                }
            }
        }

        return result;
    }
}
