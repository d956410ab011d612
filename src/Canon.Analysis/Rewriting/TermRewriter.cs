using Canon.Analysis.Checking;
using Canon.Syntax.Text;

namespace Canon.Analysis.Rewriting;

/// <summary>
/// Brings typed terms into one of the <see cref="Arrangements"/>, with every factor and bracket kept.
/// </summary>
internal sealed class TermRewriter(Func<FormulaTerms, TermSite, BoundTerm?> arrange)
{
    private const int MaxRounds = 48;

    public static TermRewriter Canonical { get; } = new(Arrangements.Canonical);

    public static TermRewriter WithOwnLetters { get; } = new(Arrangements.WithOwnLetters);

    /// <summary>True if an outermost term, or one within it, is out of order.</summary>
    public bool WouldChange(FormulaTerms terms, TermSite top) =>
        top.InnermostFirst().Any(site => arrange(terms, site) is not null);

    /// <summary>
    /// Rewrites some outermost terms, or the parts of them in a region, until a further rewrite would change nothing.
    /// </summary>
    /// <returns>Edits in order, none of which reaches from one outermost term into another.</returns>
    public List<TextEdit> Rewrite(FormulaTerms terms, IEnumerable<TermSite> tops, TextSpan region)
    {
        var numbers = Tops(terms).Index().ToDictionary(top => top.Item, top => top.Index);
        var (open, edits) = (tops.Select(top => numbers[top]).ToList(), new List<TextEdit>());
        for (var round = 0; round < MaxRounds; round++)
        {
            var current = Tops(terms);
            if (current.Count != numbers.Count || terms.Limit is not null)
                return [];

            var steps = open.Select(top => (Top: top, Edits: NextStep(terms, current[top], region)))
                .Where(step => step.Edits.Count > 0)
                .ToList();
            if (steps.Count == 0)
                return terms.Limit is null ? edits : [];

            var (formula, latest) = (terms.Context.Formula, steps.SelectMany(step => step.Edits).ToList());
            var edited = formula.After(latest);
            edits = Splicing.Compose(edits, formula.Text, latest);
            region = region with { End = region.End + edited.Text.Length - formula.Text.Length };
            open = [.. steps.Select(step => step.Top).Where(top => current[top].Inner.Count > 0)];
            terms = new FormulaTerms(terms.Context with { Formula = edited }, terms.Budget);
        }

        return [];
    }

    public static List<TermSite> Tops(FormulaTerms terms) => [.. terms.Sites.Where(site => site.Outer is null)];

    /// <summary>
    /// The edits of one sum. The dummies of a bracket must avoid those of its neighbours, so brackets take turns.
    /// </summary>
    private List<TextEdit> NextStep(FormulaTerms terms, TermSite top, TextSpan region) =>
        top.InnermostFirst()
            .Where(site => region.Contains(terms.SpanOf(site)) && IsWithinKnownTerms(terms, site))
            .GroupBy(site => site.Siblings)
            .OrderBy(sum => sum.Last().Term.Tokens.End)
            .ThenByDescending(sum => sum.First().Term.Tokens.Start)
            .Select(sum =>
                sum.Select(site =>
                        arrange(terms, site) is { } wanted ? new TermEditor(terms, site).Rearrange(wanted) : null)
                    .OfType<TextEdit>()
                    .ToList())
            .FirstOrDefault(edits => edits.Count > 0)
        ?? [];

    private static bool IsWithinKnownTerms(FormulaTerms terms, TermSite site) =>
        site.Outer is not { } outer
        || (!outer.MayContinue
            && !outer.MayContinuePrevious
            && terms.Bind(outer) is not null
            && IsWithinKnownTerms(terms, outer));
}
