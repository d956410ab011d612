using System.Text;
using Canon.Analysis.Checking;
using Canon.Analysis.Workspaces;
using Canon.Syntax.Text;

namespace Canon.Ide.Typesetting;

/// <summary>
/// Shows a place of a paper in HTML: its formula typeset, with the place highlighted, or else its source.
/// </summary>
internal static class FormulaHtml
{
    private const int MaxTokens = 5000;
    private const int RowsShownWhole = 4;
    private const int SourceReach = 200;

    public static string At(Workspace workspace, string path, TextSpan mark, CancellationToken cancellation)
    {
        var located = workspace.FormulasIn(path, mark, cancellation).FirstOrDefault(found => found.Span.Contains(mark));
        var reading = located?.Readings[0];
        return reading?.Guard(() => Of(reading.Formula, mark.Shift(-located!.Span.Start)))
            ?? SourceAround(workspace.FileAt(path).Text, mark);
    }

    /// <param name="formula">The formula.</param>
    /// <param name="mark">What to highlight, counted from the formula's start.</param>
    public static string Of(ParsedFormula formula, TextSpan? mark)
    {
        var atoms = formula is { Limit: null, Tree.Tokens.Length: > 0 and <= MaxTokens }
            ? Typesetter.Draw(formula.Tree.Tokens.ToArray(), formula.Macros, mark)
            : null;
        if (atoms is null || (mark is not null && !atoms.Exists(atom => atom.HoldsMark)))
            return Source(formula.Text, mark ?? default, new TextSpan(0, formula.Text.Length));

        var rows = Rows.Split(atoms.FindAll(atom => atom.Kind != AtomKind.Tab), AtomKind.RowBreak)
            .FindAll(row => row.Count > 0);
        var (first, last) = rows.Count <= RowsShownWhole || mark is null
            ? (0, rows.Count - 1)
            : (Math.Max(rows.FindIndex(HoldsMark) - 1, 0), Math.Min(rows.FindLastIndex(HoldsMark) + 1, rows.Count - 1));

        const string Omitted = "<div class=\"omitted\" title=\"More rows\">⋮</div>";
        var html = new StringBuilder("<div class=\"formula\">").Append(first > 0 ? Omitted : "");
        for (var row = first; row <= last; row++)
            WriteRow(html, rows[row]);
        return html.Append(last < rows.Count - 1 ? Omitted : "").Append("</div>").ToString();

        static bool HoldsMark(List<MathNode> row) => row.Exists(atom => atom.HoldsMark);
    }

    // Browsers break no line inside a math element, so each term gets its own.
    private static void WriteRow(StringBuilder html, List<MathNode> row)
    {
        var goesOn = row.Find(atom => atom.Kind != AtomKind.Space)?.Kind is AtomKind.Relation or AtomKind.Sign;
        html.Append(goesOn ? "<div class=\"row continued\">" : "<div class=\"row\">");
        for (var start = 0; start < row.Count;)
        {
            var end = start + 1;
            while (end < row.Count && !MayBreakBetween(row[end - 1], row[end]))
                end++;

            html.Append("<math displaystyle=\"true\">");
            MathNode.WriteRow(html, row[start..end]);
            html.Append("</math><wbr/>");
            start = end;
        }

        html.Append("</div>");
    }

    private static bool MayBreakBetween(MathNode before, MathNode after) =>
        (after.Kind is AtomKind.Sign or AtomKind.Relation && before.Kind != AtomKind.Relation)
        || (before.Kind == AtomKind.Punctuation && after.Kind == AtomKind.Space)
        || (before.Kind == AtomKind.Closing && after.Kind == AtomKind.Opening);

    /// <summary>The lines that hold the mark.</summary>
    private static string SourceAround(string text, TextSpan mark)
    {
        var start = text.AsSpan(0, mark.Start).LastIndexOfAny('\n', '\r') + 1;
        var rest = text.AsSpan(mark.End).IndexOfAny('\n', '\r');
        return text.Length == 0
            ? ""
            : Source(text, mark, new TextSpan(start, rest < 0 ? text.Length : mark.End + rest));
    }

    private static string Source(string text, TextSpan mark, TextSpan shown)
    {
        var from = Math.Max(shown.Start, mark.Start - SourceReach);
        var markEnd = Math.Min(mark.End, mark.Start + SourceReach);
        var to = markEnd < mark.End ? markEnd : Math.Min(shown.End, mark.End + SourceReach);
        var before = (from > shown.Start ? "…" : "") + text[from..mark.Start].TrimStart();
        var after = text[markEnd..to].TrimEnd() + (to < shown.End ? "…" : "");
        var marked = Html.Escape(text.AsSpan(mark.Start..markEnd));
        return $"<pre class=\"formula\">{Html.Escape(before)}<mark>{marked}</mark>{Html.Escape(after)}</pre>";
    }
}
