namespace Canon.Analysis.Findings;

/// <summary>A declaration that changes how Canon reads a letter or a symbol.</summary>
/// <param name="Statement">It may stand in a .tens file or a comment, as <c>components: \tau</c> may.</param>
/// <param name="Claim">What the author says with it, such as "\tau is a coordinate".</param>
internal sealed record OfferedDeclaration(string Statement, string Claim);
