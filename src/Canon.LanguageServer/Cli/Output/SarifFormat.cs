using System.Text.Json;
using System.Text.RegularExpressions;
using Canon.Analysis.Findings;

namespace Canon.LanguageServer.Cli.Output;

/// <summary>Findings as SARIF 2.1.0, for code scanning services.</summary>
internal static partial class SarifFormat
{
    public static void Write(CheckResult result, Terminal terminal) => JsonFormat.WriteObject(terminal, json =>
    {
        json.WriteString("$schema", "https://json.schemastore.org/sarif-2.1.0.json");
        json.WriteString("version", "2.1.0");
        json.WriteObjects("runs", [result], run =>
        {
            json.WriteObject("tool", () => json.WriteObject("driver", () => WriteDriver(json)));
            json.WriteString("columnKind", "utf16CodeUnits");
            json.WriteObjects("results", run.Findings, finding => WriteResult(json, finding));
        });
    });

    private static void WriteDriver(Utf8JsonWriter json)
    {
        json.WriteString("name", "canon");
        json.WriteString("version", typeof(SarifFormat).Assembly.GetName().Version?.ToString(3));
        json.WriteObjects("rules", FindingCode.All, code =>
        {
            json.WriteString("id", code.Name);
            json.WriteObject("shortDescription", () => json.WriteString("text", ExplainCommand.SummaryOf(code)));
            json.WriteObject("fullDescription", () => json.WriteString("text", ExplainCommand.DescriptionOf(code)));
            json.WriteObject("help", () =>
            {
                json.WriteString("text", $"Run \"canon explain {code.Name}\" for an example.");
                json.WriteString("markdown", ExplainCommand.PageOf(code));
            });
        });
    }

    private static void WriteResult(Utf8JsonWriter json, Listed finding)
    {
        json.WriteString("ruleId", finding.Code);
        json.WriteString("level", finding.Severity >= Severity.Warning ? finding.Severity.Name() : "note");
        json.WriteObject("message", () => json.WriteString("text", Literal(finding.Message)));
        json.WriteObjects("locations", [finding], _ => json.WriteObject("physicalLocation", () =>
        {
            var uri = string.Join('/', finding.FileInRepository.Split('/').Select(Uri.EscapeDataString));
            json.WriteObject("artifactLocation", () => json.WriteString("uri", uri));
            json.WriteObject("region", () =>
            {
                json.WriteNumber("startLine", finding.Line);
                json.WriteNumber("startColumn", finding.Column);
                json.WriteNumber("endLine", finding.EndLine);
                json.WriteNumber("endColumn", finding.EndColumn);
            });
        }));
    }

    // Even plain text may hold [links](uri) and {0} placeholders. Viewers differ in whether they undo the escapes,
    // so only a message that could be misread gets them.
    private static string Literal(string message)
    {
        if (message.Contains("](", StringComparison.Ordinal))
            message = LinkCharacter().Replace(message, @"\$0");
        return Placeholder().IsMatch(message) ? message.Replace("{", "{{").Replace("}", "}}") : message;
    }

    [GeneratedRegex(@"[\\\[\]]")]
    private static partial Regex LinkCharacter();

    [GeneratedRegex(@"\{\d+\}")]
    private static partial Regex Placeholder();
}
