using System.Collections.Concurrent;
using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Threading.Channels;

namespace Canon.LanguageServer.Tests.Lsp;

/// <summary>A JSON-RPC client that shares no code with the server.</summary>
internal sealed class RpcClient
{
    /// <summary>Only a failing test waits this long.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private readonly Stream _toServer;
    private readonly Channel<JsonNode> _inbox = Channel.CreateUnbounded<JsonNode>();
    private readonly List<JsonNode> _unclaimed = [];
    private int _lastId;

    public RpcClient(Stream toServer, Stream fromServer)
    {
        _toServer = toServer;
        _ = Task.Factory.StartNew(
            () => Listen(new BufferedStream(fromServer)),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
    }

    /// <summary>Every message so far, in order.</summary>
    public ConcurrentQueue<JsonNode> Received { get; } = [];

    public void Write(string raw)
    {
        _toServer.Write(Encoding.UTF8.GetBytes(raw));
        _toServer.Flush();
    }

    public void Send(string json) => Write($"Content-Length: {Encoding.UTF8.GetByteCount(json)}\r\n\r\n{json}");

    public void Close() => _toServer.Close();

    public void Notify(string method, object? parameters = null) =>
        Send(
            new
            {
                jsonrpc = "2.0",
                method,
                @params = parameters,
            });

    public void Answer(JsonNode request, object? result) => Send(new { jsonrpc = "2.0", id = request["id"], result });

    public void Refuse(JsonNode request) =>
        Send(
            new
            {
                jsonrpc = "2.0",
                id = request["id"],
                error = new { code = -32601, message = "No" },
            });

    /// <summary>Sends a request and returns its id.</summary>
    public int Start(string method, object? parameters = null)
    {
        Send(new { jsonrpc = "2.0", id = ++_lastId, method, @params = parameters });
        return _lastId;
    }

    public Task<JsonNode> Response(int id) => Next(message => message["method"] is null && (int?)message["id"] == id);

    public async Task<JsonNode?> Request(string method, object? parameters = null)
    {
        var response = await Response(Start(method, parameters));
        Assert.True(response.AsObject().ContainsKey("result"), response.ToJsonString());
        return response["result"];
    }

    public async Task<int?> ErrorOf(string method, object? parameters = null) =>
        (int?)(await Response(Start(method, parameters)))["error"]?["code"];

    /// <summary>The server's next request or notification of one kind.</summary>
    public Task<JsonNode> Next(string method, Func<JsonNode, bool>? where = null) =>
        Next(message => (string?)message["method"] == method && (where is null || where(message["params"]!)));

    public async Task<JsonNode> Next(Predicate<JsonNode> isWanted)
    {
        using var timeout = new CancellationTokenSource(Patience);
        while (_unclaimed.FindIndex(isWanted) < 0)
        {
            try
            {
                _unclaimed.Add(await _inbox.Reader.ReadAsync(timeout.Token));
            }
            catch (Exception exception) when (exception is OperationCanceledException or ChannelClosedException)
            {
                Assert.Fail(
                    $"The message did not come. These did:\n"
                        + $"{string.Join('\n', _unclaimed.Select(other => other.ToJsonString()))}"
                );
            }
        }

        var wanted = _unclaimed.Find(isWanted)!;
        _unclaimed.Remove(wanted);
        return wanted;
    }

    private void Send(object message) => Send(JsonSerializer.Serialize(message));

    private void Listen(Stream fromServer)
    {
        while (ReadLine(fromServer).Split(": ") is ["Content-Length", var length] && ReadLine(fromServer) == "")
        {
            var body = new byte[int.Parse(length, CultureInfo.InvariantCulture)];
            fromServer.ReadExactly(body);
            var message = JsonNode.Parse(body)!;
            Received.Enqueue(message);
            _inbox.Writer.TryWrite(message);
        }

        _inbox.Writer.Complete();
    }

    private static string ReadLine(Stream stream)
    {
        var line = new StringBuilder();
        while (stream.ReadByte() is >= 0 and not '\n' and var next)
            line.Append((char)next);
        return line.ToString().TrimEnd('\r');
    }
}
