using Canon.Syntax.Text;

namespace Canon.Syntax.Macros;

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

/// <summary>
/// Reads an included file with the given macros and returns those in force after it; the same ones if there is none.
/// </summary>
public delegate MacroTable IncludeResolver(IncludeItem include, MacroTable macros);
