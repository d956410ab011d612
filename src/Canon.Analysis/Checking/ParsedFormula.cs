using Canon.Analysis.Findings;
using Canon.Analysis.Indices;
using Canon.Analysis.Reading;
using Canon.Syntax.Formulas;
using Canon.Syntax.Macros;
using Canon.Syntax.Text;

namespace Canon.Analysis.Checking;

/// <summary>
/// A formula cut out of its file. It depends only on its text and the macros, and all spans count from its start.
/// </summary>
/// <param name="Text">What stands between the math delimiters.</param>
/// <param name="Macros">The macros in force.</param>
/// <param name="Tree">Its tree, which is empty past a limit.</param>
/// <param name="Limit">The limit that stopped the reading, if one did.</param>
internal sealed record ParsedFormula(string Text, MacroTable Macros, Formula Tree, Finding? Limit)
{
    private FormulaIndices? _indices;

    public FormulaIndices Indices => _indices ??= FormulaIndices.Read(Tree);

    public FormulaReading Reading => Indices.Reading;

    public static ParsedFormula Parse(string text, MacroTable macros) =>
        Parse(text, macros, Expander.Expand(text, macros));

    /// <summary>The formula as it would read after some edits, under the same macros.</summary>
    public ParsedFormula After(IEnumerable<TextEdit> edits) => Parse(TextEdit.Apply(Text, edits), Macros);

    /// <summary>The same text under other macros. It has the very same tree if these expand it alike.</summary>
    public ParsedFormula Under(MacroTable macros)
    {
        if (macros == Macros)
            return this;

        var expansion = Expander.Expand(Text, macros);
        return Limit is null && expansion.Limit is null && Tree.Tokens.SequenceEqual(expansion.Tokens)
            ? this with { Macros = macros }
            : Parse(Text, macros, expansion);
    }

    private static ParsedFormula Parse(string text, MacroTable macros, Expansion expansion)
    {
        var (tokens, limit) = expansion;
        var tree = FormulaParser.Parse(tokens);
        if (tree.IsTooDeep)
            limit = new ReadingLimit(new TextSpan(0, text.Length), FormulaParser.NestingMessage);

        return new ParsedFormula(
            text,
            macros,
            tree,
            limit is null ? null : new Finding(FindingCode.LimitExceeded, limit.Span, limit.Message));
    }
}
