using Canon.Algebra.Expressions;
using Canon.Syntax.Tokens;

namespace Canon.Analysis.Steps.Formulas;

/// <summary>A matrix that is typed out.</summary>
/// <param name="Cells">By row and column; null where one is left blank.</param>
/// <param name="IsDeterminant">It stands between bars, or after <c>\det</c>.</param>
internal sealed record MatrixLayout(Addition?[][] Cells, bool IsDeterminant)
{
    private const int MaxSize = 4;

    /// <returns>Null for anything else, such as a binomial or cases, and for a larger matrix.</returns>
    public static MatrixLayout? Of(Expression expression, StepFormula formula) => expression switch
    {
        Listing { Enclosure: Enclosure.Grid } grid => EnvironmentOf(grid, formula) switch
        {
            "pmatrix" or "bmatrix" => Read(grid, formula, isDeterminant: false),
            "vmatrix" => Read(grid, formula, isDeterminant: true),
            _ => null,
        },
        Bracketed { Content.OnlyFactor: Listing { Enclosure: Enclosure.Grid } grid } bracket
            when EnvironmentOf(grid, formula) is "array" or "matrix" or "smallmatrix" => bracket.Enclosure switch
            {
                Enclosure.Round or Enclosure.Square => Read(grid, formula, isDeterminant: false),
                Enclosure.Bars when formula.Spell(bracket.Extent).StartsWith(@"\left|", StringComparison.Ordinal) =>
                    Read(grid, formula, isDeterminant: true),
                _ => null,
            },
        FunctionCall { Function: { Name: "det", IsBare: true } } call
            when Of(call.Argument, formula) is { IsDeterminant: false } matrix => matrix with { IsDeterminant = true },
        _ => null,
    };

    private static string? EnvironmentOf(Listing grid, StepFormula formula) =>
        formula.Tree.Tokens[grid.Extent.Start] is { Kind: TokenKind.BeginEnvironment } token ? token.Text : null;

    private static MatrixLayout? Read(Listing grid, StepFormula formula, bool isDeterminant)
    {
        var cells = new Dictionary<(int Row, int Column), Addition>();
        var (row, column, position) = (0, 0, grid.Extent.Start);
        foreach (var item in grid.Items.Where(item => item.Members is not [{ Terms: [] }]))
        {
            for (; position < item.Extent.Start; position++)
            {
                (row, column) = formula.Tree.Tokens[position].Kind switch
                {
                    TokenKind.Tab => (row, column + 1),
                    TokenKind.RowBreak => (row + 1, 0),
                    _ => (row, column),
                };
            }

            position = item.Extent.End;
            if (item.Members is not [var entry] || Math.Max(row, column) >= MaxSize || HasABreak(entry, formula)
                || !cells.TryAdd((row, column), entry))
            {
                return null;
            }
        }

        var width = cells.Keys.Max(cell => (int?)cell.Column + 1) ?? 0;
        Addition?[] RowAt(int i) => [.. Enumerable.Range(0, width).Select(j => cells.GetValueOrDefault((i, j)))];
        return cells.Count < 2 || (isDeterminant && width != row + 1)
            ? null
            : new MatrixLayout([.. Enumerable.Range(0, row + 1).Select(RowAt)], isDeterminant);
    }

    private static bool HasABreak(Addition entry, StepFormula formula) =>
        Enumerable.Range(entry.Extent.Start, entry.Extent.Length)
            .Any(i => formula.Tree.Tokens[i].Kind is TokenKind.Tab or TokenKind.RowBreak);
}
