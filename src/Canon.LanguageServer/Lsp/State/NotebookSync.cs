using Canon.Syntax.Documents;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Serialization;

namespace Canon.LanguageServer.Lsp.State;

/// <summary>Follows the Markdown cells of the open notebooks, by the notifications <c>notebookDocument/*</c>.</summary>
internal static class NotebookSync
{
    public const string Prefix = "notebookDocument/";

    /// <summary>The options with which the server asks for them.</summary>
    public static object Registration { get; } =
        new { notebookSelector = new[] { new { notebook = "*", cells = new[] { new { language = "markdown" } } } } };

    public static Snapshot After(this Snapshot snapshot, string method, JToken? parameters)
    {
        var path = snapshot.PathOf(UriAt(parameters, "notebookDocument.uri"));
        return method[Prefix.Length..] switch
        {
            "didOpen" => WithCells(
                snapshot,
                path,
                UrisAt(parameters, "notebookDocument.cells"),
                parameters?["cellTextDocuments"]),
            "didChange" when snapshot.Documents.ContainsKey(path) => Changed(
                snapshot,
                path,
                parameters?.SelectToken("change.cells")),
            "didClose" => snapshot.WithoutDocument(path),
            _ => snapshot,
        };
    }

    private static Snapshot Changed(Snapshot snapshot, string path, JToken? change)
    {
        if (change?.SelectToken("structure.array") is { } splice)
        {
            var cells = snapshot.Documents[path].Panes.ConvertAll(pane => pane.Uri);
            var (start, deleted) = ((int?)splice["start"] ?? 0, (int?)splice["deleteCount"] ?? 0);
            List<DocumentUri> order =
            [
                .. cells.Take(start),
                .. UrisAt(splice, "cells"),
                .. cells.Skip(start + deleted),
            ];
            snapshot = WithCells(snapshot, path, order, change.SelectToken("structure.didOpen"));
        }

        foreach (var edit in change?.SelectTokens("textContent[*]") ?? [])
        {
            var changes = edit["changes"]
                ?.ToObject<TextDocumentContentChangeEvent[]>(LspSerializer.Instance.JsonSerializer);
            var version = (int?)edit.SelectToken("document.version");
            snapshot = snapshot.WithChanges(UriAt(edit, "document.uri"), version, changes ?? []);
        }

        return snapshot;
    }

    /// <summary>A cell has the text that came with the message, or else the one that it had.</summary>
    private static Snapshot WithCells(Snapshot snapshot, string path, List<DocumentUri> order, JToken? opened)
    {
        var known = (opened as JArray ?? [])
            .Select(cell => new Pane(UriAt(cell, "uri"), (int?)cell["version"], (string?)cell["text"] ?? ""))
            .Concat(snapshot.Documents.GetValueOrDefault(path)?.Panes ?? [])
            .ToLookup(pane => pane.Key);
        var panes = order.Select(uri => known[uri.ToString()].FirstOrDefault() ?? new Pane(uri, null, ""));

        // Before the server asked for notebooks, the editor may have opened the cells as documents of their own.
        return order.Select(snapshot.PathOf).Where(snapshot.Documents.ContainsKey)
            .Aggregate(snapshot, (rest, cell) => rest.WithoutDocument(cell))
            .WithPanes(path, panes, DocumentLanguage.Markdown);
    }

    private static List<DocumentUri> UrisAt(JToken? token, string cells) =>
        [.. (token?.SelectTokens($"{cells}[*]") ?? []).Select(cell => UriAt(cell, "document"))];

    private static DocumentUri UriAt(JToken? token, string place) =>
        DocumentUri.Parse((string?)token?.SelectToken(place) ?? throw new JsonException($"{place} is missing."));
}
