using OmniSharp.Extensions.JsonRpc;

namespace Canon.LanguageServer.Lsp.Connection;

/// <summary>Shows that work is going on until it is disposed, but only if the work turns out to be slow.</summary>
internal sealed class SlowWorkProgress : IDisposable
{
    private static readonly TimeSpan Slow = TimeSpan.FromMilliseconds(500);

    private readonly TaskCompletionSource _finished = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public SlowWorkProgress(IResponseRouter client, string message, bool cancellable = false) =>
        _ = ShowAsync(client, new { kind = "begin", title = "Canon", message, cancellable });

    /// <summary>The name by which the client cancels the work.</summary>
    public string Token { get; } = Guid.NewGuid().ToString();

    public void Dispose() => _finished.TrySetResult();

    private async Task ShowAsync(IResponseRouter client, object beginning)
    {
        await _finished.Task.WaitAsync(Slow).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (
            _finished.Task.IsCompleted
            || await client.TryRequestAsync("window/workDoneProgress/create", new { token = Token }) is null)
            return;

        client.SendNotification("$/progress", new { token = Token, value = beginning });
        await _finished.Task.WaitAsync(CancellationToken.None);
        client.SendNotification("$/progress", new { token = Token, value = new { kind = "end" } });
    }
}
