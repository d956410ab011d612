using Canon.Analysis.Checking;
using Canon.Analysis.Workspaces;
using Canon.Syntax.Tens;
using Canon.Syntax.Text;

namespace Canon.Ide.Navigation;

/// <summary>A stretch of math: a formula, or the equation of an <c>identity</c> or a <c>define</c>.</summary>
/// <param name="Span">Its text in the file. The spans in a reading count from its start.</param>
/// <param name="Readings">The different ways in which the file's papers read it. Never empty.</param>
internal sealed record MathPassage(TextSpan Span, IReadOnlyList<FormulaContext> Readings)
{
    /// <summary>A directive switches all its findings off.</summary>
    public bool IsSilenced { get; init; }

    public FormulaContext Context => Readings[0];

    public static MathPassage? At(Workspace workspace, string path, int offset, CancellationToken cancellation) =>
        In(workspace, path, TextSpan.At(offset), cancellation)
            .FirstOrDefault(passage => passage.Span.Touches(offset));

    /// <summary>
    /// The passages that touch a range. The statements come first, since a comment may stand inside a formula.
    /// </summary>
    public static IEnumerable<MathPassage> In(
        Workspace workspace,
        string path,
        TextSpan span,
        CancellationToken cancellation)
    {
        var text = workspace.FileAt(path).Text;
        var equations = workspace
            .StatementsIn(path, span, cancellation)
            .Where(located => located.Statement is IdentityStatement or DefineStatement)
            .Select(located => OfEquation(located, text));
        return equations.Concat(workspace.FormulasIn(path, span, cancellation).Select(OfFormula).OfType<MathPassage>());
    }

    private static MathPassage OfEquation(LocatedStatement located, string text)
    {
        var span = located.Span with { Start = located.Span.Start + located.Statement.Keyword.End };
        var formula = ParsedFormula.Parse(span.Slice(text), located.Macros);
        return new MathPassage(span, [new FormulaContext(formula, located.After, FormulaSetting.InTensFile)]);
    }

    private static MathPassage? OfFormula(LocatedFormula formula) =>
        formula.Readings[0].Guard(() => formula.Readings.Select(reading => reading.Context).Distinct().ToList())
            is { } readings
            ? new MathPassage(formula.Span, readings) { IsSilenced = formula.Readings[0].Site.Silence.IsTotal }
            : null;
}
