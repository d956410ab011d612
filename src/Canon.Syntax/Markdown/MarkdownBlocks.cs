using System.Text.RegularExpressions;
using Canon.Syntax.Documents;
using Canon.Syntax.Macros;
using Canon.Syntax.Text;

namespace Canon.Syntax.Markdown;

/// <summary>Follows what the starts of lines say: fences, indented code, lists and quotes.</summary>
internal sealed partial class MarkdownBlocks(Reading reading)
{
    // MyST fences that hold Markdown. Any other name, such as Quarto's {python}, means code.
    private static readonly HashSet<string> ProseDirectives =
    [
        "note",
        "warning",
        "tip",
        "important",
        "hint",
        "admonition",
        "attention",
        "caution",
        "danger",
        "error",
        "seealso",
        "margin",
        "sidebar",
        "aside",
        "dropdown",
        "toggle",
        "figure",
        "table",
        "list-table",
        "exercise",
        "solution",
        "proof",
        "card",
        "div",
        "tab-set",
        "tab-item",
        "grid",
        "grid-item",
        "grid-item-card",
        "epigraph",
        "topic",
        "=latex",
        "=tex",
    ];

    private readonly string _text = reading.Text;
    private readonly Stack<Fence> _openDirectives = new();
    private bool _isAfterBlank = true;
    private bool _isInList;
    private bool _isQuoted;

    /// <summary>Reads the blocks that start at this line and hold no prose, and returns where prose goes on.</summary>
    public int EnterLine(int line)
    {
        while (line < _text.Length && SkipBlock(line) is { } next)
            line = next;
        return line;
    }

    public void AddFormula(TextSpan span, TextSpan outerSpan, bool isDisplay, string? environment, Markup markup)
    {
        var macros = reading.Macros;
        markup |= _isQuoted ? Markup.Quote : Markup.None;
        reading.Macros = MarkdownMath.Mark(macros, markup);
        reading.AddFormula(span, outerSpan, isDisplay, environment);
        reading.Macros = markup != Markup.None ? macros : reading.Macros;
        reading.KeepDefinitionsOf(span);
    }

    private int? SkipBlock(int line)
    {
        var content = SkipPrefix(line);
        if (Lines.IsBlank(_text, content))
        {
            _isAfterBlank = true;
            return Lines.Next(_text, line);
        }

        var indentation = _text.AsSpan(line, Lines.SkipBlanks(_text, line) - line);
        if (
            _isAfterBlank
            && !_isInList
            && _openDirectives.Count == 0
            && (indentation.Length >= 4 || indentation.Contains('\t')))
            return Lines.Next(_text, line);

        // MyST's comment. Two percent signs may open one of Obsidian's, which can end within the line.
        if (_text.AsSpan(content) is ['%', not '%', ..])
            return Lines.Next(_text, line);

        var item = SkipListMarker(content);
        _isInList = item > content || (_isInList && (indentation.Length > 0 || !_isAfterBlank));
        _isQuoted = _text.AsSpan(line, content - line).Contains('>');
        _isAfterBlank = false;
        return FenceAt(item) is { } fence ? ReadFence(fence) : null;
    }

    private int SkipPrefix(int position)
    {
        while (position < _text.Length && _text[position] is ' ' or '\t' or '>')
            position++;
        return position;
    }

    // Footnotes, definitions and the admonitions of MkDocs indent their content as lists do.
    private int SkipListMarker(int position)
    {
        var rest = _text.AsSpan(position);
        var length = rest switch
        {
            ['-' or '*' or '+' or ':' or '~', ' ' or '\t', ..] => 1,
            ['!', '!', '!', ..] or ['?', '?', '?', ..] or ['=', '=', '=', ' ', ..] => 3,
            ['[', '^', ..] => 2,
            _ => LengthOfEnumerator(rest),
        };
        return length == 0 ? position : Lines.SkipBlanks(_text, position + length);
    }

    private static int LengthOfEnumerator(ReadOnlySpan<char> text)
    {
        foreach (var match in Enumerator().EnumerateMatches(text))
            return match.Length;
        return 0;
    }

    // Besides "1." and "1)", Pandoc has "(a)", "iv.", "#." and "(@name)". "A. Smith" needs two spaces to be an item.
    [GeneratedRegex(@"\A(?:\(?(?:[0-9]+|[a-z#]|[ivx]+|[IVX]{2,}|@[\w-]*)[.)]|\(?[A-Z]\)|[A-Z]\. )(?=[ \t])")]
    private static partial Regex Enumerator();

    private Fence? FenceAt(int position)
    {
        if (_text.AsSpan(position) is not [('`' or '~' or ':') and var mark, ..])
            return null;

        var line = _text.AsSpan(position, Lines.End(_text, position) - position);
        var info = line.TrimStart(mark);
        var length = line.Length - info.Length;
        return length >= 3 && !(mark == '`' && info.Contains('`'))
            ? new Fence(position, mark, length, info.Trim().ToString())
            : null;
    }

    private int ReadFence(Fence fence)
    {
        var next = Lines.Next(_text, fence.Start);
        if (_openDirectives.TryPeek(out var directive) && fence.Closes(directive))
        {
            _openDirectives.Pop();
            return next;
        }

        var name = fence.Name;
        var isCode =
            fence.Mark == ':'
                ? name is "code" or "code-block" or "code-cell" or "mermaid"
                : !fence.Info.StartsWith('{')
                    || !(ProseDirectives.Contains(name) || name.StartsWith("prf:", StringComparison.Ordinal));
        if (!isCode && name != "math")
        {
            _openDirectives.Push(fence);
            return next;
        }

        var (contentEnd, end) = FindEnd(fence, next);
        if (name == "math" && contentEnd < _text.Length)
            AddFormula(
                new TextSpan(SkipOptions(next, contentEnd), contentEnd),
                new TextSpan(fence.Start, end),
                isDisplay: true,
                null,
                fence.Info.StartsWith('{') ? Markup.Paragraphs : Markup.None);
        else if (name == "include" && fence.Argument is [_, ..] file)
            reading.Include(
                new IncludeItem(new TextSpan(fence.Start, Lines.End(_text, fence.Start)), IncludeKind.Input, file));
        _isAfterBlank = true;
        return Lines.SkipBreak(_text, end);
    }

    private (int ContentEnd, int End) FindEnd(Fence fence, int line)
    {
        for (; line < _text.Length; line = Lines.Next(_text, line))
        {
            if (_text[line] == Document.CellBreak || FenceAt(SkipPrefix(line))?.Closes(fence) == true)
                return (line, Lines.End(_text, line));
        }

        return (line, line);
    }

    // A MyST directive starts with lines such as ":label: energy", or with a block between two "---".
    private int SkipOptions(int line, int end)
    {
        bool StartsWith(int at, string prefix) => at < end && _text.AsSpan(SkipPrefix(at)).StartsWith(prefix);

        if (StartsWith(line, "---"))
        {
            do
                line = Lines.Next(_text, line);
            while (line < end && !StartsWith(line, "---"));
            return Math.Min(Lines.Next(_text, line), end);
        }

        while (StartsWith(line, ":") && !StartsWith(line, ":="))
            line = Lines.Next(_text, line);
        return line;
    }

    private sealed record Fence(int Start, char Mark, int Length, string Info)
    {
        /// <summary>The language or directive, without its braces.</summary>
        public string Name => Info.TrimStart('{').Split('}', ' ', ',')[0];

        public string Argument => Info[(Info.IndexOf('}') + 1)..].Trim();

        public bool Closes(Fence opener) => Mark == opener.Mark && Length >= opener.Length && Info.Length == 0;
    }
}
