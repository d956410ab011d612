using System.Text.RegularExpressions;

namespace Canon.LanguageServer.Tests.Cli;

/// <summary>
/// Replays what a terminal showed, in a new folder. After each <c>$ command</c> stands its output, in which <c>...</c>
/// is any text within a line. The commands are <c>canon</c>, with <c>&lt; FILE</c> for its input; <c>echo $?</c>; and
/// <c>cat FILE</c>, which makes the file if there is none yet.
/// </summary>
internal sealed partial class Transcript : IDisposable
{
    private readonly TemporaryFolder _folder = new();
    private int _status;

    public static void Replay(string text)
    {
        using var transcript = new Transcript();
        var steps = Prompt().Split(text.ReplaceLineEndings("\n"));
        Assert.True(steps.Length > 1, "The transcript has no command.");

        var failures = steps.Skip(1)
            .Chunk(2)
            .Select(step => transcript.Differences(step[0], step[1].TrimEnd('\n')))
            .OfType<string>()
            .ToList();
        Assert.True(failures.Count == 0, string.Join("\n\n", failures));
    }

    public void Dispose() => _folder.Dispose();

    private string? Differences(string command, string expected)
    {
        var actual = Run([.. Word().Matches(command).Select(word => word.Groups[1].Value)], expected).TrimEnd('\n');
        var pattern = string.Join(".*", expected.Split("...").Select(Regex.Escape));
        return
            Regex.IsMatch(actual, $@"\A{pattern}\z")
            || Regex.IsMatch(StepCounts().Replace(actual, ""), $@"\A{pattern}\z")
            ? null
            : $"$ {command}\nExpected:\n{expected}\nFound:\n{actual}";
    }

    private string Run(string[] words, string expected) => words switch
    {
        ["echo", "$?"] => $"{_status}",
        ["cat", var name] => _folder.Read(File.Exists(_folder[name]) ? name : _folder.Write(name, $"{expected}\n")),
        ["canon", .. var arguments, "<", var name] => RunCanon(arguments, _folder.Read(name)),
        ["canon", .. var arguments] => RunCanon(arguments, ""),
        _ => throw new ArgumentException($"A transcript cannot run \"{string.Join(' ', words)}\"."),
    };

    private string RunCanon(string[] arguments, string input)
    {
        var run = CommandRun.Of(_folder.Root, arguments, input);
        _status = run.Status;
        return run.Error + run.Output;
    }

    /// <summary>The field and the closing sentence that count the steps, which 0.1 did not print.</summary>
    [GeneratedRegex(@",\n  ""steps"": \{[^{}]*\}|(?<=files?\)\.) \d+ steps?: [^.\n]*\.")]
    private static partial Regex StepCounts();

    [GeneratedRegex(@"^\$ (.+)\n?", RegexOptions.Multiline)]
    private static partial Regex Prompt();

    [GeneratedRegex(@"'(?<1>[^']*)'|(?<1>\S+)")]
    private static partial Regex Word();
}
