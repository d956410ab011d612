using System.Diagnostics;

namespace Canon.LanguageServer.Cli;

/// <summary>Runs a job on each file on every core, with a count on the terminal if that takes long.</summary>
internal sealed class Progress(Terminal terminal, int total) : IDisposable
{
    private const string EraseLine = "\r\e[K";

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly Lock _lock = new();
    private TimeSpan _nextUpdate = TimeSpan.FromSeconds(1);
    private int _done;
    private bool _isShown;

    /// <summary>The results, in the order of the files.</summary>
    public static T[] Map<T>(Terminal terminal, IReadOnlyList<string> files, Func<string, T> job)
    {
        using var progress = new Progress(terminal, files.Count);
        var results = new T[files.Count];
        Parallel.For(
            0,
            files.Count,
            new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount },
            position =>
            {
                results[position] = job(files[position]);
                progress.Advance();
            });
        return results;
    }

    public void Dispose()
    {
        if (_isShown)
            terminal.Error.Write(EraseLine);
    }

    public void Advance()
    {
        lock (_lock)
        {
            _done++;
            if (!terminal.ErrorIsTerminal || _clock.Elapsed < _nextUpdate)
                return;

            terminal.Error.Write($"{EraseLine}{_done} of {total} files");
            _nextUpdate = _clock.Elapsed + TimeSpan.FromMilliseconds(100);
            _isShown = true;
        }
    }
}
