using System.IO.Pipelines;
using OmniSharp.Extensions.JsonRpc;

namespace Canon.LanguageServer.Lsp.Connection;

/// <summary>
/// The way out for messages. It counts those still in OmniSharp's queue, which would be lost at exit.
/// </summary>
internal sealed class Outbox(Stream output) : PipeWriter, IOutputFilter
{
    private readonly PipeWriter _writer = Create(output, new StreamPipeWriterOptions(leaveOpen: true));
    private int _queued;

    /// <summary>
    /// Called once as each message is queued. OmniSharp's own filter holds back errors before <c>initialize</c>.
    /// </summary>
    public bool ShouldOutput(object value)
    {
        Interlocked.Increment(ref _queued);
        return true;
    }

    public override ValueTask<FlushResult> WriteAsync(
        ReadOnlyMemory<byte> source,
        CancellationToken cancellationToken = default) => _writer.WriteAsync(source, cancellationToken);

    /// <summary>Called once after each message is written.</summary>
    public override ValueTask<FlushResult> FlushAsync(CancellationToken cancellationToken = default)
    {
        Interlocked.Decrement(ref _queued);
        return _writer.FlushAsync(cancellationToken);
    }

    /// <summary>Waits until all is written, or the client has evidently stopped reading.</summary>
    public void Drain() => SpinWait.SpinUntil(() => Volatile.Read(ref _queued) == 0, TimeSpan.FromSeconds(2));

    public override Memory<byte> GetMemory(int sizeHint = 0) => _writer.GetMemory(sizeHint);

    public override Span<byte> GetSpan(int sizeHint = 0) => _writer.GetSpan(sizeHint);

    public override void Advance(int bytes) => _writer.Advance(bytes);

    public override void CancelPendingFlush() => _writer.CancelPendingFlush();

    public override void Complete(Exception? exception = null) => _writer.Complete(exception);
}
