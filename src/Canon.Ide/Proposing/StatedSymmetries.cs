using Canon.Analysis.Notation;
using Canon.Core;

namespace Canon.Ide.Proposing;

/// <summary>Finds what a formula says outright for or against a symmetry.</summary>
internal static class StatedSymmetries
{
    public static IEnumerable<SymmetryClaim> In(Excerpt excerpt)
    {
        var statements = excerpt.Account.Reading.Statements;
        var stated = statements
            .SelectMany(WrittenSymmetry.EqualSides)
            .SelectMany(sides => WrittenSymmetry.StatedBy(sides.Left, sides.Right, excerpt.Tree))
            .SelectMany(written => ClaimOf(written, excerpt, ClaimKind.Stated))
            .ToList();
        var doubts = statements
            .SelectMany(statement => WrittenSymmetry.DoubtedBy(statement.Equation, excerpt.Tree))
            .SelectMany(written => ClaimOf(written, excerpt, ClaimKind.Doubted));
        return stated.Count == 0 ? doubts.Concat(SymmetryPhrases.ClaimsOf(excerpt))
            : SymmetryPhrases.IsConditional(excerpt)
                ? stated.Select(claim => claim with { Kind = ClaimKind.Conditional })
            : stated;
    }

    /// <summary>The same move on the slots of the tensor; none if a letter that moves is declared a label.</summary>
    private static IEnumerable<SymmetryClaim> ClaimOf(WrittenSymmetry written, Excerpt excerpt, ClaimKind kind)
    {
        foreach (var use in excerpt.TensorUses.Where(use => use.HasDistinctIndices || kind == ClaimKind.Doubted))
        {
            var moves = written.Moves.Select(move => (From: use.SlotOf(move.Index), To: use.SlotOf(move.Image)));
            if (moves.Any(move => move.From < 0))
                continue;

            int[] images = [.. Enumerable.Range(0, use.Pattern.Rank)];
            foreach (var (from, to) in moves)
                images[from] = to;

            yield return new SymmetryClaim(use, new SignedPermutation(images, written.Sign), kind);
        }
    }
}
