using System.Text.Json.Nodes;

namespace Canon.LanguageServer.Tests.Lsp;

/// <summary>The client's own arithmetic on positions, so that it does not repeat a mistake of the server's.</summary>
internal static class Texts
{
    /// <summary>The range of the first occurrence of a part.</summary>
    public static JsonObject RangeOf(string text, string part)
    {
        var start = text.IndexOf(part, StringComparison.Ordinal);
        Assert.True(start >= 0, $"No {part} in {text}");
        return new JsonObject
        {
            ["start"] = PositionAfter(text[..start]),
            ["end"] = PositionAfter(text[..(start + part.Length)]),
        };
    }

    public static string Slice(string text, JsonNode? range) =>
        text[OffsetOf(text, range!["start"]!)..OffsetOf(text, range["end"]!)];

    public static string Apply(string text, JsonNode edits) =>
        edits
            .AsArray()
            .Select(edit =>
                (
                    Start: OffsetOf(text, edit!["range"]!["start"]!),
                    End: OffsetOf(text, edit["range"]!["end"]!),
                    New: edit["newText"]))
            .OrderBy(edit => edit.Start)
            .Reverse()
            .Aggregate(text, (edited, edit) => edited[..edit.Start] + (string?)edit.New + edited[edit.End..]);

    private static JsonObject PositionAfter(string before) =>
        new() { ["line"] = before.Count('\n'), ["character"] = before.Length - before.LastIndexOf('\n') - 1 };

    private static int OffsetOf(string text, JsonNode position) =>
        text.Split('\n').Take((int)position["line"]!).Sum(line => line.Length + 1) + (int)position["character"]!;
}
