using Canon.Syntax.Formulas;
using Canon.Syntax.Macros;
using Canon.Syntax.Tests.Macros;

namespace Canon.Syntax.Tests.Formulas;

/// <summary>
/// Writes a tree on one line. Statements are parted by <c>;</c> and factors by spaces, a staggered script follows a
/// dot, an unread part stands in «», and <c>…</c> marks an end that may go on.
/// </summary>
internal static class Tree
{
    public static Formula Parse(string formula) =>
        FormulaParser.Parse(Expander.Expand(formula, MacroTable.Standard).Tokens);

    public static string Of(string formula) => Write(Parse(formula).Chains);

    public static string Of(string formula, string preamble) =>
        Write(FormulaParser.Parse(Expander.Expand(formula, Expanded.MacrosOf(preamble)).Tokens).Chains);

    public static string Write(IEnumerable<Chain> chains) => string.Join(" ; ", chains.Select(Write));

    private static string Write(Chain chain) =>
        (chain.MayContinuePrevious ? "…" : "")
        + Write(chain.Members[0])
        + string.Concat(
            chain.Relations.Zip(chain.Members.Skip(1), (relation, member) => $" {Write(relation.Kind)} {Write(member)}")
        )
        + (chain.MayContinue ? "…" : "");

    private static string Write(RelationKind kind) => kind == RelationKind.Equal ? "=" : kind.ToString();

    private static string Write(Sum sum) =>
        string.Join(
            ' ',
            sum.Terms.Select(term =>
                (term.SignTokens.Length == 0 ? "" : "+-±"[(int)term.Sign].ToString())
                + string.Join(' ', term.Factors.Select(Write))));

    private static string Write(Node node) =>
        node switch
        {
            Number number => number.Digits,
            Symbol symbol => symbol.Name,
            Word word => $"'{word.Text}'",
            BigOperator big => big.Name,
            Operator sign => sign.Name,
            Ellipsis => "...",
            Scripted scripted => string.Concat([
                .. scripted.LeftScripts.Select(Write),
                Write(scripted.Base),
                .. scripted.Scripts.Select(Write),
            ]),
            Fenced fenced => $"{fenced.Fence}({Write(fenced.Items)})",
            Fraction fraction => $"Fraction({Write(fraction.Numerator.Items)} / {Write(fraction.Denominator.Items)})",
            Root root => $"Root({Write(root.Radicand.Items)})",
            Decorated decorated => $"{decorated.Command}({Write(decorated.Body.Items)})",
            _ => $"«{((Unread)node).Reason}»",
        };

    private static string Write(Script script) => $"{(script.IsStaggered ? "." : "")}{(script.IsUpper ? '^' : '_')}"
        + $"[{string.Join(' ', script.Items.Select(item => item.Kind == ScriptItemKind.Padding ? "~" : item.Text))}]";
}
