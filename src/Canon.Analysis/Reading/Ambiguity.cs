using Canon.Syntax.Formulas;

namespace Canon.Analysis.Reading;

/// <summary>Settles an ambiguity. Each set of answers gives one expression.</summary>
/// <returns>One of <see cref="Ambiguity.Options"/>.</returns>
internal delegate Choice Chooser(Ambiguity ambiguity);

/// <summary>A place where the spelling of a formula allows more than one expression.</summary>
/// <param name="Kind">What is in doubt.</param>
/// <param name="Head">The factor that may take the bracket, be the operator or be raised.</param>
/// <param name="Tokens">The bracket, the superscript or the operator. With the kind, it identifies the place.</param>
/// <param name="Likeliest">What the spelling alone suggests.</param>
internal readonly record struct Ambiguity(AmbiguityKind Kind, Node Head, TokenRange Tokens, Choice Likeliest)
{
    /// <summary>For a bracket after a head: the bracket with its scripts, and what stands around it.</summary>
    public BracketSite? Site { get; init; }

    public Choice[] Options => Kind switch
    {
        AmbiguityKind.Bracket => [Choice.Argument, Choice.Factor],
        AmbiguityKind.Operator => [Choice.Operator, Choice.Symbol],
        AmbiguityKind.Superscript => [Choice.Exponent, Choice.Script],
        _ => [Choice.NextFactor, Choice.UpToOperator, Choice.RestOfTerm],
    };
}

/// <summary>A bracket with its scripts, among the factors of its term, in a chain if that is known.</summary>
internal sealed record BracketSite(Node Bracket, IReadOnlyList<Node> Factors, Chain? Chain);

internal enum AmbiguityKind : byte
{
    /// <summary>The bracket of <c>a(b + c)</c>. After a function, whether its power takes the function along.</summary>
    Bracket,

    /// <summary>The first symbol of <c>D_a \phi</c>, <c>\delta x</c>, <c>d x</c> or <c>cos x</c>.</summary>
    Operator,

    /// <summary>The superscript of <c>x^2</c> or <c>x^n</c>.</summary>
    Superscript,

    /// <summary>How much <c>\partial_a</c>, <c>\cos</c> or a slash takes of <c>a b c</c>.</summary>
    Reach,
}

internal enum Choice : byte
{
    Argument,
    Factor,
    Operator,
    Symbol,
    Exponent,

    /// <summary>The superscript holds indices, components or a label.</summary>
    Script,

    NextFactor,

    /// <summary>The factors before the next derivative, function, differential or sign.</summary>
    UpToOperator,

    RestOfTerm,
}
