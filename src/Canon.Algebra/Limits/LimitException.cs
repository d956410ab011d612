namespace Canon.Algebra.Limits;

/// <summary>A limit stopped the work on a term, so nothing is known about it. The message names the limit.</summary>
internal sealed class LimitException(string message) : Exception(message)
{
    /// <summary>True for this exception, and for a stack that nesting has nearly filled.</summary>
    public static bool IsLimit(Exception exception) =>
        exception is LimitException or InsufficientExecutionStackException;
}
