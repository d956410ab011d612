using Canon.Analysis.Findings;

namespace Canon.LanguageServer.Cli.Output;

/// <summary>Findings as workflow commands, which GitHub Actions shows as annotations.</summary>
internal static class GithubFormat
{
    public static void Write(CheckResult result, Terminal terminal)
    {
        foreach (var finding in result.Findings)
        {
            var level = finding.Severity >= Severity.Warning ? finding.Severity.Name() : "notice";

            // GitHub takes columns only for a range within one line.
            var columns = finding.Line == finding.EndLine ? $",col={finding.Column},endColumn={finding.EndColumn}" : "";
            terminal.Output.WriteLine(
                $"::{level} file={Property(finding.FileInRepository)},line={finding.Line},endLine={finding.EndLine}"
                + $"{columns},title={finding.Code}::{Data(finding.Message)}");
        }

        terminal.Output.WriteLine(TextFormat.Summary(result));
    }

    private static string Data(string text) =>
        Inert.Line(text.Replace("%", "%25").Replace("\r", "%0D").Replace("\n", "%0A"));

    private static string Property(string text) => Data(text).Replace(":", "%3A").Replace(",", "%2C");
}
