using Canon.Core;
using Canon.Syntax.Formulas;
using Canon.Syntax.Text;

namespace Canon.Analysis.Indices;

internal enum IndexRole
{
    Free,
    Dummy,

    /// <summary>An explicit sum runs over it.</summary>
    Bound,

    /// <summary>It occurs three or more times in a product.</summary>
    Repeated,

    /// <summary>It may be a label, a power or a component, or its statement could not be read.</summary>
    Unknown,
}

/// <summary>One letter in a script, as the account of its formula sees it.</summary>
/// <param name="Letter">Its spelling, such as <c>\mu'</c>.</param>
/// <param name="Tokens">Its tokens.</param>
/// <param name="Span">Where it was typed, or the macro call that wrote it.</param>
/// <param name="Height">The height that it counts at: flipped below the bar of a derivative.</param>
/// <param name="Role">What it does in its scope.</param>
/// <param name="Scope">
/// The term that sums it, or else its statement. The same letter in the same scope is the same index.
/// </param>
/// <param name="Factor">The factor that carries it.</param>
/// <param name="Reason">A clause that says why it is, or may not be, an index.</param>
internal sealed record IndexOccurrence(
    string Letter,
    TokenRange Tokens,
    TextSpan Span,
    Height Height,
    IndexRole Role,
    TokenRange Scope,
    Scripted Factor,
    string Reason);
