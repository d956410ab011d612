using Canon.Analysis.Checking;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Rewriting;

/// <summary>
/// Finds twins: terms with the same symbols and free indices in another order, such as <c>F_{ab}</c> and
/// <c>F_{ba}</c>. Their order is the author's point, and canonical form would erase it.
/// </summary>
internal static class TwinTerms
{
    /// <summary>Each family of twins among some terms.</summary>
    public static IEnumerable<List<TermSite>> Among(IEnumerable<TermSite> sites) =>
        sites
            .Where(site => site.Term.Factors.Any(IsIndexed))
            .GroupBy(Ingredients)
            .Where(family => family.Skip(1).Any() && family.DistinctBy(Spelling).Skip(1).Any())
            .Select(family => family.ToList());

    /// <summary>
    /// The outermost terms that an edit may touch: all but those of a statement about a symmetry, which relates nothing
    /// but twins and numbers, as <c>F_{ab} + F_{ba} = 0</c> does.
    /// </summary>
    public static List<TermSite> OutsideSymmetryStatements(FormulaTerms terms) =>
    [
        .. TermRewriter.Tops(terms)
            .GroupBy<TermSite, Chain>(top => top.Chain, ReferenceEqualityComparer.Instance)
            .Where(statement => !StateSymmetry(statement))
            .SelectMany(statement => statement),
    ];

    /// <summary>True if one tensor stands on two sides with the same letters in another order.</summary>
    public static bool AreFactorsOf(Chain statement) => (
        from side in statement.Members.Index()
        from node in side.Item.Terms.SelectMany(term => term.Factors).AndDescendants()
        where node is Scripted { Base: Symbol }
        let letters = Items(node).Where(item => item.Kind == ScriptItemKind.Letter).Select(item => item.Text)
        group (Side: side.Index, Order: string.Concat(letters))
            by (((Symbol)((Scripted)node).Base).Name, string.Concat(letters.Order(StringComparer.Ordinal))))
        .Any(tensor =>
            tensor.Any(use => use.Side != tensor.First().Side)
            && tensor.Any(use => use.Order != tensor.First().Order));

    private static bool StateSymmetry(IGrouping<Chain, TermSite> statement) =>
        statement.Key.Relations.Count > 0
        && statement.SelectMany(Parts).ToList() is [_, _, ..] parts
        && Among(parts).FirstOrDefault()?.Count == parts.Count;

    /// <summary>The term itself, or those within it if it only puts a number on them.</summary>
    private static IEnumerable<TermSite> Parts(TermSite site) =>
        site.Term.Factors.All(factor => factor is Number or Fraction or Fenced)
            ? site.Inner.SelectMany(Parts)
            : [site];

    private static bool IsIndexed(Node node) =>
        node is Scripted scripted && scripted.Scripts.Any(ScriptStyle.HoldsIndex);

    private static IEnumerable<ScriptItem> Items(Node node) =>
        node is Scripted scripted ? scripted.Scripts.SelectMany(script => script.Items) : [];

    private static string Ingredients(TermSite site)
    {
        var nodes = site.Term.Factors.AndDescendants().ToList();
        var items = nodes.SelectMany(Items).ToLookup(item => item.Kind, item => item.Text);
        var free = items[ScriptItemKind.Letter].CountBy(letter => letter).Where(use => use.Value == 1);
        return string.Join(
            ' ',
            nodes.OfType<Symbol>().Select(symbol => symbol.Name)
                .Concat(free.Select(use => $"_{use.Key}"))
                .Concat(items[ScriptItemKind.Digit])
                .Order(StringComparer.Ordinal));
    }

    private static string Spelling(TermSite site) =>
        string.Join(
            ' ',
            site.Term.Factors.AndDescendants().SelectMany(node => node switch
            {
                Symbol symbol => [symbol.Name],
                Scripted scripted => scripted.Scripts.SelectMany(script => script.Items
                    .Where(item => item.Kind != ScriptItemKind.Padding)
                    .Select(item => (script.IsUpper ? '^' : '_') + item.Text)),
                _ => [],
            }));
}
