namespace Canon.Algebra.Terms;

/// <summary>
/// Tells what the undeclared factors of a term, each of which may be an operator, could be acting on.
/// </summary>
internal static class Reach
{
    public static bool IsBesideInfix(this BoundTerm term, int position) =>
        (position > 0 && term.Factors[position - 1].Mobility == Mobility.Infix)
        || (position + 1 < term.Factors.Length && term.Factors[position + 1].Mobility == Mobility.Infix);

    /// <summary>True if the factor may be the whole operand of a neighbour.</summary>
    public static bool IsOperand(this BoundTerm term, int position)
    {
        var before = position - 1;
        while (before >= 0 && term.Factors[before].Mobility == Mobility.Constant)
            before--;

        return (before >= 0 && term.Factors[before].Mobility == Mobility.Unknown) || term.IsBesideInfix(position);
    }

    /// <summary>False if an operator would turn to the next factor, were this one to become a constant.</summary>
    public static bool MayBecomeConstant(this BoundTerm term, int position, bool isInBracket) =>
        !term.IsOperand(position)
        || (!isInBracket && !term.IsBesideInfix(position)
            && term.Factors.Skip(position + 1).All(factor => factor.Mobility == Mobility.Constant));

    /// <summary>True if two factors lie inside exactly the same operators.</summary>
    public static bool ShareOperators(this BoundTerm term, int first, int second) =>
        !term.IsOperand(first)
        && !term.IsOperand(second)
        && term.AreKnown(Math.Min(first, second), Math.Max(first, second));

    public static bool IsOutsideOperators(this BoundTerm term, int position) =>
        !term.IsOperand(position) && term.AreKnown(0, position);

    /// <summary>True if no factor could be an operator on a later one.</summary>
    public static bool IsPlainProduct(this BoundTerm term) =>
        term.Factors is not [.., var last]
        || (term.AreKnown(0, term.Factors.Length - 1) && last.Mobility <= Mobility.Unknown && !last.IsDangling());

    /// <summary>
    /// The terms that a factor stands for, each in a bracket where an operator would otherwise reach less far, or
    /// farther.
    /// </summary>
    public static List<BoundTerm> Fit(this BoundTerm term, int position, List<BoundTerm> parts)
    {
        var (factor, isOperand, isLast) = (
            term.Factors[position],
            term.IsOperand(position),
            position + 1 == term.Factors.Length);
        if (term.Factors.Length == 1 || factor.Mobility == Mobility.Constant || factor is OpaqueFactor)
            return parts;

        return isOperand && parts.Exists(part => Width(part) == 0)
            ? [BoundTerm.Of(factor)]
            : parts.ConvertAll(part =>
                NeedsBracket(part) ? part with { Factors = [Factors.Bracket(part with { Coefficient = 1 })] } : part);

        bool NeedsBracket(BoundTerm part) =>
            !(part.Factors is [var only] && ReferenceEquals(only, factor))
            && ((isOperand && Width(part) > 1)
                || (isLast ? part.Factors.Any(one => one.Mobility == Mobility.Infix) : !part.IsPlainProduct()));

        static int Width(BoundTerm part) => part.Factors.Count(one => one.Mobility != Mobility.Constant);
    }

    private static bool AreKnown(this BoundTerm term, int start, int end) =>
        term.Factors[start..end].All(factor => factor.Mobility.IsKnown());
}
