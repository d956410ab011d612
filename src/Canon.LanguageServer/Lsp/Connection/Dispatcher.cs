using System.Collections.Concurrent;
using Canon.LanguageServer.Lsp.State;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.JsonRpc.Server;
using OmniSharp.Extensions.JsonRpc.Server.Messages;
using OmniSharp.Extensions.LanguageServer.Protocol.Server;

namespace Canon.LanguageServer.Lsp.Connection;

/// <summary>Hands messages to OmniSharp's router, and sees that every request gets exactly one answer.</summary>
/// <remarks>
/// Up to its first await a handler runs in the order of the messages. There a notification stores its change, and a
/// request takes its snapshot.
/// </remarks>
internal sealed class Dispatcher(
    ILanguageServer server,
    EditorSession session,
    CancellableWork work,
    ILogger<Dispatcher> logger)
{
    private readonly IRequestRouter<IHandlerDescriptor?> _router = server.GetRequiredService<
        IRequestRouter<IHandlerDescriptor?>
    >();
    private readonly IOutputHandler _output = server.GetRequiredService<IOutputHandler>();
    private readonly ConcurrentDictionary<object, CancellationTokenSource> _running = [];

    public async Task AnswerAsync(Request request)
    {
        // Never disposed: it owns no timer, and the client's cancellation may come at any moment.
        var cancellation = _running[request.Id] = new CancellationTokenSource();
        _output.Send((await RouteAsync(request, cancellation.Token)).Value);
        _running.TryRemove(KeyValuePair.Create(request.Id, cancellation));
    }

    public async Task NotifyAsync(Notification notification)
    {
        try
        {
            if (notification.Method == "$/cancelRequest")
                await CancelAsync(notification.Params?.SelectToken("id"));
            else if (notification.Method == "window/workDoneProgress/cancel")
                await work.CancelAsync(notification.Params?.SelectToken("token")?.ToString());
            else if (notification.Method.StartsWith(NotebookSync.Prefix, StringComparison.Ordinal))
                session.Change(snapshot => snapshot.After(notification.Method, notification.Params));
            else if (_router.GetDescriptors(notification) is { Default: not null } handlers)
                await _router.RouteNotification(handlers, notification, CancellationToken.None);
        }
        catch (Exception exception)
        {
            logger.Failed(notification.Method, exception);
        }
    }

    /// <summary>Completes a request of the server's. An error counts as its cancellation.</summary>
    public void Deliver(ResponseBase response)
    {
        if (response.Id is long id && server.TryGetRequest(id, out _, out var pending))
            _ = response is ServerResponse answer ? pending.TrySetResult(answer.Result) : pending.TrySetCanceled();
    }

    public void Refuse(RpcError error) => _output.Send(error);

    private Task CancelAsync(JToken? id) =>
        id is JValue { Value: { } key } && _running.TryGetValue(key, out var request)
            ? request.CancelAsync()
            : Task.CompletedTask;

    private async Task<ErrorResponse> RouteAsync(Request request, CancellationToken cancellation)
    {
        try
        {
            return _router.GetDescriptors(request) is { Default: not null } handlers
                ? await _router.RouteRequest(handlers, request, cancellation)
                : new MethodNotFound(request.Id, request.Method);
        }
        catch (Exception exception) when (exception is JsonException or UriFormatException)
        {
            return new InvalidParams(request.Id, request.Method);
        }
        catch (OperationCanceledException)
        {
            return new RequestCancelled(request.Id, request.Method);
        }
        catch (RpcErrorException refusal)
        {
            return new RpcError(request.Id, new ErrorMessage(refusal.Code, refusal.Message));
        }
        catch (Exception exception)
        {
            logger.Failed(request.Method, exception);
            return new InternalError(request.Id, request.Method, exception.Message);
        }
    }
}
