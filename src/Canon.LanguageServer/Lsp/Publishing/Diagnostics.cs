using Canon.Analysis.Findings;
using Canon.Analysis.Workspaces;
using Canon.Ide.Describing;
using Canon.LanguageServer.Lsp.State;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace Canon.LanguageServer.Lsp.Publishing;

internal static class Diagnostics
{
    /// <summary>The pages of <c>docs/findings</c> lie beside the program, so these links work offline.</summary>
    private static readonly Dictionary<FindingCode, CodeDescription> Explanations = FindingCode.All.ToDictionary(
        code => code,
        code => new CodeDescription
        {
            Href = DocumentUri
                .FromFileSystemPath(Path.Combine(AppContext.BaseDirectory, "findings", $"{code}.md"))
                .ToUri(),
        });

    public static Diagnostic ToDiagnostic(this Finding finding, Pane pane, ClientProfile client) => new()
    {
        Range = pane.RangeOf(finding.Span),
        Source = "canon",
        Code = finding.Code.Name,
        CodeDescription = client.LinksCodes ? Explanations[finding.Code] : null,
        Message = finding.Message,
        Severity = finding.Severity switch
        {
            Severity.Error => DiagnosticSeverity.Error,
            Severity.Warning => DiagnosticSeverity.Warning,
            Severity.Info => DiagnosticSeverity.Information,
            _ => DiagnosticSeverity.Hint,
        },
    };

    /// <summary>The earlier steps that a finding about a step refers to; null if there are none.</summary>
    public static Container<DiagnosticRelatedInformation>? RelatedPlaces(
        this Finding finding,
        StepReport steps,
        Snapshot snapshot) =>
        StepNotes.LinksOf(finding, steps).ToList() is [_, ..] links
            ? new(links.Select(link =>
                new DiagnosticRelatedInformation { Location = snapshot.LocationOf(link.Place), Message = link.Text }))
            : null;
}
