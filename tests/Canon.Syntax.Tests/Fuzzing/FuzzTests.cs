using System.Globalization;
using Canon.Syntax.Documents;
using Canon.Syntax.Formulas;
using Canon.Syntax.Latex;
using Canon.Syntax.Macros;
using Canon.Syntax.Tens;
using Canon.Syntax.Text;

namespace Canon.Syntax.Tests.Fuzzing;

/// <summary>For a longer run, set CANON_FUZZ_CASES, and CANON_FUZZ_SEED for the first seed.</summary>
public class FuzzTests
{
    [Fact]
    public void Damaged_documents_are_read_without_failure()
    {
        var first = Setting("CANON_FUZZ_SEED", 0);
        foreach (var seed in Enumerable.Range(first, Setting("CANON_FUZZ_CASES", 2000)))
        {
            var text = Mutator.Mutate(new Random(seed));
            if (Record.Exception(() => ReadInEveryLanguage(text)) is { } failure)
                Assert.Fail($"Seed {seed} fails on:\n{text}\n\n{failure}");
        }
    }

    private static void ReadInEveryLanguage(string text)
    {
        LatexOutline.Read(text);
        foreach (
            var language in (DocumentLanguage[])
                [DocumentLanguage.Latex, DocumentLanguage.Markdown, DocumentLanguage.Tens])
        {
            var asked = new List<IncludeItem>();
            var items = DocumentReader
                .Read(text, language, MacroTable.Standard, (include, macros) =>
                {
                    asked.Add(include);
                    return macros;
                })
                .Items;

            Assert.Equal(asked, items.OfType<IncludeItem>());
            var end = 0;
            foreach (var item in items)
            {
                AssertWithin(new TextSpan(0, text.Length), item.Span);
                if (item is StatementItem statement)
                    StatementParser.Parse(statement.Span.Slice(text), statement.Macros);
                if (item is not FormulaItem formula)
                    continue;

                AssertWithin(new TextSpan(end, text.Length), formula.OuterSpan);
                AssertWithin(formula.OuterSpan, formula.Span);
                Parse(formula.Span.Slice(text), formula.Macros);
                end = formula.OuterSpan.End;
            }
        }

        Parse(text, MacroTable.Standard);
    }

    private static void Parse(string formula, MacroTable macros)
    {
        var (tokens, limit) = Expander.Expand(formula, macros);
        var whole = new TextSpan(0, formula.Length);
        AssertWithin(whole, limit?.Span ?? whole);
        foreach (var token in tokens)
        {
            AssertWithin(whole, token.Extent);
            AssertWithin(token.Extent, token.Span);
        }

        FormulaParser.Parse(tokens);
    }

    private static void AssertWithin(TextSpan outer, TextSpan inner)
    {
        if (inner.Length < 0 || !outer.Contains(inner))
            Assert.Fail($"{inner} is not within {outer}.");
    }

    private static int Setting(string name, int usual) =>
        Environment.GetEnvironmentVariable(name) is { } value ? int.Parse(value, CultureInfo.InvariantCulture) : usual;
}
