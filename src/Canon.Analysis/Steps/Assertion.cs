using Canon.Algebra.Evaluation.Trials;
using Canon.Algebra.Expressions;
using Canon.Algebra.Limits;
using Canon.Analysis.Checking;
using Canon.Analysis.Declarations;
using Canon.Analysis.Steps.Context;
using Canon.Analysis.Steps.Formulas;
using Canon.Analysis.Steps.Translating;

namespace Canon.Analysis.Steps;

/// <summary>What evaluation says about one asserted step.</summary>
/// <param name="Holds">It is true under the declarations, and under every convention that they leave open.</param>
/// <param name="Why">If it is known not to be, a sentence that says so.</param>
internal readonly record struct Assertion(bool Holds, string? Why = null)
{
    /// <summary>The limit that stopped the evaluation, as a sentence.</summary>
    public string? Limit { get; init; }

    /// <summary>True for the first step of <c>L = A = B</c>, which only gives the rest a new name.</summary>
    public static bool OnlyNames(FormulaContext context, int relation) =>
        StepAt(context, relation) is { Continues: false, IsLast: false } step
        && step.Premise is { Defined: { } name } premise
        && ReferenceEquals(premise.Body, step.Right)
        && !context.Declarations.TensorsNamed(name.Head).Any(tensor => tensor.Rank == name.Rank);

    /// <param name="context">The formula.</param>
    /// <param name="relation">The first token of the step's relation sign.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static Assertion Of(FormulaContext context, int relation, CancellationToken cancellation)
    {
        if (StepAt(context, relation) is not { IsWhole: true } step)
            return default;

        var (paper, allowed) = (Inquiry.Alone(), Declared.Of(context.Declarations).Conventions);
        var (examiner, found) = (
            new Examiner(step, paper, allowed, new Interpretation(Departures.NoLore), cancellation),
            new PremiseFinder(step, paper));
        var attempt = examiner.Try([.. found.Definitions, .. found.ForConditions, .. found.Conditions]);
        var translation = attempt.Translation;

        // An undeclared symbol may be anything, even an operator on the rest of its term.
        var isDeclared = step.Sketch.Symbols.Values.All(entry =>
            translation.Known.Contains(entry.Symbol.Key)
            || context
                .Declarations.TensorsNamed(entry.Symbol.Head)
                .Any(tensor => tensor.Rank == entry.Symbol.Rank || (tensor.Rank, entry.Symbol.Rank) == (1, 0)));
        if (!isDeclared || translation.Has(Features.Integrals | Features.Branches) || translation.Claim is null)
            return default;

        if (attempt.Limit is { } limit)
            return new Assertion(false) { Limit = limit };

        if (attempt.Holds)
        {
            var open = attempt.HoldsUnder.Constrained() & ~allowed.Constrained();
            return (allowed & ~attempt.HoldsUnder).IsEmpty
                ? new Assertion(true)
                : new Assertion(
                    false,
                    "This holds only under some conventions, such as "
                        + $"{(attempt.HoldsUnder & allowed).Describe(open)}. Say yours with \"convention\"."
                );
        }

        // It is false only if nothing was left out.
        var isSure =
            attempt.IsFalse
            && translation.Opaque is null
            && !translation.Has(Features.Doubt)
            && attempt.Premises.All(translation.Used.Contains)
            && context.Declarations.Tables.Identities.Count(identity => !identity.Origin.IsPreset)
                == found.Conditions.Count;
        return new Assertion(
            false,
            isSure ? Counterexample(Examiner.Choices(translation, allowed).First().Claim, examiner.Budget) : null);
    }

    private static string? Counterexample(Claim claim, Budget budget)
    {
        try
        {
            var vectors = claim.OpenLetters == 0 ? "" : ", with a random vector on each free index";
            return Trial.Example(claim, budget) is var (left, right)
                ? $"This is false. For random values{vectors}, the left side is {left} and the right side {right}."
                : null;
        }
        catch (LimitException)
        {
            // The step is decided. Only the example is too much work.
            return "This is false.";
        }
    }

    private static Step? StepAt(FormulaContext context, int relation) =>
        StepFormula
            .Of(context)
            .Steps.FirstOrDefault(step =>
                step.Link is { Kind: LinkKind.Equal or LinkKind.Defined } link && link.Extent.Start == relation);
}
