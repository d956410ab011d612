namespace Canon.Analysis;

/// <summary>What a document is written in.</summary>
public enum DocumentFormat
{
    /// <summary>LaTeX: a whole paper, or a part of one.</summary>
    Latex,

    /// <summary>Markdown with math, as Quarto and MyST have it too.</summary>
    Markdown,

    /// <summary>Canon's own statements and formulas.</summary>
    Tens,
}

/// <summary>How grave a finding is, from the least to the most.</summary>
public enum FindingSeverity
{
    /// <summary>A matter of style.</summary>
    Hint,

    /// <summary>Worth a look.</summary>
    Info,

    /// <summary>Most likely a mistake.</summary>
    Warning,

    /// <summary>A statement that is wrong, or an assertion that failed.</summary>
    Error,
}

/// <summary>What Canon makes of one step.</summary>
public enum StepVerdict
{
    /// <summary>It is not understood.</summary>
    Unread,

    /// <summary>It is understood, but does not follow from what Canon knows.</summary>
    Open,

    /// <summary>It says something new: a definition, a law, a condition.</summary>
    States,

    /// <summary>The sides are equal, perhaps by earlier steps.</summary>
    Holds,

    /// <summary>They are not equal, and one small change makes them so.</summary>
    Slip,
}

/// <summary>A place in a document. Offsets and columns count UTF-16 units.</summary>
/// <param name="Offset">From 0.</param>
/// <param name="Line">From 1.</param>
/// <param name="Column">From 1.</param>
public readonly record struct DocumentPosition(int Offset, int Line, int Column);

/// <summary>A part of a document.</summary>
/// <param name="Start">Where it starts.</param>
/// <param name="End">The first place after it.</param>
public readonly record struct DocumentRange(DocumentPosition Start, DocumentPosition End);

/// <summary>What a check of one document found.</summary>
public sealed class CheckedDocument
{
    internal CheckedDocument(IReadOnlyList<DocumentFinding> findings, IReadOnlyList<DocumentStep> steps) =>
        (Findings, Steps) = (findings, steps);

    /// <summary>Its findings, by place and code.</summary>
    public IReadOnlyList<DocumentFinding> Findings { get; }

    /// <summary>Each of its equals signs, in reading order.</summary>
    public IReadOnlyList<DocumentStep> Steps { get; }
}

/// <summary>Something to tell the author.</summary>
public sealed class DocumentFinding
{
    internal DocumentFinding(string code, FindingSeverity severity, string message, DocumentRange range) =>
        (Code, Severity, Message, Range) = (code, severity, message, range);

    /// <summary>Its kind, such as <c>vanishing-term</c>. Later releases keep the codes, and may add some.</summary>
    public string Code { get; }

    /// <summary>How grave it is, under the <c>rule</c> statements in force.</summary>
    public FindingSeverity Severity { get; }

    /// <summary>Plain text, which may quote the document. Later releases may reword it.</summary>
    public string Message { get; }

    /// <summary>What it is about.</summary>
    public DocumentRange Range { get; }
}

/// <summary>One equals sign with its verdict.</summary>
public sealed class DocumentStep
{
    internal DocumentStep(
        DocumentRange range,
        StepVerdict verdict,
        string reason,
        IReadOnlyList<DocumentRange> uses,
        IReadOnlyList<string> assumptions) =>
        (Range, Verdict, Reason, Uses, Assumptions) = (range, verdict, reason, uses, assumptions);

    /// <summary>The sign.</summary>
    public DocumentRange Range { get; }

    /// <summary>The verdict.</summary>
    public StepVerdict Verdict { get; }

    /// <summary>Why, in plain text that may quote the document. Later releases may reword it.</summary>
    public string Reason { get; }

    /// <summary>The signs of the earlier steps that the verdict rests on.</summary>
    public IReadOnlyList<DocumentRange> Uses { get; }

    /// <summary>What the verdict takes for granted, as clauses of plain text.</summary>
    public IReadOnlyList<string> Assumptions { get; }
}
