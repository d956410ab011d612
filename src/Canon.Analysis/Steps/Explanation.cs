using Canon.Algebra.Evaluation.Models;
using Canon.Algebra.Expressions;
using Canon.Analysis.Steps.Context;
using Canon.Analysis.Steps.Formulas;
using Canon.Analysis.Steps.Translating;

namespace Canon.Analysis.Steps;

/// <summary>Puts the verdicts other than a slip into words.</summary>
internal static class Explanation
{
    private const int MaxTermsShown = 6;
    private const int MaxTermLength = 80;

    public static Judgement Holds(Attempt attempt, ConventionSet allowed)
    {
        var (translation, claim) = (attempt.Translation, attempt.Translation.Claim!);
        List<string> assumes = [.. translation.Assumptions];
        var needed = (attempt.HoldsUnder | ~allowed).Constrained() & attempt.HoldsUnder.Constrained();
        if (needed != Convention.None)
            assumes.Add($"the conventions are {(attempt.HoldsUnder & allowed).Describe(needed)}");

        var by = translation.Used.Count switch
        {
            0 => "",
            1 => " by an earlier equation",
            _ => " by earlier equations",
        };
        var where = claim.HasOpenDimension
            ? $", in {claim.FirstDimension} and in {claim.FirstDimension + 1} dimensions"
            : "";
        return new Judgement(
            Verdict.Holds,
            $"{(attempt.AreBothZero ? "Both sides vanish" : "The sides are equal")}{by}{where}.")
        {
            Uses = [.. translation.Used.Select(premise => premise.Step)],
            Assumes = assumes,

            // Authors move an index of space too freely for that to show their signature.
            HoldsUnder = translation.Has(Features.SpatialIndices) && translation.Has(Features.GuessedSpace)
                ? ConventionSet.All
                : attempt.HoldsUnder,
        };
    }

    public static Judgement States(Step step) => new(
        Verdict.States,
        step.Premise switch
        {
            { SymmetrySign: not 0 } => "This states a symmetry.",
            { Defined: { } symbol } => $"This says what {symbol.Head} is.",
            _ => "This states a law or a condition.",
        });

    /// <summary>The verdict on a step that neither holds nor is a slip.</summary>
    public static Judgement Undecided(Step step, IReadOnlyList<Attempt> attempts)
    {
        var (translation, defines) = (attempts[0].Translation, step.Premise.Defined is not null);
        if (
            attempts.Select(attempt => attempt.Limit).FirstOrDefault(limit => limit is not null) is { } limit
            && !(defines && attempts[0].Limit is null))
            return new Judgement(Verdict.Open, $"This was not decided. {limit}");

        if (translation.IsPastLimit)
            return new Judgement(Verdict.Open, $"This was not decided: {translation.Obstacle}.");

        if (defines)
            return States(step);

        if (translation.Obstacle is { } obstacle)
        {
            var advice = translation.Has(Features.Unbalanced | Features.LevelPair)
                ? " Declaring its index sets, labels and tensors may help."
                : "";
            return new Judgement(Verdict.Unread, $"This was not understood: {obstacle}.{advice}");
        }

        if (step.StandsAlone || step.Names || step.Left.IsZero || step.Right.IsZero)
            return States(step);

        return translation.Opaque is { } opaque
            ? new Judgement(Verdict.Unread, $"This depends on {opaque}, which Canon does not evaluate.")
            : Open(step, "This does not follow from what Canon knows.");
    }

    /// <summary>Shows the terms that the sides do not share.</summary>
    public static Judgement Open(Step step, string why)
    {
        var terms = step.Left.Terms.Select(term => Spell(step, term, 1)).ToList();
        foreach (var (sign, text) in step.Right.Terms.Select(term => Spell(step, term, -1)))
        {
            if (!terms.Remove((-sign, text)) && text != "0")
                terms.Add((sign, text));
        }

        var shown = string.Concat(
            terms
                .Take(MaxTermsShown)
                .Select(
                    (term, i) =>
                        (
                            term.Sign < 0
                                ? i == 0
                                    ? "-"
                                    : " - "
                                : i == 0
                                    ? ""
                                    : " + "
                        ) + (term.Text.Length > MaxTermLength ? term.Text[..MaxTermLength] + "…" : term.Text)));
        return new Judgement(
            Verdict.Open,
            terms is [] ? why : $"{why} Left minus right is {shown}{(terms.Count > MaxTermsShown ? " + …" : "")}.");
    }

    private static (int Sign, string Text) Spell(Step step, Summand term, int side) =>
        (term.Sign == TermSign.Minus ? -side : side, step.Formula.Spell(term.Extent));
}
