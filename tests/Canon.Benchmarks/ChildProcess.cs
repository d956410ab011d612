using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;

namespace Canon.Benchmarks;

/// <summary>What a finished child process left behind.</summary>
internal sealed record ChildProcess(int ExitCode, string Output, string Errors)
{
    public static ChildProcess Run(string program, IEnumerable<string> arguments, string input = "")
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Start(start);
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        Feed(process, input);
        process.WaitForExit();
        return new(process.ExitCode, output.Result, errors.Result);
    }

    /// <summary>Runs a program under GNU time, which reports its CPU time on all threads and its peak memory.</summary>
    public static (string Output, double Seconds, double Megabytes) Measure(
        string program, IEnumerable<string> arguments, string input)
    {
        var child = Run("time", ["--format=%U %S %M", program, .. arguments], input).RequireSuccess(program);
        var usage = child.Errors.TrimEnd().Split('\n')[^1].Split(' ')
            .Select(field => double.Parse(field, CultureInfo.InvariantCulture)).ToArray();
        return (child.Output, usage[0] + usage[1], usage[2] / 1024);
    }

    public ChildProcess RequireSuccess(string what) =>
        ExitCode == 0 ? this : throw new BenchmarkException(
            $"{what} failed with status {ExitCode}:\n{Errors}{Output[..Math.Min(Output.Length, 2000)]}");

    private static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception)
        {
            throw new BenchmarkException(
                $"Cannot start '{start.FileName}'. docs/performance.md lists the packages to install.");
        }
    }

    private static void Feed(Process process, string input)
    {
        try
        {
            process.StandardInput.Write(input);
            process.StandardInput.Close();
        }
        catch (IOException)
        {
            // The child ended without reading everything. Its exit status tells why.
        }
    }
}
