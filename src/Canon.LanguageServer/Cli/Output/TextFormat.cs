using System.Globalization;
using System.Text;
using Canon.Analysis.Findings;
using Canon.Analysis.Steps;
using Canon.Ide.Describing;

namespace Canon.LanguageServer.Cli.Output;

/// <summary>Findings for people: the place, the source line with the range marked, and a closing count.</summary>
internal static class TextFormat
{
    private const int MaxExcerpt = 140;
    private const int LeadInExcerpt = 40;

    public static void Write(CheckResult result, Terminal terminal)
    {
        foreach (var finding in result.Findings)
            WriteFinding(finding, terminal);
        terminal.Output.WriteLine(Summary(result));
    }

    public static void WriteFinding(Listed finding, Terminal terminal)
    {
        var output = terminal.Output;
        var style = finding.Severity switch
        {
            Severity.Error => Style.Red,
            Severity.Warning => Style.Yellow,
            _ => Style.Cyan,
        };
        var place = terminal.Paint(Style.Bold, $"{Inert.Line(finding.File)}:{finding.Line}:{finding.Column}:");
        var code = terminal.Paint(Style.Dim, $"[{finding.Code}]");
        output.WriteLine($"{place} {terminal.Paint(style, finding.Severity.Name() + ":")} {finding.Message} {code}");
        if (finding.Source.Text.Length > 0)
        {
            var (before, marked, after) = Excerpt(finding);
            var marks = terminal.Paint(style, new string('^', Math.Max(1, Width(marked))));
            var gutter = $"{finding.Line,5}";
            output.WriteLine($"{terminal.Paint(Style.Dim, gutter + " |")} {before}{marked}{after}".TrimEnd());
            output.WriteLine(
                $"{terminal.Paint(Style.Dim, new string(' ', gutter.Length) + " |")} "
                + $"{new string(' ', Width(before))}{marks}"
            );
        }

        output.WriteLine();
    }

    public static string Summary(CheckResult result)
    {
        var counts = result.Findings.GroupBy(finding => finding.Severity).OrderByDescending(group => group.Key)
            .Select(group => Plural.Of(group.Count(), group.Key == Severity.Info ? "note" : group.Key.Name()));
        var findings = result.Findings.Count == 0 ? "No findings" : string.Join(", ", counts);
        var (found, indexed, done) = result.Formulas;
        return $"{findings}. Checked {done} of {Plural.Of(indexed, "formula")} with indices "
            + $"({Plural.Of(found, "formula")} in {Plural.Of(result.FileCount, "file")})."
            + (result.Steps.Total == 0 ? "" : $" {Summary(result.Steps)}");
    }

    /// <summary>As in "7 steps: 4 holds, 1 slip, 2 states."</summary>
    public static string Summary(StepCounts steps)
    {
        var verdicts = Enum.GetValues<Verdict>().Where(verdict => steps[verdict] > 0);
        var counts = verdicts.Select(verdict => $"{steps[verdict]} {verdict.Name()}");
        return $"{Plural.Of(steps.Total, "step")}: {string.Join(", ", counts)}.";
    }

    /// <summary>
    /// The finding's first line in three parts. Of a paragraph typed on one line, only the neighbourhood.
    /// </summary>
    private static (string Before, string Marked, string After) Excerpt(Listed finding)
    {
        var span = finding.Source.Lines.SpanOf(finding.Line - 1);
        var line = finding.Source.Text.AsSpan(span.Start, span.Length);
        var start = Math.Min(finding.Column - 1, line.Length);
        var from = line.Length <= MaxExcerpt ? 0 : Math.Clamp(start - LeadInExcerpt, 0, line.Length - MaxExcerpt);
        var to = Math.Min(line.Length, from + MaxExcerpt);
        var end = finding.EndLine == finding.Line ? Math.Clamp(finding.EndColumn - 1, start, to) : to;
        return (
            (from > 0 ? "…" : "") + Inert.Line(line[from..start].ToString()),
            Inert.Line(line[start..end].ToString()),
            Inert.Line(line[end..to].ToString()) + (to < line.Length ? "…" : ""));
    }

    /// <summary>
    /// The columns that a terminal gives the text: none for a combining accent, two for East Asian script and emoji.
    /// </summary>
    private static int Width(string text) =>
        text.EnumerateRunes()
            .Sum(rune =>
                rune.Value switch
                {
                    _ when Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format =>
                        0,
                    (>= 0x2E80 and <= 0xA4CF)
                    or (>= 0xAC00 and <= 0xD7A3)
                    or (>= 0xFF01 and <= 0xFF60)
                    or (>= 0x1F300 and <= 0x3FFFD) => 2,
                    _ => 1,
                });
}
