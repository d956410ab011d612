using Canon.Algebra.Canonical;
using Canon.Algebra.Simplifying;
using Canon.Analysis.Binding;
using Canon.Analysis.Checking;
using Canon.Analysis.Findings;
using Canon.Analysis.Rewriting;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Rules;

/// <summary>Finds the innermost terms that the declarations force to be zero.</summary>
/// <remarks>The usual cause is a mistyped index, so removal is offered but never applied in bulk.</remarks>
internal sealed class VanishingTerm : IRule
{
    public static FindingCode[] Codes { get; } = [FindingCode.VanishingTerm];

    public static IEnumerable<Finding> Check(FormulaTerms terms)
    {
        if (!terms.Declarations.HasTensors || terms.Context.Setting.HasFlag(FormulaSetting.Asserted))
            return [];

        var (zeros, around) = (new Dictionary<TermSite, Zero>(), new HashSet<TermSite>());
        foreach (var site in terms.Sites)
        {
            if (site.Inner.Exists(inner => zeros.ContainsKey(inner) || around.Contains(inner)))
                around.Add(site);
            else if (Examine(terms, site) is { } zero)
                zeros[site] = zero;
        }

        var author = new ShownByAuthor(
            terms,
            zeros.Keys.Concat(around.Where(site => terms.FormOf(site) is NormalForm.Zero)).ToHashSet());
        return zeros
            .Where(zero => !author.Shows(zero.Key) && !IsWithheld(terms, zero.Key))
            .Select(zero => Report(terms, zero.Key, zero.Value));
    }

    private static bool IsWithheld(FormulaTerms terms, TermSite site)
    {
        if (!MayFollowAnOperator(terms, site))
            return false;

        terms.Withhold("A term would be zero, unless the row above ends in an operator that acts on part of it.");
        return true;
    }

    private static Zero? Examine(FormulaTerms terms, TermSite site)
    {
        if (!MayVanish(terms, site)
            || terms.Bind(site) is not { IsPlainZero: false } term
            || IsAllComponents(term))
            return null;

        if (terms.FormOf(site) is NormalForm.Zero zero)
            return zero.Reason is { } reason ? new Zero(reason, null) : null;

        return terms.Guard(site, () => UnderSumSigns(terms, site, term) is var rules
            && rules != terms.Rules
            && Reason(terms, term, rules) is { } reason
                ? new Zero(reason, null)
            : Concession.For(term) is { } concession
            && Reason(terms, term, rules with { Assumes = true }) is { } assumed
                ? new Zero(assumed, concession)
            : null) ?? (HiddenZero.Reason(terms, site) is { } hidden ? new Zero(hidden, null) : null);
    }

    /// <summary>
    /// Without an index, only an anticommuting scalar can make a zero. Most terms of a paper end here, unbound.
    /// </summary>
    private static bool MayVanish(FormulaTerms terms, TermSite site) =>
        site.Term.Factors is not [Number or Symbol]
        && (terms.Tree.LettersInScripts(site.Term.Tokens).Any() || terms.Declarations.Tables.MayHaveAnticommutingScalars
        );

    private static string? Reason(FormulaTerms terms, BoundTerm term, LetterRules rules) =>
        new Normalizer(terms.Declarations, rules, terms.Budget).Normalize(term) is NormalForm.Zero zero ? zero.Reason
        : rules.Assumes && TracelessTensors.Reason(term, terms.Declarations, terms.Rules) is not null ? null
        : TracelessTensors.Reason(term, terms.Declarations, rules);

    /// <summary>
    /// Letters that <c>\sum_{i,j}</c> lists are dummies, unless the term repeats another, which then may be no dummy.
    /// </summary>
    private static LetterRules UnderSumSigns(FormulaTerms terms, TermSite site, BoundTerm term)
    {
        if (terms.Rules.Restricted.Count == 0 || !term.Factors.Any(factor => factor.Mobility == Mobility.Wall))
            return terms.Rules;

        var listed = Restrictions.Listed(terms.Tree, site.Term);
        var repeated = term.Descendants.SelectMany(factor => factor.OwnSlots)
            .CountBy(slot => slot.Letter)
            .Where(letter => letter.Value > 1 && letter.Key.CanPair);
        return listed.Count > 0 && repeated.All(letter => listed.Contains(letter.Key.Name))
            ? terms.Rules with
            {
                Summed = listed,
            }
            : terms.Rules;
    }

    /// <summary>An operator at the end of the row above could act on the first factor alone.</summary>
    private static bool MayFollowAnOperator(FormulaTerms terms, TermSite site) =>
        site.MayContinuePrevious
        && terms.Sites.LastOrDefault(other => other.MayContinue && other.Term.Tokens.End <= site.Term.Tokens.Start)
            is var above
        && (above is null || terms.Bind(above)?.Factors[^1].Mobility.IsKnown() != true);

    /// <summary>A table of components lists the zeros on purpose.</summary>
    private static bool IsAllComponents(BoundTerm term) =>
        term.Descendants.SelectMany(factor => factor.OwnSlots).ToList() is [_, ..] slots
        && slots.TrueForAll(slot => !slot.Letter.CanPair);

    private static Finding Report(FormulaTerms terms, TermSite site, Zero zero) =>
        new(
            FindingCode.VanishingTerm,
            terms.SpanOf(site),
            $"This term is zero: {zero.Reason}. {zero.Concession?.Sentence}".TrimEnd())
        {
            Fixes =
                zero.Concession is not null ? [.. zero.Concession.Declarations(terms.Declarations)]
                : TermRemoval.Of(terms, [site]) is { } edits ? [new Fix("Remove the term", FixKind.Rewrite, edits)]
                : [],
        };

    private sealed record Zero(string Reason, Concession? Concession);
}
