using Canon.Syntax.Macros;
using Canon.Syntax.Text;

namespace Canon.Syntax.Documents;

/// <summary>A formula of a LaTeX or Markdown document.</summary>
/// <param name="Span">The text between the math delimiters, without the arguments of the environment.</param>
/// <param name="OuterSpan">The formula with its delimiters.</param>
/// <param name="IsDisplay">False for inline math.</param>
/// <param name="Environment">
/// The math environment without its star, such as <c>align</c>; null for dollars and brackets.
/// </param>
/// <param name="Macros">The macros to expand it with.</param>
public sealed record FormulaItem(
    TextSpan Span,
    TextSpan OuterSpan,
    bool IsDisplay,
    string? Environment,
    MacroTable Macros
) : DocumentItem(Span);

/// <summary>
/// A statement of a <c>.tens</c> file with its continuation lines, or what follows <c>canon:</c> in a comment.
/// A comment inside a formula is listed just before that formula.
/// </summary>
/// <param name="Span">The statement, without white space at its ends.</param>
/// <param name="Macros">The macros to expand it with.</param>
public sealed record StatementItem(TextSpan Span, MacroTable Macros) : DocumentItem(Span);

/// <summary>A place where a limit stopped the reader.</summary>
public sealed record LimitItem(TextSpan Span, string Message) : DocumentItem(Span);
