using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Canon.Analysis.Steps.Context;
using Canon.Analysis.Steps.Formulas;
using Canon.Analysis.Steps.Frameworks;
using Canon.Analysis.Steps.Translating;

namespace Canon.Analysis.Steps;

/// <summary>
/// Judges a step that does not hold in general within each <see cref="Framework"/> that its paper suggests.
/// </summary>
internal sealed class FrameworkJudge(Step step, Inquiry paper, CancellationToken cancellation)
{
    // Each later step asks again which conventions an earlier one fixes.
    private static readonly ConditionalWeakTable<Step, ConcurrentDictionary<Framework, bool>> Held = [];

    /// <param name="general">The verdict without a framework, which stands if none has a better one.</param>
    public Judgement Judge(Judgement general)
    {
        if (step.Theme == Themes.Metric && general.Verdict != Verdict.Slip && Chart.Of(step, paper) is { } chart)
            return new Judgement(Verdict.States, $"This gives the metric in {string.Join(", ", chart.Coordinates)}.");

        if (step.Theme == Themes.Spinors && StatedSpinorSigns.In(step) is not null)
            return new Judgement(Verdict.States, "This fixes a sign for two-component spinors.");

        var failures = new List<Failure>();
        foreach (var proposal in Proposals().OfType<Proposal>())
        {
            var examiner = ExaminerOf(proposal.Step, paper, proposal.Frameworks[0]);
            if (OnlyGivesAName(proposal, examiner))
                continue;

            var attempts = new List<Attempt>();
            foreach (var framework in proposal.Frameworks)
            {
                attempts.Add(examiner.Try(proposal.Definitions, new Interpretation { Framework = framework }));
                if (Proves(attempts[^1], general))
                    return Explanation.Holds(attempts[^1], examiner.Allowed(attempts[^1].Translation));
            }

            failures.Add(new Failure(proposal, examiner, attempts));
        }

        return failures.Select(failure => Blame(failure, general)).FirstOrDefault(found => found is not null)
            ?? general;
    }

    private IEnumerable<Proposal?> Proposals()
    {
        foreach (var chart in new ChartFinder(step, paper).Propose())
            yield return chart;

        yield return ByParts.Propose(step, paper);
        yield return Expansion.Propose(step, paper);
        yield return GaugeGroup.Propose(step, paper, HoldsIn);
        yield return TwoSpinors.Propose(step, paper, SpinorSignsOf, HoldsIn);
    }

    /// <summary>A name that neither the framework nor a definition knows cannot equal anything.</summary>
    private static bool OnlyGivesAName(Proposal proposal, Examiner examiner) =>
        proposal.Step is { Premise.Defined.Key: var name, Sketch.Symbols: var symbols }
        && symbols.GetValueOrDefault(name).Count == 1
        && proposal.Frameworks[0] is not Chart
        && !proposal.Definitions.Concat(proposal.Frameworks[0].Premises).Any(premise => premise.Defined?.Key == name)
        && !examiner.Read(proposal.Definitions).Translation.Known.Contains(name);

    /// <summary>Both sides may vanish just because a letter is taken as constant, or in a special case.</summary>
    private bool Proves(Attempt attempt, Judgement general) =>
        attempt.Holds
        && (!attempt.AreBothZero
            || (!attempt.Translation.Has(Features.UsualConstants)
                && general.Verdict != Verdict.Slip
                && (step.Left.IsZero || step.Chain.Members[^1].IsZero || step.Right.IsZero
                    || attempt.Reading.Framework is ByParts)));

    private Judgement? Blame(Failure failure, Judgement general)
    {
        var (proposal, examiner, attempts) = failure;
        if (attempts.Exists(attempt => attempt.Limit is not null))
            return general.Verdict == Verdict.States ? null : Explanation.Undecided(step, attempts);

        var accusers = attempts.FindAll(attempt => attempt.IsFalse && proposal.MayAccuse(attempt.Reading.Framework!));
        var isUndecided = attempts.Exists(attempt => attempt is { IsFalse: false, Translation.Claim: not null });
        var found = isUndecided ? null : accusers
            .Select(attempt => new SlipFinder(examiner, [attempt]).Find())
            .FirstOrDefault(judgement => judgement is not null);
        if (found?.Verdict == Verdict.Slip && !step.Continues && paper.LeadIn == LeadIn.TurnsAway)
            found = found.InDoubt("the text turns to another case");

        if (found is null && !isUndecided && proposal.Frameworks[0] is Chart && general.Verdict != Verdict.Slip)
            found = new RightValue(examiner, HoldsInItsChart).Find(accusers);

        if (found?.Verdict == Verdict.Slip && proposal.Excuses.Any(framework =>
            examiner.Try(proposal.Definitions, new Interpretation { Framework = framework })
                is { IsFalse: false, AreBothZero: false }))
        {
            return Explanation.Open(step, "This holds under a convention that is rare, or for spinors that commute.");
        }

        // What states something stays a premise, unless it is a slip.
        if (found is not null)
            return found.Verdict == Verdict.Slip || general.Verdict != Verdict.States ? found : null;

        var isUnderstoodNow =
            general.Verdict == Verdict.Unread && attempts[0] is { IsFalse: true, Translation.Opaque: null };
        return isUnderstoodNow ? Explanation.Undecided(step, attempts) : null;
    }

    private Examiner ExaminerOf(Step examined, Inquiry context, Framework framework) =>
        new(examined, context, null, new Interpretation { Framework = framework }, cancellation);

    private bool HoldsIn(Step earlier, Framework framework) => Held.GetOrCreateValue(earlier).GetOrAdd(
        framework, _ => ExaminerOf(earlier, Inquiry.Alone(), framework).Try([]).Holds);

    private bool HoldsInItsChart(Step other) =>
        new ChartFinder(other, paper).Propose().FirstOrDefault() is { } proposal
        && proposal.Frameworks.Any(chart =>
            ExaminerOf(proposal.Step, paper, chart).Try([]) is { Holds: true, AreBothZero: false });

    private SpinorSigns? SpinorSignsOf(Step other, Inquiry context) =>
        ExaminerOf(other, context, new TwoSpinors(SpinorSigns.None)).Read(TwoSpinors.DefinitionsFor(other, context))
            .Translation is { Claim: not null } translation
            ? translation.SpinorSigns
            : null;

    private sealed record Failure(Proposal Proposal, Examiner Examiner, List<Attempt> Attempts);
}
