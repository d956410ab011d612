using Canon.Algebra.Simplifying;
using Canon.Analysis.Binding;
using Canon.Analysis.Checking;
using Canon.Analysis.Findings;
using Canon.Analysis.Rewriting;
using Canon.Core;
using Canon.Syntax.Text;

namespace Canon.Analysis.Rules;

/// <summary>Finds sides that are the same terms times different numbers.</summary>
/// <remarks>Sides that are typed with the same indices, as in <c>v_a = -v_a</c>, differ on purpose.</remarks>
internal static class SignMismatch
{
    public static Finding? Check(FormulaTerms terms, Side left, Side right, TextSpan span)
    {
        var invariants = Theory.Of(terms.Declarations).Invariants;
        if (!Fields(left, invariants).SetEquals(Fields(right, invariants)) || Indices(left).SetEquals(Indices(right))
            || !left.Factors.Concat(right.Factors).Any(factor => factor is TensorFactor { Declaration: not null }))
        {
            return null;
        }

        return terms.GuardAlgebra(right.Sites[0], simplifier =>
            left.Reduced(simplifier).Over(right.Reduced(simplifier)) is { } ratio && ratio != 1
                ? Report(terms, right, span, ratio)
                : null);
    }

    /// <summary>The heads that no contraction can remove.</summary>
    private static HashSet<Head> Fields(Side side, Invariants invariants) =>
    [
        .. from tensor in side.Factors.OfType<TensorFactor>()
           where tensor.Mobility != Mobility.Constant && invariants.KindOf(tensor.Unstacked()) == Invariant.None
           select tensor.Head,
    ];

    private static HashSet<string> Indices(Side side) =>
    [
        .. from term in side.Typed.Terms
           let slots = term.Descendants.SelectMany(factor => factor.OwnSlots)
           select string.Concat(slots.Select(slot => $"{slot.Letter}{slot.Height}{slot.Symmetrizer?.Sign} ")),
    ];

    private static Finding Report(FormulaTerms terms, Side right, TextSpan span, Rational ratio)
    {
        var multiple = ratio == -1 ? "minus" : $"{new BoundTerm(ratio, [])} times";
        var edits = right.Sites.Select(site => new TermEditor(terms, site).Scale(ratio)).ToList();
        var fix = new Fix(
            ratio == -1 ? "Correct the sign" : "Correct the factor",
            FixKind.Correction,
            [.. edits.OfType<TextEdit>()]);
        return new Finding(
            FindingCode.SignMismatch,
            span,
            $"The left side is {multiple} the right side: {MismatchedSides.Consequence}.")
        {
            Fixes = edits.Contains(null) || right.Sites.Any(TermRemoval.MayReachOn) ? [] : [fix],
        };
    }
}
