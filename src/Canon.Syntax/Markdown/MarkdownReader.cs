using Canon.Syntax.Documents;
using Canon.Syntax.Latex;
using Canon.Syntax.Macros;
using Canon.Syntax.Macros.Commands;
using Canon.Syntax.Text;

namespace Canon.Syntax.Markdown;

/// <summary>
/// Scans Markdown for math and comments, and passes over code. Quarto and MyST are read the same way.
/// </summary>
/// <remarks>Each method takes the offset of what it reads, and returns the offset at which to go on.</remarks>
internal sealed class MarkdownReader(Reading reading)
{
    private static readonly StopSet Stops = new("\\$`<]{%\n\r");
    private static readonly string[] CodeElements = ["code", "pre", "script", "style", "kbd"];

    private readonly string _text = reading.Text;
    private readonly MarkdownBlocks _blocks = new(reading);
    private readonly MathScanner _math = new(reading);

    public void Read()
    {
        var position = _blocks.EnterLine(FrontMatter.Read(reading));
        while (Stops.FirstIn(_text.AsSpan(position)) is >= 0 and var distance)
        {
            var at = position + distance;
            position = _text[at] switch
            {
                '\\' => ReadBackslash(at),
                '$' => ReadDollar(at),
                '`' => ReadCodeSpan(at),
                '<' => ReadHtml(at),
                ']' => SkipLinkTarget(at),
                '{' => ReadShortcode(at),
                '%' => SkipObsidianComment(at),
                _ => _blocks.EnterLine(Lines.SkipBreak(_text, at)),
            };
        }
    }

    private int ReadBackslash(int at)
    {
        var command = reading.CommandAt(at);
        var end = at + command.Length;
        switch (command)
        {
            case [_, '\n' or '\r']:
                return at + 1;
            case @"\[" or @"\(":
                // These also escape brackets, as in a citation \[1\].
                var opener = MathDelimiter.Of(command.ToString())!;
                return _math.FindCloser(opener, end) is { } closer && LooksLikeMath(new TextSpan(end, closer.Start))
                    ? Add(new TextSpan(at, end), closer, opener.IsDisplay)
                    : end;
            case @"\begin" when TexText.EnvironmentAt(_text, end) is { } environment:
                return ReadEnvironment(environment.Name, at, environment.End);
            default:
                // Pandoc applies definitions that stand in the prose.
                return reading.Macros.MeaningOf(command) is { } meaning and not Primitive { Job: Job.Include }
                    && reading.Effects.Of(meaning, reading.Macros).HasFlag(Effect.Defines)
                    ? Math.Max(end, reading.RunDefinitions(new TextSpan(at, _text.Length)))
                    : end;
        }
    }

    private int ReadEnvironment(string name, int at, int start)
    {
        var meaning = reading.Macros.MeaningOf(Environments.BeginKey(name));
        if (MathDelimiter.Of(meaning, begins: true) is not { } opener)
            return start;

        start = Math.Max(start, reading.Run(new TextSpan(at, _text.Length)).Input.Position);
        return _math.FindCloser(opener, start) is { } closer
            ? Add(new TextSpan(at, start), closer, opener.IsDisplay, opener.Environment)
            : start;
    }

    private int ReadDollar(int at)
    {
        if (_text.AsSpan(at).StartsWith("$$"))
            return FindDoubleDollar(at + 2) is { } end
                ? Add(new TextSpan(at, at + 2), new TextSpan(end, end + 2), isDisplay: true)
                : at + 2;

        // GitHub and GitLab also take $`..`$.
        if (
            _text.AsSpan(at).StartsWith("$`")
            && FindInParagraph("`", at + 2) is { } tick
            && _text.AsSpan(tick).StartsWith("`$"))
            return Add(new TextSpan(at, at + 2), new TextSpan(tick, tick + 2), isDisplay: false);

        return FindDollar(at + 1) is { } closer
            ? Add(new TextSpan(at, at + 1), new TextSpan(closer, closer + 1), isDisplay: false)
            : at + 1;
    }

    // Pandoc's rule keeps prices out: no space inside either dollar, and no digit after the second. Other renderers
    // allow the spaces, so they pass here too if the content is plainly math.
    private int? FindDollar(int start)
    {
        var closer = FindInParagraph("$", start);
        if (closer is not { } end || end == start || _text.AsSpan(start, end - start).Contains('`')
            || (end + 1 < _text.Length && char.IsAsciiDigit(_text[end + 1])))
        {
            return null;
        }

        var (opensWithSpace, closesWithSpace) = (char.IsWhiteSpace(_text[start]), char.IsWhiteSpace(_text[end - 1]));
        if (!opensWithSpace && !closesWithSpace)
            return end;

        var opensNext =
            closesWithSpace
            && !opensWithSpace
            && end + 1 < _text.Length
            && (char.IsLetter(_text[end + 1]) || _text[end + 1] == '\\');
        return !opensNext && !char.IsAsciiDigit(_text[start]) && LooksLikeMath(new TextSpan(start, end)) ? end : null;
    }

    // MyST allows blank lines in a display. Beyond one, the next $$ must end a paragraph, or else it opens a new
    // display.
    private int? FindDoubleDollar(int start)
    {
        if (FindInParagraph("$$", start) is { } near)
            return near;

        var far = _text.IndexOf("$$", start, StringComparison.Ordinal);
        var isAlone = far > 0 && _text[Math.Max(0, _text.AsSpan(0, far).TrimEnd(" \t").Length - 1)] is '\n' or '\r';
        if (!isAlone || _text.AsSpan(start, far - start).Contains(Document.CellBreak))
            return null;

        // A label, MyST's (name) or Quarto's {#name}, follows only the closing one.
        var rest = _text.AsSpan(far + 2, Lines.End(_text, far) - far - 2).Trim();
        var hasLabel = rest is ['(', _, .., ')'] or ['{', '#', .., '}'];
        return hasLabel || (rest.IsEmpty && Lines.IsBlank(_text, Lines.Next(_text, far))) ? far : null;
    }

    // Beyond its paragraph, the closing %% must end a line. Otherwise both are comments of MyST, or plain text.
    private int SkipObsidianComment(int at)
    {
        if (!_text.AsSpan(at).StartsWith("%%"))
            return at + 1;
        if (FindInParagraph("%%", at + 2) is { } near)
            return near + 2;
        if (Find("%%", at + 2) is { } far && Lines.IsBlank(_text, far + 2))
            return far + 2;
        return at == 0 || _text[at - 1] is '\n' or '\r' ? Lines.End(_text, at) : at + 2;
    }

    private int ReadCodeSpan(int at)
    {
        var start = _text.AsSpan(at).IndexOfAnyExcept('`') is >= 0 and var length ? at + length : _text.Length;
        if (FindInParagraph(_text[at..start], start) is not { } end)
            return start;

        const string Role = "{math}";
        var closer = new TextSpan(end, end + start - at);
        return _text.AsSpan(0, at).EndsWith(Role)
            ? Add(new TextSpan(at - Role.Length, start), closer, isDisplay: false)
            : closer.End;
    }

    private int ReadHtml(int at)
    {
        var rest = _text.AsSpan(at + 1);
        if (rest.StartsWith("!--") && Find("-->", at + 4) is { } end)
        {
            reading.ReadCommentText(new TextSpan(at + 4, end));
            return end + 3;
        }

        foreach (var element in CodeElements)
        {
            if (
                rest.StartsWith(element, StringComparison.OrdinalIgnoreCase)
                && rest[element.Length..] is ['>' or ' ', ..])
                return Find($"</{element}", at) ?? at + 1;
        }

        return at + 1;
    }

    private int SkipLinkTarget(int at)
    {
        var rest = _text.AsSpan(at + 1, Math.Min(1000, _text.Length - at - 1));
        return rest.StartsWith('(') && rest.IndexOfAny(") \n\r") is > 0 and var length ? at + 1 + length : at + 1;
    }

    // Quarto's {{< include file.qmd >}}
    private int ReadShortcode(int at)
    {
        const string Include = "{{< include ";
        if (!_text.AsSpan(at).StartsWith(Include) || FindInParagraph(">}}", at) is not { } end)
            return at + 1;

        if (Lines.Trim(_text, new TextSpan(at + Include.Length, end)) is { Length: > 0 } name)
            reading.Include(new IncludeItem(name, IncludeKind.Input, name.Slice(_text).Trim('"')));
        return end;
    }

    private bool LooksLikeMath(TextSpan content) => _text.AsSpan(content.Start, content.Length).ContainsAny(@"\_^=");

    private int Add(TextSpan opener, TextSpan closer, bool isDisplay, string? environment = null)
    {
        // Between backticks, Markdown leaves a backslash alone.
        var span = new TextSpan(opener.End, closer.Start);
        var isEscaped = _text[closer.Start] != '`' && MarkdownMath.HasEscapes(_text.AsSpan(span.Start, span.Length));
        var markup = isEscaped ? Markup.Escapes : Markup.None;
        _blocks.AddFormula(span, opener.Union(closer), isDisplay, environment, markup);
        return closer.End;
    }

    private int? Find(string closer, int start)
    {
        var horizon = reading.Horizon(start);
        var found = _text.IndexOf(closer, start, horizon - start, StringComparison.OrdinalIgnoreCase);
        reading.Searched(start, found < 0 ? horizon : start);
        return found < 0 ? null : found;
    }

    /// <summary>
    /// The next closer before a blank line. A dollar may be escaped, and backticks must not be part of a longer run.
    /// </summary>
    private int? FindInParagraph(string closer, int start)
    {
        var (position, horizon) = (start, reading.Horizon(start));
        while (position < horizon)
        {
            var distance = _text.AsSpan(position, horizon - position).IndexOfAny(closer[0], '\n', '\r');
            var at = distance < 0 ? horizon - 1 : position + distance;
            var run = _text.AsSpan(at).IndexOfAnyExcept('`') is >= 0 and var length ? length : _text.Length - at;
            if (_text.AsSpan(at).StartsWith(closer) && (run == 0 ? !IsEscaped(at) : run == closer.Length))
                return at;

            position = Math.Max(Lines.SkipBreak(_text, at), at + Math.Max(run, 1));
            if (_text[at] is '\n' or '\r' && Lines.IsBlank(_text, position))
                break;
        }

        reading.Searched(start, position);
        return null;
    }

    private bool IsEscaped(int at) => (at - _text.AsSpan(0, at).TrimEnd('\\').Length) % 2 == 1;
}
