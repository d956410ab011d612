namespace Canon.LanguageServer.Tests.Indices;

/// <summary>
/// Made-up papers in the styles of several fields. Each is silent, and each slip noted in it is found.
/// </summary>
public class PaperTests
{
    private static readonly string Folder = Repository.PathOf("tests/Canon.LanguageServer.Tests/Indices/Papers");

    public static TheoryData<string> Papers =>
        [.. Directory.GetFiles(Folder).Select(path => Path.GetFileName(path)).Order()];

    [Theory]
    [MemberData(nameof(Papers))]
    public void A_paper_is_silent_until_it_slips(string name) =>
        Slips.Check(File.ReadAllText(Path.Combine(Folder, name)));

    /// <summary>With less evidence Canon may find less, but must not accuse more.</summary>
    [Theory]
    [MemberData(nameof(Papers))]
    public void Each_formula_is_silent_on_its_own(string name) =>
        Assert.All(File.ReadLines(Path.Combine(Folder, name)), line => Fixture.Silent(Slips.Corrected(line)));
}
