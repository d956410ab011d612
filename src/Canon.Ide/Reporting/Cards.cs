using Canon.Analysis.Findings;
using Canon.Analysis.Steps;
using Canon.Analysis.Workspaces;
using Canon.Analysis.Workspaces.Sources;
using Canon.Ide.Describing;
using Canon.Ide.Files;
using Canon.Ide.Typesetting;
using Canon.Syntax.Text;

namespace Canon.Ide.Reporting;

/// <summary>Writes a finding or a step as a card of HTML, the same for the report and for the web page.</summary>
/// <param name="workspace">The snapshot in which it was found.</param>
/// <param name="nameOfPlace">Names an offset of a file for a reader.</param>
internal sealed class Cards(Workspace workspace, Func<SourceFile, int, string> nameOfPlace)
{
    /// <summary>"intro.tex:12", or for a notebook "intro.ipynb, cell 3".</summary>
    public static string NameOfPlace(string fileName, SourceFile file, int offset, Notebook? notebook) =>
        notebook is null
            ? $"{fileName}:{file.Lines.PositionOf(offset).Line + 1}"
            : $"{fileName}, cell {notebook.CellAt(offset)}";

    /// <param name="file">Its file.</param>
    /// <param name="finding">The finding.</param>
    /// <param name="namesFix">True to say what the best fix is, for a reader who has no button for it.</param>
    public string Of(SourceFile file, Finding finding, bool namesFix)
    {
        var fix = namesFix ? finding.Fixes.FirstOrDefault(fix => fix.Kind != FixKind.Declaration) : null;
        var label = $"<code>{finding.Code.Name}</code>";
        var message = IsAboutSpelling(finding.Code) ? finding.Message : Glyphs.InProse(finding.Message);
        return Card(finding.Severity.Name(), label, file, finding.Span, message, Note("Fix: ", fix?.Title));
    }

    public string Of(SourceFile file, CheckedStep step)
    {
        var uses = step.Uses.Select(use => nameOfPlace(use.File, use.Relation.Start)).Distinct();
        var notes = Note("Uses ", string.Join(", ", uses))
            + Note("Assumes that ", Glyphs.InProse(string.Join("; ", step.Assumes)));
        return Card(step.Verdict.Name(), "", file, step.Relation, Glyphs.InProse(step.Reason), notes);
    }

    private string Card(string kind, string label, SourceFile file, TextSpan span, string message, string notes) =>
        $"""
        <article class="card {kind}">
        <header><span class="badge">{kind}</span>{label}
        <span class="place">{Html.Escape(nameOfPlace(file, span.Start))}</span></header>
        {FormulaHtml.At(workspace, file.Path, span, CancellationToken.None)}
        <p>{Html.Escape(message)}</p>{notes}
        </article>
        """;

    private static string Note(string lead, string? text) =>
        string.IsNullOrEmpty(text) ? "" : $"<p class=\"note\">{lead}{Html.Escape(text)}</p>";

    // A message that says what to type must keep its backslashes.
    private static bool IsAboutSpelling(FindingCode code) =>
        code.Name is "bad-declaration" or "syntax-error" or "malformed-formula" or "undeclared-notation";
}
