namespace Canon.Algebra.Terms;

/// <summary>Tells the dots and crosses that only multiply from those that join vectors.</summary>
internal static class PlainProducts
{
    public static BoundTerm WithoutDots(this BoundTerm term)
    {
        var factors = term.Factors;
        return factors.Any(factor => factor is TimesSign)
            ? term with { Factors = [.. factors.Where((_, i) => !IsPlainSign(i))] }
            : term;

        bool IsPlainSign(int i) =>
            factors[i] is TimesSign && i > 0 && i + 1 < factors.Length && Multiplies(factors[i - 1], factors[i + 1]);
    }

    /// <summary>True if it commutes and shows no index outside powers and functions.</summary>
    public static bool IsScalar(this BoundFactor factor) => factor.Mobility.Commutes() && HasNoSlots(factor);

    /// <summary>True for <c>m \cdot X</c> and <c>v_a \cdot \psi^b</c>, but not for <c>p_1 \cdot X</c>.</summary>
    private static bool Multiplies(BoundFactor left, BoundFactor right) =>
        left.Mobility.Commutes() && right.Mobility != Mobility.Infix
        && (left.IsScalar() || right.Mobility.Commutes() || (ShowsIndex(left) && ShowsIndex(right)));

    private static bool HasNoSlots(BoundFactor factor) =>
        factor is ClosedFactor || factor.AndDescendants().All(inner => inner.OwnSlots.IsEmpty);

    private static bool ShowsIndex(BoundFactor factor) =>
        factor.AndDescendants().Any(inner => inner.OwnSlots.Any(slot => slot.Letter.CanPair));
}
