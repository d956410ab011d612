using Canon.Analysis.Declarations;
using Canon.Analysis.Findings;
using Canon.Analysis.Statements;
using Canon.Analysis.Workspaces.Sources;
using Canon.Syntax.Documents;
using Canon.Syntax.Macros;
using Canon.Syntax.Tens;
using Canon.Syntax.Text;

namespace Canon.Analysis.Workspaces.Scopes;

/// <summary>A statement where it stands.</summary>
internal sealed record PlacedStatement(SourceFile File, StatementItem Item, int Ordinal)
{
    public string Text { get; } = Item.Span.Slice(File.Text);
}

/// <summary>A statement applied to some declarations. Its findings count from the start of its text.</summary>
internal sealed record AppliedStatement(
    DeclarationSet Before,
    Statement Statement,
    DeclarationSet After,
    IReadOnlyList<Finding> Findings);

/// <summary>
/// Applies statements. While someone holds the steps, the same statements give the very same declarations,
/// so these can be compared by reference.
/// </summary>
internal sealed class StatementCache(Action<AnalysisFault> onFault)
{
    private readonly WeakMemo<(DeclarationSet, string, MacroTable, Origin), AppliedStatement> _steps = new();

    public AppliedStatement Apply(DeclarationSet declarations, PlacedStatement placed)
    {
        var origin = new Origin(placed.File.Path, placed.Ordinal);
        return _steps.GetOrAdd((declarations, placed.Text, placed.Item.Macros, origin), () =>
        {
            try
            {
                var statement = StatementParser.Parse(placed.Text, placed.Item.Macros);
                var (after, findings) = declarations.Apply(statement, origin);
                var step = new AppliedStatement(declarations, statement, after, findings);
                Lineage.Note(step, placed.Text, placed.Item.Macros);
                return step;
            }
            catch (Exception exception) when (AnalysisFault.IsFault(exception))
            {
                onFault(new AnalysisFault(placed.File, placed.Item.Span.Start, exception));
                var failed = new BadStatement(new TextSpan(0, placed.Text.Length), AnalysisFault.Message);
                return new AppliedStatement(
                    declarations,
                    failed,
                    declarations,
                    [new Finding(FindingCode.BadDeclaration, failed.Span, failed.Message)]);
            }
        });
    }
}
