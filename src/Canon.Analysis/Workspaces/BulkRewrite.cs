using Canon.Algebra.Canonical;
using Canon.Analysis.Checking;
using Canon.Analysis.Findings;
using Canon.Analysis.Rewriting;
using Canon.Analysis.Rules;
using Canon.Syntax.Text;

namespace Canon.Analysis.Workspaces;

/// <summary>
/// The edits that are safe with nobody watching: none where a typo may hide, or where the spelling is the point.
/// </summary>
internal static class BulkRewrite
{
    public static IReadOnlyList<TextEdit> Of(FormulaContext context, CancellationToken cancellation)
    {
        var edits = OnePass(new FormulaTerms(context, Budget.ForFormula(cancellation)), cancellation);

        // Edits can change how a faulty formula reads, say which term a warning blames. A second run must find nothing
        // to do.
        var settles =
            edits.Count == 0
            || OnePass(new FormulaTerms(After(context, edits), Budget.ForFormula(cancellation)), cancellation).Count
                == 0;
        return settles ? edits : [];
    }

    private static List<TextEdit> OnePass(FormulaTerms terms, CancellationToken cancellation)
    {
        // The author of a paper chose its letters, and the prose or the next step may rely on them.
        var rewriter = terms.Context.InTensFile ? TermRewriter.Canonical : TermRewriter.WithOwnLetters;
        var deliberate = new DeliberateSpelling(terms);
        var tops = TwinTerms
            .OutsideSymmetryStatements(terms)
            .FindAll(top => rewriter.WouldChange(terms, top) && !deliberate.Covers(top));
        if (tops.Count == 0)
            return [];

        var warnings = FormulaChecker
            .Check(terms.Context, cancellation)
            .Findings.Where(finding =>
                finding.Severity >= Severity.Warning
                && finding.Code != FindingCode.NotCanonical
                && finding.Code != FindingCode.LikeTerms)
            .ToList();
        tops.RemoveAll(top =>
            (terms.SpanOf(top) is var span && warnings.Exists(warning => warning.Span.Overlaps(span)))
            || top.InnermostFirst().Any(site => terms.FormOf(site) is NormalForm.Zero && !terms.Bind(site)!.IsPlainZero)
        );
        return WithoutTautologies(
            terms,
            rewriter.Rewrite(terms, tops, new TextSpan(0, terms.Context.Formula.Text.Length)));
    }

    private static List<TextEdit> WithoutTautologies(FormulaTerms terms, List<TextEdit> edits)
    {
        if (edits.Count == 0)
            return edits;

        var after = new FormulaTerms(After(terms.Context, edits), terms.Budget);
        var tautologies = TermRewriter
            .Tops(terms)
            .Zip(TermRewriter.Tops(after))
            .GroupBy(pair => pair.Second.Chain, ReferenceEqualityComparer.Instance)
            .Where(chain => HasIdenticalSides(after, chain.Select(pair => pair.Second)))
            .Select(chain =>
                terms.Tree.SpanOf(chain.First().First.SignedTokens.Through(chain.Last().First.SignedTokens)))
            .ToList();
        return edits.FindAll(edit => !tautologies.Exists(edit.Span.Overlaps));
    }

    private static bool HasIdenticalSides(FormulaTerms terms, IEnumerable<TermSite> chain) =>
        chain
            .GroupBy(site => site.Member)
            .CountBy(member =>
                string.Join(
                    '+',
                    member.Select(site => terms.Bind(site)?.ToString() ?? terms.Tree.Spell(site.SignedTokens))))
            .Any(side => side.Value > 1);

    private static FormulaContext After(FormulaContext context, List<TextEdit> edits) =>
        context with { Formula = context.Formula.After(edits) };
}
