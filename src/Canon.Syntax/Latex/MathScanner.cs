using Canon.Syntax.Documents;
using Canon.Syntax.Macros;
using Canon.Syntax.Macros.Commands;
using Canon.Syntax.Text;

namespace Canon.Syntax.Latex;

/// <summary>Finds where a formula ends, without expanding it.</summary>
internal sealed class MathScanner(Reading reading)
{
    private static readonly StopSet Stops = new("\\$%{}\n\r");

    private readonly string _text = reading.Text;

    // The dollars of the current paragraph, up to this offset, are known to pair up.
    private int _pairedUntil;

    /// <summary>
    /// The closing delimiter of the formula whose content starts at the position; null if it is left open.
    /// </summary>
    public TextSpan? FindCloser(MathDelimiter opener, int start)
    {
        // A dollar inside braces belongs to a \text, unless the braces turn out never to close.
        TextSpan? nested = null;
        int position = start, depth = 0, horizon = reading.Horizon(start);
        while (position < horizon && Stops.FirstIn(_text.AsSpan(position)) is >= 0 and var distance)
        {
            var at = position + distance;
            depth = _text[at] switch { '{' => depth + 1, '}' => Math.Max(0, depth - 1), _ => depth };
            var delimiter = Step(opener, at, out position);
            if (position < 0)
            {
                position = at;
                break;
            }

            if (delimiter is null)
                continue;
            if (delimiter.Ends(opener) && (delimiter.IsDisplay || depth == 0))
                return delimiter == MathDelimiter.Dollar && IsStrayDollar(at) ? null : new TextSpan(at, position);
            if (delimiter.Ends(opener))
                nested ??= new TextSpan(at, position);
            else if (Interrupts(opener, delimiter, depth))
                break;
            if (nested is not null && depth > ReadingLimit.MaxNesting)
                break;
        }

        reading.Searched(start, position);
        return nested;
    }

    private static bool Interrupts(MathDelimiter opener, MathDelimiter delimiter, int depth) => delimiter switch
    {
        { IsDisplay: true, Closes: false } => true,
        { IsDisplay: true, Opens: true } => depth == 0,
        { IsDisplay: true } => !opener.IsDisplay,
        _ => !delimiter.Closes && !opener.IsDisplay && depth == 0,
    };

    /// <summary>
    /// Moves over what stands at the offset. The next position is negative where no formula can go on.
    /// </summary>
    private MathDelimiter? Step(MathDelimiter opener, int at, out int next)
    {
        next = at + 1;
        switch (_text[at])
        {
            case '$' when opener.IsDisplay && _text.AsSpan(next).StartsWith('$'):
                next++;
                return MathDelimiter.DoubleDollar;
            case '$':
                return MathDelimiter.Dollar;
            case '%':
                next = Lines.End(_text, at);
                return null;
            case '\n' or '\r':
                // TeX ends math at a blank line. It recovers from one inside an environment, and authors leave those
                // in.
                next = Lines.SkipBreak(_text, at);
                next = opener.Environment is null && Lines.IsBlank(_text, next) ? -1 : next;
                return null;
            case '\\':
                return StepOverCommand(opener, at, out next);
            default:
                return null;
        }
    }

    private MathDelimiter? StepOverCommand(MathDelimiter opener, int at, out int next)
    {
        var command = reading.CommandAt(at);
        next = command[^1] is '\n' or '\r' ? at + 1 : at + command.Length;
        switch (reading.Macros.MeaningOf(command))
        {
            case CoreWord word:
                return word.Text.Length <= 2 ? MathDelimiter.Of(word.Text) : null;
            case Template template when reading.Effects.Of(template, reading.Macros).HasFlag(Effect.Delimits):
                return Run(opener, at, ref next);
            case Primitive { Job: Job.Begin or Job.End } primitive when TexText.EnvironmentAt(_text, next) is { } name:
                next = name.End;
                return StepOverEnvironment(opener, at, name.Name, primitive.Job == Job.Begin, ref next);
            case Conditional { Name: @"\iffalse" }:
                next = TexText.SkipBranch(reading, next, stopAtElse: true).End;
                return null;
            case null when opener.Partner is not null:
                return command.SequenceEqual(opener.Partner)
                    ? MathDelimiter.Of(@"\]")
                    : MathDelimiter.OfShorthand(command);
            default:
                return null;
        }
    }

    private MathDelimiter? StepOverEnvironment(MathDelimiter opener, int at, string name, bool begins, ref int next)
    {
        var begin = reading.Macros.MeaningOf(Environments.BeginKey(name));
        if (name == "document")
            next = -1;
        return begin is Template && reading.Effects.Of(begin, reading.Macros).HasFlag(Effect.Delimits)
            ? Run(opener, at, ref next)
            : MathDelimiter.Of(begin, begins);
    }

    /// <summary>Runs a macro to see whether it closes the formula, or opens another.</summary>
    private MathDelimiter? Run(MathDelimiter opener, int at, ref int next)
    {
        var tex = reading.Run(new TextSpan(at, _text.Length), inMath: true);
        var index = 0;
        var first = tex.HasFailed ? null : MathDelimiter.Next(tex.Output.Tokens, ref index, tex.Macros);

        // A macro that leaves math and comes back, to set some text, changes nothing.
        if (
            first is null
            || (first.Closes && MathDelimiter.Next(tex.Output.Tokens, ref index, tex.Macros) is { Opens: true }))
            return null;
        if (first.Ends(opener))
            next = tex.Input.Position;
        return first;
    }

    /// <summary>
    /// True if this dollar rather opens the next formula: it looks so, and the paragraph is one dollar short.
    /// </summary>
    private bool IsStrayDollar(int at)
    {
        if (at < _pairedUntil || !char.IsWhiteSpace(_text[at - 1]) || at + 1 == _text.Length
            || !(char.IsLetterOrDigit(_text[at + 1]) || _text[at + 1] is '\\' or '{' or '(' or '-' or '|' or '['))
        {
            return false;
        }

        var (dollars, end) = TexText.CountDollars(_text, at);
        _pairedUntil = end;
        return dollars % 2 == 0;
    }
}
