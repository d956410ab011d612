using Canon.Syntax.Text;

namespace Canon.Analysis.Findings;

internal enum FixKind
{
    /// <summary>Keeps the value of the formula.</summary>
    Rewrite,

    /// <summary>Corrects a mistake, so it changes the meaning and is never applied in bulk.</summary>
    Correction,

    /// <summary>Adds a declaration or a directive and leaves the formula alone.</summary>
    Declaration,
}

/// <summary>A titled set of edits in one file.</summary>
internal sealed record Fix(string Title, FixKind Kind, IReadOnlyList<TextEdit> Edits)
{
    /// <summary>
    /// A statement to put above the formula. The workspace, which knows the file, turns it into an edit.
    /// </summary>
    public string? Statement { get; init; }

    public Fix Shift(int distance) => this with { Edits = [.. Edits.Select(edit => edit.Shift(distance))] };
}
