using System.Text.RegularExpressions;
using Canon.Syntax.Documents;
using Canon.Syntax.Macros;
using Canon.Syntax.Text;

namespace Canon.Syntax.Markdown;

/// <summary>
/// Takes the macros from the YAML at the top of a file: Pandoc's <c>header-includes</c> and MyST's <c>math</c>.
/// </summary>
internal static partial class FrontMatter
{
    /// <summary>Returns the start of the first line after it.</summary>
    public static int Read(Reading reading)
    {
        var text = reading.Text;
        var start = text.StartsWith('\uFEFF') ? 1 : 0;
        if (LineAt(text, start) is not "---" || Lines.IsBlank(text, Lines.Next(text, start)))
            return start;

        var end = Lines.Next(text, start);
        while (end < text.Length && LineAt(text, end) is not ("---" or "..."))
            end = Lines.Next(text, end);
        if (end == text.Length)
            return start;

        for (var line = start; line < end; line = Lines.Next(text, line))
        {
            if (MystMacro().Match(text, line, Lines.End(text, line) - line) is { Success: true } macro)
                Define(
                    reading,
                    macro.Groups["name"].Value,
                    macro.Groups["body"].Value,
                    macro.Groups["quote"].Value == "\"");
        }

        reading.KeepDefinitionsOf(new TextSpan(start, end));
        return Lines.Next(text, end);
    }

    private static void Define(Reading reading, string name, string body, bool hasEscapes)
    {
        var count = Enumerable
            .Range(1, 9)
            .LastOrDefault(number => body.Contains($"#{number}", StringComparison.Ordinal));
        var source =
            $@"\newcommand\{name}[{count}]"
            + $@"{{{(hasEscapes ? body.Replace(@"\\", @"\", StringComparison.Ordinal) : body)}}}";
        var tex = new Interpreter();
        tex.Open(source, new TextSpan(0, source.Length), reading.Macros);
        tex.RunOneCall();
        reading.Macros = tex.Macros;
    }

    private static ReadOnlySpan<char> LineAt(string text, int line) =>
        text.AsSpan(line, Lines.End(text, line) - line).TrimEnd();

    [GeneratedRegex("""^[ \t]+['"]?\\{1,2}(?<name>[A-Za-z]+)['"]?:[ \t]*(?<quote>['"])(?<body>.*)\k<quote>[ \t]*$""")]
    private static partial Regex MystMacro();
}
