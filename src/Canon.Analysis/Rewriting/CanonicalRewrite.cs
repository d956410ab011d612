using Canon.Algebra.Canonical;
using Canon.Analysis.Checking;
using Canon.Analysis.Findings;
using Canon.Syntax.Text;

namespace Canon.Analysis.Rewriting;

/// <summary>Chooses the terms that "Rewrite to canonical form" acts on.</summary>
internal static class CanonicalRewrite
{
    public const string Title = "Rewrite to canonical form";
    public const string TitleForFormula = "Rewrite the whole formula to canonical form";

    /// <summary>
    /// The rewrite of the terms at a cursor or in a selection, and that of the whole formula if it does more.
    /// </summary>
    /// <param name="context">The formula.</param>
    /// <param name="span">The cursor or selection, counted from the formula's start. It may reach outside.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static IReadOnlyList<Fix> At(FormulaContext context, TextSpan span, CancellationToken cancellation)
    {
        var terms = new FormulaTerms(context, Budget.ForFormula(cancellation));
        var near = Regions(terms, span)
            .Select(region => InRegion(terms, region))
            .FirstOrDefault(edits => edits.Count > 0)
            ?? [];
        var all = InRegion(terms, new TextSpan(0, context.Formula.Text.Length));
        Fix[] fixes =
        [
            new(Title, FixKind.Rewrite, near),
            new(TitleForFormula, FixKind.Rewrite, all.SequenceEqual(near) ? [] : all),
        ];
        return Array.FindAll(fixes, fix => fix.Edits.Count > 0);
    }

    private static List<TextEdit> InRegion(FormulaTerms terms, TextSpan region) =>
        TermRewriter.Canonical.Rewrite(
            terms,
            TwinTerms.OutsideSymmetryStatements(terms).Where(top => terms.SpanOf(top).Overlaps(region)),
            region);

    /// <summary>The touched terms of the innermost sum that holds the span, then each term around them.</summary>
    private static IEnumerable<TextSpan> Regions(FormulaTerms terms, TextSpan span)
    {
        var isSelection = span.Length > 0;
        var touched = terms.Sites
            .Where(site => isSelection ? SpanOf(site).Overlaps(span) : SpanOf(site).Touches(span))
            .ToList();
        var holder = touched.Find(site => SpanOf(site).Contains(span));
        var within = touched.FindAll(site => site.Outer == holder);
        var isInOneSum =
            holder is null || within.TrueForAll(site => terms.Tree.SpanOf(site.Bracket!.Tokens).Contains(span));
        if (isSelection && within.Count > 0 && isInOneSum)
            yield return terms.Tree.SpanOf(within[0].SignedTokens.Through(within[^1].SignedTokens));

        for (var site = holder; site is not null; site = site.Outer)
            yield return SpanOf(site);

        TextSpan SpanOf(TermSite site) => terms.Tree.SpanOf(site.SignedTokens);
    }
}
