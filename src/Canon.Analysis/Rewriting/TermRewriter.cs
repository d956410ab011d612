using Canon.Analysis.Binding;
using Canon.Algebra.Canonical;
using Canon.Analysis.Checking;
using Canon.Analysis.Declarations;
using Canon.Syntax.Formulas;
using Canon.Syntax.Text;

namespace Canon.Analysis.Rewriting;

/// <summary>
/// Puts typed terms into canonical form, as far as that is possible with every factor and bracket kept.
/// </summary>
internal static class TermRewriter
{
    private const int MaxRounds = 48;

    /// <summary>The canonical arrangement of a term's own factors; null if it has that already, or has none.</summary>
    public static BoundTerm? Wanted(FormulaTerms terms, TermSite site)
    {
        if (!site.IsEditable
            || site.IsRemarked(terms.Tree)
            || Wildcards.StandsForOthers(site.Term)
            || terms.Bind(site) is not { } typed
            || !IsWorthArranging(typed, terms)
            || terms.Labels.HasDoubtfulScript(typed))
            return null;

        var labels = terms.Labels.LettersOf(site, typed);
        var rules =
            labels.Count == 0
                ? terms.Rules
                : terms.Rules with
                {
                    Restricted = labels.Union(terms.Rules.Restricted).ToHashSet(),
                };
        var normalizer = new Normalizer(terms.Declarations, rules, terms.Budget) { KeepsLayout = true };
        var wanted = terms.Guard(site, () =>
            (normalizer.Normalize(typed) as NormalForm.Nonzero)?.Spell(Reserved(terms, site)));
        var differs =
            wanted is not null && wanted.ToString() != typed.ToString() && terms.FormOf(site) is NormalForm.Nonzero;
        return differs && !new TermEditor(terms, site).AlreadyShows(wanted!) ? wanted : null;
    }

    /// <summary>
    /// Rewrites some outermost terms, or the parts of them in a region, until a further rewrite would change nothing.
    /// </summary>
    /// <returns>Edits in order, none of which reaches from one outermost term into another.</returns>
    public static List<TextEdit> Rewrite(FormulaTerms terms, IEnumerable<TermSite> tops, TextSpan region)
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
    private static List<TextEdit> NextStep(FormulaTerms terms, TermSite top, TextSpan region) =>
        top.InnermostFirst()
            .Where(site => region.Contains(terms.SpanOf(site)) && IsWithinKnownTerms(terms, site))
            .GroupBy(site => site.Siblings)
            .OrderBy(sum => sum.Last().Term.Tokens.End)
            .ThenByDescending(sum => sum.First().Term.Tokens.Start)
            .Select(sum =>
                sum.Select(site =>
                        Wanted(terms, site) is { } wanted ? new TermEditor(terms, site).Rearrange(wanted) : null)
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

    /// <summary>A paper's <c>x \pi 2</c> is no tensor expression, and is left as it is.</summary>
    private static bool IsWorthArranging(BoundTerm term, FormulaTerms terms) =>
        terms.Context.InTensFile
        || term.Descendants.Any(factor =>
            factor.OwnSlots.Length > 0 || factor is TensorFactor { Declaration: not null });

    /// <summary>
    /// The letters around a term and in the other items of its bracket, and those that a sum or a condition binds.
    /// </summary>
    private static List<string> Reserved(FormulaTerms terms, TermSite site)
    {
        var letters = terms.Rules.Restricted.ToList();
        for (var inner = site; inner is { Outer: { } outer, Bracket: { } bracket }; inner = outer)
        {
            terms.Budget.Spend(outer.Term.Tokens.Length);
            var beside = bracket
                .Items.Where(item => !ReferenceEquals(item, inner.Chain))
                .SelectMany(item => item.Descendants());
            var around = outer.Term.Factors.AndDescendants().Where(node => !bracket.Tokens.Contains(node.Tokens));
            letters.AddRange(beside.SelectMany(node => LettersOf(terms.Tree, node, except: default)));
            letters.AddRange(around.SelectMany(node => LettersOf(terms.Tree, node, bracket.Tokens)));
        }

        return letters;
    }

    private static IEnumerable<string> LettersOf(Formula formula, Node node, TokenRange except) =>
        node switch
        {
            Symbol symbol => [Alphabet.Split(symbol.Name).Core],
            Scripted scripted => scripted.Scripts.Concat(scripted.LeftScripts)
                .Where(script => !script.Tokens.Overlaps(except))
                .SelectMany(script => script.Items)
                .SelectMany(item => item.Kind == ScriptItemKind.Letter ? [item.Text] : formula.LettersIn(item.Tokens)),
            _ => [],
        };
}
