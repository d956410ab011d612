using Canon.Algebra.Expressions;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Reading;

/// <summary>The extent of an expression is the range of its tokens in its formula.</summary>
internal static class Extents
{
    public static Extent ToExtent(this TokenRange tokens) => new(tokens.Start, tokens.End);

    public static TokenRange ToTokens(this Extent extent) => new(extent.Start, extent.End);
}
