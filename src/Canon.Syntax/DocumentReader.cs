using Canon.Syntax.Documents;
using Canon.Syntax.Latex;
using Canon.Syntax.Macros;
using Canon.Syntax.Markdown;
using Canon.Syntax.Tens;

namespace Canon.Syntax;

public static class DocumentReader
{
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
