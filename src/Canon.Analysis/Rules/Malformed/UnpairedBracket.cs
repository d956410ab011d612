using Canon.Algebra.Expressions;
using Canon.Analysis.Checking;
using Canon.Analysis.Reading;
using Canon.Syntax.Tokens;

namespace Canon.Analysis.Rules.Malformed;

/// <summary>Finds the one round or square bracket of a display that has no partner.</summary>
/// <remarks>
/// Inline math often leaves a bracket to the prose around it, and in a .tens file this is a syntax error.
/// </remarks>
internal static class UnpairedBracket
{
    public static IEnumerable<Malformation> In(IndexAccount account)
    {
        var context = account.Context;
        var isDisplay = !context.InTensFile && !context.Setting.HasFlag(FormulaSetting.Inline);
        if (!isDisplay || Surplus(context.Tree.Tokens) is not { } sign)
            return [];

        var equations = account.Reading.Equations;
        var obstacles = equations.SelectMany(equation => equation.AndDescendants()).OfType<Unreadable>().ToList();
        if (obstacles is not [{ Extent: { Length: 1 } stray }]
            || context.Tree.Tokens[stray.Start].Text != sign
            || GoesOnElsewhere(equations))
        {
            return [];
        }

        if (sign is "(" or "[" && IsBra(context.Tree.Tokens[stray.End..]))
            return [];

        if (sign is "(" or "[")
            return [new(stray.ToTokens(), $"This {sign} is never closed.")];

        // A closing bracket alone also numbers a list, so it is only reported where it keeps indices from a check.
        return account.IsIndexed && !NumbersAnItem(context.Tree.Tokens, stray.Start)
            ? [new(stray.ToTokens(), $"This {sign} closes no bracket.")]
            : [];
    }

    /// <summary>The bracket of which there is one too many. In <c>[0, 1)</c> two kinds are off, on purpose.</summary>
    private static string? Surplus(ReadOnlySpan<Token> tokens)
    {
        var (round, square) = (0, 0);
        foreach (ref readonly var token in tokens)
        {
            // A bracket may end within words, as in [\text{a constant]}.
            if (token.Kind == TokenKind.Prose)
            {
                round += token.Text.AsSpan().Count('(') - token.Text.AsSpan().Count(')');
                square += token.Text.AsSpan().Count('[') - token.Text.AsSpan().Count(']');
                continue;
            }

            round += token.Text switch { "(" => 1, ")" => -1, _ => 0 };
            square += token.Text switch { "[" => 1, "]" => -1, _ => 0 };
        }

        return (round, square) switch { (1, 0) => "(", (-1, 0) => ")", (0, 1) => "[", (0, -1) => "]", _ => null };
    }

    /// <summary>True after the bracket of <c>[k|</c> and <c>(A|</c>.</summary>
    private static bool IsBra(ReadOnlySpan<Token> rest) =>
        rest is [{ Text: not "|" }, { Text: "|" }, ..] or [_, { Kind: TokenKind.Subscript }, _, { Text: "|" }, ..];

    /// <summary>True for the bracket of "a)" or "ii)" before a wide space.</summary>
    private static bool NumbersAnItem(ReadOnlySpan<Token> tokens, int position) =>
        tokens[position].Text == ")"
        && position + 1 < tokens.Length
        && (position <= 3 || tokens[position + 1].Kind is TokenKind.WideSpace or TokenKind.Tab);

    /// <summary>True for a display that ends in a sign, or that starts with one and has no relation.</summary>
    private static bool GoesOnElsewhere(Equation[] equations) =>
        equations[^1].Members[^1].Terms is [.., { Factors: [] or [.., OperatorSign] }]
        || (equations[0] is { Links: [], Members: [{ Terms: [var first, ..] }] }
            && (first.SignExtent.Length > 0 || first.Factors is [OperatorSign, ..]));
}
