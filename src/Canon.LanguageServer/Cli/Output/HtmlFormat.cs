using Canon.Analysis.Workspaces.Sources;
using Canon.Ide.Reporting;

namespace Canon.LanguageServer.Cli.Output;

/// <summary>Findings and steps, typeset, as one page to pass on.</summary>
internal sealed class HtmlFormat(Session session, IEnumerable<string> paths)
{
    public void Write(CheckResult result, Terminal terminal)
    {
        var findings =
            from listed in result.Findings
            let file = listed.Placed.File
            select CardsOf(file).Of(file, listed.Placed.Finding, namesFix: true);
        var steps =
            from report in result.StepReports.OrderBy(report => terminal.Show(report.File.Path), StringComparer.Ordinal)
            from step in report.Steps
            select (step.Verdict, Card: CardsOf(report.File).Of(report.File, step));

        // The page is for other people, so it names no folder above the paper.
        var title = string.Join(", ", paths.Select(path => Path.GetFileName(terminal.FullPath(path))));
        ReportPage.Write(
            terminal.Output,
            title,
            TextFormat.Summary(result),
            [.. findings],
            steps.ToLookup(step => step.Verdict, step => step.Card));
    }

    private Cards CardsOf(SourceFile file) => new(session.WorkspaceOf(file.Path), (inFile, offset) =>
        Cards.NameOfPlace(session.Terminal.Show(inFile.Path), inFile, offset, session.NotebookAt(inFile.Path)));
}
