using Canon.Syntax.Documents;
using Canon.Syntax.Macros;
using Canon.Syntax.Macros.Commands;
using Canon.Syntax.Text;

namespace Canon.Syntax.Latex;

/// <summary>
/// Searches in LaTeX source that are too simple, or cover too much prose, to be worth making tokens for.
/// </summary>
internal static class TexText
{
    private const int LongestName = 60;

    private static readonly StopSet NotInName = new("{}\\$%#\n\r");
    private static readonly StopSet DollarStops = new("\\$%\n\r");

    /// <summary>The <c>{name}</c> that follows a <c>\begin</c> or <c>\end</c>, and the offset after it.</summary>
    public static (string Name, int End)? EnvironmentAt(string text, int position)
    {
        var open = Lines.SkipBlanks(text, Lines.SkipBreak(text, Lines.SkipBlanks(text, position)));
        if (!text.AsSpan(open).StartsWith('{'))
            return null;

        var rest = text.AsSpan(open + 1, Math.Min(LongestName, text.Length - open - 1));
        return NotInName.FirstIn(rest) is > 0 and var length && rest[length] == '}'
            ? (rest[..length].Trim().ToString(), open + length + 2)
            : null;
    }

    /// <summary>Moves past the <c>\else</c> or <c>\fi</c> that ends a branch which TeX does not take.</summary>
    public static (int End, bool IsElse) SkipBranch(Reading reading, int position, bool stopAtElse)
    {
        var text = reading.Text;
        var depth = 0;
        while (text.AsSpan(position).IndexOfAny('\\', '%') is >= 0 and var distance)
        {
            var at = position + distance;
            if (text[at] == '%')
            {
                position = Lines.End(text, at);
                continue;
            }

            var command = reading.CommandAt(at);
            var meaning = reading.Macros.MeaningOf(command);
            position = at + command.Length;
            if (command is @"\newif" && text.IndexOf('\\', position) is >= 0 and var flag)
                position = flag + reading.CommandAt(flag).Length;
            else if (Conditional.Opens(command, meaning, text.AsSpan(position).StartsWith('{')))
                depth++;
            else if (meaning is Primitive { Job: Job.Fi } && depth-- == 0)
                return (position, false);
            else if (meaning is Primitive { Job: Job.Else } && depth == 0 && stopAtElse)
                return (position, true);
        }

        return (text.Length, false);
    }

    /// <summary>
    /// Moves past the argument of <c>\verb</c>, <c>\url</c> or their like, whose name ends at the position.
    /// </summary>
    public static int SkipVerbatimArgument(string text, string command, int position)
    {
        var start = position;
        var line = text.AsSpan(0, Math.Min(text.Length, position + 1000));
        line = line[
            ..(line[position..].IndexOfAny('\n', '\r') is >= 0 and var length ? position + length : line.Length)
        ];
        position += line[position..].StartsWith('*') ? 1 : 0;
        if (command != @"\verb" && line[position..].StartsWith('['))
            position += line[position..].IndexOf(']') + 1;
        if (command is @"\mintinline" or @"\mint" && line[position..].StartsWith('{'))
            position += line[position..].IndexOf('}') + 1;

        // TikZ has a \path too, which is followed by a space or a coordinate.
        if (line[position..] is not [var open, .. var rest] || char.IsLetter(open) || open is ' ' or '(' or '\\')
            return start;
        var close = rest.IndexOf(open == '{' && command != @"\verb" ? '}' : open);
        return close < 0 ? start : position + close + 2;
    }

    /// <summary>The number of dollars from the position to the end of its paragraph, and that end.</summary>
    public static (int Count, int End) CountDollars(string text, int position)
    {
        var count = 0;
        while (position < text.Length && DollarStops.FirstIn(text.AsSpan(position)) is >= 0 and var distance)
        {
            var at = position + distance;
            count += text[at] == '$' ? 1 : 0;
            position = text[at] switch
            {
                '\\' when text.AsSpan(at).StartsWith(@"\verb") => SkipVerbatimArgument(
                    text,
                    @"\verb",
                    at + @"\verb".Length),
                '\\' => at + 2,
                '%' => Lines.End(text, at),
                '$' => at + 1,
                _ => Lines.SkipBreak(text, at),
            };
            if (text[at] is '\n' or '\r' && Lines.IsBlank(text, position))
                return (count, position);
        }

        return (count, text.Length);
    }
}
