using System.Diagnostics.CodeAnalysis;

namespace Canon.Analysis.Declarations;

/// <summary>The .tens files that are built into the program.</summary>
internal static class Presets
{
    private const string Prefix = "presets/";

    public static IReadOnlyList<string> Names { get; } =
    [
        .. typeof(Presets)
            .Assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
            .Select(name => name[Prefix.Length..])
            .Order(StringComparer.Ordinal),
    ];

    extension(Origin origin)
    {
        public bool IsPreset => Names.Contains(origin.Path);
    }

    public static bool TryGetText(string name, [NotNullWhen(true)] out string? text)
    {
        using var stream = Names.Contains(name)
            ? typeof(Presets).Assembly.GetManifestResourceStream(Prefix + name)
            : null;
        using var reader = stream is null ? null : new StreamReader(stream);
        text = reader?.ReadToEnd();
        return text is not null;
    }
}
