namespace Canon.Syntax.Formulas;

/// <summary>A factor of a product, or an operator sign between two factors.</summary>
public abstract record Node(TokenRange Tokens);

/// <summary>Digits, perhaps with a decimal point.</summary>
public sealed record Number(string Digits, TokenRange Tokens) : Node(Tokens);

/// <summary>
/// One letter or letter-like sign with its fonts and accents, spelled one way: <c>\bar{\psi}</c>, <c>\nabla</c>.
/// </summary>
public sealed record Symbol(string Name, TokenRange Tokens) : Node(Tokens);

/// <summary>An upright word: <c>\cos</c>, <c>\mathrm{Tr}</c>, <c>\text{h.c.}</c>. The text has no markup.</summary>
public sealed record Word(string Text, TokenRange Tokens) : Node(Tokens);

/// <summary><c>\sum</c>, <c>\int</c>, <c>\lim</c> and their kin. Limits are the scripts around this node.</summary>
public sealed record BigOperator(string Name, TokenRange Tokens) : Node(Tokens);

/// <summary>
/// A sign among factors: <c>\cdot</c>, <c>\wedge</c>, <c>/</c>, <c>!</c>, or a lone evaluation bar <c>|</c>.
/// </summary>
public sealed record Operator(string Name, TokenRange Tokens) : Node(Tokens);

public sealed record Ellipsis(TokenRange Tokens) : Node(Tokens);

/// <summary>A node with its scripts and primes in typed order. <c>{W^a}_b</c> arrives as <c>W^a{}_b</c>.</summary>
public sealed record Scripted(
    Node Base,
    IReadOnlyList<Script> Scripts,
    IReadOnlyList<Script> LeftScripts,
    TokenRange Tokens
) : Node(Tokens);

/// <summary>
/// Whatever stands between two delimiters. Commas, bars of a bra-ket and cells of a grid part the items.
/// </summary>
public sealed record Fenced(Fence Fence, IReadOnlyList<Chain> Items, TokenRange Tokens) : Node(Tokens)
{
    /// <summary>
    /// True for the braces of <c>\exp{a + b}</c>: they hold the argument of the function before them.
    /// </summary>
    public bool IsArgument { get; init; }

    /// <summary>The content, if it is one sum and nothing else.</summary>
    public Sum? OnlySum => Items is [{ Members: [var sum] }] ? sum : null;
}

public sealed record Fraction(Fenced Numerator, Fenced Denominator, TokenRange Tokens) : Node(Tokens);

public sealed record Root(Fenced Radicand, bool HasDegree, TokenRange Tokens) : Node(Tokens);

/// <summary>A font or accent over more than one letter: <c>\overline{\psi_a}</c>, <c>\mathbf{a \cdot b}</c>.</summary>
/// <remarks>A normal-ordered product has a colon for its command.</remarks>
public sealed record Decorated(string Command, Fenced Body, TokenRange Tokens) : Node(Tokens);

/// <summary>Something that the grammar cannot read. Nothing may be concluded about the chain that holds it.</summary>
/// <param name="Reason">A clause such as "\foo is not a known command".</param>
/// <param name="Tokens">The tokens passed over.</param>
public sealed record Unread(string Reason, TokenRange Tokens) : Node(Tokens);

public enum Fence : byte
{
    Round,
    Square,
    Curly,

    /// <summary>An average, an inner product or a whole bra-ket.</summary>
    Angle,

    Bra,
    Ket,

    /// <summary>A modulus, a norm, a floor or a ceiling.</summary>
    Bars,

    /// <summary><c>\left. .. \right|</c>.</summary>
    Evaluated,

    /// <summary>Braces that do not print: an argument, or the base of a script. Other braces leave no trace.</summary>
    Group,

    /// <summary>A matrix, an array, cases or a binomial.</summary>
    Grid,

    /// <summary><c>\llbracket .. \rrbracket</c>: a jump, or a bracket of the author's own.</summary>
    DoubleSquare,
}
