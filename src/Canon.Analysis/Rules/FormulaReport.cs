using Canon.Analysis.Findings;
using Canon.Analysis.Notation;

namespace Canon.Analysis.Rules;

/// <summary>What checking one formula found.</summary>
/// <param name="Findings">With their severities applied, and without those that are off.</param>
/// <param name="IsIndexed">The formula holds an index.</param>
/// <param name="UncheckedReason">Why some of its indices were not accounted for, and what to declare.</param>
internal sealed record FormulaReport(IReadOnlyList<Finding> Findings, bool IsIndexed, string? UncheckedReason)
{
    /// <summary>The report stands for as long as these hold.</summary>
    public VerdictsRead Verdicts { get; init; } = VerdictsRead.None;

    public bool IsChecked => IsIndexed && UncheckedReason is null;
}
