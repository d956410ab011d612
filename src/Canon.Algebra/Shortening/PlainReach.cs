using Canon.Algebra.Terms;

namespace Canon.Algebra.Shortening;

/// <summary>Leaves no doubt about what a derivative acts on: it ends its term, or it stands in a bracket.</summary>
internal static class PlainReach
{
    public static BoundSum Of(BoundSum sum) => new([.. sum.Terms.Select(Of)]);

    private static BoundTerm Of(BoundTerm term)
    {
        if (term.Mobility.IsKnown())
            term = term with { Factors = [.. term.Factors.OrderBy(Lateness)] };

        // Of several derivatives the last gets a bracket too, so that they look alike. A variation needs none.
        var endsBare = term.Factors.Count(factor => factor is DerivativeFactor) == 1
            || term.Factors is [.., DerivativeFactor { Index: null, Derivative.Square: null }];
        return term with { Factors = [.. term.Factors.Select((one, i) => IsInDoubt(i) ? Enclosed(one) : one)] };

        bool IsInDoubt(int position) =>
            term.Factors[position] is DerivativeFactor { Mobility: < Mobility.Unknown } derivative
            && !(endsBare && position + 1 == term.Factors.Length)
            && !term.IsOperand(position) && !SymmetrizerMarks.IsSymmetrized(derivative);

        static BoundFactor Enclosed(BoundFactor factor) => Factors.Bracket(BoundTerm.Of(factor));
    }

    /// <summary>Scalars come first, and variations last. Only commuting factors leave their places.</summary>
    private static int Lateness(BoundFactor factor) => factor switch
    {
        DerivativeFactor { Mobility: <= Mobility.Commuting } derivative => derivative.Index is null ? 2 : 1,
        _ => factor.IsScalar() ? -1 : 0,
    };
}
