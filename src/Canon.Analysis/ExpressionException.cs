namespace Canon.Analysis;

/// <summary>An expression cannot be read, or is past a limit. The message gives the cause.</summary>
public sealed class ExpressionException : Exception
{
    internal ExpressionException(string message)
        : base(message)
    {
    }
}
