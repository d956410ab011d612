using Canon.Syntax.Documents;
using Canon.Syntax.Macros;
using Canon.Syntax.Tests.Macros;
using Canon.Syntax.Text;

namespace Canon.Syntax.Tests.Documents;

internal static class Found
{
    public static IReadOnlyList<DocumentItem> Items(DocumentLanguage language, string text) =>
        DocumentReader.Read(text, language, MacroTable.Standard, (_, macros) => macros).Items
            .Where(item => item is not IncludeItem { IsKnown: true })
            .ToList();

    /// <summary>
    /// Compares the items, with formulas expanded and parted by " | ", under each kind of line break.
    /// </summary>
    public static void Check(DocumentLanguage language, string text, string expected)
    {
        foreach (var lineBreak in (string[])["\n", "\r\n", "\r"])
        {
            var source = text.Replace("¶", "\n", StringComparison.Ordinal).ReplaceLineEndings(lineBreak);
            Assert.Equal(expected, string.Join(" | ", Items(language, source).Select(item => Describe(item, source))));
        }
    }

    private static string Describe(DocumentItem item, string text) => item switch
    {
        FormulaItem formula => Expanded.Spell(formula.Span.Slice(text), formula.Macros),
        StatementItem statement => $"<{statement.Span.Slice(text).ReplaceLineEndings("¶")}>",
        IncludeItem include => $"{include.Kind} {include.Directory}{include.Target}",
        _ => "limit",
    };
}
