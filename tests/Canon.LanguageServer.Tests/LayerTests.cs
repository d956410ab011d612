using System.Reflection;
using System.Text.RegularExpressions;

namespace Canon.LanguageServer.Tests;

/// <summary>What each part of Canon must never know.</summary>
public class LayerTests
{
    private const string Disk =
        @"(?<![\w.])(File\.(Read|Write|Open|Exists|Delete|Move|Copy|Create|Append)"
        + @"|Directory\.(Get|Enumerate|Exists|Create|Delete))"
        + @"|\b(FileInfo|DirectoryInfo|FileStream|FileSystemWatcher)\b";

    private const string Console = @"\bConsole\.";
    private const string Protocol = @"\b(OmniSharp|MediatR|Newtonsoft)\.";
    private const string Clock = @"\b(Stopwatch|DateTime|DateTimeOffset|TickCount\w*)\b";
    private const string OwnThreads = @"\b(ProcessorCount|Task\.Run|new Thread|ThreadPool|AsParallel)\b";
    private const string Host = $"{Disk}|{Console}|{Clock}|{OwnThreads}";

    public static TheoryData<string> Projects =>
        ["Canon.Core", "Canon.Syntax", "Canon.Algebra", "Canon.Analysis", "Canon.Ide", "Canon.LanguageServer"];

    [Theory]
    [InlineData("Canon.Core")]
    [InlineData("Canon.Syntax", "Pidgin")]
    [InlineData("Canon.Algebra", "Canon.Core")]
    [InlineData("Canon.Analysis", "Canon.Algebra", "Canon.Core", "Canon.Syntax")]
    [InlineData("Canon.Ide", "Canon.Algebra", "Canon.Analysis", "Canon.Core", "Canon.Syntax")]
    public void A_library_references_only(string library, params string[] allowed) => Assert.Equal(
        allowed,
        Assembly.Load(library).GetReferencedAssemblies()
            .Select(reference => reference.Name!)
            .Where(name => !name.StartsWith("System.", StringComparison.Ordinal))
            .Order(StringComparer.Ordinal));

    [Theory]
    [InlineData("Canon.Core", Host)]
    [InlineData("Canon.Syntax", Host)]
    [InlineData("Canon.Algebra", Host)]
    [InlineData("Canon.Analysis", Host)]
    [InlineData("Canon.Ide", Host)]
    [InlineData("Canon.LanguageServer/Files", $@"{Console}|{Protocol}|LanguageServer\.(Cli|Lsp)\b")]
    [InlineData("Canon.LanguageServer/Cli", $@"{Protocol}|LanguageServer\.Lsp\b")]
    [InlineData("Canon.LanguageServer/Lsp", @"LanguageServer\.Cli\b|System\.CommandLine")]
    [InlineData("", @"System\.Net\b|\bHttpClient\b|Process\.Start\b")]
    public void A_layer_never_mentions(string folder, string forbidden) => Assert.Empty(
        from path in SourcesIn($"src/{folder}")
        from Match match in Regex.Matches(File.ReadAllText(path), forbidden)
        select $"{Path.GetFileName(path)}: {match}");

    [Theory]
    [MemberData(nameof(Projects))]
    public void No_folder_depends_on_one_that_depends_on_it(string project)
    {
        var uses = Directory.GetDirectories(Repository.PathOf($"src/{project}")).ToDictionary(
            folder => Path.GetFileName(folder),
            folder => Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories)
                .SelectMany(path => Regex.Matches(File.ReadAllText(path), $@"\b{Regex.Escape(project)}\.(\w+)"))
                .Select(match => match.Groups[1].Value)
                .Where(other => other != Path.GetFileName(folder))
                .ToHashSet());

        // Peel off the folders that use none of those left. What remains lies on a cycle or behind one.
        while (uses.Keys.FirstOrDefault(folder => !uses[folder].Overlaps(uses.Keys)) is { } leaf)
            uses.Remove(leaf);

        Assert.Empty(
            uses.Select(folder => $"{folder.Key} uses {string.Join(", ", folder.Value.Intersect(uses.Keys))}"));
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void The_map_lists_every_folder(string project)
    {
        var map = File.ReadAllText(Repository.PathOf("docs/architecture.md")).ReplaceLineEndings("\n");
        var table = Assert.Single(map.Split("\n\n"), block =>
            block.StartsWith($"| `{project}`", StringComparison.Ordinal));
        var listed = table
            .Split('\n')
            .Skip(2)
            .SelectMany(row => row.Split('|')[1].Split(','))
            .Select(cell => cell.Trim(' ', '`'));
        var root = Repository.PathOf($"src/{project}");
        var folders = SourcesIn($"src/{project}")
            .Select(path => Path.GetRelativePath(root, path).Split(Path.DirectorySeparatorChar))
            .Where(parts => parts.Length > 1)
            .Select(parts => parts[0]);

        Assert.Equal(folders.Distinct().Order(), listed.Order());
    }

    [Fact]
    public void Lines_stay_within_120_columns() => Assert.Empty(
        from path in SourcesIn("src").Concat(SourcesIn("tests"))
        from line in File.ReadLines(path).Index()
        where line.Item.Length > 120
        select $"{Path.GetFileName(path)}:{line.Index + 1}");

    private static List<string> SourcesIn(string folder)
    {
        var sources = Directory.GetFiles(Repository.PathOf(folder), "*.cs", SearchOption.AllDirectories)
            .Where(path => !path.Split(Path.DirectorySeparatorChar).Contains("obj"))
            .ToList();
        Assert.NotEmpty(sources);
        return sources;
    }
}
