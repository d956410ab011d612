using System.Text.Json.Nodes;
using Canon.Analysis.Declarations;
using Canon.Analysis.Findings;
using Canon.Analysis.Steps;
using Canon.Ide.Describing;
using Canon.Ide.Reporting;
using Canon.Syntax.Text;

namespace Canon.Web;

/// <summary>Writes the answers for the page.</summary>
internal static class Json
{
    public static JsonArray ArrayOf<T>(IEnumerable<T> items, Func<T, JsonNode?> write) => new([.. items.Select(write)]);

    public static JsonObject Of(Project project) => new()
    {
        ["files"] = ArrayOf(project.Files, path => project.NameOf(path)),
        ["main"] = project.NameOf(project.Main),
        ["skipped"] = ArrayOf(project.Skipped, sentence => sentence),
        ["presets"] = ArrayOf(Presets.Names, name => name),
    };

    public static JsonObject Of(CheckProgress progress, Project project)
    {
        var (result, name) = (progress.Result, project.NameOf(progress.Result.Report.Path));
        var isEditable = project.IsEditable(result.Report.Path);
        return new()
        {
            ["done"] = progress.Done,
            ["total"] = progress.Total,
            ["result"] = new JsonObject
            {
                ["id"] = result.Id,
                ["file"] = name,
                ["hasSteps"] = result.StepReport is not null,
                ["formulas"] = result.Report.Counts.Found,
                ["indexed"] = result.Report.Counts.Indexed,
                ["checked"] = result.Report.Counts.Checked,
                ["findings"] = ArrayOf(result.Findings, finding => new JsonObject
                {
                    ["span"] = Of(finding.Span),
                    ["code"] = finding.Code.Name,
                    ["severity"] = finding.Severity.Name(),
                    ["message"] = finding.Message,
                    ["fixes"] = ArrayOf(isEditable ? finding.Fixes : [], fix => Of(fix, name)),
                }),
                ["steps"] = ArrayOf(result.Steps, step => new JsonObject
                {
                    ["span"] = Of(step.Relation),
                    ["verdict"] = step.Verdict.Name(),
                }),
            },
        };
    }

    public static JsonObject Of(Fix fix, string file) => new()
    {
        ["title"] = fix.Title,
        ["file"] = file,
        ["changesFormula"] = fix.Kind != FixKind.Declaration,
        ["edits"] = ArrayOf(fix.Edits, edit => new JsonObject { ["span"] = Of(edit.Span), ["text"] = edit.NewText }),
    };

    public static JsonObject Of(Description description, Project project) => new()
    {
        ["span"] = Of(description.Span),
        ["html"] = DescriptionHtml.Of(description.Blocks, project.NameOfPlace),
    };

    private static JsonObject Of(TextSpan span) => new() { ["start"] = span.Start, ["end"] = span.End };
}
