using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Canon.LanguageServer.Tests.Cli;

/// <summary>
/// Holds an output to what a transcript shows. There <c>...</c> is any text within a line, and a line <c>[...]</c> is
/// any number of lines.
/// </summary>
internal static partial class OutputPattern
{
    public static bool Matches(string shown, string output)
    {
        var lines = shown.Split('\n').Select(line =>
            line == "[...]" ? @"(.*\n)*" : string.Join(".*", line.Split("...").Select(Regex.Escape)) + @"\n");
        return Regex.IsMatch(output + "\n", $@"\A{string.Concat(lines)}\z");
    }

    /// <summary>A release may add fields to JSON, or the count of steps to a summary.</summary>
    public static bool IsKeptBy(string promised, string output) =>
        promised.StartsWith('{') && output.StartsWith('{')
            ? IsPartOf(JsonNode.Parse(promised), JsonNode.Parse(output))
            : Matches(promised, output) || Matches(promised, StepCounts().Replace(output, ""));

    private static bool IsPartOf(JsonNode? promised, JsonNode? found) => (promised, found) switch
    {
        (JsonObject fields, JsonObject all) => fields.All(pair => IsPartOf(pair.Value, all[pair.Key])),
        (JsonArray items, JsonArray all) => items.Count == all.Count && items.Zip(all, IsPartOf).All(fits => fits),
        (JsonValue one, JsonValue other) => Matches(one.ToJsonString(), other.ToJsonString()),
        _ => false,
    };

    [GeneratedRegex(@"(?<=files?\)\.) \d+ steps?: [^.\n]*\.")]
    private static partial Regex StepCounts();
}
