using Canon.Analysis.Workspaces.Sources;
using Canon.Syntax.Text;

namespace Canon.LanguageServer.Cli.Output;

/// <summary>Shows the edits of one file in the form that <c>git apply</c> and <c>patch -p1</c> read.</summary>
internal sealed class UnifiedDiff(SourceFile file, Terminal terminal)
{
    private const int Context = 3;

    private readonly List<string> _lines = LinesOf(file.Text);

    public void Write(IEnumerable<TextEdit> edits)
    {
        var name = Inert.Line(terminal.Show(file.Path));
        var end = name.Contains(' ') ? "\t" : "";
        terminal.Output.WriteLine(terminal.Paint(Style.Bold, $"--- a/{name}{end}"));
        terminal.Output.WriteLine(terminal.Paint(Style.Bold, $"+++ b/{name}{end}"));

        var gained = 0;
        var changes = Runs(edits.OrderBy(edit => edit.Span.Start), (a, b) =>
                LineOf(b.Span.Start) <= LineOf(a.Span.End) + 1)
            .Select(Apply);
        foreach (var hunk in Runs(changes, (a, b) => b.Start - a.End <= 2 * Context))
            gained += WriteHunk(hunk, gained);
    }

    private Change Apply(List<TextEdit> edits)
    {
        var (start, end) = (LineOf(edits[0].Span.Start), LineOf(edits[^1].Span.End) + 1);
        var offset = file.Lines.OffsetOf(start, 0);
        var text = TextEdit.Apply(string.Concat(_lines[start..end]), edits.Select(edit => edit.Shift(-offset)));
        return new Change(start, end, LinesOf(text));
    }

    /// <returns>The number of lines that the hunk adds.</returns>
    private int WriteHunk(List<Change> changes, int gainedBefore)
    {
        var (start, end) = (Math.Max(0, changes[0].Start - Context), Math.Min(_lines.Count, changes[^1].End + Context));
        var gained = changes.Sum(change => change.NewLines.Count - (change.End - change.Start));
        var header = $"@@ -{start + 1},{end - start} +{start + gainedBefore + 1},{end - start + gained} @@";
        terminal.Output.WriteLine(terminal.Paint(Style.Cyan, header));
        foreach (var change in changes)
        {
            WriteLines(' ', _lines[start..change.Start], null);
            WriteLines('-', _lines[change.Start..change.End], Style.Red);
            WriteLines('+', change.NewLines, Style.Green);
            start = change.End;
        }

        WriteLines(' ', _lines[start..end], null);
        return gained;
    }

    // A patch must hold the file's very characters. Only a terminal, which would obey them, gets them defused.
    private void WriteLines(char sign, List<string> lines, Style? style)
    {
        foreach (var line in lines)
        {
            var shown = sign + (terminal.OutputIsTerminal ? Inert.Line(line.TrimEnd('\r', '\n')) : line.TrimEnd('\n'));
            terminal.Output.WriteLine(style is { } colour ? terminal.Paint(colour, shown) : shown);
            if (line is not [.., '\n' or '\r'])
                terminal.Output.WriteLine(@"\ No newline at end of file");
        }
    }

    private int LineOf(int offset) => Math.Min(file.Lines.PositionOf(offset).Line, _lines.Count - 1);

    /// <summary>The lines with their line breaks.</summary>
    private static List<string> LinesOf(string text)
    {
        var index = new LineIndex(text);
        return
        [
            .. Enumerable
                .Range(0, index.LineCount)
                .Select(line => text[index.OffsetOf(line, 0)..index.OffsetOf(line + 1, 0)])
                .Where(line => line != ""),
        ];
    }

    private static List<List<T>> Runs<T>(IEnumerable<T> items, Func<T, T, bool> areNeighbours)
    {
        var runs = new List<List<T>>();
        foreach (var item in items)
        {
            if (runs is [.., var run] && areNeighbours(run[^1], item))
                run.Add(item);
            else
                runs.Add([item]);
        }

        return runs;
    }

    /// <summary>The lines from <paramref name="Start"/> up to <paramref name="End"/>, and what replaces them.</summary>
    private sealed record Change(int Start, int End, List<string> NewLines);
}
