using Canon.Algebra.Evaluation.Models;
using Canon.Analysis.Findings;
using Canon.Analysis.Steps.Context;
using Canon.Analysis.Steps.Formulas;
using Canon.Syntax.Text;

namespace Canon.Analysis.Steps;

/// <summary>A formula at one place in a paper.</summary>
/// <param name="Formula">Null if it has no step.</param>
/// <param name="Wording">The text around it.</param>
/// <param name="Warnings">The places of its other warnings and errors.</param>
internal sealed record Passage(JudgedFormula? Formula, Wording Wording, TextSpan[] Warnings);

/// <summary>A step at one place in a paper, with its judgement there.</summary>
/// <param name="passage">Which of the paper's formulas holds it.</param>
/// <param name="step">The step.</param>
/// <param name="judgement">Its judgement.</param>
internal sealed class JudgedStep(int passage, Step step, Judgement judgement)
{
    public int Passage => passage;

    public Step Step => step;

    public Judgement Judgement => judgement;

    public IReadOnlyList<JudgedStep> Uses { get; init; } = [];

    public List<JudgedStep> UsedBy { get; } = [];

    /// <summary>What to report, with spans that count from the start of the formula.</summary>
    public Finding? Finding { get; set; }

    /// <summary>The place that <see cref="Finding"/> compares it with.</summary>
    public JudgedStep? Earlier { get; init; }
}

/// <summary>Judges the steps of a paper in reading order, each with what the paper has said before it.</summary>
internal sealed class Derivation
{
    private readonly PaperMemory _memory;
    private readonly Dictionary<Step, JudgedStep> _latest = [];
    private readonly Dictionary<JudgedFormula, int> _copies = [];
    private readonly List<JudgedStep> _steps = [];
    private readonly HashSet<ConventionSet> _conflicts = [];
    private readonly List<ConventionSet> _stated = [];

    private Derivation(ConventionSet conventions) => _memory = new PaperMemory(conventions);

    /// <param name="passages">All formulas of the paper.</param>
    /// <param name="onFault">Hears of an unexpected exception in a formula, and returns whether to go on.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static List<JudgedStep> Judge(
        IReadOnlyList<Passage> passages, Func<int, Exception, bool> onFault, CancellationToken cancellation)
    {
        var first = new Derivation(ConventionSet.All);
        var steps = first.Walk(passages, onFault, cancellation);
        return first.Outvoted() is { } majority
            ? new Derivation(majority).Walk(passages, onFault, cancellation)
            : steps;
    }

    /// <summary>
    /// Judges some stretches of a paper ahead of time, on a guess at the verdicts before them that are not in yet. That
    /// changes no verdict, for <see cref="Judge"/> keeps a judgement only if the paper answers its questions alike.
    /// </summary>
    /// <param name="passages">All formulas of the paper.</param>
    /// <param name="stretches">The positions to judge, rising.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static void Rehearse(
        IReadOnlyList<Passage> passages, IEnumerable<int[]> stretches, CancellationToken cancellation)
    {
        var (rehearsal, position) = (new Derivation(ConventionSet.All), 0);
        foreach (var wanted in stretches.SelectMany(stretch => stretch))
        {
            for (; position <= wanted; position++)
                rehearsal.Pass(position, passages[position], judges: position == wanted, IsMetAgain, cancellation);
        }

        static bool IsMetAgain(int position, Exception fault) => fault is not OperationCanceledException;
    }

    /// <summary>Most steps that define something or stand alone state it, and few of the others do.</summary>
    private static Judgement Guess(Step step) =>
        new(step.IsWhole && (step.StandsAlone || step.Premise.Defined is not null) ? Verdict.States : Verdict.Open, "");

    private static bool IsWarnedOf(Step step, TextSpan[] warnings) =>
        warnings is not []
        && Array.Exists(warnings, step.Formula.SpanOf(step.Left.Extent.Through(step.Right.Extent)).Touches);

    /// <summary>
    /// The conventions that most steps need, if the first steps to need one were in the minority. On a tie they stand.
    /// A signature that the paper spells out votes like a step that holds.
    /// </summary>
    private ConventionSet? Outvoted()
    {
        var votes = _steps.Select(step => step.Judgement).Where(one => one.HoldsUnder != ConventionSet.All)
            .Select(one => (Needs: one.HoldsUnder, IsMet: one.Verdict == Verdict.Holds))
            .Concat(_stated.Select(signature => (Needs: signature, IsMet: true)))
            .ToList();
        if (votes.TrueForAll(vote => vote.IsMet))
            return null;

        const Convention all = (Convention)63;
        var best = ConventionSet.All.ChoicesOf(all).Select(minus => ConventionSet.Where(all, minus))
            .Select(choice => votes.FindAll(vote => !(vote.Needs & choice).IsEmpty))
            .MaxBy(supporters => supporters.Count)!;
        return best.Count > votes.Count(vote => vote.IsMet)
            ? best.Aggregate(ConventionSet.All, (set, vote) => set & vote.Needs)
            : null;
    }

    private List<JudgedStep> Walk(
        IReadOnlyList<Passage> passages, Func<int, Exception, bool> onFault, CancellationToken cancellation)
    {
        for (var position = 0; position < passages.Count; position++)
            Pass(position, passages[position], judges: true, onFault, cancellation);
        return _steps;
    }

    private void Pass(
        int position, Passage passage, bool judges, Func<int, Exception, bool> onFault, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var signature = passage.Wording.Signature();
        _memory.Narrow(signature);
        if (signature != ConventionSet.All && !(signature & _memory.Conventions).IsEmpty)
            _stated.Add(signature);

        if (passage.Formula is not { } formula)
            return;

        _memory.Enter(passage.Wording);
        var copy = _copies.GetValueOrDefault(formula);
        _copies[formula] = copy + 1;
        foreach (var step in formula.Formula.Steps)
        {
            try
            {
                var judgement = judges
                    ? formula.Judge(step, copy, _memory.Answer, cancellation)
                    : formula.Latest(step) ?? Guess(step);
                Add(position, passage, step, judgement);
            }
            catch (Exception fault) when (onFault(position, fault))
            {
                _steps.Add(new JudgedStep(position, step, new Judgement(Verdict.Unread, "Canon failed on this step.")));
            }
        }
    }

    private void Add(int position, Passage passage, Step step, Judgement judgement)
    {
        var isWarnedOf = IsWarnedOf(step, passage.Warnings);
        var judged = new JudgedStep(position, step, judgement)
        {
            Uses = [.. judgement.Uses.Select(_latest.GetValueOrDefault).OfType<JudgedStep>()],
            Earlier = judgement.Restates is var (earlier, _) ? _latest.GetValueOrDefault(earlier) : null,
            Finding =
                isWarnedOf ? null
                : judgement.Slips is [var likeliest, ..] ? likeliest
                : judgement.Restates?.Finding,
        };

        // What is repeated is the author's notation, so one report of it is enough.
        if (
            judgement is { Verdict: Verdict.Slip }
            && judgement.HoldsUnder != ConventionSet.All
            && !_conflicts.Add(judgement.HoldsUnder))
            judged.Finding = null;

        foreach (var used in judged.Uses)
            used.UsedBy.Add(judged);

        if (step.Continues && _steps is [.., { Judgement.Verdict: Verdict.Slip } before] && before.Passage == position)
            BlameTheSharedMember(before, judged);

        _steps.Add(_latest[step] = judged);
        _memory.Note(step);
        if (!isWarnedOf && judgement.Verdict != Verdict.Slip)
            Learn(step, judgement, passage.Wording);
    }

    /// <summary>One slip in the middle of a chain makes two steps false, and is reported once.</summary>
    private static void BlameTheSharedMember(JudgedStep before, JudgedStep after)
    {
        var shared = before.Judgement.Slips.FirstOrDefault(slip =>
            after.Judgement.Slips.Any(other => other.Span == slip.Span));
        if (shared is not null)
            (before.Finding, after.Finding) = (before.Finding is null ? null : shared, null);
    }

    private void Learn(Step step, Judgement judgement, Wording wording)
    {
        var narrows = judgement.Verdict == Verdict.Holds && judgement.HoldsUnder != ConventionSet.All;
        var isPremise = judgement.Verdict == Verdict.States && step.IsWhole;
        if ((narrows || (isPremise && step.Sketch.Symbols.Count > 1)) && wording.Says(Cue.OnlyMentioned))
            return;

        if (narrows || judgement.ShowsDirac is not null)
            _memory.Narrow(judgement.HoldsUnder);

        if (judgement.ShowsDirac is { } key)
            _memory.NoteStandard(key, step.Premise);
        else if (isPremise)
            _memory.State(step.Premise);

        if (judgement.Verdict != Verdict.Holds && Restatement.LeftSideOf(step) is { } side)
            _memory.NoteDisplay(side, step);
    }
}
