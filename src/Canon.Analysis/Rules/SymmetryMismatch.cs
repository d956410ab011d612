using Canon.Algebra.Canonical;
using Canon.Algebra.Simplifying;
using Canon.Analysis.Binding;
using Canon.Analysis.Checking;
using Canon.Analysis.Findings;
using Canon.Core;
using Canon.Syntax.Text;

namespace Canon.Analysis.Rules;

/// <summary>
/// Finds one side symmetric or antisymmetric in two free indices, and another that cannot be.
/// </summary>
internal static class SymmetryMismatch
{
    public static Finding? Check(FormulaTerms terms, Side left, Side right, TextSpan span)
    {
        var free = IndexCensus.Of(left.Typed.Minus(right.Typed), terms.Rules).Free;
        if (free.Length < 2)
            return null;

        // The shorter side is mostly one tensor, and rules out most pairs.
        var (shorter, longer) = left.Factors.Count <= right.Factors.Count ? (left, right) : (right, left);
        var finding = terms.GuardAlgebra(right.Sites[0], simplifier => (
            from first in free.Index()
            from second in free.Skip(first.Index + 1)
            where first.Item.Letter.Set == second.Letter.Set
            let one = ParityOf(shorter, first.Item, second, simplifier)
            where one is Parity.Symmetric or Parity.Antisymmetric
            let other = ParityOf(longer, first.Item, second, simplifier)
            where other != Parity.Unknown && other != one
            select Report(span, shorter == left ? (one, other) : (other, one), first.Item, second)).FirstOrDefault());
        if (finding is null || terms.Context.InTensFile || !(MayBeLabelled(left) || MayBeLabelled(right)))
            return finding;

        terms.Withhold("The sides differ in symmetry, unless the round brackets on an undeclared head are a label.");
        return null;
    }

    /// <summary>Round brackets that open and close on an undeclared head may only set its indices apart.</summary>
    private static bool MayBeLabelled(Side side) =>
        side.Factors.Exists(factor =>
            factor is TensorFactor { Declaration: null } tensor
            && tensor.Slots.Count(slot => slot.Symmetrizer?.Sign > 0) > 1);

    private static Parity ParityOf(Side side, BoundSlot first, BoundSlot second, Simplifier simplifier)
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
            return Parity.Unknown;
        }

        var exchange = new Dictionary<string, Replacement>
        {
            [first.Letter.Name] = new(second.Letter, keepsHeights ? null : second.Height),
            [second.Letter.Name] = new(first.Letter, keepsHeights ? null : first.Height),
        };
        var terms = simplifier.Normalizer.Substitution.ReplaceFree(sum.AsGiven(), exchange).Terms;
        var exchanged = simplifier.Reduce(NormalSum.Collect(terms.Select(simplifier.Normalizer.Normalize)));
        return sum.Over(exchanged)?.Sign switch
        {
            1 => Parity.Symmetric,
            -1 => Parity.Antisymmetric,
            _ => sum.Terms.Count > 1 && FormsOf(sum).SetEquals(FormsOf(exchanged)) ? Parity.Mixed : Parity.Unknown,
        };

        static HashSet<object> FormsOf(NormalSum sum) => [.. sum.Terms.Select(term => term.Form.Key)];
    }

    private static Finding Report(TextSpan span, (Parity Left, Parity Right) sides, BoundSlot first, BoundSlot second)
    {
        var letters = $"{first.Letter}, {second.Letter}";
        var message = sides switch
        {
            (Parity.Mixed, var right) => HasWrongPart("right", "left", right),
            (var left, Parity.Mixed) => HasWrongPart("left", "right", left),
            var (left, right) => $"The left side is {Name(left)} in {letters} and the right side is {Name(right)}: "
                + $"{MismatchedSides.Consequence}.",
        };
        return new Finding(FindingCode.SymmetryMismatch, span, message);

        string HasWrongPart(string pure, string mixed, Parity parity) =>
            $"The {pure} side is {Name(parity)} in {letters}, and the {mixed} side has a part that is "
            + $"{Name(parity == Parity.Symmetric ? Parity.Antisymmetric : Parity.Symmetric)} in them: "
            + "as declared, this holds only if that part vanishes.";

        static string Name(Parity parity) => parity == Parity.Symmetric ? "symmetric" : "antisymmetric";
    }

    /// <summary>What exchanging two free indices does to a side.</summary>
    private enum Parity
    {
        /// <summary>It gives new terms, which an equation may relate to the old ones.</summary>
        Unknown,
        Symmetric,
        Antisymmetric,

        /// <summary>It gives the same terms with other coefficients, as for <c>S_{ab} + F_{ab}</c>.</summary>
        Mixed,
    }
}
