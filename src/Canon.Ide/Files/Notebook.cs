using System.Text;
using System.Text.Json;
using Canon.Analysis.Workspaces.Sources;
using Canon.Syntax.Documents;

namespace Canon.Ide.Files;

/// <summary>
/// The Markdown cells of a Jupyter notebook as one text, and where each character stands in the file.
/// </summary>
internal sealed class Notebook
{
    private readonly StringBuilder _markdown = new();

    // For each character of the Markdown, its offset in the file.
    private readonly List<int> _offsets = [];
    private readonly List<(int Start, int Number)> _cells = [];
    private readonly byte[] _utf8;
    private (int Bytes, int Characters) _counted;

    private Notebook(SourceFile file) => (File, _utf8) = (file, Encoding.UTF8.GetBytes(file.Text));

    public SourceFile File { get; }

    public string Markdown => _markdown.ToString();

    /// <exception cref="FormatException">The file is no notebook, for the reason in the message.</exception>
    public static Notebook Read(SourceFile file)
    {
        var notebook = new Notebook(file);
        try
        {
            return notebook.ReadCells() ? notebook : throw new FormatException("not a notebook: it has no \"cells\"");
        }
        catch (JsonException exception)
        {
            throw new FormatException($"not a notebook: line {exception.LineNumber + 1} is not valid JSON", exception);
        }
    }

    /// <summary>The offset in the file of an offset in the Markdown.</summary>
    public int OffsetInFile(int offset) => _offsets.Count == 0 ? 0 : _offsets[Math.Min(offset, _offsets.Count - 1)];

    /// <summary>The cell at an offset in the Markdown. Cells of every type count, from 1.</summary>
    public int CellAt(int offset) => _cells.FindLast(cell => cell.Start <= offset).Number;

    private bool ReadCells()
    {
        var json = new Utf8JsonReader(_utf8, new JsonReaderOptions { MaxDepth = 1000 });
        var (hasCells, number) = (false, 0);
        while (json.Read())
        {
            // Old notebooks keep their cells one level down, in worksheets.
            if (json.TokenType != JsonTokenType.PropertyName || json.ValueTextEquals("worksheets"))
                continue;

            var isCells = json.ValueTextEquals("cells");
            json.Read();
            if (!isCells || json.TokenType != JsonTokenType.StartArray)
            {
                json.Skip();
                continue;
            }

            for (hasCells = true; json.Read() && json.TokenType == JsonTokenType.StartObject;)
                ReadCell(ref json, ++number);
        }

        return hasCells;
    }

    private void ReadCell(ref Utf8JsonReader json, int number)
    {
        var (isMarkdown, quotes) = (false, new List<int>());
        while (json.Read() && json.TokenType == JsonTokenType.PropertyName)
        {
            var (isType, isSource) = (json.ValueTextEquals("cell_type"), json.ValueTextEquals("source"));
            json.Read();
            if (isType && json.TokenType == JsonTokenType.String)
                isMarkdown = json.ValueTextEquals("markdown");
            else if (isSource && json.TokenType == JsonTokenType.String)
                quotes.Add(OffsetOf(json));
            else if (isSource && json.TokenType == JsonTokenType.StartArray)
                ReadLines(ref json, quotes);
            else
                json.Skip();
        }

        if (!isMarkdown || quotes.Count == 0)
            return;

        _cells.Add((_markdown.Length, number));
        var end = 0;
        foreach (var quote in quotes)
            end = AppendString(quote + 1);
        foreach (var character in $"\n\n{Document.CellBreak}\n\n")
            Append(character, end);
    }

    private void ReadLines(ref Utf8JsonReader json, List<int> quotes)
    {
        while (json.Read() && json.TokenType != JsonTokenType.EndArray)
        {
            if (json.TokenType == JsonTokenType.String)
                quotes.Add(OffsetOf(json));
            json.Skip();
        }
    }

    private int OffsetOf(in Utf8JsonReader json)
    {
        var bytes = (int)json.TokenStartIndex;
        _counted = (bytes, _counted.Characters + Encoding.UTF8.GetCharCount(_utf8.AsSpan(_counted.Bytes..bytes)));
        return _counted.Characters;
    }

    // The reader has found the string valid, but would not tell where each of its characters stands.
    private int AppendString(int position)
    {
        var text = File.Text;
        while (text[position] != '"')
        {
            var (character, length) = text.AsSpan(position) switch
            {
                ['\\', 'u', ..] => ((char)Convert.ToInt32(text.Substring(position + 2, 4), 16), 6),
                ['\\', var escaped, ..] => ("\"\\/\b\f\n\r\t"["\"\\/bfnrt".IndexOf(escaped)], 2),
                _ => (text[position], 1),
            };
            Append(character, position);
            position += length;
        }

        return position;
    }

    private void Append(char character, int offset)
    {
        _markdown.Append(character);
        _offsets.Add(offset);
    }
}
