using Canon.Analysis.Declarations;
using Canon.Analysis.Findings;
using Canon.Analysis.Workspaces.Reading;
using Canon.Analysis.Workspaces.Sources;
using Canon.Syntax.Documents;
using Canon.Syntax.Macros;

namespace Canon.Analysis.Workspaces.Scopes;

/// <summary>Applies the statements of <c>.tens</c> files in turn, and notes the errors in them.</summary>
internal sealed class ScopeBuilder(StatementCache cache, DeclarationSet start, CancellationToken cancellation)
{
    public DeclarationSet Declarations { get; private set; } = start;

    public List<AppliedStatement> Steps { get; } = [];

    public List<PlacedFinding> Errors { get; } = [];

    /// <summary>The statements of a file and of those that it uses, in reading order.</summary>
    public static IEnumerable<PlacedStatement> StatementsOf(FileReading reading)
    {
        var (statements, includes) = (0, 0);
        return [.. reading.Document.Items.SelectMany(item => item switch
        {
            StatementItem statement => [new PlacedStatement(reading.File, statement, statements++)],
            IncludeItem when reading.Inclusions[includes++].Reading is { } used => StatementsOf(used),
            _ => [],
        })];
    }

    /// <summary>The <c>use</c> statements that failed, in a file and in those that it uses.</summary>
    public static IEnumerable<PlacedFinding> FailedUses(FileReading reading) =>
        from inner in reading.Flatten()
        from inclusion in inner.Inclusions
        where inclusion.Finding is not null
        select new PlacedFinding(inner.File, inclusion.Finding!);

    /// <summary>The findings at file offsets, with the severities that the rules give them.</summary>
    public static IEnumerable<Finding> Rate(
        IEnumerable<Finding> findings,
        int offset,
        DeclarationSet rules,
        SourceFile file) =>
        from finding in findings
        let severity = rules.SeverityOf(finding.Code, file.Language == DocumentLanguage.Tens)
        where severity != Severity.Off
        select finding.Shift(offset) with
        {
            Severity = severity < finding.MaxSeverity ? severity : finding.MaxSeverity,
        };

    public ScopeBuilder Apply(IEnumerable<PlacedStatement> statements)
    {
        foreach (var placed in statements)
        {
            cancellation.ThrowIfCancellationRequested();
            var step = cache.Apply(Declarations, placed);
            Steps.Add(step);
            Declarations = step.After;
            Note(placed.File, placed.Item.Span.Start, step.Findings);
        }

        return this;
    }

    public ScopeBuilder Apply(FileReading reading)
    {
        Apply(StatementsOf(reading));
        foreach (var (file, finding) in FailedUses(reading))
            Note(file, 0, [finding]);
        return this;
    }

    private void Note(SourceFile file, int offset, IReadOnlyList<Finding> findings)
    {
        if (findings.Count > 0)
            Errors.AddRange(
                Rate(findings, offset, Declarations, file).Select(finding => new PlacedFinding(file, finding)));
    }
}
