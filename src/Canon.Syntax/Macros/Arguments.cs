using Canon.Syntax.Tokens;

namespace Canon.Syntax.Macros;

/// <summary>
/// Reads arguments as TeX does. A method that finds none returns null and leaves the input as it was.
/// </summary>
internal static class Arguments
{
    /// <summary>The content of a group, or a single token.</summary>
    public static RawToken[]? ReadArgument(this TokenInput input) => input.Peek()?.Kind switch
    {
        null or TokenKind.EndGroup => null,
        TokenKind.BeginGroup => input.ReadBetween("{", "}"),
        _ => input.Take(1),
    };

    public static RawToken[]? ReadOptional(this TokenInput input) => input.ReadBetween("[", "]");

    /// <summary>The content between two delimiters, which may nest.</summary>
    public static RawToken[]? ReadBetween(this TokenInput input, string open, string close)
    {
        if (input.Peek()?.Text != open)
            return null;

        int braces = 0, pairs = 1;
        for (var distance = 1; input.PeekNested(distance, braces) is { } next; distance++)
        {
            if (braces == 0 && next.Text == close && --pairs == 0)
                return input.TakeContent(1, distance - 1, 1, stripBraces: open != "{");
            if (braces == 0 && next.Text == open && open != close && open != "{")
                pairs++;
            if ((braces += next.Nesting) < 0)
                break;
        }

        return null;
    }

    public static RawToken[]? ReadUntil(this TokenInput input, string[] delimiters) =>
        input.Find(delimiters, 0) is >= 0 and var length
            ? input.TakeContent(0, length, delimiters.Length, stripBraces: true)
            : null;

    /// <summary>The distance to the delimiters within the current group, or -1.</summary>
    public static int Find(this TokenInput input, string[] delimiters, int start)
    {
        var braces = 0;
        for (var distance = start; braces >= 0 && input.PeekNested(distance, braces) is { } next; distance++)
        {
            var matched = 0;
            while (
                braces == 0
                && matched < delimiters.Length
                && input.Peek(distance + matched)?.Text == delimiters[matched])
                matched++;
            if (matched == delimiters.Length)
                return distance;
            braces += next.Nesting;
        }

        return -1;
    }

    /// <summary>True if the tokens are one group with its braces.</summary>
    public static bool IsGroup(ReadOnlySpan<RawToken> tokens)
    {
        var depth = 0;
        for (var i = 0; i < tokens.Length; i++)
        {
            if ((depth += tokens[i].Nesting) <= 0)
                return i > 0 && i == tokens.Length - 1;
        }

        return false;
    }

    private static RawToken? PeekNested(this TokenInput input, int distance, int braces)
    {
        if (braces > ReadingLimit.MaxNesting)
            input.Stop(ReadingLimit.DeepGroups(input.Call.Extent));
        return input.Peek(distance);
    }

    private static RawToken[] TakeContent(this TokenInput input, int opening, int length, int closing, bool stripBraces)
    {
        input.Skip(opening);
        var content = input.Take(length);
        input.Skip(closing);
        return stripBraces && IsGroup(content) ? content[1..^1] : content;
    }

    private static void Skip(this TokenInput input, int count)
    {
        for (var i = 0; i < count; i++)
            input.Read();
    }
}
