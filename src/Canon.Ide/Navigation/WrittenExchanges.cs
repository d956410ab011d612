using System.Text.RegularExpressions;
using Canon.Syntax.Formulas;
using Canon.Syntax.Tokens;

namespace Canon.Ide.Navigation;

/// <summary>
/// Finds an index where it is named in "minus the same with a and b exchanged": <c>- a \leftrightarrow b</c>, with or
/// without brackets, and <c>(a \to b, b \to a)</c> or <c>(ab) \leftrightarrow (cd)</c>.
/// </summary>
internal static partial class WrittenExchanges
{
    public static IEnumerable<TokenRange> Of(Formula formula, Chain statement, string letter) =>
        In(formula, statement).Where(named => named.Letter == letter).Select(named => named.Tokens);

    public static IEnumerable<(string Letter, TokenRange Tokens)> In(Formula formula, Chain statement) =>
        from chain in statement.Descendants().OfType<Fenced>().SelectMany(fenced => fenced.Items).Append(statement)
        from arrow in chain.Relations.Index()
        where IsExchange(formula, arrow.Item)
        let sides = new[] { chain.Members[arrow.Index].Terms.TakeLast(1), chain.Members[arrow.Index + 1].Terms.Take(1) }
        let nodes = sides.SelectMany(side => side).SelectMany(term => term.Factors).SelectMany(Listed).ToList()
        where nodes.TrueForAll(node => node is Symbol or Scripted { Base: Symbol })
        from node in nodes
        select (NameOf(formula, node), node.Tokens);

    /// <summary>True for <c>\text{($a \leftrightarrow b$)}</c>, whose letters no edit reaches.</summary>
    public static bool InText(Formula formula, string letter) =>
        formula.Tokens.ToArray().Any(token =>
            token.Kind == TokenKind.Prose
            && token.Text.Contains("arrow", StringComparison.Ordinal)
            && Name().Matches(token.Text).Any(name => name.Value == letter));

    private static bool IsExchange(Formula formula, Relation relation) =>
        relation.Kind is RelationKind.Swap or RelationKind.Arrow
        || formula.Spell(relation.Tokens) is @"\Leftrightarrow" or @"\Longleftrightarrow";

    private static IEnumerable<Node> Listed(Node node) => node is Fenced ? node.Children() : [node];

    /// <summary>Outside a script, <c>a_1</c> and <c>a'</c> are symbols with scripts.</summary>
    private static string NameOf(Formula formula, Node node) =>
        node is Scripted { Base: Symbol symbol } scripted
            ? symbol.Name + string.Concat(scripted.Scripts.Select(script =>
                script.IsUpper
                    ? string.Concat(script.Items.Select(item => item.Text))
                    : Head.Script('_', formula.Spell(script.Content))))
            : ((Symbol)node).Name;

    [GeneratedRegex(@"\\?[A-Za-z]+")]
    private static partial Regex Name();
}
