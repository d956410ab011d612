using System.Runtime.ExceptionServices;

namespace Canon.Analysis.Workspaces;

/// <summary>The threads that the host allows. A loop within a loop gets only those that are left.</summary>
internal sealed class Threads(int count)
{
    private int _spare = count - 1;

    public bool HaveSpare => Volatile.Read(ref _spare) > 0;

    /// <summary>Runs some work on the calling thread, and at the same time on each that is spare.</summary>
    /// <param name="most">The most threads that it can keep busy.</param>
    /// <param name="work">Is told which of them it is, and how many there are.</param>
    public void Run(int most, Action<int, int> work)
    {
        var workers = 1;
        while (workers < most && TakeOne())
            workers++;

        if (workers == 1)
        {
            work(0, 1);
            return;
        }

        var (running, failure) = (workers, default(Exception));
        Parallel.For(0, workers, worker =>
        {
            try
            {
                work(worker, workers);
            }
            catch (Exception exception)
            {
                Interlocked.CompareExchange(ref failure, exception, null);
            }

            // The last to finish hands its thread back to the caller.
            if (Interlocked.Decrement(ref running) > 0)
                Interlocked.Increment(ref _spare);
        });
        if (failure is not null)
            ExceptionDispatchInfo.Throw(failure);
    }

    private bool TakeOne()
    {
        for (int spare; (spare = Volatile.Read(ref _spare)) > 0;)
        {
            if (Interlocked.CompareExchange(ref _spare, spare - 1, spare) == spare)
                return true;
        }

        return false;
    }
}
