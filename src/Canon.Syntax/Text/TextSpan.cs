namespace Canon.Syntax.Text;

/// <summary>A range of UTF-16 offsets in one file. The end is exclusive.</summary>
public readonly record struct TextSpan(int Start, int End)
{
    public int Length => End - Start;

    /// <summary>The empty range where a cursor stands.</summary>
    public static TextSpan At(int offset) => new(offset, offset);

    /// <summary>True also at the end, where a cursor still touches the range.</summary>
    public bool Touches(int offset) => Start <= offset && offset <= End;

    public bool Touches(TextSpan other) => Start <= other.End && other.Start <= End;

    public bool Contains(TextSpan other) => Start <= other.Start && other.End <= End;

    public bool Overlaps(TextSpan other) => Start < other.End && other.Start < End;

    public TextSpan Union(TextSpan other) => new(Math.Min(Start, other.Start), Math.Max(End, other.End));

    public TextSpan Shift(int distance) => new(Start + distance, End + distance);

    public string Slice(string text) => text[Start..End];
}
