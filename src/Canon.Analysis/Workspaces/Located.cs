using Canon.Algebra.Symbols;
using Canon.Analysis.Checking;
using Canon.Analysis.Findings;
using Canon.Analysis.Rules;
using Canon.Analysis.Workspaces.Papers;
using Canon.Syntax.Macros;
using Canon.Syntax.Tens;
using Canon.Syntax.Text;

namespace Canon.Analysis.Workspaces;

/// <summary>A formula of a file, as each paper that includes the file reads it.</summary>
/// <param name="Span">Its text in the file. The spans in a reading count from its start.</param>
/// <param name="OuterSpan">The same with its delimiters.</param>
/// <param name="Readings">Never empty.</param>
internal sealed record LocatedFormula(TextSpan Span, TextSpan OuterSpan, IReadOnlyList<FormulaInPaper> Readings)
{
    /// <summary>
    /// The fixes that every reading offers, at file offsets and with their statements turned into edits.
    /// </summary>
    public IReadOnlyList<Fix> Agreed(Func<FormulaInPaper, IEnumerable<Fix>> offer) =>
        Agreement.Of(
            Readings.Select(reading => reading.Site.Place(reading.Guard(() => offer(reading).ToList()) ?? [])));
}

/// <summary>A formula as one paper reads it. It is parsed and checked only if someone asks.</summary>
internal sealed class FormulaInPaper(
    FormulaSite site,
    Paper paper,
    Action<AnalysisFault> onFault,
    CancellationToken cancellation)
{
    private const int ProseReach = 400;

    public FormulaSite Site => site;

    /// <summary>Unlike <see cref="Context"/>, it does not wait for the evidence of the paper.</summary>
    public ParsedFormula Formula => site.Analysis.Formula;

    public FormulaContext Context => field ??= site.ContextIn(paper.EvidenceWithoutWaiting(cancellation)) with
    {
        TextBefore = site.File.Text.AsMemory(Math.Max(Outer.Start - ProseReach, 0)..Outer.Start),
        TextAfter = site.File.Text.AsMemory(Outer.End..Math.Min(Outer.End + ProseReach, site.File.Text.Length)),
    };

    public FormulaReport Report =>
        field ??= site.Check(paper.EvidenceWithoutWaiting(cancellation), onFault, cancellation);

    private TextSpan Outer => site.Anchor.OuterSpan;

    /// <summary>Null, after a note in the log, if the work ends in an unexpected exception.</summary>
    public T? Guard<T>(Func<T> work)
        where T : class => site.Guard(work, static (_, work) => work(), onFault);
}

/// <summary>A statement of a file. The spans in it count from the start of <paramref name="Span"/>.</summary>
internal sealed record LocatedStatement(
    TextSpan Span,
    Statement Statement,
    MacroTable Macros,
    DeclarationSet Before,
    DeclarationSet After);

/// <summary>What is in force at one place of a file.</summary>
internal sealed record Surroundings(DeclarationSet Declarations, MacroTable Macros);
