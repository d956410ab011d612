using Canon.Analysis.Workspaces.Sources;

namespace Canon.Analysis.Workspaces;

/// <summary>
/// An unexpected exception, which is a bug in Canon. It costs the formula or statement at this place and no more.
/// </summary>
internal sealed record AnalysisFault(SourceFile File, int Offset, Exception Exception)
{
    public const string Message = "Canon failed on this, which is a bug in Canon. Its log has the details.";

    public static bool IsFault(Exception exception) => exception is not OperationCanceledException;

    public override string ToString()
    {
        var (line, column) = File.Lines.PositionOf(Offset);
        return $"{File.Path}:{line + 1}:{column + 1}: internal error: {Exception}";
    }
}
