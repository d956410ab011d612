using System.Text.RegularExpressions;
using Canon.Syntax.Text;
using Canon.Syntax.Tokens;

namespace Canon.Syntax.Macros;

/// <summary>What Markdown puts into the text of a formula, and takes out again before TeX sees it.</summary>
[Flags]
internal enum Markup
{
    None = 0,

    /// <summary>Each line starts with the <c>&gt;</c> of a quote.</summary>
    Quote = 1,

    /// <summary>
    /// GitHub's extra backslashes, as in <c>\\{</c> and <c>T\_a</c>, or bookdown's <c>(\#eq:name)</c>.
    /// </summary>
    Escapes = 2,

    /// <summary>A blank line ends a row, as in MyST's math directive.</summary>
    Paragraphs = 4,
}

/// <summary>Takes the markup out of a formula in a way that keeps every offset.</summary>
/// <remarks>
/// A formula is expanded from its text and its table alone, so the table has to say what markup it has.
/// </remarks>
internal static partial class MarkdownMath
{
    // A character for private use, which the marked table defines as a row break.
    private const char RowBreak = '\uE000';

    private static readonly string Key = RowBreak.ToString();

    public static MacroTable Mark(MacroTable macros, Markup markup) =>
        markup == Markup.None ? macros : macros.With(new Definition(Key, new Marker(markup)));

    public static bool HasEscapes(ReadOnlySpan<char> formula) => Escape().IsMatch(formula);

    public static string Strip(string formula, MacroTable macros)
    {
        if (macros.MeaningOf(Key) is not Marker { Markup: var markup })
            return formula;

        var characters = formula.ToCharArray();
        var indentation = markup.HasFlag(Markup.Quote) ? " \t>" : " \t";
        for (var line = Lines.Next(formula, 0); line < formula.Length; line = Lines.Next(formula, line))
        {
            var end = line;
            while (end < formula.Length && indentation.Contains(formula[end]))
                characters[end++] = ' ';
            if (markup.HasFlag(Markup.Paragraphs) && end < formula.Length && formula[end] is '\n' or '\r')
                characters[end] = RowBreak;
        }

        if (markup.HasFlag(Markup.Escapes))
            Unescape(formula, characters);
        return new string(characters);
    }

    /// <summary>An escaped token includes its backslash, and no edit may spell it anew.</summary>
    public static void CoverEscapes(Token[] tokens, string formula, string stripped)
    {
        for (var i = 0; i < tokens.Length && !ReferenceEquals(formula, stripped); i++)
        {
            var span = tokens[i].Span with { Start = tokens[i].Span.Start - 1 };
            if (span.Start >= 0 && formula[span.Start] == '\\' && stripped[span.Start] == ' ')
                tokens[i] = new(tokens[i].Kind, tokens[i].Text, span, span.Union(tokens[i].Extent), TokenOrigin.Macro);
        }
    }

    private static void Unescape(string formula, char[] characters)
    {
        // A real row may open with a brace or a bar, so in an environment it takes the closing \\} to show an escape.
        var mayHaveRows = formula.Contains('&') || formula.Contains(@"\begin", StringComparison.Ordinal)
            || formula.AsSpan().ContainsAny('\n', '\r');
        var escapesBrackets = !mayHaveRows
            || (formula.Contains(@"\\{", StringComparison.Ordinal)
                && formula.Contains(@"\\}", StringComparison.Ordinal));
        foreach (var match in Escape().EnumerateMatches(formula))
        {
            var escape = formula.AsSpan(match.Index, match.Length);
            if (escape[0] == '(')
                characters.AsSpan(match.Index, match.Length).Fill(' ');
            else if (escape[^1] is not ('{' or '}' or '|') || escapesBrackets)
                characters[match.Index] = ' ';
        }
    }

    // The underscore of \text{file\_name} is meant to print.
    [GeneratedRegex(@"(?<!\\)(?:\\\\[{}|,;!]|\\\*|\\_(?![A-Za-z]{2}))|\(\\#[\w:/-]+\)")]
    private static partial Regex Escape();

    private sealed class Marker(Markup markup) : Macro((ulong)markup)
    {
        public Markup Markup { get; } = markup;

        public override void Run(Interpreter tex, RawToken call) => tex.EmitForCall(TokenKind.RowBreak, @"\\", call);
    }
}
