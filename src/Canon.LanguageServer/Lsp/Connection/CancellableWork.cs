using System.Collections.Concurrent;
using Canon.LanguageServer.Lsp.State;
using OmniSharp.Extensions.JsonRpc;

namespace Canon.LanguageServer.Lsp.Connection;

/// <summary>The requests that a user is waiting for. A slow one shows progress, and can be cancelled.</summary>
internal sealed class CancellableWork(EditorSession session)
{
    private readonly ConcurrentDictionary<string, CancellationTokenSource> _running = [];

    public async Task<T> RunAsync<T>(
        IResponseRouter client,
        string message,
        Func<CancellationToken, Task<T>> work,
        CancellationToken cancellation)
    {
        if (!session.Client.ShowsProgress)
            return await work(cancellation);

        using var progress = new SlowWorkProgress(client, message, cancellable: true);

        // Never disposed: it owns no timer, and the user may press the button at any moment.
        var button = _running[progress.Token] = new CancellationTokenSource();
        using var either = CancellationTokenSource.CreateLinkedTokenSource(cancellation, button.Token);
        try
        {
            return await work(either.Token);
        }
        finally
        {
            _running.TryRemove(progress.Token, out _);
        }
    }

    public Task CancelAsync(string? progressToken) =>
        progressToken is not null && _running.TryGetValue(progressToken, out var button)
            ? button.CancelAsync()
            : Task.CompletedTask;
}
