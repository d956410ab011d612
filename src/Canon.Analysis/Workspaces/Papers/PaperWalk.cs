using Canon.Analysis.Checking;
using Canon.Analysis.Declarations;
using Canon.Analysis.Findings;
using Canon.Analysis.Notation;
using Canon.Analysis.Workspaces.Reading;
using Canon.Analysis.Workspaces.Scopes;
using Canon.Analysis.Workspaces.Sources;
using Canon.Syntax.Documents;
using Canon.Syntax.Macros;
using Canon.Syntax.Tens;
using Canon.Syntax.Text;

namespace Canon.Analysis.Workspaces.Papers;

/// <summary>
/// Goes through a paper in reading order, and gives each formula its declarations and its directives.
/// </summary>
internal sealed class PaperWalk(SharedCaches caches, Func<SourceFile, Scope> scopeOf, CancellationToken cancellation)
{
    // The paper's own statements lie on top of the scope of whichever file is being read, so each scope replays them.
    private readonly List<PlacedStatement> _declared = [];
    private readonly Dictionary<Scope, (int Applied, DeclarationSet Declarations)> _progress = [];

    private Silence _ignored = Silence.None;
    private bool _isOff;
    private Chapter _chapter;
    private bool _hasChapters;
    private (FileVisit Visit, TextSpan Span)? _openAssert;

    public List<FileVisit> Visits { get; } = [];

    /// <summary>All formulas, each as a position in its visit.</summary>
    public List<(FileVisit Visit, int Position)> InReadingOrder { get; } = [];

    /// <summary>Held so that the <see cref="StatementCache"/> keeps them.</summary>
    public List<AppliedStatement> Steps { get; } = [];

    /// <summary>What is wrong in the files that the paper uses.</summary>
    public List<PlacedFinding> Errors { get; } = [];

    /// <summary>Takes the declarations of a file and of those inside it, and nothing else.</summary>
    public void Borrow(FileReading reading, Scope scope)
    {
        var declarations = DeclarationsOn(scope);
        var builder = new ScopeBuilder(caches.Statements, declarations, cancellation).Apply(reading);
        _declared.AddRange(ScopeBuilder.StatementsOf(reading));
        _progress[scope] = (_declared.Count, builder.Declarations);
        Steps.AddRange(builder.Steps);
        Errors.AddRange(builder.Errors);
    }

    public void Walk(FileReading root, MacroTable macros)
    {
        Visit(root, macros);
        if (_openAssert is var (visit, span))
            Report(visit, new Finding(FindingCode.FailedAssertion, span, "No formula follows this assert."));
    }

    private void Visit(FileReading reading, MacroTable macros)
    {
        var visit = new FileVisit(reading, scopeOf(reading.File));
        visit.Formulas.Capacity = reading.Document.Items.Count;
        Visits.Add(visit);
        NoteChange(visit, 0, macros);
        var (includes, headings) = (0, new Queue<ChapterHeading>(reading.File.Headings));
        foreach (var item in reading.Document.Items)
        {
            cancellation.ThrowIfCancellationRequested();
            PassHeadings(headings, item.Span.Start);
            switch (item)
            {
                case FormulaItem formula:
                    AddFormula(
                        visit,
                        formula.Span,
                        formula.OuterSpan,
                        formula.Macros,
                        SettingOf(formula, reading.File));
                    break;
                case StatementItem statement:
                    AddStatement(visit, statement);
                    break;
                case IncludeItem include:
                    Include(visit, include, reading.Inclusions[includes++]);
                    break;
                case LimitItem limit:
                    Report(visit, new Finding(FindingCode.LimitExceeded, limit.Span, limit.Message));
                    break;
            }
        }

        PassHeadings(headings, reading.File.Text.Length);
    }

    /// <summary>Sections count only in a paper that has had no chapter.</summary>
    private void PassHeadings(Queue<ChapterHeading> headings, int offset)
    {
        while (headings.TryPeek(out var heading) && heading.Offset < offset)
        {
            _hasChapters |= !headings.Dequeue().IsSection;
            if (!heading.IsSection || !_hasChapters)
                _chapter = new Chapter(_chapter.Number + 1, heading.Title);
        }
    }

    private static FormulaSetting SettingOf(FormulaItem formula, SourceFile file) =>
        (formula.IsDisplay ? FormulaSetting.None : FormulaSetting.Inline) | Rules.Prose.Around(formula, file.Text)
        | (file.NoSum.IsSaidNear(formula) ? FormulaSetting.SaysNoSum : FormulaSetting.None)
        | (StatedCoordinates.AreAnnounced(formula, file.Text) ? FormulaSetting.NamesCoordinates : FormulaSetting.None);

    private void AddFormula(
        FileVisit visit,
        TextSpan span,
        TextSpan outerSpan,
        MacroTable macros,
        FormulaSetting setting,
        bool isInComment = false)
    {
        var file = visit.Reading.File;
        setting |= _openAssert is null ? FormulaSetting.None : FormulaSetting.Asserted;
        var key = new FormulaKey(file.Text.AsMemory(span.Start, span.Length), macros, visit.Declarations, setting);
        var previousEnd = Math.Max(
            visit.Changes[^1].Offset,
            visit.Formulas is [.., var previous] ? previous.Anchor.OuterSpan.End : 0);
        var anchor = new Anchor(outerSpan, previousEnd, setting.HasFlag(FormulaSetting.Inline), isInComment);
        InReadingOrder.Add((visit, visit.Formulas.Count));
        visit.Formulas.Add(
            new FormulaSite(file, span, anchor, caches.Formulas.Get(key), _isOff ? Silence.Total : _ignored)
            {
                Chapter = _chapter,
            });
        (_ignored, _openAssert) = (Silence.None, null);
    }

    private void AddStatement(FileVisit visit, StatementItem item)
    {
        var file = visit.Reading.File;
        var placed = new PlacedStatement(file, item, visit.Statements.Count);
        var step = caches.Statements.Apply(visit.Declarations, placed);
        Steps.Add(step);
        visit.Statements.Add(new LocatedStatement(item.Span, step.Statement, item.Macros, step.Before, step.After));
        foreach (var finding in step.Findings)
            Report(visit, finding.Shift(item.Span.Start));

        var isInComment = file.Language != DocumentLanguage.Tens;
        switch (step.Statement)
        {
            case FormulaStatement when isInComment:
                Report(
                    visit,
                    new Finding(
                        FindingCode.BadDeclaration,
                        item.Span,
                        "Expected a statement, such as \"tensor\" or \"ignore\"."));
                break;
            case FormulaStatement:
                AddFormula(visit, item.Span, item.Span, item.Macros, FormulaSetting.InTensFile);
                break;
            case AssertStatement { Formula: { } formula }:
                var setting = FormulaSetting.Asserted | (isInComment ? FormulaSetting.None : FormulaSetting.InTensFile);
                AddFormula(visit, formula.Shift(item.Span.Start), item.Span, item.Macros, setting, isInComment);
                break;
            case AssertStatement:
                _openAssert = (visit, item.Span);
                break;
            case IgnoreStatement ignore:
                _ignored = _ignored.With(ignore);
                break;
            case OffStatement or OnStatement:
                _isOff = step.Statement is OffStatement;
                break;
            default:
                _declared.Add(placed);
                _progress[visit.Scope] = (_declared.Count, step.After);
                NoteChange(visit, item.Span.End, item.Macros);
                break;
        }
    }

    private void Include(FileVisit visit, IncludeItem include, Inclusion inclusion)
    {
        if (inclusion.Finding is { } finding)
            Report(visit, finding);
        if (inclusion.Reading is not { } reading)
            return;

        if (include.Kind == IncludeKind.Use)
        {
            // A cycle or a depth of use shows only from where it starts, so it is reported there.
            Borrow(reading, visit.Scope);
            if (
                ScopeBuilder
                    .FailedUses(reading)
                    .FirstOrDefault(failed => failed.Finding.Code == FindingCode.LimitExceeded) is
                { } limit)
                Report(
                    visit,
                    limit.Finding with
                    {
                        Span = include.Span,
                        Message = $"In {Path.GetFileName(limit.File.Path)}, {limit.Finding.Message}",
                    });
        }
        else
        {
            Visit(reading, visit.Changes[^1].Surroundings.Macros);
        }

        NoteChange(visit, include.Span.End, reading.Document.Macros);
    }

    private void NoteChange(FileVisit visit, int offset, MacroTable macros) =>
        visit.Changes.Add((offset, new Surroundings(DeclarationsOn(visit.Scope), macros)));

    private DeclarationSet DeclarationsOn(Scope scope)
    {
        var (applied, declarations) = _progress.GetValueOrDefault(scope, (0, scope.Declarations));
        if (applied == _declared.Count)
            return declarations;

        var builder = new ScopeBuilder(caches.Statements, declarations, cancellation).Apply(_declared[applied..]);
        Steps.AddRange(builder.Steps);
        _progress[scope] = (_declared.Count, builder.Declarations);
        return builder.Declarations;
    }

    private void Report(FileVisit visit, Finding finding)
    {
        if (!_isOff)
            visit.Findings.AddRange(ScopeBuilder.Rate([finding], 0, visit.Declarations, visit.Reading.File));
    }
}
