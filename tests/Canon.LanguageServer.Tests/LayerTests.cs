using System.Reflection;
using System.Text.RegularExpressions;

namespace Canon.LanguageServer.Tests;

/// <summary>What each part of Canon must never know.</summary>
public class LayerTests
{
    private const string Disk =
        @"(?<![\w.])(File\.(Read|Write|Open|Exists|Delete|Move|Copy|Create|Append)|Directory\.(Get|Enumerate|Exists|Create|Delete))|\b(FileInfo|DirectoryInfo|FileStream|FileSystemWatcher)\b";
    private const string Console = @"\bConsole\.";
    private const string Protocol = @"\b(OmniSharp|MediatR|Newtonsoft)\.";
    private const string Clock = @"\b(Stopwatch|DateTime|DateTimeOffset|TickCount\w*)\b";

    [Theory]
    [InlineData("Canon.Core")]
    [InlineData("Canon.Syntax", "Pidgin")]
    public void A_library_references_only(string library, params string[] allowed)
    {
        var references = Assembly.Load(library).GetReferencedAssemblies().Select(reference => reference.Name!);

        Assert.Equal(allowed, references.Where(name => !name.StartsWith("System.", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("Canon.Core", $"{Disk}|{Console}|{Clock}")]
    [InlineData("Canon.Syntax", $"{Disk}|{Console}|{Clock}")]
    [InlineData(
        "Canon.Analysis",
        $@"{Disk}|{Console}|{Clock}|{Protocol}|System\.CommandLine|LanguageServer\.(Cli|Lsp|Files)\b")]
    [InlineData("Canon.LanguageServer/Files", $@"{Console}|{Protocol}|LanguageServer\.(Cli|Lsp)\b")]
    [InlineData("Canon.LanguageServer/Cli", $@"{Protocol}|LanguageServer\.Lsp\b")]
    [InlineData("Canon.LanguageServer/Lsp", @"LanguageServer\.Cli\b|System\.CommandLine")]
    [InlineData("", @"System\.Net\b|\bHttpClient\b|Process\.Start\b")]
    public void A_layer_never_mentions(string folder, string forbidden)
    {
        var sources = Directory.GetFiles(Repository.PathOf($"src/{folder}"), "*.cs", SearchOption.AllDirectories)
            .Where(path => !path.Split(Path.DirectorySeparatorChar).Contains("obj")).ToList();
        var pattern = new Regex(forbidden);

        Assert.NotEmpty(sources);
        Assert.Empty(
            sources.SelectMany(path =>
                pattern.Matches(File.ReadAllText(path)).Select(match => $"{Path.GetFileName(path)}: {match}")));
    }
}
