using Canon.Core;
using Canon.Algebra.Simplifying;
using Canon.Analysis.Binding;
using Canon.Algebra.Canonical;
using Canon.Analysis.Checking;
using Canon.Analysis.Findings;
using Canon.Syntax.Text;

namespace Canon.Analysis.Rules;

/// <summary>Finds one side symmetric in two free indices, and the other antisymmetric in them.</summary>
internal static class SymmetryMismatch
{
    public static Finding? Check(FormulaTerms terms, Side left, Side right, TextSpan span)
    {
        var free = IndexCensus.Of(left.Typed.Minus(right.Typed), terms.Rules).Free;
        if (free.Length < 2 || (!terms.Context.InTensFile && (MayBeLabelled(left) || MayBeLabelled(right))))
            return null;

        // The shorter side is mostly one tensor, and rules out most pairs.
        var (shorter, longer) = left.Factors.Count <= right.Factors.Count ? (left, right) : (right, left);
        return terms.GuardAlgebra(right.Sites[0], simplifier => (
            from first in free.Index()
            from second in free.Skip(first.Index + 1)
            where first.Item.Letter.Set == second.Letter.Set
            let parity = Parity(shorter, first.Item, second, simplifier)
            where parity != 0 && Parity(longer, first.Item, second, simplifier) == -parity
            select Report(span, shorter == left ? parity : -parity, first.Item, second)).FirstOrDefault());
    }

    /// <summary>Round brackets that open and close on an undeclared head may only set its indices apart.</summary>
    private static bool MayBeLabelled(Side side) =>
        side.Factors.Exists(factor =>
            factor is TensorFactor { Declaration: null } tensor
            && tensor.Slots.Count(slot => slot.Symmetrizer?.Sign > 0) > 1);

    /// <summary>1 if the side is symmetric in the two indices, -1 if antisymmetric, and otherwise 0.</summary>
    private static int Parity(Side side, BoundSlot first, BoundSlot second, Simplifier simplifier)
    {
        // Indices at two heights can be compared only where the metric could bring them to one.
        var (sum, keepsHeights) = (
            side.Reduced(simplifier),
            first.Height == second.Height || first.Letter.Set.IsEuclidean);
        if (
            !keepsHeights
            && !(first.Letter.Set.Metric == Metric.Symmetric
                && sum.Terms.All(term => term.Form.IsMovable(first.Letter) && term.Form.IsMovable(second.Letter))))
        {
            return 0;
        }

        var exchange = new Dictionary<string, Replacement>
        {
            [first.Letter.Name] = new(second.Letter, keepsHeights ? null : second.Height),
            [second.Letter.Name] = new(first.Letter, keepsHeights ? null : first.Height),
        };
        var terms = simplifier.Normalizer.Substitution.ReplaceFree(sum.AsGiven(), exchange).Terms;
        return sum.Over(simplifier.Reduce(NormalSum.Collect(terms.Select(simplifier.Normalizer.Normalize))))?.Sign ?? 0;
    }

    private static Finding Report(TextSpan span, int leftParity, BoundSlot first, BoundSlot second)
    {
        var (left, right) = leftParity > 0 ? ("symmetric", "antisymmetric") : ("antisymmetric", "symmetric");
        var sides = $"The left side is {left} in {first.Letter}, {second.Letter} and the right side is {right}";
        return new Finding(FindingCode.SymmetryMismatch, span, $"{sides}: {MismatchedSides.Consequence}.");
    }
}
