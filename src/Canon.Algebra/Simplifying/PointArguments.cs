using Canon.Algebra.Symbols;
using Canon.Algebra.Terms;

namespace Canon.Algebra.Simplifying;

/// <summary>Lets the definition of <c>F_{ab}</c> serve for <c>F_{ab}(x)</c>, with each field at that point.</summary>
internal static class PointArguments
{
    /// <summary>Any other argument may be a momentum, as in <c>F_{ab}(k)</c>, for which the definition fails.</summary>
    private static readonly string[] Coordinates = ["t", "r", "x", "y", "z", @"\theta", @"\phi", @"\varphi", @"\tau"];

    /// <returns>Null unless the arguments name a point, and every factor is constant or can take them.</returns>
    public static BoundTerm? Give(BoundTerm expansion, TensorFactor defined, Invariants invariants)
    {
        if (defined.Arguments is not { } point)
            return expansion;

        // The derivative in the definition is not that of F(-x) or F(2x).
        var isPoint = defined.Mobility.IsKnown() && point is SymbolList
            && point.Mentioned.All(Coordinates.Contains) && point.Mentioned is not ([] or [@"\phi" or @"\varphi"]);
        return isPoint && expansion.Descendants.All(CanTake)
            ? expansion with { Factors = [.. expansion.Factors.Select(At)] }
            : null;

        BoundFactor At(BoundFactor factor) =>
            factor.Mobility == Mobility.Constant || IsUniform(factor, invariants) ? factor
            : factor is TensorFactor field ? field.At(point, field.Mobility)
            : factor.MapParts(At);
    }

    private static bool CanTake(BoundFactor factor) =>
        factor.Mobility == Mobility.Constant
        || factor is not (OpaqueFactor or DotProductFactor or TensorFactor { Arguments: not null }
            or TensorFactor { Head.Symbol: "x" } or BracketFactor { Denominator: not null });

    private static bool IsUniform(BoundFactor factor, Invariants invariants) => invariants.KindOf(factor) switch
    {
        Invariant.None => false,
        Invariant.Kronecker => true,
        _ => invariants.SetOf(factor).IsFlat,
    };
}
