namespace Canon.LanguageServer.Tests.Lsp;

public sealed class LifeCycleTests
{
    private static readonly object SomeDocument =
        new { textDocument = new { uri = "untitled:1" }, position = new { line = 0, character = 0 } };

    [Fact]
    public async Task Answers_each_request_by_the_phase_it_arrives_in()
    {
        await using var editor = new Editor();
        Assert.Equal(-32002, await editor.Rpc.ErrorOf("textDocument/hover", SomeDocument));
        Assert.Equal(-32002, await editor.Rpc.ErrorOf("shutdown"));
        editor.Open("early.tex", "");

        await editor.Initialize();
        Assert.Equal(-32600, await editor.Rpc.ErrorOf("initialize", new { capabilities = new { } }));
        Assert.Null(await editor.Rpc.Request("shutdown"));
        Assert.Equal(-32600, await editor.Rpc.ErrorOf("textDocument/hover", SomeDocument));
        editor.Open("late.tex", "");

        editor.Rpc.Notify("exit");
        Assert.Equal(0, await editor.ExitStatus());
        Assert.DoesNotContain(editor.Rpc.Received, message => message["method"] is not null);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Exits_with_1_without_shutdown(bool initialize)
    {
        await using var editor = new Editor();
        if (initialize)
            await editor.Initialize();
        editor.Rpc.Notify("exit");
        Assert.Equal(1, await editor.ExitStatus());
    }

    [Theory]
    [InlineData("")]
    [InlineData("Content-Len")]
    [InlineData("Content-Length: 100\r\n\r\n{\"jsonrpc\":")]
    [InlineData("Content-Length: 99999999999\r\n\r\n")]
    public async Task Exits_when_its_input_closes(string lastWords)
    {
        await using var editor = await Editor.Start();
        editor.Rpc.Write(lastWords);
        editor.Rpc.Close();
        Assert.Equal(1, await editor.ExitStatus());
    }

    [Fact]
    public async Task Answers_a_script_that_never_waits()
    {
        await using var editor = new Editor();
        var initialize = editor.Rpc.Start("initialize", new { capabilities = new { } });
        editor.Rpc.Notify("initialized");
        var shutdown = editor.Rpc.Start("shutdown");
        editor.Rpc.Notify("exit");
        editor.Rpc.Close();

        Assert.Equal("canon", (string?)(await editor.Rpc.Response(initialize))["result"]!["serverInfo"]!["name"]);
        Assert.Null((await editor.Rpc.Response(shutdown))["error"]);
        Assert.Equal(0, await editor.ExitStatus());
    }

    [Fact]
    public async Task Reads_any_headers()
    {
        await using var editor = await Editor.Start();
        const string Body = """{"jsonrpc":"2.0","id":"é","method":"shutdown"}""";
        editor.Rpc.Write(
            $"X-A-Header-With-A-Long-Name: 1\r\ncontent-length:{Body.Length + 1}\r\nContent-Type: a; "
                + $"charset=utf-8\r\n\r\n{Body}"
        );
        Assert.Null((await editor.Rpc.Next(message => (string?)message["id"] == "é"))["error"]);
    }

    [Theory]
    [InlineData("", -32700)]
    [InlineData("{ not json", -32700)]
    [InlineData("42", -32600)]
    [InlineData("""{"jsonrpc":"2.0","id":{},"method":"shutdown"}""", -32600)]
    [InlineData("""{"jsonrpc":"2.0","id":7,"method":{}}""", -32600)]
    [InlineData("""{"jsonrpc":"2.0","id":7,"method":"$/unknown"}""", -32601)]
    [InlineData(
        """{"jsonrpc":"2.0","id":7,"method":"textDocument/diagnostic","""
        + """ "params":{"textDocument":{"uri":"untitled:1"}}}""",
        -32601
    )]
    public async Task Answers_a_bad_message_with_an_error_and_lives_on(string message, int code)
    {
        await using var editor = await Editor.Start();
        editor.Rpc.Send(message);
        Assert.Equal(code, (int)(await editor.Rpc.Next(answer => answer["error"] is not null))["error"]!["code"]!);
        Assert.Null(await editor.Rpc.Request("shutdown"));
    }

    [Fact]
    public async Task Ignores_stray_notifications_and_responses()
    {
        await using var editor = await Editor.Start();
        editor.Rpc.Send("""{"jsonrpc":"2.0","id":"never asked","result":null}""");
        editor.Rpc.Notify("$/unknown");
        editor.Rpc.Notify("$/cancelRequest", new { id = 99 });
        editor.Rpc.Notify("textDocument/didChange", new
        {
            textDocument = new { uri = "untitled:never-opened", version = 2 },
            contentChanges = new[] { new { text = "$x$" } },
        });
        editor.Close("untitled:never-opened");
        Assert.Null(await editor.Rpc.Request("shutdown"));
    }

    [Fact]
    public async Task Lives_on_if_the_client_refuses_or_ignores_its_requests()
    {
        await using var editor = await Editor.Start("""
            { "workspace": { "configuration": true, "didChangeWatchedFiles": { "dynamicRegistration": true } } }
            """);
        editor.Rpc.Refuse(await editor.Rpc.Next("client/registerCapability"));
        await editor.Rpc.Next("workspace/configuration");

        editor.Open("paper.tex", "");
        Assert.Empty(await editor.Codes("paper.tex"));
        await editor.Rpc.Request("shutdown");
        editor.Rpc.Notify("exit");
        Assert.Equal(0, await editor.ExitStatus());
    }

    [Theory]
    [InlineData("{}")]
    [InlineData("null")]
    [InlineData("""{ "textDocument": [], "workspace": 7 }""")]
    [InlineData(
        """{ "textDocument": { "hover": { "dynamicRegistration": true },"""
        + """ "synchronization": { "dynamicRegistration": true } } }"""
    )]
    [InlineData("""{ "textDocument": { "hover": { "contentFormat": ["html"] } } }""")]
    [InlineData(
        """{ "workspace": { "workspaceEdit": { "resourceOperations": ["copy"], "failureHandling": "shrug" } } }"""
    )]
    public async Task Announces_every_feature_to_every_client(string capabilities)
    {
        await using var editor = new Editor();
        var announced = await editor.Initialize(capabilities);

        Assert.Equal(2, (int)announced["textDocumentSync"]!["change"]!);
        Assert.True((bool)announced["workspace"]!["workspaceFolders"]!["changeNotifications"]!);
        Assert.Equal(
            "codeAction completion declaration definition documentHighlight documentSymbol executeCommand hover "
                + "inlayHint references "
                + "rename semanticTokens workspaceSymbol",
            string.Join(
                ' ',
                announced
                    .AsObject()
                    .Select(entry => entry.Key.Split("Provider"))
                    .Where(key => key.Length > 1)
                    .Select(key => key[0])
                    .Order()));
    }
}
