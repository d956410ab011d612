using System.Diagnostics;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Canon.Benchmarks;

/// <summary>An editor that starts the published program and waits for each answer in turn.</summary>
internal sealed class EditorClient : IDisposable
{
    private readonly Process _server;
    private readonly BufferedStream _fromServer;
    private readonly string _folder;
    private int _lastId;
    private int _lastVersion;

    public EditorClient(string folder)
    {
        _folder = folder;
        _server = Process.Start(
            new ProcessStartInfo(Repository.PublishedProgram, "lsp")
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
            }
        )!;
        _fromServer = new BufferedStream(_server.StandardOutput.BaseStream);
        var textDocument = new
        {
            publishDiagnostics = new { versionSupport = true },
            hover = new { contentFormat = (string[])["markdown"] },
            codeAction = new
            {
                codeActionLiteralSupport = new
                {
                    codeActionKind = new { valueSet = (string[])["quickfix", "refactor"] },
                },
            },
        };
        Request(
            "initialize",
            new
            {
                processId = Environment.ProcessId,
                rootUri = UriOf(""),
                capabilities = new { textDocument },
            });
        Notify("initialized", new { });
    }

    public double ResidentMegabytes
    {
        get
        {
            _server.Refresh();
            return _server.WorkingSet64 / 1048576.0;
        }
    }

    /// <returns>The document's version.</returns>
    public int Open(string name)
    {
        var text = File.ReadAllText(Path.Combine(_folder, name));
        Notify(
            "textDocument/didOpen",
            new
            {
                textDocument = new
                {
                    uri = UriOf(name),
                    languageId = "latex",
                    version = ++_lastVersion,
                    text,
                },
            });
        return _lastVersion;
    }

    /// <returns>The document's new version.</returns>
    public int ReplaceLine(string name, int line, string text)
    {
        var range = new { start = new { line, character = 0 }, end = new { line = line + 1, character = 0 } };
        var textDocument = new { uri = UriOf(name), version = ++_lastVersion };
        Notify(
            "textDocument/didChange",
            new { textDocument, contentChanges = new[] { new { range, text = text + "\n" } } });
        return _lastVersion;
    }

    /// <summary>
    /// Waits for the document's next diagnostics, of one version if given, and counts its vanishing terms.
    /// </summary>
    public int AwaitVanishingTerms(string name, int? version) =>
        Await(message =>
            (string?)message["method"] == "textDocument/publishDiagnostics"
            && message["params"] is { } published
            && (string?)published["uri"] == UriOf(name)
            && (version is null || (int?)published["version"] == version)
        )["params"]!["diagnostics"]!
            .AsArray()
            .Count(diagnostic => (string?)diagnostic!["code"] == "vanishing-term");

    /// <summary>Waits until a version of a file has a finding on a line.</summary>
    public void AwaitFinding(string name, int version, int line, string code) =>
        Await(message =>
            (string?)message["method"] == "textDocument/publishDiagnostics"
            && message["params"] is { } published
            && ((string?)published["uri"], (int?)published["version"]) == (UriOf(name), version)
            && published["diagnostics"]!.AsArray().Any(diagnostic =>
                ((string?)diagnostic!["code"], (int?)diagnostic["range"]!["start"]!["line"]) == (code, line)));

    public JsonNode? Hover(string name, int line, int character) =>
        Request(
            "textDocument/hover",
            new { textDocument = new { uri = UriOf(name) }, position = new { line, character } });

    public JsonNode? CodeActions(string name, int line, int character)
    {
        var range = new { start = new { line, character }, end = new { line, character } };
        return Request(
            "textDocument/codeAction",
            new
            {
                textDocument = new { uri = UriOf(name) },
                range,
                context = new { diagnostics = Array.Empty<int>() },
            });
    }

    public void Dispose()
    {
        _server.StandardInput.Close();
        _fromServer.CopyTo(Stream.Null);
        _server.WaitForExit();
        _server.Dispose();
    }

    private string UriOf(string name) => new Uri(Path.Combine(_folder, name)).AbsoluteUri;

    private JsonNode? Request(string method, object parameters)
    {
        Send(
            new
            {
                jsonrpc = "2.0",
                id = ++_lastId,
                method,
                @params = parameters,
            });
        var response = Await(message => message["method"] is null && (int?)message["id"] == _lastId);
        return response["error"] is { } error
            ? throw new BenchmarkException($"{method} failed: {error}")
            : response["result"];
    }

    private void Notify(string method, object parameters) =>
        Send(
            new
            {
                jsonrpc = "2.0",
                method,
                @params = parameters,
            });

    private void Send(object message)
    {
        var body = JsonSerializer.SerializeToUtf8Bytes(message);
        _server.StandardInput.BaseStream.Write([
            .. Encoding.ASCII.GetBytes($"Content-Length: {body.Length}\r\n\r\n"),
            .. body,
        ]);
        _server.StandardInput.BaseStream.Flush();
    }

    private JsonNode Await(Func<JsonNode, bool> isWanted)
    {
        while (true)
        {
            var body = new byte[ReadLength()];
            _fromServer.ReadExactly(body);
            if (JsonNode.Parse(body) is { } message && isWanted(message))
                return message;
        }
    }

    // The only header is the length, and an empty line follows it.
    private int ReadLength()
    {
        var length = 0;
        for (var lineEnds = 0; lineEnds < 2;)
        {
            var next = _fromServer.ReadByte();
            if (next < 0)
                throw new BenchmarkException("The server ended in the middle of a benchmark.");

            lineEnds += next == '\n' ? 1 : 0;
            length = char.IsAsciiDigit((char)next) ? 10 * length + next - '0' : length;
        }

        return length;
    }
}
