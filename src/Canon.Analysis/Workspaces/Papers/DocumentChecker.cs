using Canon.Analysis.Checking;
using Canon.Analysis.Findings;
using Canon.Analysis.Rules;
using Canon.Analysis.Workspaces.Scopes;
using Canon.Analysis.Workspaces.Sources;
using Canon.Syntax.Macros;
using Canon.Syntax.Text;

namespace Canon.Analysis.Workspaces.Papers;

/// <summary>Answers questions about one file from all its readings.</summary>
internal sealed class DocumentChecker(
    SourceFile file, IReadOnlyList<Paper> papers, Action<AnalysisFault> onFault, CancellationToken cancellation)
{
    private readonly List<(Paper Paper, FileVisit Visit)> _visits =
        [.. papers.SelectMany(paper => paper.VisitsOf(file.Path).Select(visit => (paper, visit)))];

    public FileVisit FirstVisit => _visits[0].Visit;

    public DocumentReport Check()
    {
        var results = _visits.ConvertAll(pair => Check(pair.Paper, pair.Visit));
        var findings = Agreement.Of(results.Select(result => result.Findings));
        return new DocumentReport(file, findings, Agreement.Of(results.Select(result => result.Counts)))
        {
            Inputs = [.. _visits.SelectMany(pair => InputsOf(pair.Visit)).Distinct(Paths.Comparer)],
            DeclarationErrors = [.. DeclarationErrors()],
        };
    }

    public bool WantsSteps => _visits.Exists(pair => PaperSteps.AreWantedIn(pair.Visit));

    public StepReport Steps()
    {
        var results = _visits.ConvertAll(pair => pair.Visit.Formulas.Count == 0
            ? (Steps: [], Findings: [])
            : pair.Paper.Steps.In(
                    pair.Visit, pair.Paper.GetEvidenceForCheck(judgesSteps: true, cancellation), cancellation));
        return new StepReport(
            file,
            Agreement.Of(results.Select(result => result.Steps)),
            Agreement.Of(results.Select(result => result.Findings)));
    }

    public IReadOnlyList<Finding> FindingsIn(TextSpan span) => Agreement.Of(_visits.Select(pair =>
        pair.Visit.Formulas.Where(site => site.Anchor.OuterSpan.Touches(span))
            .SelectMany(site => pair.Paper.Place(site, Read(site, pair.Paper).Report, cancellation))
            .Concat(pair.Visit.Findings)
            .Where(finding => finding.Span.Touches(span))));

    /// <summary>The formulas that every reading sees at the same place.</summary>
    public IReadOnlyList<LocatedFormula> FormulasIn(TextSpan span) =>
    [
        .. from pair in _visits
           from site in pair.Visit.Formulas.FindAll(site => site.Anchor.OuterSpan.Touches(span))
           group Read(site, pair.Paper) by site.Span into readings
           where readings.Count() == _visits.Count
           select new LocatedFormula(readings.Key, readings.First().Site.Anchor.OuterSpan, [.. readings]),
    ];

    public DocumentRewrite Rewrite(Func<FormulaContext, CancellationToken, IReadOnlyList<TextEdit>> rewrite)
    {
        _visits.ForEach(pair => pair.Paper.GetEvidence(cancellation));
        var formulas = FormulasIn(new TextSpan(0, file.Text.Length));
        var edits = new IReadOnlyList<TextEdit>?[formulas.Count];
        new SharedLoop(formulas.Count, papers[0].Threads).Run(
            position => edits[position] ??= AgreedEdits(formulas[position], rewrite),
            cancellation);

        var errors = DeclarationErrors().Where(error => error.Finding.Code == FindingCode.BadDeclaration);
        return new DocumentRewrite(file, [.. edits.SelectMany(some => some!)], [.. errors]);
    }

    // An ignored finding may be a typo that the author has yet to mend, or a form that is shown on purpose.
    private IReadOnlyList<TextEdit> AgreedEdits(
        LocatedFormula formula,
        Func<FormulaContext, CancellationToken, IReadOnlyList<TextEdit>> rewrite) =>
        formula.Readings.All(reading => reading.Site.Silence == Silence.None)
        && formula.Agreed(reading => [new Fix("", FixKind.Rewrite, rewrite(reading.Context, cancellation))])
            is [var agreed]
            ? agreed.Edits
            : [];

    private FormulaInPaper Read(FormulaSite site, Paper paper) => new(site, paper, onFault, cancellation);

    private (List<Finding> Findings, FormulaCounts Counts) Check(Paper paper, FileVisit visit)
    {
        var (findings, counts) = (visit.Findings.ToList(), default(FormulaCounts));
        if (file.Problem == FileProblem.TooLarge)
        {
            var limit = new Finding(
                FindingCode.LimitExceeded,
                default,
                $"This file is not checked: it is {file.Problem.Value.Describe()}.");
            findings.AddRange(ScopeBuilder.Rate([limit], 0, visit.Declarations, file));
        }

        if (visit.Formulas.Count == 0)
            return (findings, counts);

        var evidence = paper.GetEvidenceForCheck(judgesSteps: false, cancellation);
        var reports = new FormulaReport?[visit.Formulas.Count];
        new SharedLoop(reports.Length, paper.Threads).Run(
            position => reports[position] ??= visit.Formulas[position].Check(evidence, onFault, cancellation),
            cancellation);
        foreach (var (site, report) in visit.Formulas.Zip(reports))
        {
            counts += new FormulaCounts(
                1,
                report!.IsIndexed ? 1 : 0,
                report.IsChecked && !site.Silence.IsTotal ? 1 : 0);
            if (report.Findings.Count > 0)
                findings.AddRange(paper.Place(site, report, cancellation));
        }

        return (findings, counts);
    }

    private IEnumerable<PlacedFinding> DeclarationErrors() =>
        _visits.SelectMany(pair => pair.Visit.Scope.Errors.Concat(pair.Paper.Errors));

    private static IEnumerable<string> InputsOf(FileVisit visit) =>
        from include in visit.Includes
        where include.Item.Kind is not (IncludeKind.Use or IncludeKind.Package or IncludeKind.Class)
        select include.Reading.File.Path;
}
