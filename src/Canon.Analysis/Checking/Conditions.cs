using System.Text.RegularExpressions;
using Canon.Syntax.Formulas;
using Canon.Syntax.Tokens;

namespace Canon.Analysis.Checking;

/// <summary>
/// Finds where a formula speaks of the values of its letters, as in <c>a &lt; b</c> or <c>a, b = 1, 2</c>.
/// </summary>
internal static partial class Conditions
{
    /// <summary>
    /// The conditions that stand beside the statements, in a bracket, or in a subscript on a bracket or a bar.
    /// </summary>
    /// <param name="formula">The formula.</param>
    /// <param name="nodes">All its nodes.</param>
    public static IEnumerable<TokenRange> In(Formula formula, List<Node> nodes)
    {
        var inSubscripts = nodes
            .OfType<Scripted>()
            .Where(node => node.Base is Fenced or Operator)
            .SelectMany(node => node.Scripts)
            .Where(script => !script.IsUpper && script.Items.Any(item => item.Kind == ScriptItemKind.Other))
            .Select(formula.ReadAsExpression);
        return nodes
            .OfType<Fenced>()
            .Concat(inSubscripts)
            .Select(fenced => fenced.Items)
            .Append(formula.Chains)
            .SelectMany(Among);
    }

    /// <summary>
    /// The letters of the conditions within text, as in <c>\text{for $a &lt; b$}</c> or <c>\text{sum over $a$}</c>.
    /// </summary>
    public static List<string> LettersInText(Formula formula)
    {
        var letters = new List<string>();
        foreach (ref readonly var token in formula.Tokens)
        {
            if (token.Kind != TokenKind.Prose || !SpeaksOfValues().IsMatch(token.Text))
                continue;

            // Every second piece is math. One with a script names a tensor, and says nothing of its indices.
            letters.AddRange(MathDelimiter().Split(token.Text)
                .Where((piece, position) => position % 2 == 1 && !piece.AsSpan().ContainsAny('_', '^'))
                .SelectMany(math => Letter().Matches(math).Select(letter => letter.Value)));
        }

        return letters;
    }

    /// <summary>Commas part a list of letters into chains, so those before a condition belong to it.</summary>
    private static IEnumerable<TokenRange> Among(IReadOnlyList<Chain> chains)
    {
        var isListed = false;
        for (var i = chains.Count - 1; i >= 0; i--)
        {
            isListed =
                IsCondition(chains[i])
                || (isListed && chains[i].Members is [{ Terms: [{ Factors: [var only] }] }] && IsValue(only));
            foreach (var factor in isListed ? chains[i].Factors() : [])
                yield return factor.Tokens;
        }
    }

    private static bool IsCondition(Chain chain) => chain.Relations.Any(Restricts) && chain.Factors().All(IsValue);

    private static bool Restricts(Relation relation) =>
        relation.Kind
            is RelationKind.Order
                or RelationKind.Unequal
                or RelationKind.Swap
                or RelationKind.Equal
                or RelationKind.Other;

    private static bool IsValue(Node factor) =>
        factor switch
        {
            Symbol
            or Number
            or Ellipsis
            or Scripted { Base: Symbol, Scripts: [{ Items: [{ Kind: not ScriptItemKind.Letter }] }] } => true,
            Fenced { Fence: Fence.Curly or Fence.Square } range => range.Children().All(IsValue),
            _ => false,
        };

    [GeneratedRegex(@"[=<>]|\\(neq?|leq?|geq?|in|notin)\b|\b[Ss]um", RegexOptions.ExplicitCapture)]
    private static partial Regex SpeaksOfValues();

    [GeneratedRegex(@"\$|\\[()]")]
    private static partial Regex MathDelimiter();

    [GeneratedRegex(@"\\[A-Za-z]+|[A-Za-z]")]
    private static partial Regex Letter();
}
