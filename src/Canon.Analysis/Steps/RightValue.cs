using Canon.Algebra.Expressions;
using Canon.Algebra.Limits;
using Canon.Analysis.Checking;
using Canon.Analysis.Findings;
using Canon.Analysis.Steps.Context;
using Canon.Analysis.Steps.Formulas;
using Canon.Analysis.Steps.Frameworks;
using Canon.Analysis.Steps.Translating;
using Canon.Syntax.Macros;

namespace Canon.Analysis.Steps;

/// <summary>
/// Corrects a component of the connection or the curvature that no small change mends. The value is worked out as a
/// formula, and offered only once the evaluator has confirmed it as it will be typed.
/// </summary>
/// <param name="examiner">It has found the step false in a chart.</param>
/// <param name="holdsInItsChart">Whether another step is true by the same line element.</param>
internal sealed class RightValue(Examiner examiner, Predicate<Step> holdsInItsChart)
{
    private const int MaxLength = 300;
    private const int MaxSiblings = 4;
    private const int LifeOfASibling = 2;
    private const int LifeOfANearChart = 3;

    private Step Step => examiner.Step;

    private Inquiry Paper => examiner.Paper;

    /// <summary>With a tensor on the right, or zero, it may be a field equation or a condition.</summary>
    private bool ListsAValue =>
        !Step.Right.IsZero
        && !Step.Right.AndDescendants().OfType<Quantity>().Any(StepFormula.MayBeGeometric)
        && !Paper.Says(Cue.OnlyMentioned);

    private bool FollowsItsChart => Paper.StepsOn(Themes.Metric, LifeOfANearChart) is not [];

    /// <param name="attempts">In each of them the step is false.</param>
    public Judgement? Find(List<Attempt> attempts)
    {
        var component = ComponentIn(Step.Left) ?? ComponentIn(Step.Opening);
        if (component is null || !ListsAValue || MayGiveAnotherMetric(component) || !IsPlainlyMeant(component))
            return null;

        // The coordinate 0 is often c t, but a t in a script is just that.
        var isCounted = component.Scripts.Marks.Any(mark => mark.IsDigit);
        var charts = attempts
            .Where(attempt => !attempt.Translation.Has(Features.Doubt) && attempt.Translation.Opaque is null)
            .Select(attempt => (Chart)attempt.Reading.Framework!)
            .OrderBy(chart => chart.IsTimeALength != isCounted)
            .ThenByDescending(chart => chart.Premises.Count);
        foreach (var chart in charts)
        {
            foreach (var value in ValuesOf(component, chart))
            {
                if (Confirm(value, chart) is { Holds: true } confirmed)
                    return Accuse(value, confirmed.Translation);
            }
        }

        return null;
    }

    private static Quantity? ComponentIn(Addition member) =>
        member.OnlyFactor is Quantity quantity
        && (StepFormula.MayBeGeometric(quantity) || quantity is { Name: "R", IsBare: true })
            ? quantity
            : null;

    private static bool MayGiveAnotherMetric(Quantity component) =>
        component is { Name: "g", Scripts.Marks: [{ Height: Core.Height.Lower }, _] };

    private static bool IsCurvature(Quantity component) => component.Name is "R" or "G";

    /// <summary>The shorter first: with the paper's scalars written out, or kept as letters.</summary>
    private IEnumerable<string> ValuesOf(Quantity component, Chart chart) =>
        (chart.Premises is [] ? (bool[])[false] : [false, true])
            .Select(keepsNames => ValuesOf(component, chart, keepsNames))
            .Where(signs => signs is [{ Length: <= MaxLength }, ..])
            .OrderBy(signs => signs[0].Length)
            .SelectMany(signs => signs);

    private string[] ValuesOf(Quantity component, Chart chart, bool keepsNames)
    {
        try
        {
            return new ClosedForms(chart, new ChartSymbols(chart, Step, Paper), keepsNames, examiner.Budget.SmallPart())
                .Of(Step.Formula.SymbolOf(component));
        }
        catch (LimitException)
        {
            return [];
        }
    }

    private Attempt? Confirm(string value, Chart chart)
    {
        var tree = ParsedFormula.Parse($"{Step.Formula.Spell(Step.Left.Extent)} = {value}", MacroTable.Standard).Tree;
        return StepFormula.OfStatement(tree, Step.Formula.Declarations).InCoordinates(chart.DigitOf).Steps is [var step]
            ? examiner.Try([], new Interpretation { Framework = chart }, step)
            : null;
    }

    private Judgement Accuse(string value, Translation translation)
    {
        var place = Step.Right.Terms[0].SignExtent.Through(Step.Right.Terms[^1].Extent);
        var message = $"This step is false as typed. The line element gives {value}.";
        var finding = new Finding(FindingCode.WrongStep, Step.Formula.SpanOf(place), message)
        {
            Fixes = new StepSource(Step.Formula).Edits((place, value)) is { } edits
                ? [new Fix($"Change to {value}", FixKind.Correction, edits)]
                : [],
        };
        var slip = new Judgement(Verdict.Slip, message)
        {
            Slips = [finding],
            Uses = [.. translation.Used.Select(premise => premise.Step)],
            Assumes = translation.Assumptions,
        };
        var hasLostItsAngle = value.Contains(@"\sin", StringComparison.Ordinal)
            && !Step.Right.AndDescendants().Exists(node => node is FunctionCall);
        return hasLostItsAngle ? slip.InDoubt("it may be taken on the equator") : slip;
    }

    /// <summary>
    /// A value that is far off is as often that of another metric, frame or limit. So the component must stand in a
    /// list of true ones, or be announced right after the line element or after such a list.
    /// </summary>
    private bool IsPlainlyMeant(Quantity component)
    {
        var listed = Step.Formula.Steps.Where(other => other.Number != Step.Number);
        if (Paper.LeadIn == LeadIn.TurnsAway || Paper.Says(Cue.Approximate) || Paper.Says(Cue.Restricted))
            return CountTrue(listed, component) > 1;

        return CountTrue(listed, component) > 0
            || (Paper.LeadIn == LeadIn.GoesOn
                && (FollowsItsChart || CountTrue(Paper.StepsOn(Themes.Component, LifeOfASibling), null) > 0));
    }

    /// <summary>Curvature may be listed in an orthonormal frame, beside a connection that is not.</summary>
    private int CountTrue(IEnumerable<Step> siblings, Quantity? like) => siblings
        .Where(other => ComponentIn(other.Left) is { } its && (like is null || IsCurvature(its) == IsCurvature(like)))
        .Take(MaxSiblings)
        .Count(other => holdsInItsChart(other));
}
