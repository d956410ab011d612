using Canon.Analysis.Findings;
using Canon.Analysis.Steps;
using Canon.Analysis.Workspaces;
using Canon.Ide.Navigation;
using Canon.Ide.Stepping;
using Canon.Syntax.Text;

namespace Canon.Ide.Describing;

/// <summary>Gives the verdict on a step, with the places that it rests on and those that rest on it.</summary>
internal static class StepNotes
{
    private const int MaxPlaces = 8;

    /// <param name="steps">Null if the file has not been judged yet.</param>
    /// <param name="relation">The sign under the cursor.</param>
    /// <param name="sign">The same as LaTeX.</param>
    /// <returns>Null if the sign is no step.</returns>
    public static Description? At(KnownSteps? steps, TextSpan relation, string sign)
    {
        sign = Glyphs.Formula(sign);
        if (steps?.Report.Steps.FirstOrDefault(step => step.Relation.Overlaps(relation)) is not { } found)
            return steps is { IsCurrent: true } ? null : new(relation, [new Heading(sign, "is being checked")]);

        return new Description(relation, [new Heading(sign, TitleOf(found.Verdict)), .. Grounds(found, steps)]);
    }

    /// <summary>A tick after each step that holds.</summary>
    public static IEnumerable<Hint> Ticks(StepReport report) =>
        report.Steps.Where(step => step.Verdict == Verdict.Holds)
            .Select(step => new Hint(step.Relation.End, "✓"))
            .Distinct();

    /// <summary>The earlier steps that a finding rests on, or that it compares its own with.</summary>
    public static IEnumerable<Source> LinksOf(Finding finding, StepReport report) =>
        report.StepsMarkedAt(finding.Span).Take(1).SelectMany(step =>
            finding.Code == FindingCode.DiffersFromEarlier
                ? Sources("The earlier formula", step.Uses.TakeLast(1))
                : Sources("The step uses this equation", step.Uses));

    private static string TitleOf(Verdict verdict) => verdict switch
    {
        Verdict.Holds => "holds",
        Verdict.Slip => "is a slip",
        Verdict.States => "states something new",
        Verdict.Open => "is open",
        _ => "is unread",
    };

    private static IEnumerable<Block> Grounds(CheckedStep step, KnownSteps steps)
    {
        var isSaidAbove = steps.Report.Findings.Any(finding =>
            finding.Span.Overlaps(step.Relation) && finding.Message.Contains(step.Reason, StringComparison.Ordinal));
        if (!isSaidAbove)
            yield return new Paragraph(Glyphs.InProse(step.Reason));

        if (step.Assumes.Count > 0)
            yield return new Paragraph(Glyphs.InProse($"Assumed: {string.Join("; ", step.Assumes)}."));

        var lead = step.Verdict is Verdict.Holds or Verdict.Slip ? "It uses" : "Compare";
        foreach (var source in Sources(lead, step.Uses).Concat(Sources("It is used at", step.UsedBy)))
            yield return source;

        if (step.UsedBy.Count > MaxPlaces)
            yield return new Paragraph($"In all, {step.UsedBy.Count} steps use it.");
        else if (step is { Verdict: Verdict.States, UsedBy: [] })
            yield return new Paragraph("No later step uses it.");

        if (!steps.IsCurrent)
            yield return new Paragraph("This verdict is from before the last edit, and is being checked again.");
    }

    private static IEnumerable<Source> Sources(string lead, IEnumerable<StepPlace> places) =>
        places.DistinctBy(place => (place.File.Path, place.Line))
            .Take(MaxPlaces)
            .Select(place => new Source(lead, new Place(place.File, place.Relation)));
}
