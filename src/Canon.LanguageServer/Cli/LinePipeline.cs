using System.Collections.Concurrent;
using System.Text;
using Canon.Analysis.Workspaces;

namespace Canon.LanguageServer.Cli;

/// <summary>
/// Answers each line of a stream with one line, on every core and in order. Lines travel in batches, but a batch never
/// waits for input, so a program that sends one line and waits gets its answer.
/// </summary>
internal static class LinePipeline
{
    private const int LinesPerBatch = 64;

    public static void Run(Stream input, TextWriter output, Func<string, string> answer)
    {
        using var pending = new BlockingCollection<Task<string[]>>(boundedCapacity: 8 * Environment.ProcessorCount);
        var reading = Task.Factory.StartNew(
            Dispatch,
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
#pragma warning disable VSTHRD002 // This thread exists to wait for the batches in turn.
        foreach (var batch in pending.GetConsumingEnumerable())
        {
            foreach (var line in batch.GetAwaiter().GetResult())
                output.WriteLine(line);
            if (pending.Count == 0)
                output.Flush();
        }

        reading.GetAwaiter().GetResult();
#pragma warning restore VSTHRD002

        void Dispatch()
        {
            try
            {
                foreach (var batch in ArrivingLines(input).SelectMany(lines => lines.Chunk(LinesPerBatch)))
                    pending.Add(Task.Run(() => Array.ConvertAll(batch, line => answer(line))));
            }
            finally
            {
                pending.CompleteAdding();
            }
        }
    }

    /// <summary>
    /// For each read of the stream, the lines that it completes. A line is cut just past the limit for a file.
    /// </summary>
    private static IEnumerable<List<string>> ArrivingLines(Stream input)
    {
        // A reader whose buffer came back full reads on and may block, so the buffer is larger than that of any pipe.
        var buffer = new char[1 << 18];
        using var reader = new StreamReader(
            input,
            Encoding.UTF8,
            detectEncodingFromByteOrderMarks: true,
            buffer.Length);
        var partial = new StringBuilder();
        var followsReturn = false;
        while (reader.Read(buffer) is var length and > 0)
        {
            var start = followsReturn && buffer[0] == '\n' ? 1 : 0;
            followsReturn = buffer[length - 1] == '\r';
            yield return Split(buffer.AsSpan(start..length), partial);
        }

        if (partial.Length > 0)
            yield return [partial.ToString()];
    }

    private static List<string> Split(ReadOnlySpan<char> text, StringBuilder partial)
    {
        var lines = new List<string>();
        while (text.IndexOfAny('\r', '\n') is var end and >= 0)
        {
            lines.Add(partial.Length == 0 ? text[..end].ToString() : partial.Append(text[..end]).ToString());
            partial.Clear();
            text = text[(text[end..] is ['\r', '\n', ..] ? end + 2 : end + 1)..];
        }

        if (partial.Length <= FileContent.MaxLength)
            partial.Append(text);
        return lines;
    }
}
