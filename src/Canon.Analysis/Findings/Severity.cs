namespace Canon.Analysis.Findings;

internal enum Severity
{
    Off,
    Hint,
    Info,
    Warning,
    Error,
}
