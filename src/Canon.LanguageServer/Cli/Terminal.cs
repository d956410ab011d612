using System.Text;
using Canon.LanguageServer.Cli.Output;

namespace Canon.LanguageServer.Cli;

/// <summary>The surroundings of one run: its streams and its current folder.</summary>
internal sealed record Terminal(Func<Stream> OpenInput, TextWriter Output, TextWriter Error, string Folder)
{
    private const int BufferSize = 1 << 16;

    public bool OutputIsTerminal { get; init; }

    public bool ErrorIsTerminal { get; init; }

    public bool UsesColour { get; init; }

    public static Terminal OfProcess()
    {
        var utf8 = new UTF8Encoding(false);
        if (OperatingSystem.IsWindows() && !Console.IsOutputRedirected)
            Console.OutputEncoding = utf8;

        var output = new StreamWriter(Console.OpenStandardOutput(), utf8, BufferSize) { NewLine = "\n" };
        var error = new StreamWriter(Console.OpenStandardError(), utf8) { NewLine = "\n", AutoFlush = true };
        var isDumb = Environment.GetEnvironmentVariable("TERM") == "dumb";
        return new Terminal(
            Console.OpenStandardInput,
            output,
            TextWriter.Synchronized(error),
            Environment.CurrentDirectory)
        {
            OutputIsTerminal = !Console.IsOutputRedirected,
            ErrorIsTerminal = !Console.IsErrorRedirected && !isDumb,
            UsesColour =
                !Console.IsOutputRedirected
                && !isDumb
                && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")),
        };
    }

    public string FullPath(string argument) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(argument, Folder));

    /// <summary>A path as every format shows it: relative to the current folder, with forward slashes.</summary>
    public string Show(string path) =>
        (Path.IsPathFullyQualified(path) ? Path.GetRelativePath(Folder, path) : path).Replace(
            Path.DirectorySeparatorChar,
            '/');

    public void Complain(string message) => Error.WriteLine($"canon: {Inert.Line(message)}");
}
