using Canon.Algebra.Terms;

namespace Canon.Algebra.Simplifying;

/// <summary>
/// Lets a bracket such as <c>(\partial_a + A_a)</c> act, where only one factor is left for it to act on.
/// </summary>
internal static class Operators
{
    public static bool IsOperator(BoundFactor factor) =>
        factor is BracketFactor bracket
        && bracket.Content.Terms.Any(term => term.Factors is [.., var last] && (last.IsDangling() || IsOperator(last)));

    public static BoundTerm Apply(BoundTerm term, FreshLetters fresh)
    {
        while (term.Factors is [.., var before, { Mobility: < Mobility.Wall } operand]
            && ((before as DerivativeCommutator)?.WrittenOut ?? before) is BracketFactor { IsPlain: true } bracket
            && IsOperator(bracket)
            && !term.IsBesideInfix(term.Factors.Length - 2)
            && !IsOperator(operand)
            && !operand.IsDangling()
            && !SymmetrizerMarks.IsSymmetrized(operand))
        {
            var (letters, closed) = (Factors.Letters([operand]), Factors.Bracket(BoundTerm.Of(operand)));
            var applied = bracket.Content.Terms.Select(part => fresh.Avoid(part, letters))
                .Select(part =>
                    part.Factors is [.., var last] && last.IsDangling()
                        ? part.With(part.Factors.Length - 1, closed.Under(last.Row()))
                        : part with { Factors = part.Factors.Add(closed) });
            term = term with { Factors = [.. term.Factors[..^2], Factors.Bracket(applied)] };
        }

        return term;
    }
}
