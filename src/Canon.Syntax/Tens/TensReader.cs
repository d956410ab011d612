using Canon.Syntax.Documents;
using Canon.Syntax.Text;
using Canon.Syntax.Tokens;

namespace Canon.Syntax.Tens;

/// <summary>Cuts a <c>.tens</c> file into statements: one a line, with the indented lines below it.</summary>
internal static class TensReader
{
    public static void Read(Reading reading)
    {
        var text = reading.Text;
        for (var start = text.StartsWith('\uFEFF') ? 1 : 0; start < text.Length;)
        {
            var (statement, end) = Cut(text, start);

            // A comment on a statement's own lines, such as "canon: ignore", speaks of that statement.
            reading.ReadComments(new TextSpan(start, end));
            if (statement.Length > 0)
                reading.AddStatement(statement);
            start = Lines.SkipBreak(text, end);
        }
    }

    /// <summary>
    /// The statement that starts on this line, and the end of its last line. Comment lines do not part it; a blank one
    /// does.
    /// </summary>
    private static (TextSpan Statement, int End) Cut(string text, int start)
    {
        var statement = CodeOf(text, start);
        var end = Lines.End(text, start);
        for (
            var line = Lines.Next(text, start);
            statement.Length > 0 && !Lines.IsBlank(text, line);
            line = Lines.Next(text, line))
        {
            var code = CodeOf(text, line);
            if (code.Length == 0)
                continue;
            if (code.Start == line)
                break;
            (statement, end) = (statement.Union(code), Lines.End(text, line));
        }

        return (statement, end);
    }

    private static TextSpan CodeOf(string text, int line) =>
        Lines.Trim(text, new TextSpan(line, Lexer.FindComment(text, new TextSpan(line, Lines.End(text, line)))));
}
