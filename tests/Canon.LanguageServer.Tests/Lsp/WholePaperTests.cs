using System.Text;
using System.Text.Json.Nodes;
using static Canon.LanguageServer.Tests.Lsp.Samples;

namespace Canon.LanguageServer.Tests.Lsp;

/// <summary>A paper is checked as a whole, on disk, in the editor's own file systems and in a notebook.</summary>
public sealed class WholePaperTests
{
    private const string Main =
        @"\documentclass{book} \begin{document} \input{parts/one} \input{parts/two} \end{document}";

    [Fact]
    public async Task Shows_the_findings_of_closed_chapters_for_as_long_as_their_paper_is_open()
    {
        await using var editor = await Editor.Start(
            files:
            [
                ("canon.tens", Declarations),
                ("main.tex", Main),
                ("parts/one.tex", "$x$"),
                ("parts/two.tex", Paper),
            ]);

        editor.Open("main.tex", Main);
        Assert.Equal(Zero, Texts.Slice(Paper, Assert.Single(await Published(editor, "parts/two.tex"))!["range"]));

        editor.Replace("main.tex", (@"\input{parts/two}", ""));
        Assert.Empty(await Published(editor, "parts/two.tex"));
        Assert.DoesNotContain(editor.Rpc.Received, message => editor.Names(message["params"]?["uri"], "parts/one.tex"));
    }

    [Fact]
    public async Task Reads_the_files_beside_a_paper_through_the_editor()
    {
        static string UriOf(string name) => $"shared://host/My Book/{name}?id=7";
        var files = new Dictionary<string, string>
        {
            ["/My Book/canon.tens"] = Declarations,
            ["/My Book/parts/two.tex"] = Paper,
        };
        await using var editor = await Editor.Start(options: new { readsFiles = true });

        editor.Open(UriOf("main.tex"), Main);
        while (true)
        {
            var message = await editor.Rpc.Next(message => message["params"]?["uri"] is not null);
            var (method, parameters) = ((string?)message["method"], message["params"]!);
            if (method == "textDocument/publishDiagnostics" && editor.Names(parameters["uri"], UriOf("parts/two.tex")))
            {
                Assert.Equal("vanishing-term", (string?)Assert.Single(parameters["diagnostics"]!.AsArray())!["code"]);
                return;
            }

            var path = Uri.UnescapeDataString(new Uri((string)parameters["uri"]!).AbsolutePath);
            if (method == "canon/readFolder")
                editor.Rpc.Answer(message, Listing(files.Keys, $"{path.TrimEnd('/')}/"));
            else if (method == "canon/readFile")
                editor.Rpc.Answer(
                    message,
                    files.TryGetValue(path, out var text) ? new { base64 = Encoding.UTF8.GetBytes(text) } : null);
        }
    }

    [Fact]
    public async Task Reads_the_cells_of_a_notebook_as_one_document()
    {
        await using var editor = await Editor.Start();
        var (notebook, first, second) = (
            new { uri = editor.UriOf("notes.ipynb") },
            "cell:/notes.ipynb#1",
            "cell:/notes.ipynb#2");
        const string Trace = "So\n$F^a{}_a$";

        editor.Rpc.Notify(
            "notebookDocument/didOpen",
            new
            {
                notebookDocument = new
                {
                    notebook.uri,
                    cells = new[] { new { document = first }, new { document = second } },
                },
                cellTextDocuments = new[]
                {
                    new
                    {
                        uri = first,
                        version = 1,
                        text = "<!-- canon: tensor F_{ab}: antisymmetric -->",
                    },
                    new
                    {
                        uri = second,
                        version = 1,
                        text = Trace,
                    },
                },
            });
        Assert.Equal("F^a{}_a", Texts.Slice(Trace, Assert.Single(await Published(editor, second))!["range"]));

        var position = Texts.RangeOf(Trace, "F")["start"];
        var declaration = await editor.Rpc.Request(
            "textDocument/definition",
            new { textDocument = new { uri = second }, position });
        Assert.Contains("notes.ipynb#1", declaration!.ToJsonString());

        var edit = new
        {
            document = new { uri = second, version = 2 },
            changes = new[] { new { range = Texts.RangeOf(Trace, "So"), text = "\n" } },
        };
        Change(new { textContent = new[] { edit } });
        Assert.Equal(2, (int?)Assert.Single(await Published(editor, second))!["range"]!["start"]!["line"]);

        Change(new { structure = new { array = new { start = 0, deleteCount = 1 } } });
        Assert.Empty(await Published(editor, second));

        void Change(object cells) =>
            editor.Rpc.Notify(
                "notebookDocument/didChange",
                new { notebookDocument = notebook, change = new { cells } });
    }

    private static object Listing(IEnumerable<string> paths, string folder)
    {
        var names = paths.Where(path => path.StartsWith(folder, StringComparison.Ordinal))
            .Select(path => path[folder.Length..].Split('/'))
            .ToLookup(parts => parts.Length == 1, parts => parts[0]);
        return new { files = names[true], folders = names[false].Distinct() };
    }

    private static async Task<JsonArray> Published(Editor editor, string name)
    {
        var message = await editor.Rpc.Next("textDocument/publishDiagnostics", it => editor.Names(it["uri"], name));
        return message["params"]!["diagnostics"]!.AsArray();
    }
}
