using Canon.Core;

namespace Canon.Algebra.Terms;

/// <summary>What a factor may pass, and what may pass it, from the freest to the most bound.</summary>
internal enum Mobility
{
    /// <summary>Passes undeclared factors and derivatives too.</summary>
    Constant,

    Commuting,
    Anticommuting,
    Noncommuting,

    /// <summary>
    /// May be a matrix, a fermion or an operator: only constants cross it, and the next factor keeps its place.
    /// </summary>
    Unknown,

    /// <summary>Acts on all that follows, as an integral does. Only numbers cross it.</summary>
    Wall,

    /// <summary>
    /// Acts on its neighbours, as <c>\wedge</c> does. Nothing crosses it, and they keep their places.
    /// </summary>
    Infix,
}

internal static class Mobilities
{
    public static bool Commutes(this Mobility mobility) => mobility <= Mobility.Commuting;

    public static bool IsKnown(this Mobility mobility) => mobility < Mobility.Unknown;

    public static Mobility Of(Commutation commutation) => commutation switch
    {
        Commutation.Commuting => Mobility.Commuting,
        Commutation.Anticommuting => Mobility.Anticommuting,
        _ => Mobility.Noncommuting,
    };

    public static Mobility OfProduct(IEnumerable<Mobility> factors) =>
        factors.Aggregate(Mobility.Constant, (left, right) =>
            left == Mobility.Anticommuting && right == Mobility.Anticommuting ? Mobility.Commuting : Worse(left, right)
        );

    /// <summary>A sum of even and odd terms passes only what commutes.</summary>
    public static Mobility OfSum(IEnumerable<Mobility> terms) =>
        terms
            .DefaultIfEmpty(Mobility.Constant)
            .Aggregate(
                (left, right) =>
                    left != right && Worse(left, right) == Mobility.Anticommuting
                        ? Mobility.Noncommuting
                        : Worse(left, right));

    private static Mobility Worse(Mobility left, Mobility right) =>
        (Mobility)Math.Min(Math.Max((int)left, (int)right), (int)Mobility.Unknown);
}
