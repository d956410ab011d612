using System.Diagnostics;

namespace Canon.LanguageServer.Tests.Lsp;

/// <summary>What only a process of its own can show.</summary>
public sealed class ProcessTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();
    private readonly List<Process> _started = [];

    [Fact]
    public async Task Speaks_only_the_protocol_whatever_lies_in_its_folder()
    {
        _folder.Write("appsettings.json", "{ not json");
        var (server, rpc) = await Initialized(parent: null, "--stdio");
        await rpc.Request("shutdown");
        rpc.Notify("exit");
        Assert.Equal(0, await ExitStatus(server));
        Assert.Empty(await server.StandardError.ReadToEndAsync());
    }

    [Fact]
    public async Task Reads_the_declarations_that_its_command_line_names()
    {
        _folder.Write("fields.tens", Samples.Declarations);
        var (_, rpc) = await Initialized(parent: null, "--use", "fields.tens");
        rpc.Notify(
            "textDocument/didOpen",
            new
            {
                textDocument = new
                {
                    uri = "untitled:1",
                    languageId = "latex",
                    text = Samples.Paper,
                },
            });
        Assert.Contains("vanishing-term", (await rpc.Next("textDocument/publishDiagnostics")).ToJsonString());
    }

    [Fact]
    public async Task Exits_when_its_parent_dies()
    {
        var (parent, _) = Start();
        var (server, _) = await Initialized(parent.Id);
        parent.Kill();
        Assert.Equal(1, await ExitStatus(server));
    }

    [Fact]
    public async Task Exits_with_the_process_that_its_command_line_names()
    {
        var (client, _) = Start();
        var (server, _) = await Initialized(parent: null, $"--clientProcessId={client.Id}");
        client.Kill();
        Assert.Equal(1, await ExitStatus(server));
    }

    [UnixFact]
    public async Task Exits_on_SIGTERM()
    {
        // A parent that it cannot see, as from inside a container, is no reason to exit.
        var (server, rpc) = await Initialized(parent: int.MaxValue);
        Assert.Equal(-32601, await rpc.ErrorOf("$/stillThere"));

        using var kill = Process.Start("sh", ["-c", $"kill -TERM {server.Id}"]);
        Assert.Equal(1, await ExitStatus(server));
    }

    public void Dispose()
    {
        foreach (var process in _started)
        {
            process.Kill();
            process.WaitForExit();
            process.Dispose();
        }

        _folder.Dispose();
    }

    private static async Task<int> ExitStatus(Process process)
    {
        await process.WaitForExitAsync().WaitAsync(RpcClient.Patience);
        return process.ExitCode;
    }

    private async Task<(Process, RpcClient)> Initialized(int? parent, params string[] options)
    {
        var (server, rpc) = Start(options);
        await rpc.Request("initialize", new { processId = parent, trace = "unheard-of", capabilities = new { } });
        rpc.Notify("initialized", new { });
        return (server, rpc);
    }

    private (Process, RpcClient) Start(params string[] options)
    {
        var server = Process.Start(
            new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "canon.dll"), "lsp", .. options])
            {
                WorkingDirectory = _folder.Root,
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;
        _started.Add(server);
        return (server, new RpcClient(server.StandardInput.BaseStream, server.StandardOutput.BaseStream));
    }
}
