namespace Canon.Analysis;

/// <summary>The forms that an expression can be given.</summary>
public enum ExpressionForm
{
    /// <summary>Expanded, contracted and reduced by the identities, as by <c>canon simplify</c>.</summary>
    Normal,

    /// <summary>What an author would write, as by <c>canon simplify --short</c>.</summary>
    Compact,

    /// <summary>By slot symmetries and renaming alone, as by <c>canon canonicalize</c>.</summary>
    Canonical,
}
