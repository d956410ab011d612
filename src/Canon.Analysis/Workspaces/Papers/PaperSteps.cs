using System.Collections.Concurrent;
using Canon.Analysis.Checking;
using Canon.Analysis.Findings;
using Canon.Analysis.Notation;
using Canon.Analysis.Steps;
using Canon.Analysis.Steps.Context;
using Canon.Analysis.Workspaces.Sources;

namespace Canon.Analysis.Workspaces.Papers;

/// <summary>The steps of one version of a paper, judged when first asked for.</summary>
/// <param name="formulas">Its formulas in reading order, each as a position in its visit.</param>
/// <param name="threads">Those that may read and judge the formulas.</param>
/// <param name="onFault">Hears of unexpected exceptions.</param>
internal sealed class PaperSteps(
    List<(FileVisit Visit, int Position)> formulas,
    Threads threads,
    Action<AnalysisFault> onFault)
{
    // A longer stretch rests on fewer guesses, and a shorter one shares the work more evenly.
    private const int FormulasInStretch = 32;

    private readonly SharedLoop _reading = new(formulas.Count, threads);
    private readonly Passage?[] _passages = new Passage?[formulas.Count];
    private readonly Lock _judging = new();
    private ILookup<FileVisit, JudgedStep>? _steps;

    public (List<CheckedStep> Steps, List<Finding> Findings) In(
        FileVisit visit,
        Evidence evidence,
        CancellationToken cancellation)
    {
        var (steps, findings) = (new List<CheckedStep>(), new List<Finding>());
        foreach (var step in Judge(evidence, cancellation)[visit])
        {
            var (site, judgement) = (SiteOf(step.Passage), step.Judgement);
            var uses = step.Earlier is { } earlier ? step.Uses.Append(earlier) : step.Uses;
            steps.Add(
                new(
                    PlaceOf(step).Relation,
                    judgement.Verdict,
                    judgement.Reason,
                    PlacesOf(uses),
                    PlacesOf(step.UsedBy),
                    judgement.Assumes));
            steps[^1] = steps[^1] with { Marked = step.Finding?.Span.Shift(site.Span.Start) };

            if (step.Finding is { } finding && SeverityOf(finding, site) is not Severity.Off and var severity)
                findings.AddRange(
                    site.Place(findings: [finding with { Severity = severity, Message = MessageOf(step, site.File) }]));
        }

        return (steps, findings);
    }

    /// <summary>False if both findings are off for all formulas of a visit.</summary>
    public static bool AreWantedIn(FileVisit visit) =>
        visit.Formulas.Exists(site =>
            SeverityOf(FindingCode.WrongStep, site) != Severity.Off
            || SeverityOf(FindingCode.DiffersFromEarlier, site) != Severity.Off);

    private static Severity SeverityOf(FindingCode code, FormulaSite site) =>
        site.Analysis.Key.Declarations.SeverityOf(code, site.Analysis.Key.Setting.HasFlag(FormulaSetting.InTensFile));

    private static Severity SeverityOf(Finding finding, FormulaSite site) =>
        site.Analysis.Key.Setting.HasFlag(FormulaSetting.InTensFile)
            ? SeverityOf(finding.Code, site)
            : site.Analysis.Key.Declarations.SeverityOf(finding, inTensFile: false);

    private FormulaSite SiteOf(int passage) => formulas[passage].Visit.Formulas[formulas[passage].Position];

    private StepPlace PlaceOf(JudgedStep step)
    {
        var site = SiteOf(step.Passage);
        return new StepPlace(site.File, step.Step.Formula.SpanOf(step.Step.Link.Extent).Shift(site.Span.Start));
    }

    private StepPlace[] PlacesOf(IEnumerable<JudgedStep> steps) => [.. steps.Select(PlaceOf)];

    private string MessageOf(JudgedStep step, SourceFile file)
    {
        var places = PlacesOf(step.Earlier is { } earlier ? [earlier] : step.Uses)
            .Select(place =>
                place.File.Path == file.Path
                    ? $"line {place.Line}"
                    : $"{Path.GetFileName(place.File.Path)}:{place.Line}")
            .Distinct()
            .ToList();
        return places.Count == 0
            ? step.Finding!.Message
            : $"{step.Finding!.Message} {(step.Earlier is null ? "That is by" : "See")} {string.Join(", ", places)}.";
    }

    private ILookup<FileVisit, JudgedStep> Judge(Evidence evidence, CancellationToken cancellation)
    {
        if (_steps is { } known)
            return known;

        _reading.Run(position => _passages[position] ??= Read(position, evidence, cancellation), cancellation);
        lock (_judging)
        {
            if (_steps is not null)
                return _steps;

            var passages = Array.ConvertAll(_passages, passage => passage!);
            if (threads.HaveSpare)
                Rehearse(passages, cancellation);

            return _steps = Derivation.Judge(passages, Report, cancellation)
                .ToLookup(step => formulas[step.Passage].Visit);
        }
    }

    /// <summary>Shares out the formulas that were never judged. After most edits they are too few.</summary>
    private void Rehearse(Passage[] passages, CancellationToken cancellation)
    {
        var fresh = Enumerable.Range(0, passages.Length).Where(at => passages[at].Formula is { WasJudged: false });
        var stretches = new ConcurrentQueue<int[]>(fresh.Chunk(FormulasInStretch));
        threads.Run(stretches.Count / 2, (_, workers) =>
            Derivation.Rehearse(passages, workers > 1 ? Taken() : [], cancellation));

        IEnumerable<int[]> Taken()
        {
            while (stretches.TryDequeue(out var stretch))
                yield return stretch;
        }
    }

    private bool Report(int passage, Exception exception)
    {
        if (AnalysisFault.IsFault(exception))
            onFault(new AnalysisFault(SiteOf(passage).File, SiteOf(passage).Span.Start, exception));

        return AnalysisFault.IsFault(exception);
    }

    private Passage Read(int passage, Evidence evidence, CancellationToken cancellation)
    {
        var site = SiteOf(passage);
        var (report, formula) = site.Guard(
            (evidence: evidence.From(site.Chapter), cancellation),
            static (analysis, state) => analysis.Steps(state.evidence, state.cancellation),
            onFault) ?? new(site.Check(evidence, onFault, cancellation), null);
        var warnings =
            formula is null || report.Findings.Count == 0
                ? []
                : report.Findings.Where(one => one.Severity >= Severity.Warning).Select(one => one.Span).ToArray();
        return new Passage(formula, WordingOf(passage), warnings);
    }

    private Wording WordingOf(int passage)
    {
        var ((visit, position), site) = (formulas[passage], SiteOf(passage));
        var (text, outer) = (site.File.Text.AsMemory(), site.Anchor.OuterSpan);
        var (start, end) = (Math.Max(0, outer.Start - Wording.Reach), Math.Min(text.Length, outer.End + Wording.Reach));
        for (var i = position - 1; i >= 0 && visit.Formulas[i].Anchor.OuterSpan.End > start; i--)
            start = IsDisplay(i) ? Math.Min(visit.Formulas[i].Anchor.OuterSpan.End, outer.Start) : start;

        for (var i = position + 1; i < visit.Formulas.Count && visit.Formulas[i].Anchor.OuterSpan.Start < end; i++)
            end = IsDisplay(i) ? Math.Max(visit.Formulas[i].Anchor.OuterSpan.Start, outer.End) : end;

        return new Wording(text[start..outer.Start], text[site.Span.Start..site.Span.End], text[outer.End..end]);

        bool IsDisplay(int other) => !visit.Formulas[other].Analysis.Key.Setting.HasFlag(FormulaSetting.Inline);
    }
}
