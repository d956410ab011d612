using Canon.Analysis.Steps.Formulas;

namespace Canon.Analysis.Steps.Frameworks;

/// <summary>
/// What a step may rest on beyond its own symbols and the paper's equations: coordinates, a gauge group, or that the
/// integral of a divergence vanishes. Each has a dialect, which tells the translator what changes.
/// </summary>
internal abstract record Framework
{
    /// <summary>The definitions that are part of it.</summary>
    public IReadOnlyList<Premise> Premises { get; init; } = [];
}

/// <summary>The frameworks in which to try a step that does not hold in general.</summary>
/// <param name="Step">The step, perhaps read anew.</param>
/// <param name="Frameworks">It holds if it does in one, and the likeliest comes first.</param>
internal sealed record Proposal(Step Step, IReadOnlyList<Framework> Frameworks)
{
    /// <summary>The paper's definitions that the step may expand.</summary>
    public IReadOnlyList<Premise> Definitions { get; init; } = [];

    /// <summary>
    /// Which of the frameworks are so plainly meant that a step which is false in them may be a slip.
    /// </summary>
    public Predicate<Framework> MayAccuse { get; init; } = _ => true;

    /// <summary>Frameworks that are only possible. A step that is true in one is no slip.</summary>
    public IEnumerable<Framework> Excuses { get; init; } = [];
}
