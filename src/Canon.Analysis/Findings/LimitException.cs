using Canon.Syntax.Formulas;

namespace Canon.Analysis.Findings;

/// <summary>A limit stopped the work on a term, so nothing is known about it. The message names the limit.</summary>
internal sealed class LimitException(string message) : Exception(message)
{
    /// <summary>True for this exception, and for a stack that nesting has nearly filled.</summary>
    public static bool IsLimit(Exception exception) =>
        exception is LimitException or InsufficientExecutionStackException;

    public static string MessageOf(Exception limit) =>
        limit is LimitException ? limit.Message : FormulaParser.NestingMessage;
}
