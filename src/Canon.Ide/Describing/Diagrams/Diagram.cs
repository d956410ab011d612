using Canon.Core;

namespace Canon.Ide.Describing.Diagrams;

/// <summary>
/// A term in Penrose's notation: a box for each factor, a leg for each index, and a line for each contraction.
/// </summary>
/// <param name="Boxes">The label of each box, from left to right.</param>
/// <param name="Legs">From left to right. Links and bars name them by their positions here.</param>
/// <param name="Links">The contractions.</param>
/// <param name="Bars">The symmetric and antisymmetric sets of legs.</param>
internal sealed record Diagram(
    IReadOnlyList<string> Boxes,
    IReadOnlyList<Leg> Legs,
    IReadOnlyList<Wire> Links,
    IReadOnlyList<Bar> Bars);

internal sealed record Leg(int Box, string Letter, Height Height);

internal sealed record Wire(int Left, int Right);

/// <param name="Legs">In rising order.</param>
/// <param name="IsAntisymmetric">False for a symmetric set.</param>
internal sealed record Bar(IReadOnlyList<int> Legs, bool IsAntisymmetric);
