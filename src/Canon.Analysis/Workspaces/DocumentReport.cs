using Canon.Analysis.Findings;
using Canon.Analysis.Workspaces.Sources;
using Canon.Syntax.Text;

namespace Canon.Analysis.Workspaces;

/// <summary>The result of checking one file. Findings lie at file offsets and are sorted by place and code.</summary>
internal sealed record DocumentReport(SourceFile File, IReadOnlyList<Finding> Findings, FormulaCounts Counts)
{
    public string Path => File.Path;

    public string Text => File.Text;

    public LineIndex Lines => File.Lines;

    /// <summary>The documents that it includes directly.</summary>
    public IReadOnlyList<string> Inputs { get; init; } = [];

    /// <summary>What is wrong in the <c>.tens</c> files that declare for it.</summary>
    public IReadOnlyList<PlacedFinding> DeclarationErrors { get; init; } = [];
}

/// <summary>The edits that put the terms of one file into canonical form.</summary>
/// <param name="File">The file.</param>
/// <param name="Edits">At file offsets.</param>
/// <param name="Errors">The errors in the declarations that it rests on, its own included.</param>
internal sealed record DocumentRewrite(
    SourceFile File,
    IReadOnlyList<TextEdit> Edits,
    IReadOnlyList<PlacedFinding> Errors);

/// <summary>
/// How many formulas there are, how many of them hold an index, and how many of those were fully accounted for.
/// </summary>
internal readonly record struct FormulaCounts(int Found, int Indexed, int Checked)
{
    public static FormulaCounts operator +(FormulaCounts left, FormulaCounts right) =>
        new(left.Found + right.Found, left.Indexed + right.Indexed, left.Checked + right.Checked);
}
