namespace Canon.Algebra.Expressions;

/// <summary>One sum between delimiters.</summary>
internal sealed record Bracketed(Enclosure Enclosure, Addition Content, Extent Extent) : Expression(Extent)
{
    public override Expression[] Parts => [Content];
}

/// <summary>Anything else between delimiters: arguments, a tuple, a bra-ket, the cells of a matrix, a remark.</summary>
internal sealed record Listing(Enclosure Enclosure, Equation[] Items, Extent Extent) : Expression(Extent)
{
    public override Expression[] Parts => Items;
}

internal enum Enclosure : byte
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

    /// <summary>A bar on the right, for a value at a point.</summary>
    Evaluated,

    /// <summary>Delimiters that do not print, as around a numerator or an exponent.</summary>
    Unprinted,

    /// <summary>A matrix, cases or a binomial.</summary>
    Grid,
}

/// <summary>A font or an accent on more than a letter, as in <c>\overline{\psi_a \chi}</c>.</summary>
internal sealed record Accented(string Accent, Expression Body, Extent Extent) : Expression(Extent)
{
    public override Expression[] Parts => [Body];
}

/// <summary>Sums joined by relations, such as <c>a + b = c \approx d</c>, or a single sum.</summary>
/// <param name="Members">One more than the links. A member may be empty, as in <c>= b</c>.</param>
/// <param name="Links">The relation after each member but the last.</param>
/// <param name="Extent">Its source.</param>
internal sealed record Equation(Addition[] Members, Link[] Links, Extent Extent) : Expression(Extent)
{
    public override Expression[] Parts => Members;
}

/// <summary>The relation between two members of an <see cref="Equation"/>.</summary>
internal readonly record struct Link(LinkKind Kind, Extent Extent)
{
    /// <summary>It says that its sides are the same kind of thing, so that they have the same free indices.</summary>
    public bool Equates => Kind is LinkKind.Equal or LinkKind.Defined or LinkKind.Approximate;
}

internal enum LinkKind : byte
{
    Equal,

    /// <summary><c>\equiv</c>, <c>:=</c> and an annotated <c>=</c>.</summary>
    Defined,

    Approximate,

    /// <summary><c>\neq</c>, <c>&lt;</c> and their kin.</summary>
    Inequality,

    /// <summary><c>\leftrightarrow</c>, as in "minus the same with a and b exchanged".</summary>
    Exchange,

    Arrow,
    Other,
}
