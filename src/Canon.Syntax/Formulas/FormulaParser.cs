using System.Runtime.InteropServices;
using Canon.Syntax.Formulas.Lexemes;
using Canon.Syntax.Tokens;
using Pidgin;

namespace Canon.Syntax.Formulas;

/// <summary>Turns the expanded tokens of a formula into its tree. It accepts any input.</summary>
public static class FormulaParser
{
    public const int MaxNesting = 200;

    private const int LongestInSharedList = 4096;

    [ThreadStatic]
    private static List<Lexeme>? _lexemes;

    public static string NestingMessage { get; } =
        $"Groups, brackets or scripts nest deeper than the limit of {MaxNesting}.";

    public static Formula Parse(Token[] tokens)
    {
        var list = new TokenList(tokens);
        var chains = Parse(list, new TokenRange(0, tokens.Length), out var remarked);
        return new Formula(list, chains ?? [], remarked, isTooDeep: chains is null);
    }

    internal static Fenced ParseGroup(TokenList tokens, TokenRange range)
    {
        var chains = Parse(tokens, range, out _)
            ?? [new Chain([new Sum([NodeBuilder.Product([], [new Unread("it nests too deeply", range)])])], [])];
        return new Fenced(Fence.Group, chains, range);
    }

    /// <returns>Null if the tokens nest too deeply.</returns>
    private static IReadOnlyList<Chain>? Parse(
        TokenList tokens,
        TokenRange range,
        out IReadOnlyList<TokenRange> remarked)
    {
        remarked = [];
        if (tokens.IsTooDeep)
            return null;

        try
        {
            var lexemes = range.Length <= LongestInSharedList ? _lexemes ??= [] : new List<Lexeme>();
            lexemes.Clear();
            var scanner = new LexemeScanner(tokens, lexemes);
            scanner.Scan(range);
            remarked = scanner.Remarked;
            return new BracketMatcher(tokens, lexemes).Match()
                ? FormulaGrammar.Content.ParseOrThrow(
                    (ReadOnlySpan<Lexeme>)CollectionsMarshal.AsSpan(SignedFactors.Group(RowJoiner.Join(lexemes))))
                : null;
        }
        catch (InsufficientExecutionStackException)
        {
            return null;
        }
    }
}
