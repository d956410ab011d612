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
    private readonly List<int> _cellStarts = [];
    private readonly List<int> _cellNumbers = [];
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
    public int CellAt(int offset) =>
        _cellNumbers.ElementAtOrDefault(_cellStarts.BinarySearch(offset) is var at && at < 0 ? ~at - 1 : at);

    // The reader's own comparison undoes escapes, and fails on half a surrogate pair. No writer escapes these words.
    private static bool Is(in Utf8JsonReader json, ReadOnlySpan<byte> word) => json.ValueSpan.SequenceEqual(word);

    /// <returns>Null for a type of cell that the format does not have.</returns>
    private static bool? IsMarkdown(in Utf8JsonReader json) =>
        Is(json, "markdown"u8) ? true
        : Is(json, "code"u8) || Is(json, "raw"u8) || Is(json, "heading"u8) ? false
        : null;

    private bool ReadCells()
    {
        var json = new Utf8JsonReader(_utf8, new JsonReaderOptions { MaxDepth = 1000 });
        var (hasCells, number) = (false, 0);
        while (json.Read())
        {
            // Old notebooks keep their cells one level down, in worksheets.
            if (json.TokenType != JsonTokenType.PropertyName || Is(json, "worksheets"u8))
                continue;

            var isCells = Is(json, "cells"u8);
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
        var (isMarkdown, quotes) = (default(bool?), new List<int>());
        while (json.Read() && json.TokenType == JsonTokenType.PropertyName)
        {
            var (isType, isSource) = (Is(json, "cell_type"u8), Is(json, "source"u8));
            json.Read();
            if (isType && json.TokenType == JsonTokenType.String)
                isMarkdown = IsMarkdown(json);
            else if (isSource && json.TokenType == JsonTokenType.String)
                quotes.Add(OffsetOf(json));
            else if (isSource && json.TokenType == JsonTokenType.StartArray)
                ReadLines(ref json, quotes);
            else
                json.Skip();
        }

        if (isMarkdown is null && quotes.Count > 0)
            throw new FormatException($"not a notebook: the \"cell_type\" of cell {number} is missing or unknown");

        if (isMarkdown != true || quotes.Count == 0)
            return;

        _cellStarts.Add(_markdown.Length);
        _cellNumbers.Add(number);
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
