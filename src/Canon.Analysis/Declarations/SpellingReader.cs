using Canon.Core;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Declarations;

/// <summary>Sorts the items of a symbol's scripts into labels and indices.</summary>
internal ref struct SpellingReader(DeclarationSet declarations, NameScripts labels)
{
    // No name is longer, and a run of labels or marks must not cost the square of its length.
    private const int MaxLabelLength = 400;

    private WrittenSlot[] _slots = [];
    private int _count;
    private int _column;
    private int _primes;
    private string _upperLabel = "";
    private string _lowerLabel = "";

    public Spelling? Read(Node node)
    {
        var scripted = node as Scripted;
        var symbol = (scripted?.Base ?? node) switch
        {
            Symbol one => one.Name,
            Word word => $"\\mathrm{{{word.Text}}}",
            _ => null,
        };
        if (symbol is null || scripted is null)
            return symbol is null ? null : new Spelling(new Head(symbol), []);

        var capacity = 0;
        for (var i = 0; i < scripted.Scripts.Count; i++)
            capacity += scripted.Scripts[i].Items.Length;

        _slots = new WrittenSlot[capacity];
        for (var i = 0; i < scripted.Scripts.Count; i++)
        {
            if (!Read(scripted.Scripts[i]))
                return null;
        }

        return LeftLabel(scripted.LeftScripts) is { } left
            ? new Spelling(
                new Head(symbol, _primes, _upperLabel, _lowerLabel, left),
                _count == capacity ? _slots : _slots[.._count])
            : null;
    }

    private static string? LeftLabel(IReadOnlyList<Script> scripts)
    {
        if (scripts.Count == 0)
            return "";

        var label = "{}";
        foreach (var script in scripts)
        {
            var items = Array.FindAll(script.Items, item => item.Kind != ScriptItemKind.Padding);
            if (label.Length + items.Length > MaxLabelLength
                || items.Any(item => item.Kind is not (ScriptItemKind.Label or ScriptItemKind.Digit)))
                return null;

            label += Head.Script(
                script.IsUpper ? '^' : '_',
                items.Aggregate("", (text, item) => Head.Join(text, item.Text)));
        }

        return label;
    }

    private bool Read(Script script)
    {
        var height = script.IsUpper ? Height.Upper : Height.Lower;
        _column += script.IsStaggered || (_count > 0 && _slots[_count - 1].Height == height) ? 1 : 0;
        var (first, marks, isPadded) = (_count, "", false);
        for (var i = 0; i < script.Items.Length; i++)
        {
            if (_upperLabel.Length + _lowerLabel.Length + marks.Length > MaxLabelLength)
                return false;

            var item = script.Items[i];
            var letter = item.Kind is ScriptItemKind.Letter or ScriptItemKind.Digit
                ? declarations.LetterOf(item.Text)
                : null;
            if (item.Kind == ScriptItemKind.Padding)
            {
                isPadded |= item.Text != @"\!";
            }
            else if (LabelLength(script.Items.AsSpan(i), letter, opensScript: _count == first) is > 0 and var length)
            {
                if (_count > first && HasPlaceAmongIndices(item))
                    return false;

                foreach (var part in script.Items.AsSpan(i, length))
                    AddLabel(part.Text, height);

                i += length - 1;
            }
            else if (letter is not null)
            {
                _slots[_count++] = new WrittenSlot(letter, height, _column, item.Tokens)
                {
                    Before = marks,
                    IsPadded = isPadded,
                };
                (marks, isPadded) = ("", false);
            }
            else if (item.Kind is ScriptItemKind.Other or ScriptItemKind.Ellipsis)
            {
                return false;
            }
            else
            {
                marks += item.Text;
            }
        }

        if (marks.Length > 0 && _count > first)
            _slots[_count - 1] = _slots[_count - 1] with { After = marks };

        return marks.Length == 0 || _count > first;
    }

    /// <summary>
    /// True for a label that would change the script if it were written before its indices: the frame index of
    /// <c>e_{a(b)}</c>, the end of <c>x^{n-1}</c>, and whatever follows the number of <c>x^{2H}</c>.
    /// </summary>
    private readonly bool HasPlaceAmongIndices(ScriptItem label) =>
        label.Text is ['(', not (>= '0' and <= '9'), ..] or ['-', ..]
        || (_slots[_count - 1] is { Height: Height.Upper, Letter.Name: [>= '2' and <= '9'] }
            && label.Text is not ("*" or "'" or @"\dagger"));

    /// <summary>How many items from here on make a label.</summary>
    private readonly int LabelLength(ReadOnlySpan<ScriptItem> items, Letter? letter, bool opensScript)
    {
        var item = items[0];
        if (item.Kind == ScriptItemKind.Label || letter?.Role == LetterRole.Label)
            return 1;

        if (labels == NameScripts.Everything
            || (item.Kind == ScriptItemKind.Digit && labels == NameScripts.Digits && opensScript))
            return 1;

        // A lone sign, as in W^+_\mu, names a field.
        if (item is { Kind: ScriptItemKind.Other, Text: "+" or "-" or @"\pm" or @"\mp" }
            && items.Length == 1
            && opensScript)
            return 1;

        return opensScript && !declarations.Tables.WordLabels.IsEmpty ? WordLabelLength(items) : 0;
    }

    /// <summary>The length of the longest declared word that the items start with.</summary>
    private readonly int WordLabelLength(ReadOnlySpan<ScriptItem> items)
    {
        var (word, longest) = ("", 0);
        for (var i = 0; i < Math.Min(items.Length, MaxLabelLength) && items[i].Text.Length == 1; i++)
        {
            word += items[i].Text;
            longest = declarations.Tables.WordLabels.Contains(word) ? i + 1 : longest;
        }

        return longest;
    }

    private void AddLabel(string text, Height height)
    {
        if (text == "'" && height == Height.Upper)
            _primes++;
        else if (height == Height.Upper)
            _upperLabel = Head.Join(_upperLabel, text);
        else
            _lowerLabel = Head.Join(_lowerLabel, text);
    }
}
