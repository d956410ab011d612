using Canon.Analysis.Findings;

namespace Canon.LanguageServer.Cli;

/// <summary>
/// <c>canon explain</c>. The pages are those of the manual, in <c>docs/findings</c>, built into the program.
/// </summary>
internal static class ExplainCommand
{
    public static int Run(Terminal terminal, string name)
    {
        if (FindingCode.Named(name) is not { } code)
        {
            terminal.Complain($"there is no finding \"{name}\". The codes are {string.Join(", ", FindingCode.All)}.");
            return ExitStatus.WrongCall;
        }

        var isExample = false;
        foreach (var line in PageOf(code).TrimEnd().Split('\n'))
        {
            if (line.StartsWith("```", StringComparison.Ordinal))
                isExample = !isExample;
            else
                terminal.Output.WriteLine(isExample ? $"    {line}".TrimEnd() : line.TrimStart('#').TrimStart());
        }

        return ExitStatus.Success;
    }

    public static string PageOf(FindingCode code)
    {
        using var page = new StreamReader(
            typeof(ExplainCommand).Assembly.GetManifestResourceStream($"findings/{code.Name}")!);
        return page.ReadToEnd().ReplaceLineEndings("\n");
    }

    /// <summary>The paragraph after the page's title.</summary>
    public static string SummaryOf(FindingCode code) => PageOf(code).Split("\n\n")[1].Replace('\n', ' ');

    /// <summary>The first paragraphs of the page, as many as fit the 1,024 characters that GitHub takes.</summary>
    public static string DescriptionOf(FindingCode code) => PageOf(code).Split("\n\n").Skip(1)
        .TakeWhile(paragraph => paragraph is not ['`', '`', '`', ..] and not ['#' or '|' or '-', ..])
        .Select(paragraph => paragraph.Trim().Replace('\n', ' '))
        .Aggregate((text, paragraph) => text.Length + paragraph.Length < 1024 ? $"{text} {paragraph}" : text);
}
