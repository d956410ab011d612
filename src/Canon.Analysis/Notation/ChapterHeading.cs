using System.Text.RegularExpressions;

namespace Canon.Analysis.Notation;

/// <summary>Where a chapter or a section starts in a file, and so where a letter may take a new meaning.</summary>
internal readonly partial record struct ChapterHeading(int Offset, bool IsSection, string Title)
{
    public static ChapterHeading[] AllIn(string text) =>
    [
        .. from match in Pattern().Matches(text)
           where !IsInComment(text, match.Index)
           let isSection = match.Groups["level"].Value == "section"
           select new ChapterHeading(match.Index, isSection, match.Groups["title"].Value),
    ];

    private static bool IsInComment(string text, int offset)
    {
        const int Reach = 200;
        var before = text.AsSpan(Math.Max(0, offset - Reach)..offset);
        return before[(before.LastIndexOfAny('\r', '\n') + 1)..].Contains('%');
    }

    [GeneratedRegex(@"\\(?<level>chapter|section)\*?(\[[^\]\r\n]{0,200}\])?\{(?<title>[^{}\r\n]{0,200})")]
    private static partial Regex Pattern();
}
