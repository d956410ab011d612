using Canon.Analysis.Calculating;
using Canon.Analysis.Findings;
using Canon.Analysis.Steps;
using Canon.Analysis.Workspaces;
using Canon.Analysis.Workspaces.Scopes;
using Canon.Analysis.Workspaces.Sources;
using Canon.Syntax.Text;

namespace Canon.Analysis;

/// <summary>Checks documents and simplifies expressions, under one set of declarations.</summary>
/// <remarks>Immutable, and safe to share between threads. It reads no files, so an included one is not seen.</remarks>
public sealed class TensorChecker
{
    // Paths are absolute in a workspace, though these lead nowhere.
    private static readonly string Folder = Path.GetFullPath("/canon");
    private static readonly string DeclarationsPath = Path.Join(Folder, "settings", "declarations.tens");

    private readonly string _declarations;
    private readonly Scope _scope;

    /// <summary>Makes a checker without declarations, which goes by what a document itself shows.</summary>
    public TensorChecker()
        : this("")
    {
    }

    /// <summary>Makes a checker for some declarations.</summary>
    /// <param name="declarations">The text of a <c>.tens</c> file, such as <c>use gr</c>.</param>
    /// <exception cref="ArgumentException">A statement has an error. The message gives its place and cause.</exception>
    public TensorChecker(string declarations)
    {
        ArgumentNullException.ThrowIfNull(declarations);
        _declarations = Limited(declarations, nameof(declarations));
        _scope = NewWorkspace().SettingsScope;
        if (_scope.Errors.FirstOrDefault(error => error.Finding.Severity == Severity.Error) is var (file, finding))
        {
            var start = PlaceOf(file, finding.Span).Start;
            throw new ArgumentException(
                $"Line {start.Line}, column {start.Column}: {finding.Message}", nameof(declarations));
        }
    }

    /// <summary>Finds the mistakes of a document, and gives each of its steps a verdict.</summary>
    /// <param name="text">The document.</param>
    /// <param name="format">What it is written in.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="ArgumentException">The text is longer than the limit for one file.</exception>
    public CheckedDocument Check(string text, DocumentFormat format, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(text);
        var path = Path.Join(Folder, "document" + format switch
        {
            DocumentFormat.Latex => ".tex",
            DocumentFormat.Markdown => ".md",
            DocumentFormat.Tens => ".tens",
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        });
        var workspace = NewWorkspace()
            .WithOpenDocument(path, Limited(text, nameof(text)), Paths.LanguageOf(path)!.Value);

        // The steps go first, for a check lets go of the trees that they need.
        var steps = workspace.StepsOf(path, cancellation);
        var findings = workspace.Check(path, cancellation).Findings.Concat(steps.Findings)
            .OrderBy(finding => finding.Span.Start).ThenBy(finding => finding.Code.Name, StringComparer.Ordinal);
        return new CheckedDocument(
            [
                .. findings.Select(finding => new DocumentFinding(
                    finding.Code.Name, SeverityOf(finding), finding.Message, PlaceOf(steps.File, finding.Span))),
            ],
            [
                .. steps.Steps.Select(step => new DocumentStep(
                    PlaceOf(steps.File, step.Relation),
                    VerdictOf(step),
                    step.Reason,
                    [.. step.Uses.Where(use => use.File.Path == path).Select(use => PlaceOf(use.File, use.Relation))],
                    [.. step.Assumes])),
            ]);
    }

    /// <summary>Simplifies a sum, or each side of an equation.</summary>
    /// <param name="expression">LaTeX math, without delimiters.</param>
    /// <param name="form">Which form to give.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <returns>LaTeX math of the same value.</returns>
    /// <exception cref="ExpressionException">It cannot be read, or is past a limit.</exception>
    public string Simplify(string expression, ExpressionForm form, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(expression);
        var text = Limited(expression, nameof(expression));
        var (macros, declarations) = (_scope.Macros, _scope.Declarations);
        var result = form switch
        {
            ExpressionForm.Canonical => Calculator.Canonicalize(text, macros, declarations, cancellation),
            ExpressionForm.Normal => Calculator.Simplify(text, macros, declarations, cancellation),
            ExpressionForm.Compact => Calculator.Shorten(text, macros, declarations, cancellation),
            _ => throw new ArgumentOutOfRangeException(nameof(form)),
        };
        return result.Latex ?? throw new ExpressionException(result.Error!);
    }

    private static string Limited(string text, string parameter) => text.Length <= FileContent.MaxLength
        ? text
        : throw new ArgumentException($"The text is {FileProblem.TooLarge.Describe()}.", parameter);

    private static DocumentRange PlaceOf(SourceFile file, TextSpan span)
    {
        return new DocumentRange(At(span.Start), At(span.End));

        DocumentPosition At(int offset)
        {
            var (line, column) = file.Lines.PositionOf(offset);
            return new DocumentPosition(offset, line + 1, column + 1);
        }
    }

    private static FindingSeverity SeverityOf(Finding finding) => finding.Severity switch
    {
        Severity.Error => FindingSeverity.Error,
        Severity.Warning => FindingSeverity.Warning,
        Severity.Info => FindingSeverity.Info,
        _ => FindingSeverity.Hint,
    };

    private static StepVerdict VerdictOf(CheckedStep step) => step.Verdict switch
    {
        Verdict.Holds => StepVerdict.Holds,
        Verdict.Slip => StepVerdict.Slip,
        Verdict.States => StepVerdict.States,
        Verdict.Open => StepVerdict.Open,
        _ => StepVerdict.Unread,
    };

    // With no log to write to, a fault must not pass for a formula without mistakes.
    private Workspace NewWorkspace() =>
        new Workspace(
            new OneFile(_declarations),
            fault => throw new InvalidOperationException("Canon failed, which is a bug in Canon.", fault.Exception),
            expectsEdits: false)
            .WithSettings(WorkspaceSettings.Default with { Use = [DeclarationsPath] });

    /// <summary>A disk that holds the declarations and nothing else.</summary>
    private sealed class OneFile(string declarations) : IFileSource
    {
        public FileContent Read(string path) =>
            path == DeclarationsPath ? new FileContent(declarations) : FileContent.Failed(FileProblem.Missing);

        public FolderContent List(string folder) =>
            new(folder == Paths.FolderOf(DeclarationsPath) ? [Path.GetFileName(DeclarationsPath)] : [], [], [], folder);

        public FileStamp StampOf(string path) => default;
    }
}
