using Canon.Algebra.Evaluation.Models;
using Canon.Algebra.Evaluation.Trials;
using Canon.Algebra.Limits;
using Canon.Analysis.Declarations;
using Canon.Analysis.Steps.Context;
using Canon.Analysis.Steps.Formulas;
using Canon.Analysis.Steps.Translating;

namespace Canon.Analysis.Steps;

/// <summary>What came of evaluating a step under one reading and with some premises.</summary>
/// <param name="Premises">Those that it was offered.</param>
/// <param name="Reading">The reading.</param>
/// <param name="Translation">The step under both.</param>
internal sealed record Attempt(IReadOnlyList<Premise> Premises, Interpretation Reading, Translation Translation)
{
    /// <summary>
    /// Those of the allowed conventions under which it is true, and all that differ only in what it ignores.
    /// </summary>
    public ConventionSet HoldsUnder { get; init; }

    public bool Holds => !HoldsUnder.IsEmpty;

    public bool AreBothZero { get; init; }

    /// <summary>It is false under every allowed convention, and not merely undecided.</summary>
    public bool IsFalse { get; init; }

    /// <summary>The limit that stopped it, as a sentence.</summary>
    public string? Limit { get; init; }
}

/// <summary>Evaluates one step, in as many ways as are asked for, within one budget.</summary>
/// <param name="step">The step.</param>
/// <param name="paper">What its paper has shown.</param>
/// <param name="allowed">The conventions that are left to choose from.</param>
/// <param name="reading">The reading to start from.</param>
/// <param name="cancellation">Stops the work.</param>
internal sealed class Examiner(
    Step step,
    Inquiry paper,
    ConventionSet? allowed,
    Interpretation reading,
    CancellationToken cancellation)
{
    // Declarations bring dimensions that are letters, and with them far larger tensors.
    private const long WorkWithDeclarations = 200_000_000;
    private const long WorkWithCurvature = 30_000_000;
    private const long WorkWithoutDeclarations = 3_000_000;

    public Step Step => step;

    public Inquiry Paper => paper;

    public Budget Budget { get; } =
        new(WorkFor(step, reading), "one step", cancellation);

    /// <summary>The paper is asked only if the step depends on a convention. A declared one wins.</summary>
    public ConventionSet Allowed(Translation translation) => translation.Conventions == Convention.None
        ? ConventionSet.All
        : allowed ?? Declared.Of(step.Formula.Declarations).Conventions.Narrowed(paper.Conventions);

    /// <summary>Evaluates the step under the reading that it supports best.</summary>
    public Attempt Try(IReadOnlyList<Premise> premises) => Decide(Read(premises));

    public Attempt Try(IReadOnlyList<Premise> premises, Interpretation other, Step? reread = null) =>
        Decide(new Attempt(premises, other, Translate(premises, other, reread)));

    /// <summary>Finds the reading that the step supports best, without any arithmetic.</summary>
    public Attempt Read(IReadOnlyList<Premise> premises)
    {
        var attempt = new Attempt(premises, reading, Translator.Translate(step, premises, reading, paper));
        if (
            attempt.Translation is { Obstacle: not null, IsPastLimit: false } first
            && first.Has(Features.HiddenIndices))
            attempt = Instead(Departures.NoHiddenIndices);

        // A paper on curved space also has sections on flat space, where components may be differentiated.
        if (
            attempt.Translation is { Obstacle: not null, IsPastLimit: false }
            && reading.Framework is null
            && (step.Sketch.Hints & (Hints.Time | Hints.Derivatives | Hints.Curvature | Hints.MetricG))
                == (Hints.Time | Hints.Derivatives)
            && paper.Shows(Hints.Curvature))
            attempt = Instead(Departures.Flat);

        var translation = attempt.Translation;
        if (
            translation.Has(Features.LevelPair)
            && translation.Has(Features.GuessedSpace)
            && (!translation.Has(Features.StaggeredPair)
                || (step.Sketch.Hints & (Hints.GreekIndices | Hints.MetricG | Hints.Curvature)) == 0))
        {
            attempt = Instead(Departures.Euclidean);
        }

        RefuseLevelPair(attempt.Translation);
        return attempt;

        Attempt Instead(Departures departure) => attempt.Reading.With(departure) is var other
            && Translator.Translate(step, premises, other, paper) is { Obstacle: null } translated
                ? new Attempt(premises, other, translated)
                : attempt;
    }

    public Translation Translate(IReadOnlyList<Premise> premises, Interpretation other, Step? reread = null) =>
        RefuseLevelPair(Translator.Translate(reread ?? step, premises, other, paper));

    /// <summary>The claim under each choice of the conventions that it depends on.</summary>
    public static IEnumerable<(ConventionSet Choice, Claim Claim)> Choices(
        Translation translation,
        ConventionSet among) =>
        translation.Claim is not { } claim
            ? []
            : among
                .ChoicesOf(translation.Conventions)
                .Select(minus =>
                    (
                        ConventionSet.Where(translation.Conventions, minus),
                        minus == 0 ? claim : claim with { Model = claim.Model with { Minus = minus } }));

    public Attempt Decide(Attempt attempt, ConventionSet? among = null)
    {
        var (holdsUnder, areZero, isFalse) = (default(ConventionSet), true, attempt.Translation.Claim is not null);

        // Premises that cost too much must leave something for the search for a slip without them.
        var budget = attempt.Premises.Count > 0 && !IsDeclared(step, reading) ? Budget.Part() : Budget;
        try
        {
            foreach (var (choice, claim) in Choices(attempt.Translation, among ?? Allowed(attempt.Translation)))
            {
                var outcome = Trial.Decide(claim, budget);
                holdsUnder |= outcome is Outcome.Equal or Outcome.BothZero ? choice : default;
                (areZero, isFalse) = (areZero && outcome != Outcome.Equal, isFalse && outcome == Outcome.Different);

                // Conditions that cannot be met under one convention cannot under another.
                if (outcome == Outcome.Undecided && holdsUnder.IsEmpty)
                    break;
            }
        }
        catch (LimitException limit)
        {
            return attempt with { HoldsUnder = default, IsFalse = false, Limit = limit.Message };
        }

        return attempt with
        {
            HoldsUnder = holdsUnder,
            AreBothZero = areZero && !holdsUnder.IsEmpty,
            IsFalse = isFalse,
        };
    }

    private static long WorkFor(Step step, Interpretation reading) =>
        IsDeclared(step, reading) ? WorkWithDeclarations
        : step.Sketch.Hints.HasFlag(Hints.Curvature) && step.Sketch.Symbols.Count <= 4 ? WorkWithCurvature
        : WorkWithoutDeclarations;

    private static bool IsDeclared(Step step, Interpretation reading) =>
        reading.Has(Departures.NoLore) || reading.Framework is not null
        || step.Formula.Declarations.Tables.Sets.Values.Any(set => !set.Origin.IsPreset);

    private static Translation RefuseLevelPair(Translation translation)
    {
        if (translation.Has(Features.LevelPair) && translation.Claim is not null)
            (translation.Claim, translation.Obstacle) = (
                null,
                "an index is repeated at one height, so that it may not be summed");

        return translation;
    }
}
