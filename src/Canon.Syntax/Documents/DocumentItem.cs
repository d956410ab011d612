using Canon.Syntax.Macros;
using Canon.Syntax.Text;

namespace Canon.Syntax.Documents;

/// <summary>Something that a reader found in a file.</summary>
public abstract record DocumentItem(TextSpan Span);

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

public enum IncludeKind
{
    /// <summary><c>\input</c>, <c>\include</c> and their kin.</summary>
    Input,

    /// <summary>
    /// <c>\import</c>: the directory counts from the root document, and the file's own inputs from the directory.
    /// </summary>
    Import,

    /// <summary><c>\subimport</c>: like an import, but the directory counts from the current import's.</summary>
    Subimport,

    /// <summary><c>\subfile</c>: a whole document, whose <c>\end{document}</c> ends only itself.</summary>
    Subfile,

    /// <summary>A package. The target lacks its <c>.sty</c>.</summary>
    Package,

    /// <summary>A document class. The target lacks its <c>.cls</c>.</summary>
    Class,

    /// <summary>
    /// A <c>use</c> statement, which is listed only as this include. The target is a preset or a path.
    /// </summary>
    Use,
}

/// <summary>A request to read another file at this place.</summary>
/// <param name="Span">The name of the file, or the macro call that gave it.</param>
/// <param name="Kind">How the file is asked for.</param>
/// <param name="Target">The file's name as written, with simple macros expanded.</param>
/// <param name="Directory">The directory of an import; otherwise empty.</param>
public sealed record IncludeItem(TextSpan Span, IncludeKind Kind, string Target, string Directory = "")
    : DocumentItem(Span)
{
    /// <summary>Canon knows this package, and asks only in case the paper has its own file of that name.</summary>
    public bool IsKnown { get; init; }
}

/// <summary>A place where a limit stopped the reader.</summary>
public sealed record LimitItem(TextSpan Span, string Message) : DocumentItem(Span);
