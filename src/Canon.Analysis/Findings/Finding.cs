using Canon.Syntax.Text;

namespace Canon.Analysis.Findings;

/// <summary>Something to tell the author about one range of one file.</summary>
internal sealed record Finding(FindingCode Code, TextSpan Span, string Message)
{
    /// <summary>The code's default until the <c>rule</c> statements and settings in force are applied.</summary>
    public Severity Severity { get; init; } = Code.InPapers;

    /// <summary>No rule makes it graver than this.</summary>
    public Severity MaxSeverity { get; init; } = Severity.Error;

    /// <summary>The offered fixes, best first. Their edits lie in the finding's file.</summary>
    public IReadOnlyList<Fix> Fixes { get; init; } = [];

    public Finding Shift(int distance) => distance == 0
        ? this
        : this with { Span = Span.Shift(distance), Fixes = [.. Fixes.Select(fix => fix.Shift(distance))] };
}
