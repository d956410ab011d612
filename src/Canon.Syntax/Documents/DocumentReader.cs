using Canon.Syntax.Latex;
using Canon.Syntax.Macros;
using Canon.Syntax.Markdown;
using Canon.Syntax.Tens;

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

/// <summary>
/// Reads an included file with the given macros and returns those in force after it; the same ones if there is none.
/// </summary>
public delegate MacroTable IncludeResolver(IncludeItem include, MacroTable macros);

/// <summary>What one file holds.</summary>
/// <param name="Items">Its formulas, statements, includes and limits, in reading order.</param>
/// <param name="Macros">The macros in force at its end.</param>
public sealed record Document(IReadOnlyList<DocumentItem> Items, MacroTable Macros);

public static class DocumentReader
{
    /// <summary>Alone on a line of Markdown, it parts two cells of a notebook. No block runs past it.</summary>
    public const char CellBreak = '\f';

    /// <summary>Reads one file. The result depends only on the text, the macros and the resolver's answers.</summary>
    /// <remarks>
    /// The resolver is called once for each <see cref="IncludeItem"/>, in order. Cutting cycles is its job.
    /// </remarks>
    public static Document Read(string text, DocumentLanguage language, MacroTable macros, IncludeResolver resolve)
    {
        var reading = new Reading(text, macros, resolve);
        if (language == DocumentLanguage.Tens)
            TensReader.Read(reading);
        else if (language == DocumentLanguage.Markdown)
            new MarkdownReader(reading).Read();
        else
            new LatexReader(reading, findsFormulas: language != DocumentLanguage.LatexPackage).Read();
        return new Document(reading.Items, reading.Macros);
    }
}
