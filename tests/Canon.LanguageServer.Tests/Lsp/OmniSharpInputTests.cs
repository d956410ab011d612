using System.IO.Pipelines;
using System.Text.Json.Nodes;
using System.Threading.Channels;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Server;
using Server = OmniSharp.Extensions.LanguageServer.Server.LanguageServer;

namespace Canon.LanguageServer.Tests.Lsp;

/// <summary>
/// Why MessageLoop reads the input in OmniSharp's place: each test shows a fault of OmniSharp's own loop, and names the
/// test that holds Canon to the right behaviour. When an upgrade fails them all, MessageLoop can go.
/// </summary>
public sealed class OmniSharpInputTests : IAsyncLifetime
{
    private readonly Channel<JToken> _heard = Channel.CreateUnbounded<JToken>();
    private Server _server = null!;
    private RpcClient _rpc = null!;
    private int _earlyRequest;
    private JsonNode _announced = null!;

    /// <seealso cref="DiagnosticsTests.Keeps_a_pasted_timestamp_as_it_is"/>
    [Fact]
    public async Task Respells_text_that_looks_like_a_timestamp()
    {
        _rpc.Notify("edit", new { text = "2026-01-02T03:04:05Z" });
        Assert.Equal("01/02/2026 03:04:05", (string?)(await Heard())["text"]);
    }

    /// <seealso cref="RequestTests.An_edit_neither_fails_a_running_request_nor_waits_for_it"/>
    [Fact]
    public async Task Fails_a_running_request_on_any_edit()
    {
        var slow = _rpc.Start("slow", new { });
        await Heard();
        _rpc.Notify("edit", new { });
        Assert.Equal(-32801, (int?)(await _rpc.Response(slow))["error"]?["code"]);
    }

    /// <seealso cref="LifeCycleTests.Answers_each_request_by_the_phase_it_arrives_in"/>
    [Fact]
    public async Task Leaves_an_early_request_unanswered_and_serves_a_late_one()
    {
        await _rpc.Request("shutdown", new { });
        Assert.Null(await _rpc.ErrorOf("quick", new { }));
        Assert.DoesNotContain(_rpc.Received, message => (int?)message["id"] == _earlyRequest);
    }

    /// <seealso cref="LifeCycleTests.Announces_every_feature_to_every_client"/>
    [Fact]
    public void Hides_a_feature_from_a_client_that_does_not_mention_it() =>
        Assert.Null(_announced["capabilities"]!["hoverProvider"]);

    public async Task InitializeAsync()
    {
        var (input, output) = (new Pipe(), new Pipe());
        _rpc = new RpcClient(input.Writer.AsStream(), output.Reader.AsStream());
        var starting = Server.From(options =>
            options
                .WithInput(input.Reader)
                .WithOutput(output.Writer)
                .OnJsonNotification(
                    "edit",
                    text => _heard.Writer.TryWrite(text),
                    new() { RequestProcessType = RequestProcessType.Serial })
                .OnHover(_ => Task.FromResult<Hover?>(null), (_, _) => new HoverRegistrationOptions())
                .OnJsonRequest("quick", Task.FromResult)
                .OnJsonRequest("slow", WaitForCancellation, new() { RequestProcessType = RequestProcessType.Parallel })
        );

        _earlyRequest = _rpc.Start("quick", new { });
        _announced = (await _rpc.Request("initialize", new { capabilities = new { } }))!;
        _rpc.Notify("initialized", new { });
        _server = await starting.WaitAsync(RpcClient.Patience);
    }

    public Task DisposeAsync()
    {
        _server.Dispose();
        return Task.CompletedTask;
    }

    private Task<JToken> Heard() => _heard.Reader.ReadAsync().AsTask().WaitAsync(RpcClient.Patience);

    private async Task<JToken> WaitForCancellation(JToken parameters, CancellationToken cancellation)
    {
        _heard.Writer.TryWrite(parameters);
        await Task.Delay(Timeout.Infinite, cancellation);
        return parameters;
    }
}
