using Canon.Algebra.Evaluation.Models;
using Canon.Algebra.Evaluation.Trials;
using Canon.Algebra.Expressions;
using Canon.Algebra.Limits;
using Canon.Algebra.Symbols;
using Canon.Analysis.Findings;
using Canon.Analysis.Steps.Context;
using Canon.Analysis.Steps.Formulas;
using Canon.Analysis.Steps.Frameworks;
using Canon.Analysis.Steps.Translating;

namespace Canon.Analysis.Steps;

/// <summary>
/// Looks for one small change that makes a false step true, and then for any reason not to report it.
/// </summary>
/// <param name="examiner">It has evaluated the step.</param>
/// <param name="attempts">None of them holds. Each has more premises than the one before.</param>
internal sealed class SlipFinder(Examiner examiner, List<Attempt> attempts)
{
    private const int MaxExchanges = 40;
    private const int MaxSlips = 4;

    private Step Step => examiner.Step;

    /// <summary>The bare trace of a metric says how many dimensions there are, as on a boundary or a string.</summary>
    private bool IsPlainlyInFourDimensions =>
        (Step.Sketch.Hints & Hints.Indices) == Hints.GreekIndices
        && Step.Sketch.Symbols.Values.Any(entry => StepLore.RoleOf(entry.Symbol) is not (Traits.Metric or Traits.Delta))
        && examiner.Paper.IsInFourDimensions;

    /// <returns>A slip, an open step that only looks like one, or null.</returns>
    public Judgement? Find()
    {
        try
        {
            foreach (var attempt in attempts.Where(attempt => attempt.IsFalse))
            {
                var suspicion = new Suspicion(Step, attempt, examiner.Paper);
                if (suspicion.MayAccuse && Examine(attempt, suspicion) is { } judgement)
                    return judgement;
            }
        }
        catch (LimitException limit)
        {
            return new Judgement(
                Verdict.Open,
                $"This does not follow, and the search for a slip was stopped. {limit.Message}");
        }

        return null;
    }

    private Judgement? Examine(Attempt attempt, Suspicion suspicion)
    {
        var (translation, allowed) = (attempt.Translation, examiner.Allowed(attempt.Translation));
        var (mends, drops) = (new List<Mend>(), new List<Func<bool>>());
        foreach (var (_, claim) in Examiner.Choices(translation, allowed))
        {
            var diagnosis = Mender.Diagnose(
                claim,
                translation.Terms.ConvertAll(term => term.Role),
                translation.Scalars.Values,
                examiner.Budget);
            mends.AddRange(
                diagnosis.Mends.Where(mend => suspicion.IsSmall(mend) && !mends.Exists(mend.IsSameAs)).ToList());
            if (Step.Continues || !(Step.Left.IsZero || Step.Right.IsZero))
                drops.Add(diagnosis.DropsTerms);
        }

        mends =
        [
            .. mends
                .OrderBy(suspicion.RankOf)
                .Where(mend => IsMended(attempt, attempt.Reading, mend, suspicion.MayBeAMovedIndex(mend)))
                .Take(MaxSlips),
        ];
        var slips = mends.ConvertAll(mend => SlipEdit.Of(Step, translation, mend));
        if (
            slips is []
            && suspicion.MayExchange
            && (attempt == attempts.Find(other => other.IsFalse) || !Step.Sketch.Hints.HasFlag(Hints.Spin)))
            slips =
            [
                .. Exchanges()
                    .Where(pair => IsMended(attempt, attempt.Reading with { Exchange = pair }, null, false))
                    .Take(1)
                    .Select(pair => SlipEdit.Of(Step, pair)),
            ];

        return slips is [] ? null
            : drops.Exists(isSo => isSo()) ? Explanation.Open(Step, "This holds if some of its terms vanish.")
            : Excuse(attempt, allowed, mends.FirstOrDefault())
                ?? Accuse(attempt, allowed, slips, mends.FirstOrDefault());
    }

    /// <summary>
    /// The change must also do where symbols that might not commute do not. If it does in either signature, the sign
    /// that it mends is not that of an index which was moved.
    /// </summary>
    private bool IsMended(Attempt attempt, Interpretation reading, Mend? mend, bool inEitherSignature)
    {
        var isOrderInDoubt =
            Step.Sketch.Symbols.Values.Count(entry => MayBeOrdered(entry.Symbol)) > 1
            && Step.Nodes.Exists(node => node switch
            {
                Addition => false,
                Exponentiation { Base: not Quantity } power => HoldsOrdered(power.Base),
                _ => node.Parts.Count(HoldsOrdered) > 1,
            });
        return IsTrue(mend is null ? examiner.Translate(attempt.Premises, reading) : attempt.Translation)
            && (!isOrderInDoubt || IsTrue(examiner.Translate(attempt.Premises, reading.With(Departures.FewCommute))));

        bool MayBeOrdered(StepSymbol symbol) =>
            StepLore.MayBeOrdered(symbol) && !attempt.Translation.Known.Contains(symbol.Key);

        bool HoldsOrdered(Expression part) =>
            part.AndDescendants().OfType<Quantity>().Select(Step.Formula.SymbolOf).Any(MayBeOrdered);

        bool IsTrue(Translation translation) =>
            translation.Terms.Count == attempt.Translation.Terms.Count
            && Examiner
                .Choices(translation, examiner.Allowed(translation))
                .Any(choice =>
                    IsTrueIn(choice.Claim, choice.Claim.Model.Minus)
                    && (!inEitherSignature || IsTrueIn(choice.Claim, choice.Claim.Model.Minus ^ Convention.Signature)));

        bool IsTrueIn(Claim claim, Convention minus)
        {
            var change = mend?.On(attempt.Translation.Scalars.Values);
            var mended = claim with { Reweighting = change, Model = claim.Model with { Minus = minus } };
            var outcome = Trial.Decide(mended, examiner.Budget);
            return outcome == Outcome.Equal
                || (outcome == Outcome.BothZero && (Step.Left.IsZero || Step.Right.IsZero));
        }
    }

    /// <summary>Pairs of indices in one term, on the right first, and neighbours first.</summary>
    private IEnumerable<(ScriptMark, ScriptMark)> Exchanges() =>
        (
            from side in (Addition[])[Step.Right, Step.Left]
            from term in side.AndDescendants().OfType<Summand>()
            let marks = IndexBracket
                .MarksIn(
                    term.Factors.Where(factor => factor is not Bracketed { Content.Terms.Length: > 1 })
                        .SelectMany(factor => factor.AndDescendants()))
                .Where(mark => Step.Formula.IsIndex(mark.Text))
                .ToList()
            from first in marks.Index()
            from second in marks.Index().Skip(first.Index + 1)
            where
                first.Item.Text != second.Item.Text
                && Alphabet.IsGreek(first.Item.Text) == Alphabet.IsGreek(second.Item.Text)
            orderby second.Index - first.Index
            select (first.Item, second.Item))
            .Distinct()
            .Take(MaxExchanges);

    /// <summary>"Up to" a boundary term or an order is what those two frameworks allow for.</summary>
    private bool IsExcusedByTheText(Attempt attempt, Mend? likeliest) =>
        examiner.Paper.Says(Cue.OnlyMentioned)
        || (attempt.Reading.Framework is not (ByParts or Expansion) && examiner.Paper.Says(Cue.Restricted))
        || (likeliest?.Scalar >= 0 && examiner.Paper.Says(Cue.Approximate))
        || (attempt.Translation.Claim!.Left.Free.Length > 1 && examiner.Paper.Says(Cue.Distinct));

    private Judgement? Excuse(Attempt attempt, ConventionSet allowed, Mend? likeliest)
    {
        var isFactor = likeliest is { IsSign: false };
        if (IsExcusedByTheText(attempt, likeliest))
            return Explanation.Open(
                Step,
                "This is not true in general, and the text suggests that it is not meant to be.");

        var mayVanish = Step.Sketch.Terms == 0 || Step.Left.IsZero || Step.Right.IsZero;
        foreach (var basis in ((Attempt[])[attempt, attempts.FindLast(other => other.IsFalse)!]).Distinct())
        {
            foreach (
                var (reading, reread, assumption) in Readings
                    .Possible(Step, basis, allowed)
                    .Concat(isFactor && !IsPlainlyInFourDimensions ? Readings.InOtherDimensions(Step, basis) : []))
            {
                var other = examiner.Try(basis.Premises, reading, reread);
                if ((other.Limit is not null && basis == attempt) || (other.Holds && (!other.AreBothZero || mayVanish)))
                    return other.Holds
                        ? Explanation.Open(Step, $"This holds if {assumption}.")
                        : Explanation.Undecided(Step, [other]);
            }
        }

        return null;
    }

    private Judgement Accuse(Attempt attempt, ConventionSet allowed, List<Finding> slips, Mend? likeliest)
    {
        var translation = attempt.Translation;
        var doubt = new Grounds(Step, attempt, examiner.Paper).DoubtAbout(likeliest);
        var holdsUnder = examiner.Decide(attempt, ~allowed).HoldsUnder;
        if (!holdsUnder.IsEmpty)
        {
            var broken = allowed.Constrained() & holdsUnder.Constrained();
            var fixedOnes = allowed.Describe(broken);
            if (!(holdsUnder & Declared.Of(Step.Formula.Declarations).Conventions).IsEmpty)
                doubt ??= Grounds.DoubtAboutConventions(broken);

            slips = slips.ConvertAll(slip =>
                slip with
                {
                    Message = $"{slip.Message} As typed it needs another convention than the paper's ({fixedOnes}).",
                });
        }

        var judgement = new Judgement(Verdict.Slip, slips[0].Message)
        {
            Slips = slips,
            Uses = [.. translation.Used.Select(premise => premise.Step)],
            Assumes = translation.Assumptions,
            HoldsUnder = holdsUnder.IsEmpty ? ConventionSet.All : holdsUnder,
        };
        return doubt is null ? judgement : judgement.InDoubt(doubt);
    }
}
