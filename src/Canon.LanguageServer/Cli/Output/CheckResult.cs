using Canon.Analysis.Findings;
using Canon.Analysis.Workspaces;
using Canon.Analysis.Workspaces.Sources;

namespace Canon.LanguageServer.Cli.Output;

/// <summary>What <c>canon check</c> has to print, in any format.</summary>
internal sealed record CheckResult(IReadOnlyList<Listed> Findings, FormulaCounts Formulas, int FileCount);

/// <summary>
/// A finding as it is printed. Lines and columns count from 1, in UTF-16 units, and the end is exclusive.
/// </summary>
internal sealed record Listed(
    SourceFile Source,
    string File,
    int Line,
    int Column,
    int EndLine,
    int EndColumn,
    string Code,
    Severity Severity,
    string Message)
{
    public string SeverityName => Severity.ToString().ToLowerInvariant();

    public static IReadOnlyList<Listed> Sorted(IEnumerable<PlacedFinding> findings, Terminal terminal) =>
    [
        .. findings.GroupBy(placed => placed.File, placed => placed.Finding)
            .SelectMany(group => In(group.Key, terminal.Show(group.Key.Path), group))
            .OrderBy(finding => finding.File, StringComparer.Ordinal)
            .ThenBy(finding => (finding.Line, finding.Column))
            .ThenBy(finding => finding.Code, StringComparer.Ordinal),
    ];

    private static IEnumerable<Listed> In(SourceFile source, string file, IEnumerable<Finding> findings) =>
        from finding in findings
        let start = source.Lines.PositionOf(finding.Span.Start)
        let end = source.Lines.PositionOf(finding.Span.End)
        select new Listed(
            source, file, start.Line + 1, start.Column + 1, end.Line + 1, end.Column + 1,
            finding.Code.Name, finding.Severity, Inert.Line(finding.Message));
}
