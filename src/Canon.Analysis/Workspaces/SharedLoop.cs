namespace Canon.Analysis.Workspaces;

/// <summary>
/// A parallel loop that several threads may join, so that one that needs the results helps instead of waiting.
/// </summary>
/// <param name="count">The number of positions.</param>
/// <param name="threads">Those that may help the caller.</param>
internal sealed class SharedLoop(int count, Threads threads)
{
    private const int Batch = 16;

    private int _next;

    /// <summary>
    /// On return the job has run for every position. It must remember what it has done, for it may be asked again.
    /// </summary>
    public void Run(Action<int> job, CancellationToken cancellation)
    {
        threads.Run(count / Batch, (_, _) => Drain(job, cancellation));

        // Another thread may still be busy with a batch that it took, or have been cancelled in it.
        RunRange(job, 0, count, cancellation);
    }

    private void Drain(Action<int> job, CancellationToken cancellation)
    {
        while (Interlocked.Add(ref _next, Batch) - Batch is var start && start < count)
            RunRange(job, start, Math.Min(start + Batch, count), cancellation);
    }

    private static void RunRange(Action<int> job, int start, int end, CancellationToken cancellation)
    {
        for (var position = start; position < end; position++)
        {
            cancellation.ThrowIfCancellationRequested();
            job(position);
        }
    }
}
