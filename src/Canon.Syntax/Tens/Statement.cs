using Canon.Syntax.Formulas;
using Canon.Syntax.Text;

namespace Canon.Syntax.Tens;

/// <summary>
/// A statement of a .tens file or of a <c>canon:</c> comment. Its spans count from the start of its text.
/// </summary>
public abstract record Statement
{
    /// <summary>The word that opens it; empty for a formula.</summary>
    public TextSpan Keyword { get; init; }
}

/// <summary>A word, a name or a letter, and where it stands.</summary>
public readonly record struct Named(string Text, TextSpan Span);

/// <summary>One letter, or all from the first to the last.</summary>
public sealed record LetterRange(Named First, Named? Last);

/// <summary>What follows a comma in an <c>indices</c> statement, such as <c>dimension 4</c>.</summary>
public sealed record SetOption(Named Name, Named Value);

/// <summary>A word after the colon, with the slots that it names in brackets, if any.</summary>
public sealed record Trait(Named Name, IReadOnlyList<Named>? Slots);

public sealed record IndicesStatement(Named Name, IReadOnlyList<LetterRange> Letters, IReadOnlyList<SetOption> Options)
    : Statement;

public sealed record ComponentsStatement(IReadOnlyList<LetterRange> Letters) : Statement;

public sealed record LabelsStatement(IReadOnlyList<LetterRange> Letters) : Statement;

/// <summary><c>scalars</c> or <c>constants</c>.</summary>
public sealed record ScalarsStatement(bool AreConstants, Formula Formula, IReadOnlyList<Node> Names) : Statement;

/// <summary>Declares a tensor. Any further spellings are equal to the first.</summary>
public sealed record TensorStatement(Formula Formula, IReadOnlyList<Product> Spellings, IReadOnlyList<Trait> Traits)
    : Statement;

public sealed record DerivativeStatement(Formula Formula, Node Head, IReadOnlyList<Trait> Traits) : Statement;

public sealed record IdentityStatement(Formula Formula, Chain Equation) : Statement;

public sealed record DefineStatement(Formula Formula, Node Tensor, Sum Expansion) : Statement;

/// <summary>Withdraws the set of that name or, if there is none, the tensors and letters listed.</summary>
public sealed record ForgetStatement(Named Target, Formula Formula, IReadOnlyList<Node> Names) : Statement;

/// <summary>Fixes a sign on which authors differ, as 1 or -1.</summary>
public sealed record ConventionStatement(Named Name, int Sign) : Statement;

public sealed record RuleStatement(Named Code, Named Severity) : Statement;

/// <summary>Asserts the formula at the given place or, if there is none, the next formula.</summary>
public sealed record AssertStatement(TextSpan? Formula) : Statement;

/// <summary>Silences some codes, or all if none is named, for one formula.</summary>
public sealed record IgnoreStatement(IReadOnlyList<Named> Codes) : Statement;

public sealed record OffStatement : Statement;

public sealed record OnStatement : Statement;

/// <summary>The whole text is a formula.</summary>
public sealed record FormulaStatement : Statement;

public sealed record BadStatement(TextSpan Span, string Message) : Statement
{
    /// <summary>A limit stopped the reading, so the statement may well be right.</summary>
    public bool IsLimit { get; init; }
}
