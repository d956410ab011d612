namespace Canon.Syntax.Text;

/// <summary>
/// Converts between offsets and lines. Lines and columns count from 0; a line ends at LF, CRLF or CR.
/// </summary>
public sealed class LineIndex
{
    private readonly string _text;
    private readonly List<int> _starts = [0];

    public LineIndex(string text)
    {
        _text = text;
        for (var end = Lines.End(text, 0); end < text.Length; end = Lines.End(text, _starts[^1]))
            _starts.Add(Lines.SkipBreak(text, end));
    }

    public int LineCount => _starts.Count;

    /// <summary>An offset outside the text counts as its nearer end.</summary>
    public (int Line, int Column) PositionOf(int offset)
    {
        offset = Math.Clamp(offset, 0, _text.Length);
        var found = _starts.BinarySearch(offset);
        var line = found >= 0 ? found : ~found - 1;
        return (line, offset - _starts[line]);
    }

    /// <summary>A column past its line counts as the line's end, and a line past the text as the text's end.</summary>
    public int OffsetOf(int line, int column)
    {
        if (line >= LineCount)
            return _text.Length;

        var span = SpanOf(Math.Max(line, 0));
        return span.Start + Math.Clamp(column, 0, span.Length);
    }

    /// <summary>The range of a line without its line break.</summary>
    public TextSpan SpanOf(int line) => new(_starts[line], Lines.End(_text, _starts[line]));
}
