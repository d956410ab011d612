using Canon.Algebra.Canonical;
using Canon.Algebra.Simplifying;
using Canon.Analysis.Binding;
using Canon.Analysis.Checking;
using Canon.Analysis.Declarations;

namespace Canon.Analysis.Rules;

/// <summary>
/// Explains a zero that canonical form does not see: by a trace, by the dimension, after expanding, or by an identity.
/// </summary>
/// <remarks>
/// Terms that merely cancel, and derivatives of constants, are steps of a calculation and get no reason.
/// </remarks>
internal static class HiddenZero
{
    /// <returns>A clause in the author's letters; null if the term is not known to vanish.</returns>
    public static string? Reason(FormulaTerms terms, TermSite site)
    {
        if (
            terms.FormOf(site) is not NormalForm.Nonzero form
            || !form.Encoding.Term.Descendants.Any(factor => factor.OwnSlots.Length > 0))
            return null;

        var term = form.Encoding.Term;
        return TracelessTensors.Reason(term, terms.Declarations, terms.Rules)
            ?? Overantisymmetry.InFactors(form)
            ?? terms.GuardAlgebra(site, simplifier =>
                MayVanish(form, simplifier) ? InEveryReading(BoundSum.Of(term), simplifier) : null);
    }

    /// <summary>A quick test that spares most terms of a paper from being multiplied out.</summary>
    private static bool MayVanish(NormalForm.Nonzero form, Simplifier simplifier)
    {
        var term = form.Encoding.Term;
        if (term.Descendants.Any(SymmetrizerMarks.IsSymmetrized))
            return true;

        // The derivative of a sum that an identity makes zero is that identity, written out.
        if (term.Factors.Where(factor => factor.Mobility != Mobility.Constant).ToList() is [DerivativeFactor only]
            && IsSum(only.Innermost()))
            return false;

        var hasDummies = form.Encoding.Census.Dummies.Any();
        if (Reduction.MayApply(term, simplifier.Patterns))
            return hasDummies || !term.Descendants.Any(IsSum);

        return hasDummies
            && term.Descendants.Any(factor =>
                IsSum(factor) || simplifier.Theory.Invariants.KindOf(factor) != Invariant.None)
            && new Simplifier(simplifier.Theory, simplifier.Rules, simplifier.Budget)
                .Collect(BoundSum.Of(FirstTerms(term)))
                .Terms.Count == 0;
    }

    private static bool IsSum(BoundFactor factor) => factor is BracketFactor { Content.Terms.Length: > 1 };

    /// <summary>The term with only the first term of each bracket, and with its powers left unexpanded.</summary>
    private static BoundTerm FirstTerms(BoundTerm term) => term with { Factors = [.. term.Factors.Select(FirstTerms)] };

    private static BoundFactor FirstTerms(BoundFactor factor) =>
        factor switch
        {
            BracketFactor { Content.Terms: [var first, ..] } bracket => bracket with
            {
                Content = BoundSum.Of(FirstTerms(first)),
            },
            DerivativeFactor derivative => derivative with { Operand = FirstTerms(derivative.Operand) },
            PowerFactor power => new OpaqueFactor(power.ToString(), power.Mobility),
            _ => factor,
        };

    private static string? InEveryReading(BoundSum sum, Simplifier simplifier)
    {
        string? reason = null;
        foreach (var reading in StackedReadings.Of(sum))
        {
            if ((reason = InEveryReading(reading, simplifier)) is null)
                return null;
        }

        return reason ?? Expanded(sum, simplifier);
    }

    private static string? Expanded(BoundSum sum, Simplifier simplifier)
    {
        var (term, log) = (sum.Terms[0], simplifier.Log!);
        log.Clear();
        var forms = simplifier.Expander.Expand(sum).SelectMany(simplifier.FormsOf).ToList();
        var collected = NormalSum.Collect(forms);
        if (log.HasOthers)
            return null;

        if (collected.Terms.Count > 0)
            return simplifier.Reduce(collected).Terms.Count == 0 ? ByIdentity(collected, simplifier) : null;

        var isSymmetrized = term.Descendants.Any(SymmetrizerMarks.IsSymmetrized);
        if (forms.Count > 0)
            return isSymmetrized && !term.Descendants.Any(IsSum)
                ? "the terms that the brackets on its indices stand for cancel each other"
                : null;

        var step =
            term.Descendants.Any(IsSum) ? "once it is multiplied out, "
            : !isSymmetrized
            && term.Descendants.Any(factor => simplifier.Theory.Invariants.KindOf(factor) != Invariant.None)
                ? "after contraction, "
            : "";
        return log.Reasons.Count == 0 ? null : step + string.Join("; ", log.Reasons.Distinct().Take(3));
    }

    /// <summary>
    /// Names the cyclic identity if that is enough, or else one declared identity that is, or else all that may apply.
    /// </summary>
    private static string ByIdentity(NormalSum sum, Simplifier simplifier)
    {
        var terms = sum.AsGiven().Terms;
        if (Suffice([]))
        {
            var tensors = terms
                .SelectMany(term => term.Descendants)
                .Where(Reduction.HasCyclicIdentity)
                .Cast<TensorFactor>();
            return "that follows from the cyclic identity of "
                + string.Join(" and ", tensors.Select(tensor => tensor.Head).Distinct());
        }

        var identities = simplifier.Patterns.GroupBy(pattern => pattern.Identity).ToList();
        var used = identities.Find(identity => Suffice([.. identity])) is { } enough
            ? [enough]
            : identities.FindAll(identity => terms.Any(term => identity.Any(pattern => pattern.MayApply(term))));
        return "that follows from the identity "
            + string.Join(" and the identity ", used.Select(identity => Spell(identity.Key)));

        bool Suffice(List<IdentityPattern> patterns) =>
            new Reduction(simplifier, patterns).Reduce(sum).Terms.Count == 0;
    }

    private static string Spell(Identity identity) =>
        string.Join(
            " = ",
            RestatedEquation.Sides(identity.Statement.Formula, identity.Context).Select(side => side.ToString()));
}
