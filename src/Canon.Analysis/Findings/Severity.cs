namespace Canon.Analysis.Findings;

internal enum Severity
{
    Off,
    Hint,
    Info,
    Warning,
    Error,
}

internal static class Severities
{
    /// <summary>As a <c>rule</c> statement, a setting and every output spell it.</summary>
    public static string Name(this Severity severity) => severity.ToString().ToLowerInvariant();
}
