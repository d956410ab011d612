using Canon.Analysis.Findings;
using Canon.Analysis.Steps.Context;
using Canon.Analysis.Steps.Formulas;

namespace Canon.Analysis.Steps;

/// <summary>The verdict on one step, with its grounds. It knows no place but those within the step's formula.</summary>
/// <param name="Verdict">The verdict.</param>
/// <param name="Reason">One or two sentences of plain text.</param>
internal sealed record Judgement(Verdict Verdict, string Reason)
{
    /// <summary>The earlier steps that it rests on.</summary>
    public IReadOnlyList<Step> Uses { get; init; } = [];

    public IReadOnlyList<string> Assumes { get; init; } = [];

    /// <summary>The conventions under which the step is true as typed, if it is under any.</summary>
    public ConventionSet HoldsUnder { get; init; } = ConventionSet.All;

    /// <summary>
    /// For a slip, each change that would mend it, likeliest first. Spans count from the formula's start.
    /// </summary>
    public IReadOnlyList<Finding> Slips { get; init; } = [];

    /// <summary>An earlier display that this one nearly repeats, and where they differ.</summary>
    public (Step Earlier, Finding Finding)? Restates { get; init; }

    /// <summary>The key that the step shows to be the Dirac matrices.</summary>
    public string? ShowsDirac { get; init; }

    /// <summary>The same slip as a note.</summary>
    /// <param name="doubt">Why the step may be meant as typed, as a clause.</param>
    public Judgement InDoubt(string doubt) => Slips is [{ OwnDefault: Severity.Info }, ..] ? this : this with
    {
        Reason = $"{Reason} It may be meant, for {doubt}.",
        Slips = [.. Slips.Select(slip => slip with { OwnDefault = Severity.Info })],
    };
}
