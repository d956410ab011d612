using Canon.LanguageServer.Lsp.Edits;
using Canon.LanguageServer.Lsp.State;
using Microsoft.Extensions.Logging;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.JsonRpc.Server;
using OmniSharp.Extensions.JsonRpc.Server.Messages;

namespace Canon.LanguageServer.Lsp.Connection;

/// <summary>Reads messages in order, and passes on those that the life cycle allows.</summary>
/// <remarks>
/// It stands in for OmniSharp's input loop, which outlives its input, respells strings that look like timestamps,
/// leaves early requests unanswered, and either fails the running requests on each edit or holds the edit back behind
/// them. OmniSharpInputTests shows these faults. Parsing, routing, serializing and writing remain OmniSharp's.
/// </remarks>
internal sealed class MessageLoop(
    Dispatcher dispatcher,
    LifeCycle lifeCycle,
    EditorSession session,
    ILogger<MessageLoop> logger)
{
    // OmniSharp sees this in place of the client's own parameters, which ClientProfile reads. So every feature is
    // announced at once and for all languages, and no unknown value can leave `initialize` unanswered. It blanks any
    // kind not listed here.
    private static readonly string PlainClient = $$"""
        { "capabilities": {
            "workspace": { "workspaceFolders": true, "symbol": {}, "executeCommand": {} },
            "textDocument": {
              "synchronization": {}, "hover": {}, "definition": {}, "declaration": {},
                "references": {}, "documentHighlight": {},
              "documentSymbol": {}, "rename": {}, "completion": {}, "semanticTokens": {}, "inlayHint": {},
              "codeAction": { "codeActionLiteralSupport": { "codeActionKind": {
                "valueSet": {{JsonConvert.SerializeObject(ActionKinds.All)}} } } } } } }
        """;

    private readonly Receiver _receiver = new();

    public async Task RunAsync(Stream input)
    {
        var reader = new MessageReader(new BufferedStream(input));
        try
        {
            while (!lifeCycle.HasEnded)
            {
                foreach (var message in Parse(reader.Read()))
                    await HandleAsync(message);
            }
        }
        catch (InvalidDataException exception)
        {
            logger.BrokenInput(exception.Message);
        }
        catch (IOException)
        {
            // The client has gone, and that ends the server.
        }
        catch (Exception exception)
        {
            logger.Failed("the message loop", exception);
        }

        lifeCycle.End();
    }

    private IEnumerable<Renor> Parse(string body)
    {
        try
        {
            using var json = new JsonTextReader(new StringReader(body)) { DateParseHandling = DateParseHandling.None };
            return _receiver.GetRequests(JToken.Load(json)).results;
        }
        catch (JsonReaderException)
        {
            return [new ParseError(null)];
        }
        catch (Exception exception) when (exception is InvalidCastException or JsonException or OverflowException)
        {
            return [new InvalidRequest(null)];
        }
    }

    private async Task HandleAsync(Renor message)
    {
        if (message.Request is { } request)
            await HandleAsync(request);
        else if (message.Notification is { Method: "exit" })
            lifeCycle.End();
        else if (message.Notification is { } notification && lifeCycle.Phase == Phase.Running)
            _ = dispatcher.NotifyAsync(notification);
        else if (message.Response is { } response)
            dispatcher.Deliver(response);
        else if (message.Error is { } error)
            dispatcher.Refuse(error);
    }

    /// <summary>Only <c>initialize</c> and <c>shutdown</c> are answered before the next message is read.</summary>
    private async Task HandleAsync(Request request)
    {
        if (ObjectionTo(request) is { } objection)
        {
            dispatcher.Refuse(objection);
        }
        else if (request.Method == "initialize")
        {
            lifeCycle.Phase = Phase.Running;
            session.Begin(new ClientProfile(request.Params ?? new JObject()));
            if (session.Client.ProcessId is { } parent)
                _ = lifeCycle.EndWithProcessAsync(parent);
            await dispatcher.AnswerAsync(new Request(request.Id, request.Method, JObject.Parse(PlainClient)));
        }
        else if (request.Method == "shutdown")
        {
            lifeCycle.Phase = Phase.ShutDown;
            await dispatcher.AnswerAsync(new Request(request.Id, request.Method, new JObject()));
        }
        else
        {
            _ = dispatcher.AnswerAsync(request);
        }
    }

    private RpcError? ObjectionTo(Request request) =>
        (lifeCycle.Phase, request.Method) switch
        {
            _ when request.Id is null => new InvalidRequest(request.Method, "The id must be an integer or a string"),
            (Phase.New, not "initialize") => new RpcError(
                request.Id,
                new ErrorMessage(ErrorCodes.ServerNotInitialized, "The server is not initialized")),
            (Phase.Running, "initialize") => new InvalidRequest(
                request.Id,
                request.Method,
                "The server is already initialized"),
            (Phase.ShutDown, _) => new InvalidRequest(request.Id, request.Method, "The server is shut down"),
            _ => null,
        };
}
