using System.Text;
using Canon.Core;

namespace Canon.Algebra.Symbols;

/// <summary>Writes indices after a head as staggered scripts, such as <c>_{ab}{}^c</c>.</summary>
/// <param name="text">Ends in the head.</param>
/// <param name="head">Its labels may already fill a height.</param>
internal ref struct ScriptWriter(StringBuilder text, Head head)
{
    private string? _first;
    private string? _last;
    private Height _height;
    private bool _upperTaken = head.UpperLabel.Length > 0;
    private bool _lowerTaken = head.LowerLabel.Length > 0;

    /// <param name="index">The letter with its marks.</param>
    /// <param name="height">Its height.</param>
    /// <param name="isStacked">It opens a script in the column of the one before.</param>
    public void Add(string index, Height height, bool isStacked = false)
    {
        if (_last is not null && height == _height)
        {
            if (_first is not null)
                text.Append(height == Height.Upper ? "^{" : "_{").Append(_first);

            // Without a space, a_1 b would be hard to read.
            if (_last.Length > 1 && _last.Contains('_', StringComparison.Ordinal))
                text.Append(' ');

            text.AppendLatex(index);
            (_first, _last) = (null, index);
            return;
        }

        var needsColumn = (height == Height.Upper ? _upperTaken : _lowerTaken) || (_last is not null && !isStacked);
        Finish();
        if (needsColumn)
            (_upperTaken, _lowerTaken, _) = (false, false, text.Append("{}"));

        (_first, _last, _height) = (index, index, height);
    }

    public readonly StringBuilder Finish() =>
        _last is null ? text
        : _first is null ? text.Append('}')
        : _first is [var only] ? text.Append(_height == Height.Upper ? '^' : '_').Append(only)
        : text.Append(Head.Script(_height == Height.Upper ? '^' : '_', _first));
}
