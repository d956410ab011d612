using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Canon.Analysis.Findings;
using Canon.Analysis.Steps;

namespace Canon.LanguageServer.Cli.Output;

/// <summary>Findings for scripts. Properties may be added; the version changes only if one of them ever must.</summary>
internal static class JsonFormat
{
    public static void Write(CheckResult result, Terminal terminal) => WriteObject(terminal, json =>
    {
        json.WriteNumber("version", 1);
        json.WriteObjects("findings", result.Findings, finding =>
        {
            json.WriteString("file", finding.File);
            json.WriteNumber("line", finding.Line);
            json.WriteNumber("column", finding.Column);
            json.WriteNumber("endLine", finding.EndLine);
            json.WriteNumber("endColumn", finding.EndColumn);
            json.WriteString("code", finding.Code);
            json.WriteString("severity", finding.Severity.Name());
            json.WriteString("message", finding.Message);
            if (finding.Cell is { } cell)
                json.WriteNumber("cell", cell);
        });
        json.WriteObject("formulas", () =>
        {
            json.WriteNumber("found", result.Formulas.Found);
            json.WriteNumber("indexed", result.Formulas.Indexed);
            json.WriteNumber("checked", result.Formulas.Checked);
        });
        json.WriteObject("steps", () =>
        {
            foreach (var verdict in Enum.GetValues<Verdict>())
                json.WriteNumber(verdict.Name(), result.Steps[verdict]);
        });
    });

    public static void WriteObject(Terminal terminal, Action<Utf8JsonWriter> writeProperties)
    {
        var buffer = new ArrayBufferWriter<byte>();
        var options = new JsonWriterOptions
        {
            Indented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        using (var json = new Utf8JsonWriter(buffer, options))
        {
            json.WriteStartObject();
            writeProperties(json);
            json.WriteEndObject();
        }

        terminal.Output.WriteLine(Encoding.UTF8.GetString(buffer.WrittenSpan));
    }

    public static void WriteObject(this Utf8JsonWriter json, string name, Action writeProperties)
    {
        json.WriteStartObject(name);
        writeProperties();
        json.WriteEndObject();
    }

    public static void WriteObjects<T>(
        this Utf8JsonWriter json,
        string name,
        IEnumerable<T> items,
        Action<T> writeProperties)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeProperties(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
