using System.Globalization;

namespace Canon.LanguageServer.Tests;

internal static class Fuzzing
{
    /// <summary>For a longer run, set CANON_FUZZ_CASES, and CANON_FUZZ_SEED for the first seed.</summary>
    public static IEnumerable<int> Seeds(int usualCount) =>
        Enumerable.Range(Setting("CANON_FUZZ_SEED", 0), Setting("CANON_FUZZ_CASES", usualCount));

    private static int Setting(string name, int usual) =>
        Environment.GetEnvironmentVariable(name) is { } value ? int.Parse(value, CultureInfo.InvariantCulture) : usual;
}
