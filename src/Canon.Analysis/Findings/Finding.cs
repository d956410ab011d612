using Canon.Syntax.Text;

namespace Canon.Analysis.Findings;

/// <summary>Something to tell the author about one range of one file.</summary>
internal sealed record Finding(FindingCode Code, TextSpan Span, string Message)
{
    /// <summary>The code's default until the <c>rule</c> statements and settings in force are applied.</summary>
    public Severity Severity { get; init; } = Code.InPapers;

    /// <summary>What it gets in place of its code's default, where no rule speaks of the code.</summary>
    public Severity? OwnDefault { get; init; }

    /// <summary>No rule makes it graver than this.</summary>
    public Severity MaxSeverity { get; init; } = Severity.Error;

    /// <summary>The offered fixes, best first. Their edits lie in the finding's file.</summary>
    public IReadOnlyList<Fix> Fixes { get; init; } = [];

    /// <summary>
    /// The declaration that would clear it if the formula is right, and with it all findings of the same cause. It is
    /// not among the fixes, since it belongs before the first formula of the paper and not before this one.
    /// </summary>
    public OfferedDeclaration? Declaration { get; init; }

    /// <summary>The symmetries that it takes from the paper's own words.</summary>
    public IReadOnlyList<Citation> Citations { get; init; } = [];

    public Finding Shift(int distance) => distance == 0
        ? this
        : this with { Span = Span.Shift(distance), Fixes = [.. Fixes.Select(fix => fix.Shift(distance))] };
}
