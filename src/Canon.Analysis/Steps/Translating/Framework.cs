namespace Canon.Analysis.Steps.Translating;

/// <summary>
/// What a step may rest on beyond its own symbols and the paper's equations: coordinates, a gauge group, or that an
/// integral of a divergence vanishes.
/// </summary>
internal abstract record Framework;
