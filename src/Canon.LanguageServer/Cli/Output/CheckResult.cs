using Canon.Analysis.Findings;
using Canon.Analysis.Steps;
using Canon.Analysis.Workspaces;
using Canon.Analysis.Workspaces.Sources;

namespace Canon.LanguageServer.Cli.Output;

/// <summary>What <c>canon check</c> has to print, in any format.</summary>
internal sealed record CheckResult(
    IReadOnlyList<Listed> Findings, FormulaCounts Formulas, int FileCount, IReadOnlyList<StepReport> StepReports)
{
    public StepCounts Steps { get; } =
        StepCounts.Of(StepReports.SelectMany(report => report.Steps).Select(step => step.Verdict));
}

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
    /// <summary>The path from the root of its repository; outside one, the same as <see cref="File"/>.</summary>
    public string FileInRepository { get; init; } = File;

    /// <summary>In a notebook, the number of the cell.</summary>
    public int? Cell { get; init; }

    /// <summary>The finding as the analysis gave it.</summary>
    public required PlacedFinding Placed { get; init; }

    public static IReadOnlyList<Listed> Sorted(IEnumerable<PlacedFinding> findings, Session session) =>
    [
        .. findings.GroupBy(placed => placed.File, placed => placed.Finding)
            .SelectMany(group => In(group.Key, group, session))
            .OrderBy(finding => finding.File, StringComparer.Ordinal)
            .ThenBy(finding => (finding.Line, finding.Column))
            .ThenBy(finding => finding.Code, StringComparer.Ordinal),
    ];

    private static IEnumerable<Listed> In(SourceFile read, IEnumerable<Finding> findings, Session session)
    {
        var notebook = session.NotebookAt(read.Path);
        var source = notebook?.File ?? read;
        var (file, inRepository) = (session.Terminal.Show(read.Path), session.ShowInRepository(read.Path));
        return
            from finding in findings
            let start = source.Lines.PositionOf(notebook?.OffsetInFile(finding.Span.Start) ?? finding.Span.Start)
            let end = source.Lines.PositionOf(notebook?.OffsetInFile(finding.Span.End) ?? finding.Span.End)
            let cell = notebook?.CellAt(finding.Span.Start)
            select new Listed(
                source, file, start.Line + 1, start.Column + 1, end.Line + 1, end.Column + 1, finding.Code.Name,
                finding.Severity, Inert.Line(cell is null ? finding.Message : $"Cell {cell}: {finding.Message}"))
            {
                FileInRepository = inRepository,
                Cell = cell,
                Placed = new PlacedFinding(read, finding),
            };
    }
}
