using Canon.Analysis.Findings;
using Canon.LanguageServer.Lsp.State;
using Canon.Syntax.Text;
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

    public static Diagnostic ToDiagnostic(this Finding finding, LineIndex lines, ClientProfile client) => new()
    {
        Range = lines.RangeOf(finding.Span),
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
}
