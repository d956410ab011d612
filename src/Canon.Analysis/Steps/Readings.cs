using Canon.Algebra.Evaluation.Models;
using Canon.Algebra.Expressions;
using Canon.Analysis.Reading;
using Canon.Analysis.Steps.Context;
using Canon.Analysis.Steps.Formulas;
using Canon.Analysis.Steps.Translating;

namespace Canon.Analysis.Steps;

/// <summary>Another way to read a step.</summary>
/// <param name="Reading">What its symbols mean.</param>
/// <param name="Reread">The step with other operands, or null if they are the same.</param>
/// <param name="Assumption">A clause that says how it differs.</param>
internal readonly record struct OtherReading(Interpretation Reading, Step? Reread, string Assumption);

/// <summary>
/// The readings to try when a step is false under the first. One that is only possible may excuse, but never accuses.
/// </summary>
internal static class Readings
{
    private const int MaxReaches = 6;
    private const int MaxTensors = 3;

    private static readonly int[] Dimensions = [2, 3, 4, 5];

    // Those of strings, of supergravity and of their compact spaces are tried only for a trace that gives one.
    private static readonly int[] LargeDimensions = [6, 7, 10, 11, 26];

    /// <summary>Those under which a step may be said to hold.</summary>
    public static IEnumerable<OtherReading> AsWellSupported(Step step, Attempt attempt)
    {
        var (reading, translation) = (attempt.Reading, attempt.Translation);
        if (translation.Has(Features.DimensionLetter))
            yield return new(reading.With(Departures.NoDimensionLetter), null, "no letter here is the dimension");

        if (translation.Has(Features.Operators))
            yield return new(
                reading.With(Departures.DerivativesActThrough),
                null,
                "a derivative in an operator acts on all that follows");

        if (translation.Has(Features.Exchange))
            yield return new(
                reading.With(Departures.ExchangeTakesOneTerm),
                null,
                "the exchange repeats only the term before it");

        if (step.Sketch.Hints.HasFlag(Hints.Symmetrization) && step.Formula.Context?.HasOwnBrackets == true)
            yield return new(reading.With(Departures.PlainBrackets), null, "brackets on indices do not divide");

        // With declarations a derivative acts on one factor. Without, only a longer step shows what was meant.
        if (!step.Formula.Declarations.HasTensors && step.Sketch.Terms > 0)
        {
            foreach (var other in Reaches(step, reading).Take(1))
                yield return other;
        }
    }

    /// <summary>Those under which it is no slip.</summary>
    public static IEnumerable<OtherReading> Possible(Step step, Attempt attempt, ConventionSet allowed)
    {
        var (reading, translation, hints) = (attempt.Reading, attempt.Translation, step.Sketch.Hints);
        foreach (var other in Reaches(step, reading))
            yield return other;

        // Nobody writes the commutator of what commutes.
        if (translation.Has(Features.Matrices) && !step.Nodes.Exists(node => node is Commutator))
            yield return new(reading.With(Departures.AllCommute), null, "its factors commute");

        if (hints.HasFlag(Hints.Derivatives))
            yield return new(reading.With(Departures.MostAreConstant), null, "some of its symbols are constant");

        if (translation.Has(Features.Conjugates))
            yield return new(reading.With(Departures.AllReal), null, "some of its symbols are real");

        if (translation.Has(Features.HiddenIndices))
            yield return new(reading.With(Departures.NoHiddenIndices), null, "its letters are no vectors");

        if (hints.HasFlag(Hints.Symmetrization) && !step.Formula.Declarations.HasTensors)
            yield return new(reading.With(Departures.PlainBrackets), null, "brackets on indices do not divide");

        if (
            translation.Claim!.Left.Free.Length > 1
            && translation.Has(Features.Standard)
            && hints.HasFlag(Hints.Spin)
            && (hints & (Hints.Delta | Hints.MetricEta | Hints.MetricG)) == 0
            && step.Sketch.Symbols.Count <= 2
            && step.Sketch.Terms <= 1)
        {
            yield return new(reading.With(Departures.OffDiagonal), null, "its free indices differ");
        }

        foreach (var key in translation.Unknown.Distinct().Take(MaxTensors))
        {
            yield return new(reading with { Symmetry = (key, 1) }, null, $"{StepSymbol.NameIn(key)} is symmetric");
            if (!KeepsTheTraceOf(step, key))
                yield return new(
                    reading with { Symmetry = (key, -1) }, null, $"{StepSymbol.NameIn(key)} is antisymmetric");
        }

        if (!translation.Has(Features.GuessedSpace))
            yield break;

        yield return new(reading.With(Departures.Flat), null, "the metric is constant");
        if (translation.Has(Features.SpatialIndices) || !allowed.Constrained().HasFlag(Convention.Signature))
            yield return new(reading.With(Departures.Euclidean), null, "the height of an index means nothing");
    }

    /// <summary>A numeric factor may be right in another dimension than the usual one.</summary>
    public static IEnumerable<OtherReading> InOtherDimensions(Step step, Attempt attempt) =>
        from dimension in attempt.Translation.Has(Features.GuessedSpace) && step.Sketch.Epsilons is []
            ? Dimensions.Concat(LargeDimensions.Where(large =>
                step.Right.OnlyFactor is Numeral numeral && numeral.Digits == $"{large}"))
            : []
        select new OtherReading(
            attempt.Reading with
            {
                Dimension = dimension,
            },
            null,
            $"there are {dimension} dimensions");

    /// <summary>Nobody leaves the trace of an antisymmetric tensor in a result.</summary>
    private static bool KeepsTheTraceOf(Step step, string key) =>
        step.IsLast
        && step.Right.AndDescendants().OfType<Quantity>().Select(step.Formula.SymbolOf).Any(symbol =>
            symbol.Key == key && symbol.Slots is [var first, var second] && first.Text == second.Text);

    /// <summary>First with every operator taking the rest of its term, then with each one changed alone.</summary>
    private static IEnumerable<OtherReading> Reaches(Step step, Interpretation reading)
    {
        const string Assumption = "an operator or a slash takes more or fewer factors";
        var extent = step.Left.Extent.Through(step.Right.Extent);
        var doubts = step
            .Formula.Reaches.Where(doubt => extent.Contains(doubt.Tokens.ToExtent()))
            .Take(MaxReaches)
            .ToList();
        var left = doubts.FindAll(doubt => step.Left.Extent.Contains(doubt.Tokens.ToExtent()));
        List<Func<Ambiguity, Choice?>> choosers = doubts is []
            ? []
            :
            [
                doubt => left.Exists(other => other.Tokens == doubt.Tokens) ? Choice.RestOfTerm : null,
                _ => Choice.RestOfTerm,
                _ => Choice.UpToOperator,
                _ => Choice.NextFactor,
            ];
        foreach (var doubt in doubts.Count > 1 ? doubts : [])
        {
            foreach (var choice in doubt.Options.Where(choice => choice != doubt.Likeliest))
                choosers.Add(other => other.Tokens == doubt.Tokens ? choice : null);
        }

        return choosers.Select(chooser => new OtherReading(
            reading,
            step.Formula.StepsWith(chooser)[step.Number],
            Assumption));
    }
}
