using System.Text;
using Canon.Syntax.Formulas;
using Canon.Syntax.Tokens;

namespace Canon.Ide.Proposing;

/// <summary>Writes a sum again with other letters in its scripts, and with each commutator written out.</summary>
internal sealed class Respelling(Formula tree, IReadOnlyDictionary<string, string> letters)
{
    // Writing out doubles the text at each level.
    private const int MaxCommutatorDepth = 2;

    public string Of(Sum sum) => Of(sum, 0);

    private string Of(Sum sum, int depth)
    {
        if (sum.Terms.Count == 0)
            return "";

        var (first, text) = (sum.Terms[0], new StringBuilder());
        var position = first.SignTokens.Length > 0 ? first.SignTokens.Start : first.Tokens.Start;
        foreach (var (tokens, write) in Replacements(sum, depth).OrderBy(replacement => replacement.Tokens.Start))
        {
            // What lies within a commutator has been written with it.
            if (tokens.Start < position)
                continue;

            TokenSpeller.Append(TokenSpeller.Append(text, tree.Spell(new TokenRange(position, tokens.Start))), write());
            position = tokens.End;
        }

        return TokenSpeller
            .Append(text, tree.Spell(new TokenRange(position, Math.Max(position, sum.Terms[^1].Tokens.End))))
            .ToString();
    }

    private IEnumerable<(TokenRange Tokens, Func<string> Write)> Replacements(Sum sum, int depth)
    {
        foreach (var node in sum.Terms.SelectMany(term => term.Factors).AndDescendants())
        {
            if (node is Fenced { Fence: Fence.Square, Items: [{ Members: [var left] }, { Members: [var right] }] }
                && depth < MaxCommutatorDepth)
                yield return (node.Tokens, () => Commutator(Of(left, depth + 1), Of(right, depth + 1)));

            foreach (var item in (node as Scripted)?.Scripts.SelectMany(script => script.Items) ?? [])
            {
                var isBare =
                    tree.Tokens[Math.Max(item.Tokens.Start - 1, 0)].Kind
                    is TokenKind.Subscript
                        or TokenKind.Superscript;
                if (item.Kind == ScriptItemKind.Letter && letters.TryGetValue(item.Text, out var letter))
                    yield return (item.Tokens, () => isBare ? $"{{{letter}}}" : letter);
            }
        }
    }

    private static string Commutator(string left, string right) => $"(({left}) ({right}) - ({right}) ({left}))";
}
