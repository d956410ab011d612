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
    private const int LifeOfASibling = 12;
    private const int LifeOfANearChart = 4;

    private Step Step => examiner.Step;

    private Inquiry Paper => examiner.Paper;

    /// <summary>With a tensor on the right, or zero, it may be a field equation or a condition.</summary>
    private bool ListsAValue =>
        !Step.IsZero(Step.Right)
        && !Step.Right.AndDescendants().OfType<Quantity>().Any(StepFormula.MayBeGeometric)
        && !Paper.Says(Cue.OnlyMentioned);

    private bool FollowsItsChart => Paper.StepsOn(Themes.Metric, LifeOfANearChart) is not [];

    private bool IsQualifiedByTheText =>
        Paper.Says(Cue.Approximate) || Paper.Says(Cue.Restricted) || Paper.Says(Cue.AtAPoint);

    /// <param name="attempts">In each of them the step is false.</param>
    public Judgement? Find(List<Attempt> attempts)
    {
        if ((ComponentIn(Step.Left) ?? ComponentIn(Step.Opening)) is not { } component || !ListsAValue)
            return null;

        // A bare R is as often a radius.
        var hasTrueSibling = HasTrueSibling(component);
        if (!hasTrueSibling && (IsQualifiedByTheText || (component.IsBare && !FollowsItsChart)))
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
                    return Accuse(value, confirmed.Translation, DoubtAbout(component, value, hasTrueSibling));
            }
        }

        return null;
    }

    private static Quantity? ComponentIn(Addition member) =>
        member.OnlyFactor is Quantity quantity
        && (StepFormula.MayBeGeometric(quantity) || quantity is { Name: "R", IsBare: true })
            ? quantity
            : null;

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

    private Judgement Accuse(string value, Translation translation, string? doubt)
    {
        var place = Step.Right.Terms[0].SignExtent.Through(Step.Right.Terms[^1].Extent);
        var message = $"This step is false as typed. The line element gives {value}.";
        var finding = new Finding(FindingCode.WrongStep, Step.Formula.SpanOf(place), message)
        {
            Fixes = new StepSource(Step.Formula).Edits((place, value)) is { } edits
                ? [new Fix($"Change to {value}", FixKind.Correction, edits)]
                : [],
        };
        return new Judgement(Verdict.Slip, message + (doubt is null ? "" : $" It may be meant, for {doubt}."))
        {
            Slips = [doubt is null ? finding : finding with { OwnDefault = Severity.Info }],
            Uses = [.. translation.Used.Select(premise => premise.Step)],
            Assumes = translation.Assumptions,
        };
    }

    /// <summary>Another component of its kind is true, which shows the metric and the basis that are meant.</summary>
    private bool HasTrueSibling(Quantity component) => Step.Formula.Steps
        .Where(other => other.Number != Step.Number)
        .Concat(Paper.StepsOn(Themes.Component, LifeOfASibling))
        .Where(other => ComponentIn(other.Left) is { } its && IsCurvature(its) == IsCurvature(component))
        .Take(MaxSiblings)
        .Any(other => holdsInItsChart(other));

    private string? DoubtAbout(Quantity component, string value, bool hasTrueSibling)
    {
        var hasLostItsAngle = value.Contains(@"\sin", StringComparison.Ordinal)
            && !Step.Right.AndDescendants().Exists(node => node is FunctionCall);

        // Curvature is often listed in an orthonormal basis, with the same digits.
        var isPlainlyMeant =
            hasTrueSibling || (FollowsItsChart && !IsCurvature(component) && !Paper.Says(Cue.AnotherCase));
        return hasLostItsAngle ? "it may be taken on the equator"
            : isPlainlyMeant ? null
            : "no other component shows that it is of this metric and in this basis";
    }
}
