using Canon.LanguageServer.Lsp.Connection;
using OmniSharp.Extensions.JsonRpc;

namespace Canon.LanguageServer.Lsp.Publishing;

/// <summary>Shows that work is going on until it is disposed, but only if the work turns out to be slow.</summary>
internal sealed class SlowWorkProgress : IDisposable
{
    private static readonly TimeSpan Slow = TimeSpan.FromMilliseconds(500);

    private readonly TaskCompletionSource _finished = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public SlowWorkProgress(IResponseRouter client, string message) => _ = ShowAsync(client, message);

    public void Dispose() => _finished.TrySetResult();

    private async Task ShowAsync(IResponseRouter client, string message)
    {
        await _finished.Task.WaitAsync(Slow).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        var token = Guid.NewGuid().ToString();
        if (
            _finished.Task.IsCompleted
            || await client.TryRequestAsync("window/workDoneProgress/create", new { token }) is null)
            return;

        client.SendNotification("$/progress", new { token, value = new { kind = "begin", title = "Canon", message } });
        await _finished.Task.WaitAsync(CancellationToken.None);
        client.SendNotification("$/progress", new { token, value = new { kind = "end" } });
    }
}
