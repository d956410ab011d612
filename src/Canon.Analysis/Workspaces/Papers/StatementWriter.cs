using System.Text.RegularExpressions;
using Canon.Analysis.Workspaces.Sources;
using Canon.Syntax.Documents;
using Canon.Syntax.Text;

namespace Canon.Analysis.Workspaces.Papers;

/// <summary>What decides where a statement about a formula goes.</summary>
/// <param name="OuterSpan">The formula with its delimiters, or the statement that holds it.</param>
/// <param name="PreviousEnd">Where the formula, declaration or input before it in the file ends, or 0.</param>
/// <param name="IsInline">It is inline math.</param>
/// <param name="IsInComment">It stands in a <c>canon:</c> comment.</param>
internal readonly record struct Anchor(TextSpan OuterSpan, int PreviousEnd, bool IsInline, bool IsInComment);

/// <summary>Writes a statement just before a formula, where it changes nothing in the typeset document.</summary>
internal static partial class StatementWriter
{
    // No line that a person wrote has so much before its formula, and a generated one must not cost its length for each
    // finding.
    private const int MaxLead = 2000;

    /// <summary>Null if there is no safe place.</summary>
    public static TextEdit? Before(SourceFile file, Anchor anchor, string statement)
    {
        if (anchor.IsInComment)
            return null;

        var start = anchor.OuterSpan.Start;
        var (line, column) = file.Lines.PositionOf(start);
        var lead =
            column <= MaxLead && anchor.PreviousEnd <= start - column ? file.Text[(start - column)..start] : null;
        return file.Language switch
        {
            DocumentLanguage.Tens when !statement.StartsWith("ignore", StringComparison.Ordinal) => TextEdit.Insert(
                start - column,
                statement + file.LineBreak),
            DocumentLanguage.Markdown => InMarkdown(
                file,
                start,
                line,
                lead,
                anchor.IsInline,
                $"<!-- canon: {statement} -->"),
            _ => InTex(start, lead, $"% canon: {statement}{file.LineBreak}"),
        };
    }

    // The comment gets the line above, unless something on this line would come between it and the formula or end a
    // skipped region. Then it breaks the line, which TeX does not notice, because a comment swallows its line break.
    private static TextEdit InTex(int start, string? lead, string comment) =>
        lead is null || EndOfRegion().IsMatch(lead)
            ? TextEdit.Insert(start, comment)
            : TextEdit.Insert(start - lead.Length, lead[..^lead.TrimStart(' ', '\t').Length] + comment);

    // A comment that opens a line turns all of that line into raw HTML, and ends the paragraph above.
    private static TextEdit InMarkdown(
        SourceFile file,
        int start,
        int line,
        string? lead,
        bool isInline,
        string comment)
    {
        if (lead is null || !ContainerMarks().IsMatch(lead))
            return TextEdit.Insert(start, comment);

        var continuation = ListMark().Replace(lead, " ");
        if (isInline && line > 0 && continuation == lead && file.Lines.SpanOf(line - 1) is var above
            && ProseLine().Match(above.Slice(file.Text)) is { Success: true } prose)
        {
            return TextEdit.Insert(above.Start + prose.Length, comment);
        }

        return TextEdit.Insert(start, comment + file.LineBreak + continuation);
    }

    [GeneratedRegex(@"\\(end|fi|else)(?![a-zA-Z])")]
    private static partial Regex EndOfRegion();

    [GeneratedRegex(@"^([ \t>]|([-+*:]|\d+[.)])[ \t])*$")]
    private static partial Regex ContainerMarks();

    [GeneratedRegex(@"[^ \t>]")]
    private static partial Regex ListMark();

    /// <summary>A line of a paragraph, without the spaces or the backslash that may ask for a line break.</summary>
    [GeneratedRegex(@"^(?![ \t>]*(```|~~~|:::|#|\||\$\$|\\end|\\\]))(?=.*\w).*[^ \t\\]")]
    private static partial Regex ProseLine();
}
