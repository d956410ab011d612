using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.JsonRpc;

namespace Canon.LanguageServer.Lsp.Connection;

internal static class ClientRequests
{
    /// <summary>
    /// Sends a request that the server can do without. The result is null if the client answers with an error.
    /// </summary>
    public static async Task<JToken?> TryRequestAsync(
        this IResponseRouter client,
        string method,
        object? parameters = null)
    {
        try
        {
            return await client.SendRequest(method, parameters).Returning<JToken>(CancellationToken.None)
                ?? JValue.CreateNull();
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }

    public static Task RegisterAsync(this IResponseRouter client, string method, object registerOptions) =>
        client.TryRequestAsync(
            "client/registerCapability",
            new
            {
                registrations = new[]
                {
                    new
                    {
                        id = method,
                        method,
                        registerOptions,
                    },
                },
            });
}
