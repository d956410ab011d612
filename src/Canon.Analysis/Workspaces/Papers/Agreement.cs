using Canon.Analysis.Findings;
using Canon.Analysis.Steps;

namespace Canon.Analysis.Workspaces.Papers;

/// <summary>
/// A file that is read several times, by one paper or by several, keeps only what holds in every reading.
/// </summary>
internal static class Agreement
{
    public static IReadOnlyList<Finding> Of(IEnumerable<IEnumerable<Finding>> readings) =>
        [
            .. readings
                .Aggregate(Common)
                .OrderBy(finding => finding.Span.Start)
                .ThenBy(finding => finding.Code.Name, StringComparer.Ordinal),
        ];

    public static FormulaCounts Of(IEnumerable<FormulaCounts> readings) =>
        readings.Aggregate(
            (left, right) =>
                new FormulaCounts(
                    Math.Min(left.Found, right.Found),
                    Math.Min(left.Indexed, right.Indexed),
                    Math.Min(left.Checked, right.Checked)));

    /// <summary>A step on which the readings differ is open.</summary>
    public static IReadOnlyList<CheckedStep> Of(IEnumerable<List<CheckedStep>> readings) =>
        readings.Aggregate(
            (left, right) =>
            {
                var verdicts = right.ToLookup(step => step.Relation, step => step.Verdict);
                return left.ConvertAll(step =>
                    verdicts[step.Relation].Contains(step.Verdict)
                        ? step
                        : new CheckedStep(
                            step.Relation,
                            Verdict.Open,
                            "The papers that include this file differ on it.",
                            [],
                            step.UsedBy,
                            []));
            });

    /// <summary>The fixes or actions that every reading offers with the same edits.</summary>
    public static IReadOnlyList<Fix> Of(IEnumerable<IEnumerable<Fix>> readings) =>
        [
            .. readings.Aggregate(
                (left, right) => left.Where(fix => right.Any(other => other.Edits.SequenceEqual(fix.Edits)))),
        ];

    private static IEnumerable<Finding> Common(IEnumerable<Finding> left, IEnumerable<Finding> right)
    {
        var others = right.ToLookup(finding => (finding.Code, finding.Span));
        return
        [
            .. from finding in left
            let candidates = others[(finding.Code, finding.Span)]
            let other = candidates.FirstOrDefault(other => other.Message == finding.Message)
                ?? candidates.FirstOrDefault()
            where other is not null
            select finding with
            {
                Severity = finding.Severity < other.Severity ? finding.Severity : other.Severity,
                Fixes = Of([finding.Fixes, other.Fixes]),
            },
        ];
    }
}
