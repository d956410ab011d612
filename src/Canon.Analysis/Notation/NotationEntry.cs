using Canon.Algebra.Symbols;
using Canon.Analysis.Findings;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Notation;

/// <summary>What a script letter or a symbol is.</summary>
internal enum Meaning
{
    Index,
    Coordinate,
    Label,
    Power,

    /// <summary>A symbol that carries indices.</summary>
    Tensor,
    Scalar,
    Constant,
    Function,
    Field,
    Operator,

    /// <summary>Nothing shows what it is.</summary>
    Unknown,
}

/// <summary>What a reading rests on, the firmest first.</summary>
internal enum Ground
{
    Declared,

    /// <summary>The paper says so, as a line element does of its coordinates.</summary>
    Stated,
    ShownByUse,

    /// <summary>The <see cref="Lore"/> of some field says so, and the paper does not disagree.</summary>
    Usual,

    /// <summary>It supports only silence.</summary>
    Possible,
}

/// <summary>One line of a paper's table of notation: how Canon reads a script letter or a symbol, and why.</summary>
/// <param name="Subject">The letter or the symbol, as LaTeX.</param>
/// <param name="Meaning">What it is.</param>
/// <param name="Description">The same in words, such as "an index of the set space" or "a tensor of rank 2".</param>
/// <param name="Ground">What that rests on.</param>
/// <param name="Reason">A clause that says why, such as "it stands once up and once down in this term".</param>
internal sealed record NotationEntry(string Subject, Meaning Meaning, string Description, Ground Ground, string Reason)
{
    /// <summary>Its tokens in the formula that was asked about.</summary>
    public TokenRange Tokens { get; init; }

    /// <summary>The first formula that shows it, if one does.</summary>
    public PaperPlace? Place { get; init; }

    /// <summary>The statement that declares it, if one does.</summary>
    public Origin? Origin { get; init; }

    /// <summary>The chapter that it holds in; null if it holds in the whole paper.</summary>
    public Chapter? Range { get; init; }

    /// <summary>At most two declarations that would correct or settle the reading, the likeliest first.</summary>
    public IReadOnlyList<OfferedDeclaration> Corrections { get; init; } = [];
}
