namespace Canon.Analysis.Workspaces.Sources;

/// <summary>
/// Git's wildcards. A mismatch goes back only to the last star, so no pattern takes exponential time.
/// </summary>
internal static class Glob
{
    /// <summary><c>**</c> stands for any number of folders, and at the end for all that a folder holds.</summary>
    public static bool MatchesPath(string[] pattern, string[] names)
    {
        var (part, name, afterStar, retry) = (0, 0, -1, 0);
        while (name < names.Length)
        {
            if (part < pattern.Length && pattern[part] == "**")
                (afterStar, retry) = (++part, name);
            else if (part < pattern.Length && MatchesName(pattern[part], names[name]))
                (part, name) = (part + 1, name + 1);
            else if (afterStar >= 0)
                (part, name) = (afterStar, ++retry);
            else
                return false;
        }

        return part == pattern.Length;
    }

    public static bool MatchesName(ReadOnlySpan<char> pattern, ReadOnlySpan<char> name)
    {
        var (part, position, afterStar, retry) = (0, 0, -1, 0);
        while (position < name.Length)
        {
            if (pattern[part..] is ['*', ..])
                (afterStar, retry) = (++part, position);
            else if (LengthOfMatch(pattern[part..], name[position]) is > 0 and var length)
                (part, position) = (part + length, position + 1);
            else if (afterStar >= 0)
                (part, position) = (afterStar, ++retry);
            else
                return false;
        }

        return pattern[part..].TrimStart('*').IsEmpty;
    }

    /// <summary>The length of the pattern's first element if that matches the character; otherwise zero.</summary>
    private static int LengthOfMatch(ReadOnlySpan<char> pattern, char character) => pattern switch
    {
        [] => 0,
        ['?', ..] => 1,
        ['\\', var escaped, ..] => escaped == character ? 2 : 0,
        ['[', _, .. var rest] when rest.IndexOf(']') is >= 0 and var close =>
            IsInClass(pattern[1..(close + 2)], character) ? close + 3 : 0,
        _ => pattern[0] == character ? 1 : 0,
    };

    private static bool IsInClass(ReadOnlySpan<char> members, char character)
    {
        var isNegated = members[0] is '!' or '^';
        for (members = members[(isNegated ? 1 : 0)..]; !members.IsEmpty;)
        {
            var (last, length) = members is [_, '-', var high, ..] ? (high, 3) : (members[0], 1);
            if (members[0] <= character && character <= last)
                return !isNegated;
            members = members[length..];
        }

        return isNegated;
    }
}
