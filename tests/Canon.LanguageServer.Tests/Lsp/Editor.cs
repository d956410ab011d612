using System.Collections.Concurrent;
using System.IO.Pipelines;
using System.Text.Json;
using System.Text.Json.Nodes;
using Canon.LanguageServer.Lsp;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Canon.LanguageServer.Tests.Lsp;

/// <summary>
/// Plays an editor on a temporary folder, against a server in this process. An error in its log fails the test.
/// </summary>
internal sealed class Editor : IAsyncDisposable
{
    public const string Modern = """
        { "workspace": {
            "applyEdit": true, "workspaceFolders": true, "inlayHint": { "refreshSupport": true },
            "workspaceEdit": { "documentChanges": true, "resourceOperations": ["create"] } },
          "textDocument": {
            "hover": { "contentFormat": ["markdown", "plaintext"] },
            "publishDiagnostics": { "codeDescriptionSupport": true },
            "codeAction": { "codeActionLiteralSupport": { "codeActionKind": { "valueSet":
              ["quickfix", "refactor"] } } } } }
        """;

    private readonly TemporaryFolder _folder = new();
    private readonly Dictionary<string, (string Text, int Version)> _buffers = [];
    private readonly ErrorLog _log = new();

    public Editor()
    {
        var (input, output) = (new Pipe(), new Pipe());
        Rpc = new RpcClient(input.Writer.AsStream(), output.Reader.AsStream());
        Exit = Task.Run(async () =>
        {
            await using var stream = output.Writer.AsStream();
            return await LanguageServerHost.RunAsync(Disk, [], input.Reader.AsStream(), stream, logging =>
                logging.Services.AddSingleton<ILoggerProvider>(_log));
        });
    }

    public RpcClient Rpc { get; }

    public SlowDisk Disk { get; } = new();

    public ConcurrentQueue<string> Errors => _log.Errors;

    private Task<int> Exit { get; }

    public static async Task<Editor> Start(
        string capabilities = Modern,
        object? options = null,
        string name = "test",
        params (string Name, string Text)[] files)
    {
        var editor = new Editor();
        foreach (var file in files)
            editor.Save(file.Name, file.Text);
        await editor.Initialize(capabilities, options, name);
        return editor;
    }

    /// <summary>Returns the server's capabilities.</summary>
    public async Task<JsonNode> Initialize(string capabilities = Modern, object? options = null, string name = "test")
    {
        var result = await Rpc.Request("initialize", new
        {
            rootUri = UriOf(""),
            clientInfo = new { name },
            capabilities = JsonNode.Parse(capabilities),
            initializationOptions = options,
        });
        Rpc.Notify("initialized", new { });
        return result!["capabilities"]!;
    }

    public Task<int> ExitStatus() => Exit.WaitAsync(RpcClient.Patience);

    public string PathOf(string name) => _folder[name];

    /// <summary>A name with a scheme is a URI already.</summary>
    public string UriOf(string name) => name.Contains(':')
        ? name
        : $"{new Uri(_folder.Root).AbsoluteUri}/{string.Join('/', name.Split('/').Select(Uri.EscapeDataString))}";

    public string TextOf(string name) => _buffers[name].Text;

    public void Save(string name, string text) => _folder.Write(name, text);

    public void Open(string name, string text, string languageId = "latex")
    {
        _buffers[name] = (text, 1);
        Rpc.Notify(
            "textDocument/didOpen",
            new
            {
                textDocument = new
                {
                    uri = UriOf(name),
                    languageId,
                    version = 1,
                    text,
                },
            });
    }

    public void Configure(string section) =>
        Rpc.Notify("workspace/didChangeConfiguration", new { settings = new { canon = JsonNode.Parse(section) } });

    public void Close(string name) =>
        Rpc.Notify("textDocument/didClose", new { textDocument = new { uri = UriOf(name) } });

    /// <summary>Replaces the first occurrence of each text in turn, in one notification.</summary>
    public void Replace(string name, params (string Old, string New)[] replacements)
    {
        var (text, version) = _buffers[name];
        var contentChanges = new List<object>();
        foreach (var (old, replacement) in replacements)
        {
            contentChanges.Add(new { range = Texts.RangeOf(text, old), text = replacement });
            var start = text.IndexOf(old, StringComparison.Ordinal);
            text = text.Remove(start, old.Length).Insert(start, replacement);
        }

        _buffers[name] = (text, ++version);
        Rpc.Notify("textDocument/didChange", new { textDocument = new { uri = UriOf(name), version }, contentChanges });
    }

    /// <summary>The next diagnostics for the buffer's present version.</summary>
    public async Task<JsonArray> Diagnostics(string name)
    {
        var message = await Rpc.Next("textDocument/publishDiagnostics", published =>
            Names(published["uri"], name) && (int?)published["version"] == _buffers[name].Version);
        return message["params"]!["diagnostics"]!.AsArray();
    }

    public async Task<string[]> Codes(string name) =>
        [.. (await Diagnostics(name)).Select(diagnostic => (string)diagnostic!["code"]!)];

    /// <summary>Parameters with the cursor before the first occurrence of a text.</summary>
    public JsonObject At(string name, string place, object? more = null)
    {
        var parameters = JsonSerializer.SerializeToNode(more ?? new { })!.AsObject();
        parameters["textDocument"] = new JsonObject { ["uri"] = UriOf(name) };
        parameters["position"] = Texts.RangeOf(TextOf(name), place)["start"]!.DeepClone();
        return parameters;
    }

    /// <summary>Parameters with the first occurrence of a text selected.</summary>
    public JsonObject Selecting(string name, string place, string[]? only = null) =>
        At(
            name,
            place,
            new
            {
                range = Texts.RangeOf(TextOf(name), place),
                context = new { diagnostics = Array.Empty<object>(), only },
            });

    /// <summary>The code actions with the cursor before a text, or with that text selected.</summary>
    public async Task<JsonNode[]> Actions(string name, string place, bool select = false, string[]? only = null)
    {
        var parameters = Selecting(name, place, only);
        if (!select)
            parameters["range"]!["end"] = parameters["position"]!.DeepClone();
        return [.. (await Rpc.Request("textDocument/codeAction", parameters))!.AsArray().OfType<JsonNode>()];
    }

    /// <summary>Sends a <c>textDocument/</c> request with the cursor before a text.</summary>
    public Task<JsonNode?> Ask(string method, string name, string place, object? more = null) =>
        Rpc.Request($"textDocument/{method}", At(name, place, more));

    /// <summary>
    /// The buffer's text as a workspace edit would leave it. A versioned edit must name the present version.
    /// </summary>
    public string Edited(string name, JsonNode? edit)
    {
        if (edit!["documentChanges"] is not JsonArray changes)
            return Texts.Apply(
                TextOf(name),
                edit["changes"]!.AsObject().Single(change => Names(change.Key, name)).Value!);

        var change = changes.Single(change => Names(change!["textDocument"]?["uri"], name))!;
        Assert.Equal(_buffers[name].Version, (int?)change["textDocument"]!["version"]);
        return Texts.Apply(TextOf(name), change["edits"]!);
    }

    /// <summary>URIs may come back respelled.</summary>
    public bool Names(JsonNode? uri, string name) =>
        Uri.UnescapeDataString((string?)uri ?? "") == Uri.UnescapeDataString(UriOf(name));

    public async ValueTask DisposeAsync()
    {
        Disk.Resume();
        Rpc.Close();
        await ExitStatus();
        _folder.Dispose();
        Assert.True(Errors.IsEmpty, string.Join('\n', Errors));
    }

    private sealed class ErrorLog : ILoggerProvider, ILogger
    {
        public ConcurrentQueue<string> Errors { get; } = [];

        public ILogger CreateLogger(string categoryName) => this;

        public IDisposable BeginScope<TState>(TState state) where TState : notnull => this;

        public bool IsEnabled(LogLevel logLevel) => logLevel >= LogLevel.Error;

        public void Log<TState>(
            LogLevel logLevel,
            EventId eventId,
            TState state,
            Exception? exception,
            Func<TState, Exception?, string> formatter)
        {
            if (IsEnabled(logLevel))
                Errors.Enqueue($"{formatter(state, exception)} {exception}");
        }

        public void Dispose()
        {
        }
    }
}
