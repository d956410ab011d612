using Canon.Syntax.Macros;
using Canon.Syntax.Text;

namespace Canon.Syntax.Documents;

public enum DocumentLanguage
{
    Latex,

    /// <summary>
    /// A <c>.sty</c> or <c>.cls</c> file. It gives definitions, statements and includes, but no formulas.
    /// </summary>
    LatexPackage,

    /// <summary>Markdown, with Quarto and MyST.</summary>
    Markdown,

    Tens,
}

/// <summary>What one file holds.</summary>
/// <param name="Items">Its formulas, statements, includes and limits, in reading order.</param>
/// <param name="Macros">The macros in force at its end.</param>
public sealed record Document(IReadOnlyList<DocumentItem> Items, MacroTable Macros)
{
    /// <summary>Alone on a line of Markdown, it parts two cells of a notebook. No block runs past it.</summary>
    public const char CellBreak = '\f';
}
