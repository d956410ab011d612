namespace Canon.LanguageServer.Tests.Cli;

public class FrozenTests
{
    private static readonly string Frozen = Repository.PathOf("tests/Canon.LanguageServer.Tests/Cli/Frozen");

    public static TheoryData<string> Transcripts =>
        [.. Directory.GetFiles(Frozen, "*.txt").Select(path => Path.GetFileName(path))];

    /// <summary>Users rely on these results. A later release may add a transcript, but must not change one.</summary>
    [Theory]
    [MemberData(nameof(Transcripts))]
    public void What_a_release_promised_still_holds(string name) =>
        Transcript.ReplayPromise(File.ReadAllText(Path.Join(Frozen, name)));
}
