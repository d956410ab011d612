using System.IO.Compression;
using System.Text.RegularExpressions;

namespace Canon.LanguageServer.Tests.Cli;

/// <summary>
/// Replays what a terminal showed, in a new folder. After each <c>$ command</c> stands its output, in which <c>...</c>
/// is any text within a line. The commands are <c>canon</c>, with <c>&lt; FILE</c> for its input; <c>echo $?</c>;
/// <c>zip ARCHIVE FILE</c>; and <c>cat FILE</c>, which makes the file if there is none yet.
/// </summary>
internal sealed partial class Transcript : IDisposable
{
    private readonly TemporaryFolder _folder = new();
    private int _status;

    /// <summary>The output must be what is shown, and no more.</summary>
    public static void Replay(string text) => Replay(text, OutputPattern.Matches);

    /// <summary>The output may hold what later releases added.</summary>
    public static void ReplayPromise(string text) => Replay(text, OutputPattern.IsKeptBy);

    public void Dispose() => _folder.Dispose();

    private static void Replay(string text, Func<string, string, bool> fits)
    {
        using var transcript = new Transcript();
        var steps = Prompt().Split(text.ReplaceLineEndings("\n"));
        Assert.True(steps.Length > 1, "The transcript has no command.");

        var failures = steps.Skip(1)
            .Chunk(2)
            .Select(step => transcript.Differences(step[0], step[1].TrimEnd('\n'), fits))
            .OfType<string>()
            .ToList();
        Assert.True(failures.Count == 0, string.Join("\n\n", failures));
    }

    private string? Differences(string command, string expected, Func<string, string, bool> fits)
    {
        var actual = Run([.. Word().Matches(command).Select(word => word.Groups[1].Value)], expected).TrimEnd('\n');
        return fits(expected, actual) ? null : $"$ {command}\nExpected:\n{expected}\nFound:\n{actual}";
    }

    private string Run(string[] words, string expected) => words switch
    {
        ["echo", "$?"] => $"{_status}",
        ["cat", var name] => _folder.Read(File.Exists(_folder[name]) ? name : _folder.Write(name, $"{expected}\n")),
        ["zip", var archive, var name] => Zip(archive, name),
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

    private string Zip(string archive, string name)
    {
        using var zip = ZipFile.Open(_folder[archive], ZipArchiveMode.Create);
        zip.CreateEntryFromFile(_folder[name], name);
        return "";
    }

    [GeneratedRegex(@"^\$ (.+)\n?", RegexOptions.Multiline)]
    private static partial Regex Prompt();

    [GeneratedRegex(@"'(?<1>[^']*)'|(?<1>\S+)")]
    private static partial Regex Word();
}
