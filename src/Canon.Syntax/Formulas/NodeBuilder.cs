using Canon.Syntax.Formulas.Lexemes;
using Pidgin;

namespace Canon.Syntax.Formulas;

/// <summary>Builds the tree from what the grammar recognised.</summary>
internal static class NodeBuilder
{
    public static Fenced Fenced(Lexeme open, IReadOnlyList<Chain> items, Lexeme close) =>
        new(open.Fence, items, open.Tokens.Through(close.Tokens)) { IsArgument = open.IsArgument };

    public static Node Fraction(Lexeme command, Fenced numerator, Fenced denominator) =>
        new Fraction(numerator, denominator, command.Tokens.Through(denominator.Tokens));

    public static Node Root(Lexeme command, Fenced radicand) =>
        new Root(radicand, command.Tokens.Length > 1, command.Tokens.Through(radicand.Tokens));

    public static Node Decorated(Lexeme command, Fenced body) =>
        new Decorated((string)command.Value!, body, command.Tokens.Through(body.Tokens));

    public static Node WithScripts(Node atom, IReadOnlyList<Script> scripts)
    {
        if (atom is Fenced { Fence: Fence.Group, OnlySum.Terms: [{ SignTokens.Length: 0, Factors: [var only] }] } group
            && (!group.IsArgument || only is Fenced { Fence: Fence.Round or Fence.Square or Fence.Curly }))
            return Unbraced(only, scripts, scripts.Count == 0 ? atom.Tokens : atom.Tokens.Through(scripts[^1].Tokens));

        return scripts.Count == 0 ? atom : new Scripted(atom, scripts, [], atom.Tokens.Through(scripts[^1].Tokens));
    }

    public static Node WithLeftScripts(IReadOnlyList<Lexeme> lexemes, Maybe<Node> factor)
    {
        if (!factor.HasValue)
            return new Unread("a script stands on nothing", lexemes[0].Tokens.Through(lexemes[^1].Tokens));

        Script[] left = [.. lexemes.Select(lexeme => (Script)lexeme.Value!)];
        var tokens = lexemes[0].Tokens.Through(factor.Value.Tokens);
        return factor.Value is Scripted scripted
            ? scripted with { LeftScripts = [.. left, .. scripted.LeftScripts], Tokens = tokens }
            : new Scripted(factor.Value, [], left, tokens);
    }

    public static Product Product(IReadOnlyList<Lexeme> signs, IReadOnlyList<Node> factors)
    {
        if (signs.Count == 0)
            return new Product(Sign.Plus, new TokenRange(factors[0].Tokens.Start, factors[0].Tokens.Start), factors);

        var sign = Sign.Plus;
        for (var i = 0; i < signs.Count; i++)
            sign = signs[i].Sign == Sign.Plus ? sign : sign == Sign.Plus ? signs[i].Sign : Sign.Either;

        return new Product(sign, signs[0].Tokens.Through(signs[^1].Tokens), factors);
    }

    public static Chain Chain(Sum first, IReadOnlyList<(Relation Relation, Sum Member)> links) => links switch
    {
        [] => new Chain([first], []),
        [var (relation, second)] => new Chain([first, second], [relation]),
        _ => new Chain([first, .. links.Select(link => link.Member)], [.. links.Select(link => link.Relation)]),
    };

    public static IReadOnlyList<Chain> Chains(Chain first, IReadOnlyList<(Lexeme Separator, Chain Chain)> rest)
    {
        if (rest.Count == 0)
            return IsEmpty(first) ? [] : [first];

        var chains = new List<Chain>(rest.Count + 1) { first };
        foreach (var (separator, chain) in rest)
        {
            if (separator.IsDoubtful)
                chains[^1] = chains[^1] with { MayContinue = true };

            chains.Add(separator.IsDoubtful ? chain with { MayContinuePrevious = true } : chain);
        }

        chains.RemoveAll(IsEmpty);
        return chains;

        static bool IsEmpty(Chain chain) => chain.Members is [{ Terms: [] }];
    }

    /// <summary>Plain TeX's <c>a \over b</c> makes a fraction of all that stands around it.</summary>
    public static IReadOnlyList<Chain> Over(
        IReadOnlyList<Chain> above,
        IReadOnlyList<(Lexeme Over, IReadOnlyList<Chain> Below)> rest)
    {
        if (rest.Count == 0)
            return above;

        var (over, below) = rest[0];
        Node node = rest.Count == 1 && Group(above) is { } numerator && Group(below) is { } denominator
            ? new Fraction(numerator, denominator, numerator.Tokens.Through(denominator.Tokens))
            : new Unread(@"\over does not stand between two sums", over.Tokens);
        return [new Chain([new Sum([Product([], [node])])], [])];
    }

    private static Fenced? Group(IReadOnlyList<Chain> chains) =>
        chains is [{ Members: [{ Terms: [var first, ..] terms }] }]
            ? new Fenced(Fence.Group, chains, first.SignTokens.Through(terms[^1].Tokens))
            : null;

    /// <summary>Braces around one factor only start a new column of scripts.</summary>
    private static Node Unbraced(Node factor, IReadOnlyList<Script> scripts, TokenRange tokens)
    {
        if (scripts.Count == 0)
            return factor with { Tokens = tokens };

        return factor is Scripted inner
            ? inner with
            {
                Scripts = [.. inner.Scripts, scripts[0] with { IsStaggered = true }, .. scripts.Skip(1)],
                Tokens = tokens,
            }
            : new Scripted(factor, scripts, [], tokens);
    }
}
