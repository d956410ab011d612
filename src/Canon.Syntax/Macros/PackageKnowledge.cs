using Canon.Syntax.Macros.Commands;
using Canon.Syntax.Text;

namespace Canon.Syntax.Macros;

/// <summary>
/// Reads the definitions in the <c>Packages</c> folder, which reduce LaTeX and its packages to the core vocabulary.
/// </summary>
/// <remarks>
/// A file's first line names the packages that it stands for. What a package defines is assumed even if the document
/// was not seen to load it, as in a chapter opened alone, except for the part after the line "% Only when loaded".
/// </remarks>
internal static class PackageKnowledge
{
    private const string OnlyWhenLoaded = "% Only when loaded";

    private static readonly string[] AlwaysInForce = ["symbols", "latex", "amsmath", "unicode"];

    // Where two packages define one name, the first is assumed.
    private static readonly string[] Optional =
        ["tensor", "physics", "diffcoeff", "derivative", "braket", "siunitx", "esdiff", "esvect", "commath", "iopart"];

    private static readonly Dictionary<string, Definition[]> Packages = [];

    public static MacroTable Standard { get; } = ReadAll();

    /// <summary>What loading a package or class defines; null if Canon does not know it.</summary>
    public static Definition[]? Find(string package) => Packages.GetValueOrDefault(package);

    private static MacroTable ReadAll()
    {
        var tex = new Interpreter { DefinesBuiltIns = true };
        var kernel = MacroTable.Empty;
        foreach (var (name, meaning) in Primitives.All())
            kernel = kernel.With(new Definition(name, meaning));
        foreach (var file in AlwaysInForce)
        {
            var text = ReadFile(file);
            Read(tex, text, new TextSpan(0, text.Length), kernel);
            kernel = tex.Macros;
            Register(text, []);
        }

        var standard = kernel;
        foreach (var file in Optional)
        {
            foreach (var definition in ReadPackage(tex, ReadFile(file), kernel))
                standard = standard.Find(definition.Name) is null
                    ? standard.With(definition with { IsAssumed = true })
                    : standard;
        }

        return standard;
    }

    /// <summary>Registers the package, and returns the definitions that may be assumed.</summary>
    private static Definition[] ReadPackage(Interpreter tex, string text, MacroTable kernel)
    {
        var split = text.IndexOf(OnlyWhenLoaded, StringComparison.Ordinal) is >= 0 and var found ? found : text.Length;
        var assumed = Read(tex, text, new TextSpan(0, split), kernel);
        Register(text, [.. assumed, .. Read(tex, text, new TextSpan(split, text.Length), tex.Macros)]);
        return assumed;
    }

    private static Definition[] Read(Interpreter tex, string text, TextSpan range, MacroTable macros)
    {
        tex.Open(text, range, macros);
        tex.RunToEnd();
        if (tex.Output.Tokens is [var stray, ..])
            throw new InvalidOperationException(
                $"A built-in definition is malformed: {text[stray.Span.Start..Lines.End(text, stray.Span.Start)]}");
        return [.. tex.GlobalDefinitions];
    }

    private static void Register(string text, Definition[] definitions)
    {
        var header = text[(text.IndexOf(':') + 1)..Lines.End(text, 0)];
        foreach (var package in header.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            Packages[package] = definitions;
    }

    private static string ReadFile(string name)
    {
        using var reader = new StreamReader(
            typeof(PackageKnowledge).Assembly.GetManifestResourceStream($"{name}.tex")!);
        return reader.ReadToEnd();
    }
}
