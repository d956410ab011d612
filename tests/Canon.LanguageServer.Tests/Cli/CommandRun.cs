using System.Text;
using System.Text.Json;
using Canon.LanguageServer.Cli;

namespace Canon.LanguageServer.Tests.Cli;

/// <summary>One run of <c>canon</c> in this process, on the real disk.</summary>
internal sealed record CommandRun(int Status, string Output, string Error)
{
    public JsonElement Json => JsonSerializer.Deserialize<JsonElement>(Output);

    /// <summary>The findings of a run with <c>--format json</c>, without their messages.</summary>
    public List<string> Places =>
        [
            .. Json.GetProperty("findings")
                .EnumerateArray()
                .Select(finding =>
                    string.Format(
                        null,
                        "{0}:{1}:{2}-{3}:{4} {5} {6}",
                        [.. finding.EnumerateObject().Select(property => (object)property.Value)])),
        ];

    public static CommandRun In(string folder, params string[] arguments) => Of(folder, arguments, "");

    public static CommandRun Of(string folder, string[] arguments, string input, Func<Terminal, Terminal>? adapt = null)
    {
        using StringWriter output = new() { NewLine = "\n" },
            error = new() { NewLine = "\n" };
        var terminal = new Terminal(
            () => new MemoryStream(Encoding.UTF8.GetBytes(input)),
            output,
            TextWriter.Synchronized(error),
            folder);

        var status = CommandLine.Run(arguments, adapt?.Invoke(terminal) ?? terminal, (use, _) =>
            Task.FromResult(40 + use.Count));

        Assert.DoesNotContain("internal error", error.ToString());
        return new CommandRun(status, output.ToString(), error.ToString());
    }
}
