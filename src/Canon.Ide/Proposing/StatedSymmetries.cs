using Canon.Core;
using Canon.Syntax.Formulas;

namespace Canon.Ide.Proposing;

/// <summary>Finds what a formula says outright for or against a symmetry.</summary>
internal static class StatedSymmetries
{
    public static IEnumerable<SymmetryClaim> In(Excerpt excerpt)
    {
        var stated = excerpt
            .Equations()
            .SelectMany(equation => OfEquation(excerpt, equation.Left, equation.Right))
            .ToList();
        return stated.Count == 0 ? Doubts(excerpt).Concat(SymmetryPhrases.ClaimsOf(excerpt))
            : SymmetryPhrases.IsConditional(excerpt)
                ? stated.Select(claim => claim with { Grounds = Grounds.Conditional })
            : stated;
    }

    /// <summary>
    /// <c>K_{ab} = K_{ba}</c>, <c>K_{ab} - K_{ba} = 0</c>, <c>K_{ab} = K_{(ab)}</c> and <c>K_{[ab]} = 0</c>.
    /// </summary>
    private static IEnumerable<SymmetryClaim> OfEquation(Excerpt excerpt, Sum left, Sum right) =>
        (left.Terms, right.Terms) switch
        {
            ([var only], [{ Factors: [Number { Digits: "0" }] }])
                when excerpt.Alone(only) is var (tensor, _) && Bracketed(tensor) is [var move] =>
            [
                new SymmetryClaim(tensor, new SignedPermutation(move.Images.AsSpan(), -move.Sign), Grounds.Stated),
            ],
            ([var first, var second], [{ Factors: [Number { Digits: "0" }] }]) => Between(
                excerpt,
                first,
                second,
                -1,
                Grounds.Stated),
            ([var first], [var second]) => Between(excerpt, first, second, 1, Grounds.Stated)
                .Concat(OwnPart(excerpt, first, second))
                .Concat(OwnPart(excerpt, second, first)),
            _ => [],
        };

    private static IEnumerable<SymmetryClaim> Between(
        Excerpt excerpt,
        Product first,
        Product second,
        int sign,
        Grounds grounds) =>
        excerpt.Alone(first) is var (one, argument)
        && excerpt.Alone(second) is var (other, same)
        && argument == same
        && one.MoveTo(other, first.Sign == second.Sign ? sign : -sign) is { } move
            ? [new SymmetryClaim(one, move, grounds)]
            : [];

    private static IEnumerable<SymmetryClaim> OwnPart(Excerpt excerpt, Product whole, Product part) =>
        excerpt.Alone(whole) is ({ HasBrackets: false } tensor, var argument)
        && excerpt.Alone(part) is var (bracketed, same)
        && argument == same
        && whole.Sign == part.Sign
        && tensor.Pattern.ToString() == bracketed.Pattern.ToString()
            ? Bracketed(bracketed).Select(move => new SymmetryClaim(tensor, move, Grounds.Stated))
            : [];

    /// <summary>
    /// Signs against a symmetry: <c>K_{[ab]}</c>, <c>K_{ab} - K_{ba}</c> and <c>K_{ab} \neq K_{ba}</c>. An author would
    /// not write these of a tensor known to be symmetric or antisymmetric.
    /// </summary>
    private static IEnumerable<SymmetryClaim> Doubts(Excerpt excerpt)
    {
        var parts =
            from sum in excerpt.Chains.SelectMany(chain => chain.Members)
            where sum.Terms.Count == 2
            from claim in Between(excerpt, sum.Terms[0], sum.Terms[1], 1, Grounds.Doubted)
            select claim;
        var denials =
            from chain in excerpt.Tree.Chains
            where chain is { Relations: [{ Kind: RelationKind.Unequal }], Members: [{ Terms: [_] }, { Terms: [_] }] }
            from claim in Between(excerpt, chain.Members[0].Terms[0], chain.Members[1].Terms[0], 1, Grounds.Doubted)
            select claim;
        var brackets =
            from use in excerpt.TensorUses
            let moves = Bracketed(use)
            where moves.Count == 1
            select new SymmetryClaim(use, moves[0], Grounds.Doubted);
        return parts.Concat(denials).Concat(brackets);
    }

    /// <summary>
    /// The exchanges that the brackets among a tensor's own indices average over. None if a bracket is left open.
    /// </summary>
    private static List<SignedPermutation> Bracketed(TensorUse use)
    {
        var (moves, slots, open) = (new List<SignedPermutation>(), use.Pattern.Slots, (int?)null);
        for (var slot = 0; slot < slots.Count; slot++)
        {
            if (open is { } first && slots[first].Height == slots[slot].Height)
                moves.Add(SignedPermutation.Cycle(slots.Count, [first, slot], slots[first].Before[^1] == '[' ? -1 : 1));
            else if (slots[slot].Before is [.., '(' or '['])
                open = slot;

            if (slots[slot].After.Length > 0 || (slot + 1 < slots.Count && slots[slot + 1].Before is [')' or ']', ..]))
                open = null;
        }

        return open is null ? moves : [];
    }
}
